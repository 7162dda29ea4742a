packages:
  - packages/*
  - playground
  - test
allowBuilds:
  "@swc/core": false
  esbuild: false
