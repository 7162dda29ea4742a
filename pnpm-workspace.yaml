packages:
  - packages/*
  - playground
  - test
  - test/published
allowBuilds:
  "@swc/core": false
  esbuild: false
