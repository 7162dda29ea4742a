import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import rollupTerser from "@rollup/plugin-terser";
import rollupTypeScript from "@rollup/plugin-typescript";
import { rspack } from "@rspack/core";
import { rolldown } from "rolldown";
import { rollup } from "rollup";
import TerserPlugin from "terser-webpack-plugin";
import typescript from "typescript6";
import { describe, expect, test } from "vitest";
import { app, FIELDS, PATTERN, PRINTED, split } from "./support/app.js";
import { build, PIPELINES, rolldownConfig, rollupConfig, type Setup, tsLoader } from "./support/bundlers.js";
import { addChildCompiler, withChild } from "./support/child-compiler.js";
import { createProject, link, node, repository, run, scripts } from "./support/project.js";

/** A model that is read in one chunk and used in another. */
const small = {
  "src/pref.ts": `
    import { JsonClass } from "modelwire";
    export enum Tone { Muted = 1 }
    @JsonClass({ naming: "snake_case" })
    export class Pref {
      rowCount = 10;
      constructor(readonly ownerNick: string) {}
    }`,
  "src/lazy.ts": `
    import type { Pref } from "./pref";
    export const showPref = (pref: Pref) => pref.ownerNick + " " + pref.rowCount;`,
  "src/main.ts": `
    import { typeAdapter } from "modelwire";
    import { Pref, Tone } from "./pref";
    const adapter = typeAdapter<Pref>();
    const pref = adapter.fromJson('{"owner_nick":"ann"}');
    console.log(adapter.toJson(pref));
    import("./lazy").then((lazy) => {
      console.log(lazy.showPref(pref));
      console.log(Object.keys({ mineToKeep: 1, mineToName: 2, owner_nick: 3, Muted: Tone.Muted, ownerNick: 5 }).join());
    });`,
};
const SMALL = ['{"owner_nick":"ann","row_count":10}', "ann 10"];
const pattern = /^(?:rowCount|ownerNick|showPref|mineTo\w+|owner_nick|Muted)$/;

/** Returns what became of the five names that the app prints last. */
async function buildSmall(bundler: keyof typeof build, setup: Partial<Setup>, files = {}) {
  const root = createProject({ ...small, ...files });
  await build[bundler]({ root, minifier: "terser", pattern, split: true, ...setup });
  const lines = await run(root);
  expect(lines.slice(0, 2)).toEqual(SMALL);
  return lines[2].split(",");
}

const properties = (value: object) => (config: any) =>
  (config.build.terserOptions.mangle.properties = { regex: /./, ...value });

test.each(PIPELINES)("%s, %s: lowered fields work, and the user's own names are kept", async (bundler, minifier) => {
  const names = await buildSmall(bundler, {
    minifier,
    target: "es2020",
    split: minifier !== "oxc" && minifier !== "swc",
    reserved: ["mineToKeep"],
    cache: { mineToName: "chosen" },
  });
  // swc has no cache.
  const named = minifier === "swc" ? expect.not.stringContaining("mine") : "chosen";
  expect(names.slice(0, 4)).toEqual(["mineToKeep", named, "owner_nick", "Muted"]);
});

test.each(["inside", "outside"])("a package's class with an adapter works %s a mangled bundle", async (place) => {
  const root = createProject({
    "src/main.ts": `
      import { Decimal } from "decimal.js";
      import { defineAdapter, typeAdapter } from "modelwire";
      export const decimalText = defineAdapter<Decimal, string>({
        register: true,
        decode: (text) => new Decimal(text),
        encode: (amount) => amount.toString(),
      });
      const bill = typeAdapter<{ /** @json "sum" */ grandTotal: Decimal }>().fromJson('{"sum":"0.1"}');
      console.log(bill.grandTotal.plus("0.2").dividedBy(8).toString(), "grandTotal" === Object.keys(bill)[0]);`,
  });
  link(root, "decimal.js");
  const edit = (config: any) => (config.external = place === "outside" ? ["decimal.js"] : []);
  await build.Rolldown({ root, minifier: "terser", edit });
  expect(await run(root)).toEqual(["0.0375 false"]);
});

describe("the minifier option", () => {
  test("reserveJsonNames and reserveEnums can be turned off", async () => {
    const options = { minifier: { reserveJsonNames: false, reserveEnums: false } };
    expect((await buildSmall("Vite 8", { options })).filter((name) => name.length > 2)).toEqual([]);
  });

  test("false leaves the minifier alone, and the adapters are still right", async () => {
    expect(await buildSmall("Vite 8", { options: { minifier: false }, split: false })).not.toContain("owner_nick");
  });

  test("library keeps the models' properties, as does a manifest with exports", async () => {
    expect(await buildSmall("Vite 8", { options: { minifier: { library: true } } })).toContain("ownerNick");
    const manifest = { "package.json": '{ "type": "module", "exports": "./dist/main.js" }' };
    expect(await buildSmall("esbuild", { minifier: "esbuild" }, manifest)).toContain("ownerNick");
  });

  test.each(["Vite 8", "esbuild", "webpack"] as const)("%s writes a rulesFile for a later terser", async (bundler) => {
    const root = createProject(app);
    await build[bundler]({ root, options: { minifier: { rulesFile: "rules/names.json" } } });
    const { reserved } = JSON.parse(readFileSync(join(root, "rules/names.json"), "utf8"));
    const terser = join(repository, "test/node_modules/terser/bin/terser");
    const mangleProps = `reserved=${JSON.stringify(reserved)}`;
    await node(root, terser, "dist/main.js", "--mangle", "--mangle-props", mangleProps, "--output", "dist/main.js");
    const { printed, keys } = split(await run(root));
    expect(printed).toEqual(PRINTED);
    expect(keys.filter((key) => FIELDS.includes(key))).toEqual([]);
  });
});

describe("terser's own options, across chunks", () => {
  test("regex: a new name is never one that another chunk keeps", async () => {
    const keys = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const root = createProject({
      "src/main.ts": `const box = { _hidden: "mine" }; import("./lazy").then((lazy) => console.log(lazy.fill(box)._hidden));`,
      "src/lazy.ts": `export function fill(box: any) { ${keys.map((key) => `box.${key} = 0;`).join("")} return box; }`,
    });
    await build["Vite 8"]({ root, minifier: "terser", split: true, edit: properties({ regex: /^_/ }) });
    expect(await run(root)).toEqual(["mine"]);
    expect(scripts(root)["main.js"]).not.toContain("_hidden");
  });

  test("keep_quoted holds in every chunk, and a global's property is left alone", async () => {
    const root = createProject({
      "src/main.ts": `import("./lazy").then((lazy) => console.log(lazy.read({ "quotedOnce": 7 }), typeof process.execArgv));`,
      "src/lazy.ts": `export const read = (box: any) => box.quotedOnce;`,
    });
    await build.webpack({
      root,
      minifier: "terser",
      split: true,
      edit(config) {
        // esbuild would drop the quotes.
        config.module.rules = [tsLoader({ transpileOnly: true })];
        config.optimization.minimizer = [
          new TerserPlugin({ terserOptions: { mangle: { properties: { regex: /./, keep_quoted: true } } } }),
        ];
      },
    });
    expect(await run(root)).toEqual(["7 object"]);
  });

  test("debug and nth_identifier choose the names", async () => {
    expect(await buildSmall("Vite 8", { edit: properties({ debug: true }) })).toContain("_$ownerNick$_");
    const nth_identifier = { get: (index: number) => `p${index}` };
    expect((await buildSmall("Vite 8", { edit: properties({ nth_identifier }) })).at(-1)).toMatch(/^p\d+$/);
  });

  test("two outputs at once each get their own names, and the user's object is as it was", async () => {
    const root = createProject({ ...small, "cjs/package.json": "{}" });
    const reserved = ["mineToKeep"];
    const config = rollupConfig({ root, minifier: "terser", split: true, reserved });
    const bundle = await rollup(config);
    await Promise.all([bundle.write(config.output), bundle.write({ dir: join(root, "cjs"), format: "cjs" })]);
    expect((await run(root)).slice(0, 2)).toEqual(SMALL);
    expect((await node(root, "cjs/main.js")).split("\n").slice(0, 2)).toEqual(SMALL);
    expect(reserved).toEqual(["mineToKeep"]);
  });
});

describe("builds within builds", () => {
  describe.each(["terser", "esbuild"] as const)("Vite's environments with shared plugins, under %s", (minifier) => {
    const minifying = {
      terser: `build: { minify: "terser", terserOptions: { mangle: { properties: { regex: ${pattern} } } }, modulePreload: false }`,
      esbuild: `esbuild: { mangleProps: ${pattern} }, build: { minify: "esbuild", modulePreload: false }`,
    };

    test("give all chunks and workers the same names", async () => {
      // Vite runs a configuration file again for each environment.
      const root = createProject({
        ...small,
        "src/lazy.ts": `${small["src/lazy.ts"]}
          export const start = () => new Worker(new URL("./worker.ts", import.meta.url));`,
        "src/worker.ts": `
          import { typeAdapter } from "modelwire";
          import { Pref } from "./pref";
          postMessage(typeAdapter<Pref>().fromJson('{"owner_nick":"bob"}'));`,
        "vite.config.js": `
          import modelwire from "modelwire/vite";
          const output = (outDir) => ({ outDir, rollupOptions: { input: "src/main.ts", output: { entryFileNames: "main.js" } } });
          export default {
            plugins: [modelwire()],
            builder: { sharedPlugins: true },
            environments: { client: { build: output("dist") }, ssr: { build: output("server") } },
            ${minifying[minifier]},
          };`,
      });
      rmSync(join(root, "node_modules"), { recursive: true });
      link(root, "modelwire", "vite", "terser", "esbuild");
      await node(root, "node_modules/vite/bin/vite.js", "build");
      const lines = await run(root);
      expect(lines.slice(0, 2)).toEqual(SMALL);
      expect(lines[2]).not.toContain("ownerNick");
      const worker = Object.keys(scripts(root)).find((name) => name.includes("worker"));
      const posted = await node(
        root,
        "--import",
        "data:text/javascript,globalThis.postMessage=console.log",
        `dist/${worker}`,
      );
      expect(posted).toContain(`${lines[2].split(",").at(-1)}: 'bob'`);
    });
  });

  test("webpack's child compilers get the reservations, and share names with their parent", async () => {
    const root = createProject(withChild);
    await build.webpack({ root, minifier: "terser", edit: addChildCompiler });
    expect(await run(root)).toEqual(["ann ann"]);
    expect(Object.values(scripts(root)).join()).not.toContain("ownerNick");
  });

  test("two Rolldown outputs at once, of which one mangles lowered fields", async () => {
    const root = createProject(small);
    const config = rolldownConfig({ root, minifier: "oxc", pattern, target: "es2017" });
    const bundle = await rolldown(config);
    await Promise.all([bundle.write(config.output), bundle.write({ dir: join(root, "plain"), codeSplitting: false })]);
    expect((await run(root)).slice(0, 2)).toEqual(SMALL);
    expect(scripts(root)["main.js"]).not.toContain("rowCount");
    expect((await node(root, "plain/main.js")).split("\n").slice(0, 2)).toEqual(SMALL);
  });
});

describe("what cannot be made safe fails the build", () => {
  const attempt = (bundler: keyof typeof build, setup: Partial<Setup>, files = {}) =>
    expect(build[bundler]({ root: createProject({ ...small, ...files }), split: true, ...setup })).rejects;
  const hiddenTerser = (config: any) => config.plugins.push(rollupTerser({ mangle: { properties: true } }));

  test("@rollup/plugin-terser without api.terserOptions, if it mangles several chunks", async () => {
    await attempt("Rollup", { edit: hiddenTerser }).toThrow("api.terserOptions");
    await attempt("Rolldown", { edit: hiddenTerser }).toThrow("api.terserOptions");
    const warnings: string[] = [];
    const listening = (config: any) => {
      hiddenTerser(config);
      Object.assign(config, { logLevel: "warn", onwarn: ({ message }: Error) => warnings.push(message) });
    };
    await buildSmall("Rollup", { minifier: undefined, split: false, edit: listening });
    expect(warnings.join()).toMatch(/renames every property[^]*api\.terserOptions/);
    await buildSmall("Rollup", { minifier: undefined, edit: (config) => config.plugins.push(rollupTerser()) });
  });

  test("@rollup/plugin-typescript", async () => {
    const edit = (config: any) => {
      const root = join(config.input, "../..");
      const tslib = join(repository, "test/node_modules/tslib/tslib.es6.mjs");
      const compilerOptions = { module: "esnext", moduleResolution: "bundler", lib: ["es5"], types: [] };
      config.plugins[1] = rollupTypeScript({
        typescript,
        tslib,
        tsconfig: join(root, "tsconfig.json"),
        filterRoot: root,
        compilerOptions,
      });
    };
    await attempt("Rollup", { edit }).toThrow(/@rollup\/plugin-typescript compiled[^]*rollup-plugin-esbuild/);
  });

  test("an earlier esbuild plugin that loads our files", async () => {
    const greedy = {
      name: "greedy",
      setup: (build: any) =>
        build.onLoad({ filter: /pref\.ts$|lazy\.ts$/ }, ({ path }: any) => ({
          contents: readFileSync(path),
          loader: "ts",
        })),
    };
    const edit = (config: any) => config.plugins.unshift(greedy);
    await attempt("esbuild", { edit }).toThrow(/another plugin loaded \S+pref\.ts[^]*modelwire\(\) first/);
  });

  test("an `external` that takes the generated modules", async () => {
    const edit = (config: any) => (config.external = [/^[^./]/]);
    await attempt("Rolldown", { edit }).toThrow(/`external` option matches virtual:/);
  });

  test("esbuild without bundling", async () => {
    await attempt("esbuild", { split: false, edit: (config) => (config.bundle = false) }).toThrow("`bundle: true`");
  });

  test("a minifier that passes over one chunk", async () => {
    const terserOptions = { mangle: { properties: { regex: /./ } } };
    const edit = (config: any) =>
      (config.optimization.minimizer = [new TerserPlugin({ terserOptions, exclude: /main/ })]);
    await attempt("Rspack", { minifier: "terser", edit }).toThrow(/passed over "main.js"[^]*`exclude`/);
  });

  test("terser-webpack-plugin with a minifier that takes no names", async () => {
    const options: any = { minify: TerserPlugin.swcMinify, terserOptions: { mangle: { props: {} } }, exclude: /./ };
    const edit = (config: any) => (config.optimization.minimizer = [new TerserPlugin(options)]);
    await attempt("Rspack", { minifier: "terser", edit }).toThrow(/swcMinify cannot[^]*`minify` option/);
  });

  test("a @__MANGLE_PROP__ comment, which counts in one chunk only", async () => {
    const files = { "src/lazy.ts": "export const showPref = () => ({ /*! @__MANGLE_PROP__ */ secret: 1 });" };
    const edit = properties({ regex: undefined, only_annotated: true });
    await attempt(
      "Vite 7",
      { minifier: "terser", edit: (config) => edit(Object.assign(config, { esbuild: { legalComments: "inline" } })) },
      files,
    ).toThrow("only_annotated");
  });

  test("a private field that has changed its shape", async () => {
    const minimizers = [new TerserPlugin(), new rspack.SwcJsMinimizerRspackPlugin()];
    Reflect.deleteProperty((minimizers[0] as any).options, "minimizer");
    minimizers[0].apply = () => {};
    Reflect.deleteProperty(minimizers[1], "_args");
    for (const [index, field] of ["options.minimizer", "_args"].entries()) {
      const edit = (config: any) => (config.optimization.minimizer = [minimizers[index]]);
      await attempt("Rspack", { minifier: "terser", edit }).toThrow(`has no \`${field}\``);
    }
  });

  test("two minifiers that both mangle", async () => {
    const edit = (config: any) => (config.esbuild = { mangleProps: pattern });
    await attempt("Vite 7", { minifier: "terser", edit }).toThrow("two minifiers");
  });

  test("an esbuild build whose first pass alone fails", async () => {
    let runs = 0;
    const once = {
      name: "once",
      setup: (build: any) => build.onStart(() => (runs++ ? {} : { errors: [{ text: "busy" }] })),
    };
    const edit = (config: any) => config.plugins.push(once);
    await attempt("esbuild", { minifier: "esbuild", pattern, edit }).toThrow(/busy[^]*reserveProps/);
  });

  test("oxc with a worker", async () => {
    const files = { "src/main.ts": 'new Worker(new URL("./lazy.ts", import.meta.url));' };
    await attempt("Vite 8", { minifier: "oxc", pattern: PATTERN }, files).toThrow(/with workers[^]*mangleProps/);
  });

  test("an export whose name a worker has already changed", async () => {
    const files = {
      "src/worker.ts": "postMessage({ showPref: 1 });",
      "src/main.ts": 'new Worker(new URL("./worker.ts", import.meta.url)); import("./lazy").then(console.log);',
    };
    await attempt("Vite 8", { minifier: "terser" }, files).toThrow(/worker was minified with "showPref"[^]*reserved/);
  });
});
