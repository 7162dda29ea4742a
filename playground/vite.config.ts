import modelwire from "modelwire/vite";
import { defineConfig } from "vite";
import { modelFacts } from "./plugins/model-facts.ts";

export default defineConfig({
  base: "./",
  plugins: [modelwire(), modelFacts()],
  build: {
    minify: "terser",
    terserOptions: { mangle: { properties: true } },
    rolldownOptions: {
      // `npm start` imports report.js, so it runs the very chunks that the page does.
      input: { index: "index.html", report: "src/report.ts" },
      preserveEntrySignatures: "exports-only",
      checks: { bundlerTimings: false },
      output: { entryFileNames: "[name].js" },
    },
  },
});
