// Builds as an application would: Vite, then terser with every property mangled.
import { join } from "node:path";
import modelwire from "modelwire/vite";
import { build } from "vite";

/** The bundle of `root`/index.ts, which keeps its exports. It is for a browser, unless `ssr` is set. */
export async function bundle(
  root,
  { plugins = [modelwire({ include: "**/*.ts" })], minify = "terser", ssr = false } = {},
) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins,
    ssr: { noExternal: true },
    build: {
      ssr,
      write: false,
      target: "es2022",
      minify,
      terserOptions: { mangle: { properties: true } },
      rolldownOptions: { input: join(root, "index.ts"), preserveEntrySignatures: "strict" },
    },
  });
  return output[0].code;
}
