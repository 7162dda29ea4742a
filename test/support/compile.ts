import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import modelwire from "modelwire/rolldown";
import { rolldown } from "rolldown";
import { minify } from "terser";
import { afterAll } from "vitest";
import { compilerOnDisk } from "./node-compiler.ts";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "modelwire-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Put before a source that is given as one string. */
const PREAMBLE =
  'import { createRegistry, defineAdapter, enumAdapter, Json, JsonClass, JsonConstructor, jsonSchema, schemaAdapter, typeAdapter, typeRef, typeRefOf } from "modelwire"; ' +
  'import type { BigIntString, Char, EpochMillis, EpochSeconds, Int, Int8, Int16, Int32, JsonValue, Provided, Uint8, Uint16, Uint32, Using } from "modelwire"; ' +
  'import { registry } from "virtual:adapter-registry"; export { registry };\n';

/** Where each major version of TypeScript is installed. */
export const TYPESCRIPTS = {
  5: join(repository, "test/node_modules/typescript5"),
  6: join(repository, "test/node_modules/typescript6"),
  7: join(repository, "node_modules/typescript"),
};

/**
 * Writes a project that has modelwire installed, and the major version of `typescript` if one is given. `sources` is its
 * files by path, or the body of main.ts.
 */
export function writeProject(sources, { packages = [], typescript = undefined } = {}) {
  const root = mkdtempSync(join(scratch, "project-"));
  const files = typeof sources === "string" ? { "main.ts": PREAMBLE + sources } : sources;
  writeFiles(root, { "package.json": '{ "name": "app", "type": "module" }', ...files });
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(repository, join(root, "node_modules/modelwire"), "junction");
  if (typescript) symlinkSync(TYPESCRIPTS[typescript], join(root, "node_modules/typescript"), "junction");
  for (const name of packages)
    symlinkSync(join(repository, "test/node_modules", name), join(root, "node_modules", name), "junction");
  return root;
}

export function writeFiles(root, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

/** Bundles main.ts with the plugin. `mangle` then renames every property, with no reservation but the exports' and the runtime's. */
export async function bundle(
  sources,
  {
    plugin = {},
    mangle = false,
    packages = [],
    typescript = undefined,
    root = writeProject(sources, { packages, typescript }),
    entry = "main.ts",
  } = {},
) {
  const build = await rolldown({
    cwd: root,
    input: join(root, entry),
    plugins: [modelwire({ root, ...plugin })],
    platform: "node",
    logLevel: "silent",
  });
  const [chunk] = (await build.generate({ format: "esm", codeSplitting: false })).output;
  await build.close();
  if (!mangle) return { root, code: chunk.code };
  const reserved = compilerOnDisk({ root, ...plugin }).names().always;
  return { root, code: (await minify(chunk.code, { module: true, mangle: { properties: { reserved } } })).code };
}

/** Bundles and runs main.ts, and gives its exports. */
export async function compile(sources, options = {}) {
  const { root, code } = await bundle(sources, options);
  const file = join(mkdtempSync(join(root, ".out-")), "main.mjs");
  writeFileSync(file, code);
  return createRequire(import.meta.url)(file);
}

/** Every build error of a project. */
export function diagnose(
  sources,
  { plugin = {}, typescript = undefined, root = writeProject(sources, { typescript }) } = {},
) {
  return compilerOnDisk({ root, ...plugin })
    .check()
    .map((diagnostic) => ({ ...diagnostic, file: diagnostic.file.slice(root.length + 1) }));
}

/** The issues of a failed read, each as "code at a.0.b". Empty if the value is read. */
export function issuesOf(adapter, json, options?) {
  const result = adapter.tryFromJson(JSON.stringify(json), options);
  return result.ok ? [] : summarise(result.error);
}

/** Likewise for writing. */
export function writeIssuesOf(adapter, value, options?) {
  try {
    adapter.toJson(value, options);
    return [];
  } catch (error) {
    return summarise(error);
  }
}

function summarise(error) {
  if (!error.issues) throw error;
  return error.issues.map(({ code, path }) => `${code} at ${path.join(".") || "$"}`);
}

/** Reads a document and writes it back. */
export function roundTrip(adapter, json) {
  return JSON.parse(adapter.toJson(adapter.fromJson(JSON.stringify(json))));
}
