// Builds as an application would: Vite, then terser with every property mangled.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import modelwire from "modelwire/vite";
import { build } from "vite";

/** Inside this package, so that its dependencies resolve. Removed on exit. */
export function scratchFolder() {
  const folder = mkdtempSync(join(import.meta.dirname, "scratch-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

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
