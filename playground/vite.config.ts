import modelwire from "modelwire/vite";
import { defineConfig } from "vite";
import { modelFacts } from "./plugins/model-facts.ts";

export default defineConfig({
  base: "./",
  plugins: [modelwire(), modelFacts()],
  build: {
    minify: "terser",
    // The page shows the models' source and field names as strings, for which `mangle: true` would keep those names.
    terserOptions: { mangle: { properties: { regex: /./ } } },
    rolldownOptions: {
      // `npm start` imports report.js, so it runs the very chunks that the page does.
      input: { index: "index.html", report: "src/report.ts" },
      preserveEntrySignatures: "exports-only",
      checks: { bundlerTimings: false },
      output: { entryFileNames: "[name].js" },
    },
  },
});
