import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import forEsbuild from "modelwire/esbuild";
import modelwire from "modelwire/vite";
import { expect, test } from "vitest";
import { build } from "./support/bundlers.js";
import { createProject, link, node, repository } from "./support/project.js";

const ENTRIES = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

test.each([
  [{ inclde: "src" }, "Unknown option `inclde`. Did you mean `include`?"],
  [{ naming: "snake_case" }, "Did you mean `defaults.naming`?"],
  [{ rulesFile: "x.json" }, "Did you mean `minifier.rulesFile`?"],
  [{ mangle: "safe" }, '`mangle` must be true, false or an object, got "safe".'],
  [{ report: "mangling.json" }, "Did you mean `mangle.report`?"],
  [{ minifier: { reserveEnum: true } }, "Did you mean `minifier.reserveEnums`?"],
  [{ registries: { admin: { exlude: [] } } }, "Did you mean `registries.admin.exclude`?"],
  [{ somethingElse: 1 }, "The options here are include, exclude,"],
  [{ constructor: 1 }, "Unknown option `constructor`."],
  [{ defaults: { naming: "snake-case" } }, 'got "snake-case". Did you mean "snake_case"?'],
  [{ include: /src/ }, "`include` must be a glob or an array of globs, got /src/."],
  [{ exclude: ["a", 1] }, 'got ["a", 1].'],
  [{ names: "false" }, '`names` must be true or false, got "false".'],
  [{ minifier: "terser" }, '`minifier` must be false or an object, got "terser".'],
  [{ registries: ["admin"] }, "`registries` must be an object with one entry per registry"],
  [{ registries: { "a b": {} } }, 'The registry name "a b"'],
  [null, "`options` must be an object, got null."],
])("%j is refused", (options, message) => {
  expect(() => modelwire(options as never)).toThrow(message);
});

test("one error lists every bad option", () => {
  expect(() => modelwire({ root: 1, name: false } as never)).toThrow(/`root` must be a path[^]*Did you mean `names`/);
});

function buildWith(bundler: keyof typeof build, plugin: unknown) {
  const root = createProject({ "src/main.ts": "console.log(1);" });
  return build[bundler]({ root, edit: (config: any) => (config.plugins = [plugin]) });
}

test.each([
  ["Vite 8", "vite"],
  ["Vite 7", "vite"],
  ["Rollup", "rollup"],
  ["Rolldown", "rolldown"],
  ["webpack", "webpack"],
  ["Rspack", "rspack"],
] as const)("%s: a plugin that is not called says so", async (bundler, name) => {
  const { default: entry } = createRequire(import.meta.url)(`modelwire/${name}`);
  await expect(async () => buildWith(bundler, entry)).rejects.toThrow("Write `plugins: [modelwire()]`");
});

test.each([
  ["Vite 8", "modelwire/vite"],
  ["Rollup", "modelwire/rollup"],
  ["Rolldown", "modelwire/rolldown"],
] as const)("%s: the plugin for esbuild names the right entry", async (bundler, entry) => {
  await expect(async () => buildWith(bundler, forEsbuild())).rejects.toThrow(entry);
});

test("every entry loads from ESM and CommonJS, checks its options and exposes them", async () => {
  const script = `
    (async () => {
      for (const name of ${JSON.stringify(ENTRIES)}) {
        const required = require("modelwire/" + name);
        const imported = await import("modelwire/" + name);
        let isRefused = false;
        try { required({ wrong: 1 }) } catch { isRefused = true }
        const { options } = required({ names: false, root: undefined }).api;
        console.log(name, required === imported.default && required.default === required, isRefused, options.names);
      }
    })()`;
  const lines = await node(`${repository}/test`, "--input-type=commonjs", "--eval", script);
  expect(lines.split("\n")).toEqual(ENTRIES.map((name) => `${name} true true false`));
});

test("each plugin fits its bundler's types", async () => {
  const root = createProject({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module: "nodenext", strict: true, skipLibCheck: true, noEmit: true },
    }),
    "configs.ts": `
      ${ENTRIES.map((name) => `import ${name} from "modelwire/${name}";`).join("\n")}
      import type { Options } from "modelwire/vite";
      import type { MinifyOptions } from "terser";
      const options: Options = { defaults: { naming: "snake_case" }, minifier: { rulesFile: "rules.json" } };
      export const a: import("vite").UserConfig = { plugins: [vite(options)] };
      export const b: import("rollup").RollupOptions = { plugins: [rollup()] };
      export const c: import("rolldown").InputOptions = { plugins: [rolldown()] };
      export const d: import("esbuild").BuildOptions = { plugins: [esbuild()] };
      export const e: import("webpack").Configuration = { plugins: [webpack()] };
      export const f: import("@rspack/core").Configuration = { plugins: [rspack()] };
      export const g: MinifyOptions = rollup().api.terserOptions({ ecma: 2020, mangle: { properties: { reserved: ["a"] } } });
      // @ts-expect-error
      vite({ inclde: "src" });`,
  });
  rmSync(join(root, "node_modules"), { recursive: true });
  link(root, "modelwire", "vite", "rollup", "rolldown", "esbuild", "webpack", "@rspack/core", "terser");
  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  expect(await node(root, tsc).catch((error) => error.stdout || error.message)).toBe("");
});
