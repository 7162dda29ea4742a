// Builds as an application would: Vite, then terser with every property mangled.
import { join } from "node:path";
import modelwire from "modelwire/vite";
import { build } from "vite";

/** The chunk of `root`/index.ts, which keeps its exports. `options` go to Vite's `build`; `ssr` makes it a server's. */
export async function bundle(root, options) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [modelwire({ include: "**/*.ts" })],
    ssr: { noExternal: true },
    build: {
      write: false,
      target: "es2022",
      minify: "terser",
      terserOptions: { mangle: { properties: { regex: /./ } } },
      rolldownOptions: { input: join(root, "index.ts"), preserveEntrySignatures: "strict" },
      ...options,
    },
  });
  return output[0];
}
