import { defineConfig } from "vitest/config";

// Vitest would keep the caller's, and "production" changes what Vite, npm and the frameworks under test do.
process.env.NODE_ENV = "test";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Most tests run a real build.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
  },
});
