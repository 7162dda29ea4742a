// Types that only the project's own TypeScript can work out, with each of its major versions.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createCompiler } from "../../packages/core/dist/index.js";
import { createNodeHost } from "../../packages/unplugin/dist/driver/node-host.js";
import { compile, diagnose, TYPESCRIPTS, writeFiles, writeProject } from "../support/compile.ts";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { describeTypes } from "../support/tables.ts";

const DECLARATIONS = `
  /** @json { naming: "snake_case" } */
  interface Author { authorId: Int; /** @json "nick" */ nickName?: string; seen_at?: EpochSeconds }
  @JsonClass({ naming: "snake_case" }) class Pet { petName = "rex"; speak() {} }
  enum Tone { Low = "low", High = "high" }
  async function load(author: Author) { return { author, pets: [new Pet()], tone: Tone.Low as Tone | null }; }
  const origin = { x: 0 as number, pair: [1, "a"] as [number, string?], tags: new Set(["a"]), big: BigInt(1) };
  type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
  type NoFlags<T> = { [K in keyof T as Equal<T[K], boolean> extends true ? never : K]: T[K] };
  type Parsed<S> = S extends \`\${infer N extends number}\` ? N : never;
  interface Box<T> { held: NoFlags<T>; count: Int }
  interface Labelled extends NoFlags<{ name: string; on: boolean }> { size: Int }
  const tree = { name: "", get children() { return [tree]; } };
  @JsonClass class Counter { steps = [1, 2].map((step) => step * 2) }`;

const ROWS = {
  "Awaited<ReturnType<typeof load>>": {
    pairs: {
      '{"author":{"author_id":1,"nick":"a"},"pets":[{"pet_name":"rex"}],"tone":"high"}':
        '{ author: { authorId: 1, nickName: "a" }, pets: [new Pet()], tone: Tone.High }',
    },
    rejects: { '{"author":{"author_id":1.5},"pets":[],"tone":"x"}': "type at author.author_id, enum at tone" },
  },
  "typeof origin": {
    pairs: { '{"x":1,"pair":[2],"tags":["b"],"big":3}': '{ x: 1, pair: [2], tags: new Set(["b"]), big: 3n }' },
    rejects: { '{"x":"1","pair":[2,2],"tags":[],"big":3}': "type at x, type at pair.1" },
  },
  'Parsed<"1" | "2">': { same: ["1", "2"], rejects: { 3: "enum at $" } },
  "NoFlags<Author & { on: boolean }>": {
    pairs: { '{"author_id":1,"seen_at":2}': "{ authorId: 1, seen_at: new Date(2000) }" },
    rejects: { '{"author_id":1.5}': "type at author_id" },
  },
  "NoFlags<{ a: 1; on: boolean } | null>": { same: ['{"a":1}', "null"] },
  "Box<{ a: 1; on: boolean }>": {
    same: ['{"held":{"a":1},"count":1}'],
    rejects: { '{"held":{},"count":1.5}': "missing at held.a, type at count" },
  },
  Labelled: { same: ['{"name":"a","size":1}'] },
  "InstanceType<typeof Pet>": { pairs: { '{"pet_name":"rex"}': "new Pet()" } },
  "typeof tree": {
    same: ['{"name":"a","children":[{"name":"b","children":[]}]}'],
    rejects: { '{"name":"","children":[{}]}': "missing at children.0.name, missing at children.0.children" },
  },
  Counter: { same: ['{"steps":[5]}'], rejects: { '{"steps":["5"]}': "type at steps.0" } },
  ScrollToOptions: { same: ['{"top":1}'], rejects: { '{"behavior":"fast"}': "enum at behavior" } },
};

describe.each(Object.keys(TYPESCRIPTS))("TypeScript %s", (typescript) => {
  describeTypes("the checker's types", DECLARATIONS, ROWS, { typescript, mangled: typescript === "7" });

  test("an any that comes of an error is a build error, and one that is meant is not", () => {
    const source = (value) => `const value = { part: ${value} }; typeAdapter<typeof value>();`;
    expect(diagnose(source("missing()"), { typescript })).toMatchObject([{ code: "checker-error" }]);
    expect(diagnose(source('JSON.parse("1")'), { typescript })).toEqual([]);
  });

  test("an edit behind an inferred type is followed, and its file is watched", () => {
    const main = `import { typeAdapter } from "modelwire"; import { wrap } from "./wrap";
      typeAdapter<ReturnType<typeof wrap>>();`;
    const make = (key) => ({ "make.ts": `export function make() { return { ${key}: 1 }; }` });
    const wrap = 'import { make } from "./make"; export function wrap() { return make(); }';
    const root = writeProject({ "main.ts": main, "wrap.ts": wrap, ...make("firstKey") }, { typescript });
    const compiler = compilerOnDisk({ root });
    const output = () => JSON.stringify(compiler.show(join(root, "main.ts")));
    expect(output()).toContain("firstKey");
    const { target } = compiler.transform(join(root, "main.ts"), main).imports.find((one) => one.target.id);
    expect(compiler.load(target.id).dependencies).toContain(join(root, "make.ts"));
    writeFiles(root, make("anotherKey"));
    compiler.refresh();
    expect(output()).toContain("anotherKey");
    expect(output()).not.toContain("firstKey");
  });

  test("paths come from the tsconfig that lists the file", async () => {
    const { adapter } = await compile(
      {
        "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
        "tsconfig.app.json": `{ "compilerOptions": { "module": "preserve", "paths": { "@/*": ["./lib/*"] } }, "include": ["**/*.ts"] }`,
        "lib/make.ts": "export const make = () => ({ note: Math.random() > 1 ? null : String(1) });",
        "main.ts": `import { typeAdapter } from "modelwire"; import type { make } from "@/make";
          export const adapter = typeAdapter<ReturnType<typeof make>>();`,
      },
      { typescript },
    );
    expect(adapter.fromJson('{"note":null}')).toEqual({ note: null });
    expect(() => adapter.fromJson('{"note":1}')).toThrow("note");
  });

  test("a component's script can be asked about", () => {
    const component = `<template><p>é</p></template><script setup lang="ts">
      import { typeAdapter } from "modelwire";
      const form = { guestName: String(1) };
      typeAdapter<typeof form>();
      </script>`;
    const root = writeProject({ "Form.vue": component }, { typescript });
    expect(JSON.stringify(compilerOnDisk({ root }).show(join(root, "Form.vue")))).toContain("guestName");
  });
});

test("with no TypeScript installed, the build error says so", () => {
  const [error] = diagnose("const value = { part: Math.abs(1) }; typeAdapter<typeof value>();");
  expect(error.fix).toContain("Install typescript");
});

test.each([
  [0, "Omit<Partial<Box<Int>>, 'size'> | Awaited<ReturnType<typeof annotated>>"],
  [1, "[ReturnType<typeof inferred>, Box<ReturnType<typeof inferred>>]"],
])("the checker is started %i times for %s", (count, type) => {
  const root = writeProject(
    `interface Box<T> { held: T; size: number }
    async function annotated(): Promise<string[]> { return []; }
    function inferred() { return Math.abs(1); }
    typeAdapter<${type}>();`,
    { typescript: 7 },
  );
  const host = createNodeHost(root);
  let started = 0;
  const openChecker = (sources) => (started++, host.openChecker(sources));
  expect(createCompiler({ root }, { ...host, openChecker }).check()).toEqual([]);
  expect(started).toBe(count);
});
