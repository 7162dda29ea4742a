import { join } from "node:path";
import { rollup } from "rollup";
import { VueLoaderPlugin } from "vue-loader";
import { describe, expect, test } from "vitest";
import { app, PRINTED, split } from "./support/app.js";
import { build, BUNDLERS, rollupConfig, tsLoader } from "./support/bundlers.js";
import { watched } from "./support/edits.js";
import { createProject, link, run, scripts, write } from "./support/project.js";

const model = (name: string, body = "at!: Date") =>
  `import { JsonClass } from "modelwire";\n@JsonClass()\nexport class ${name} {\n  ${body};\n}\n`;
const tsconfig = (compilerOptions: object) =>
  JSON.stringify({ compilerOptions: { target: "es2022", strict: true, ...compilerOptions } });

const odd = {
  "tsconfig.json": tsconfig({ jsx: "react" }),
  "src/view.tsx": `${model("InTsx")}export const view = () => <p>text</p>;`,
  "src/module.mts": model("InMts"),
  "src/common.cts": model("InCts"),
  "src/marked.ts": `\uFEFF${model("WithMark")}`,
  "src/windows.ts": model("WithCrLf").replaceAll("\n", "\r\n"),
  "src/größe.ts": model("Größe名", "at!: Date; höhe = 1"),
  "src/with space/a b.ts": model("WithSpace"),
  "src/c#/sharp#.ts": model("WithHash"),
  [`src/${"long-".repeat(30)}/${"name-".repeat(30)}.ts`]: model("WithLongPath"),
  "src/broken-but-not-ours.ts": "class {{{",
  "../common/base.ts": "/** @json */\nexport class Outside { at!: Date }",
  "src/main.ts": `
    import { typeAdapter } from "modelwire";
    import { registry } from "virtual:adapter-registry";
    import { Outside } from "../../common/base";
    const text = '{"at":"2024-01-01"}';
    for (const [model, adapter] of registry) {
      const value = adapter.fromJson(text) as any;
      if (value instanceof model && value.at instanceof Date) console.log(registry.nameOf(model));
    }
    console.log(typeAdapter<Outside>().fromJson(text) instanceof Outside);`,
};

const aliased = {
  "src/types/addr.ts": "export interface Addr { zip: string }",
  "src/main.ts": `
    import { typeAdapter } from "modelwire";
    import type { Addr } from "@app/addr";
    const result = typeAdapter<{ addr: Addr }>().tryFromJson('{"addr":{"zip":1}}');
    console.log(result.ok || result.error.issues[0]!.path.join("."));`,
};

describe.each(BUNDLERS)("%s", (bundler) => {
  test("takes every kind of source file and path", async () => {
    const root = createProject(odd, "my app");
    // Vite 7 does not compile .cts files unless told.
    const edit = (config: any) => bundler === "Vite 7" && (config.esbuild = { include: /\.[cm]?tsx?$/ });
    await build[bundler]({ root, edit });
    const names = "Größe名 InCts InMts InTsx WithCrLf WithHash WithLongPath WithMark WithSpace true";
    expect((await run(root)).sort().join(" ")).toBe(names);
  });

  test("follows the bundler's alias, and fails without it", async () => {
    const root = createProject(aliased);
    await expect(build[bundler]({ root })).rejects.toThrow("@app/addr");
    await build[bundler]({ root, alias: { "@app": join(root, "src/types") } });
    expect(await run(root)).toEqual(["addr.zip"]);
  });

  test("lists each error of the project once", async () => {
    const names = ["a", "b", "c", "d", "e", "f", "g"];
    const root = createProject({
      ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, model("Bad", `${name}Field!: symbol`)])),
      "src/main.ts": names.map((name) => `export { Bad as ${name} } from "./${name}";`).join("\n"),
    });
    const message = await build[bundler]({ root }).then(
      () => "",
      (error) => error.message,
    );
    expect(names.map((name) => message.split(`src/${name}.ts:4:`).length - 1)).toEqual(names.map(() => 1));
  });
});

test("Rollup's cache does not hide a changed type from a new build", async () => {
  const root = createProject({
    ...watched,
    "src/user.ts": `import type { Zip } from "./zip";\n${model("User", "addr!: Zip")}`,
    "src/zip.ts": "export type Zip = string;",
  });
  const { cache } = await rollup(rollupConfig({ root }));
  write(root, { "src/zip.ts": "export type Zip = { zip: number };" });
  await build.Rollup({ root, edit: (config) => (config.cache = cache) });
  expect(await run(root)).toEqual(['User {"addr":{"zip":1}}']);
});

test("include takes Windows separators", async () => {
  const root = createProject({
    "src/models/a.ts": model("Inside"),
    "src/b.ts": model("Outside"),
    "src/main.ts": 'import registry from "virtual:adapter-registry";\nconsole.log(registry.size);',
  });
  await build.Rolldown({ root, options: { include: "src\\models" } });
  expect(await run(root)).toEqual(["1"]);
});

test.each(["Vite 8", "Rollup", "esbuild", "webpack", "Rspack"] as const)(
  "%s: a package that a generated module imports is the one that the model's file sees",
  async (bundler) => {
    const root = createProject({
      "../common/price.ts": `
        import Decimal from "decimal.js";
        import { defineAdapter } from "modelwire";
        export const decimals = defineAdapter<Decimal, string>({ decode: (text) => new Decimal(text), register: true });
        export interface Price { amount: Decimal }`,
      "src/main.ts": `
        import { typeAdapter } from "modelwire";
        import type { Price } from "../../common/price";
        console.log(typeAdapter<Price>().fromJson('{"amount":"0.1"}').amount.plus("0.2").toString());`,
    });
    link(join(root, "../common"), "decimal.js", "modelwire");
    await build[bundler]({ root, options: { include: ["src", "../common"] } });
    expect(await run(root)).toEqual(["0.3"]);
  },
);

test.each([
  ["Vite 8", "terser", true],
  ["Rolldown", "oxc", true],
  ["esbuild", "esbuild", false],
] as const)("%s, %s: other decorators on a model still run", async (bundler, minifier, experimentalDecorators) => {
  const root = createProject({
    "tsconfig.json": tsconfig({ experimentalDecorators }),
    "src/main.ts": `
      import { Json, JsonClass, typeAdapter } from "modelwire";
      const marked: unknown[] = [];
      const Mark = (_: unknown, place?: any) => void marked.push(place?.name ?? place);
      @Mark @JsonClass() class Row { @Json("n") @Mark rowTotal = 0 }
      const row = typeAdapter<Row>().fromJson('{"n":4}');
      console.log(marked.length, Reflect.get(row, marked[0] as string), row.rowTotal);`,
  });
  await build[bundler]({ root, minifier, pattern: /^rowTotal$/ });
  expect(await run(root)).toEqual(["2 4 4"]);
});

test("ts-loader checks the user's code, and accepts ours", async () => {
  const options = { module: "esnext", moduleResolution: "bundler", noUnusedLocals: true, noUnusedParameters: true };
  const root = createProject({
    ...app,
    "tsconfig.json": tsconfig({ ...options, skipLibCheck: true, rootDir: "src", types: [], lib: ["es2022"] }),
    "src/console.d.ts": "declare const console: { log(...values: unknown[]): void };",
  });
  const edit = (config: any) => (config.module.rules = [tsLoader({})]);
  await build.webpack({ root, edit });
  expect(split(await run(root)).printed).toEqual(PRINTED);
  write(root, { "src/page.ts": `${app["src/page.ts"]}export const wrong: number = "text";` });
  await expect(build.webpack({ root, edit })).rejects.toThrow(/page\.ts[^]*TS2322/);
});

test("a source file that is imported as text stays as it is", async () => {
  const source = model("Shown");
  const root = createProject({
    "src/shown.ts": source,
    "src/main.ts": 'import text from "./shown.ts?raw";\nconsole.log(JSON.stringify(text));',
  });
  await build["Vite 8"]({ root });
  expect(await run(root)).toEqual([JSON.stringify(source)]);
  expect(Object.values(scripts(root)).join()).not.toContain("$mw_");
});

test("webpack with vue-loader takes a component's models and calls", async () => {
  const root = createProject({
    "src/One.vue": `
      <script lang="ts">${model("FromVue")}</script>
      <script setup lang="ts">
        import { typeAdapter } from "modelwire";
        console.log(typeAdapter<FromVue>().fromJson('{"at":"2001-01-01"}').at.getUTCFullYear());
      </script>`,
    "src/main.ts": 'import One from "./One.vue";\nOne.setup({}, { expose() {} });',
  });
  const edit = (config: any) => {
    config.module.rules[0].options.loader = "ts";
    config.module.rules.push({ test: /\.vue$/, loader: "vue-loader" });
    config.plugins.push(new VueLoaderPlugin());
    config.resolve.alias = { vue: join(root, "src/vue.ts") };
  };
  write(root, { "src/vue.ts": "export const defineComponent = (component: unknown) => component;" });
  await build.webpack({ root, edit });
  expect(await run(root)).toEqual(["2001"]);
});
