import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, link, node, repository, run } from "./support/project.js";

const examples = ["bundlers.md", "minification.md"].flatMap((page) => {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  return [...text.matchAll(/```js\n(\/\/ (\S+)\n[^]*?)```/g)].map(([, code, file]) => ({ page, file, code }));
});

/** webpack and Rspack keep their commands in other packages. */
const compile = (name: string, file: string) => [
  "--input-type=commonjs",
  "--eval",
  `require("${name}")(require("./${file}"), (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString() })`,
];

const COMMANDS: Record<string, string[]> = {
  "vite.config.js": ["node_modules/vite/bin/vite.js", "build", "--ssr", "src/main.ts"],
  "rollup.config.js": ["node_modules/rollup/dist/bin/rollup", "--config"],
  "rolldown.config.js": ["node_modules/rolldown/bin/cli.mjs", "--config"],
  "build.js": ["build.js"],
  "webpack.config.cjs": compile("webpack", "webpack.config.cjs"),
  "rspack.config.cjs": compile("@rspack/core", "rspack.config.cjs"),
};

const PACKAGES = `modelwire vite rollup rolldown esbuild webpack @rspack/core esbuild-loader rollup-plugin-esbuild
  @rollup/plugin-node-resolve @rollup/plugin-terser`.split(/\s+/);

test("every bundler has an example", () => {
  expect(new Set(examples.map(({ file }) => file))).toEqual(new Set(Object.keys(COMMANDS)));
});

test.each(examples)("$file in $page builds a working app", async ({ file, code }) => {
  const root = createProject({
    [file]: code,
    "src/swatch.ts": `
      import { Json, JsonClass } from "modelwire";
      @JsonClass() export class Swatch {
        @Json("tint") private _tint = "";
        shout() { return this._tint.toUpperCase() }
      }`,
    "src/main.ts": `
      import { registry } from "virtual:adapter-registry";
      import { Swatch } from "./swatch";
      const swatch = registry.adapter(Swatch).fromJson('{"tint":"red"}');
      console.log(swatch.shout(), registry.adapter(Swatch).toJson(swatch), Object.keys(swatch)[0].startsWith("_t"));`,
  });
  rmSync(join(root, "node_modules"), { recursive: true });
  link(root, ...PACKAGES);
  await node(root, ...COMMANDS[file]);
  expect(await run(root)).toEqual([`RED {"tint":"red"} ${!code.includes("mangle")}`]);
});
