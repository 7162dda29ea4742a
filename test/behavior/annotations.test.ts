import * as modelwire from "modelwire";
import { describe, expect, test } from "vitest";
import { bundle, compile, diagnose, roundTrip } from "../support/compile.ts";

const JSON_OF_POST = { head_line: "h" };

describe("annotations and calls are recognised by their binding", () => {
  const POST = (annotate, name, call) =>
    `@${annotate}() class Post { @${name}("head_line") title!: string } export const adapter = ${call}<Post>();`;
  test.each([
    [
      "renamed imports",
      {
        "main.ts": `import { JsonClass as Model, Json as Key, typeAdapter as adapterFor } from "modelwire"; ${POST("Model", "Key", "adapterFor")}`,
      },
    ],
    [
      "a namespace import",
      { "main.ts": `import * as mw from "modelwire"; ${POST("mw.JsonClass", "mw.Json", "mw.typeAdapter")}` },
    ],
    [
      "renaming re-exports, two barrels deep",
      {
        "wire.ts":
          'export { JsonClass as Model, Json as Key } from "modelwire"; import { typeAdapter } from "modelwire"; export { typeAdapter as adapterFor };',
        "barrel.ts": 'export * from "./wire";',
        "main.ts": `import { Model, Key, adapterFor } from "./barrel"; ${POST("Model", "Key", "adapterFor")}`,
      },
    ],
    [
      "export *",
      {
        "wire.ts": 'export * from "modelwire";',
        "main.ts": `import * as w from "./wire"; ${POST("w.JsonClass", "w.Json", "w.typeAdapter")}`,
      },
    ],
    [
      "export * as",
      {
        "wire.ts": 'export * as mw from "modelwire";',
        "main.ts": `import { mw } from "./wire"; ${POST("mw.JsonClass", "mw.Json", "mw.typeAdapter")}`,
      },
    ],
  ])("%s", async (_, files) => {
    expect(roundTrip((await compile(files)).adapter, JSON_OF_POST)).toEqual(JSON_OF_POST);
  });

  test("a function of the same name is left alone", async () => {
    const app = await compile({
      "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
      "main.ts": `import { JsonClass, typeAdapter } from "modelwire";
        export const seen = [];
        const Json = (name) => (_, key) => { seen.push(name + " " + key); };
        @JsonClass() class Post { @Json("head_line") title!: string }
        export const adapter = typeAdapter<Post>();
        export const shadowed = ((typeAdapter) => typeAdapter<Post>())(() => "mine");`,
    });
    expect(app.seen).toEqual(["head_line title"]);
    expect(roundTrip(app.adapter, { title: "t" })).toEqual({ title: "t" });
    expect(app.shadowed).toBe("mine");
  });

  test.each([
    [
      "a constant further down",
      "function own() { const get = () => typeAdapter<Post>(); const typeAdapter = mine; return get(); }",
    ],
    ["a hoisted variable", "function own() { { var typeAdapter = mine; } return typeAdapter<Post>(); }"],
    ["a function", "function own() { return typeAdapter<Post>(); function typeAdapter() { return mine(); } }"],
    ["a destructured name", "function own({ typeAdapter } = { typeAdapter: mine }) { return typeAdapter<Post>(); }"],
    ["a caught value", "function own() { try { throw mine; } catch (typeAdapter) { return typeAdapter<Post>(); } }"],
    ["a loop's variable", "function own() { for (const typeAdapter of [mine]) return typeAdapter<Post>(); }"],
    ["a name that hides the namespace", "function own(mw = { typeAdapter: mine }) { return mw.typeAdapter<Post>(); }"],
  ])("so is %s", async (_, own) => {
    const app = await compile({
      "main.ts": `import { typeAdapter } from "modelwire"; import * as mw from "modelwire";
        interface Post { title: string }
        const mine = () => "mine";
        export ${own}
        export const adapters = [typeAdapter<Post>(), mw.typeAdapter<Post>()];`,
    });
    expect(app.own()).toBe("mine");
    for (const adapter of app.adapters) expect(roundTrip(adapter, { title: "t" })).toEqual({ title: "t" });
  });
});

test("tags do all that decorators do, in a file that imports nothing", async () => {
  const { adapter } = await compile({
    "post.ts": `/**
       * A post. The @json tag below makes it a model.
       * @json {
       *   naming: "snake_case",
       * }
       * @see elsewhere
       */
      export class Post {
        /** The text. @json "text" */ bodyText!: string;
        /** @json { default: ["none"] } */ // a remark
        tagList!: string[];
        constructor(/** @json { aliases: ["title"] } */ readonly headLine: string) {}
      }`,
    "main.ts":
      'import { typeAdapter } from "modelwire"; import type { Post } from "./post"; export const adapter = typeAdapter<Post>();',
  });
  expect(roundTrip(adapter, { title: "h", text: "b" })).toEqual({ head_line: "h", text: "b", tag_list: ["none"] });
});

test("a model may be declared in any way that a module allows", async () => {
  const { registry } = await compile({
    "anonymous.ts":
      'import { JsonClass } from "modelwire"; export default @JsonClass({ name: "Anonymous" }) class { n = 1 }',
    "main.ts": `#!/usr/bin/env node
      import { Json, JsonClass } from "modelwire";
      const KEYS = { n: "n" } as const, OPTIONS = { unknownKeys: "error" } as const;
      @JsonClass export class Before { @Json(KEYS.n) a = 1 }
      export @JsonClass({ ...OPTIONS }) class After { @Json n = 1 }
      @JsonClass() class Renamed { n = 1 }
      @JsonClass() class json { n = 1 }
      @JsonClass() class Object { n = 1 }
      const checkNumber = 0, jsonKeys = 0;
      export { Renamed as Other, checkNumber, jsonKeys };
      namespace Outer.Inner {
        const one = () => 1;
        @JsonClass() class Hidden { @Json({ default: one }) n!: number }
        @JsonClass() export class Shown { @Json({ default: () => one() }) n!: number }
      }
      export { registry } from "virtual:adapter-registry"; // the last line is a comment`,
  });
  expect([...registry].map(([model, adapter]) => [registry.nameOf(model), roundTrip(adapter, {})])).toEqual(
    ["Anonymous", "Before", "After", "Renamed", "json", "Object", "Hidden", "Shown"].map((name) => [name, { n: 1 }]),
  );
});

test("types that are local to a function work, and shadow outer ones", async () => {
  const { read } = await compile(`
    interface Point { x: string }
    export function read(text: string) {
      interface Point { x: number; unit: Unit }
      enum Unit { Metre = "m" }
      return typeAdapter<Point>().fromJson(text);
    }`);
  expect(read('{"x":1,"unit":"m"}')).toEqual({ x: 1, unit: "m" });
});

test("a decorator on a parameter is read and erased", async () => {
  const { adapter } = await compile(`
    @JsonClass() class Post { constructor(@Json("head_line") readonly title: string) {} }
    export const adapter = typeAdapter<Post>();`);
  expect(roundTrip(adapter, JSON_OF_POST)).toEqual(JSON_OF_POST);
});

test("code that the plugin did not process says so, and shows the fix", () => {
  const fix = /not processed by the modelwire plugin[^]*plugins: \[modelwire\(\)\]/;
  for (const name of ["typeAdapter", "typeRef", "defineAdapter", "enumAdapter", "jsonSchema", "schemaAdapter"])
    expect(() => Reflect.get(modelwire, name)()).toThrow(fix);
  expect(() => modelwire.JsonClass({})(class {}, {})).toThrow(fix);
  expect(() => modelwire.JsonClass(class {})).toThrow(fix);
  expect(() => modelwire.Json(undefined, { kind: "field" })).toThrow(fix);
});

test("one build reports the errors of every file", async () => {
  const model = (body) => `import { JsonClass } from "modelwire"; @JsonClass() export class M { ${body} }`;
  const files = {
    "a.ts": model("f!: () => void; s!: symbol"),
    "b.ts": model("private p = 1"),
    "main.ts": 'import "./a"; import "./b";',
  };
  await expect(bundle(files)).rejects.toThrow(
    /found 3 errors[^]*a\.ts:1:\d+ \[no-json-form][^]*a\.ts:1:\d+ \[no-json-form][^]*b\.ts:1:\d+ \[private-field]/,
  );
});

test.each([
  ["a default of another type", '@Json({ default: "1" }) a!: number', "option-mismatch"],
  ["a fraction as an integer's default", "@Json({ default: 0.5 }) a!: Int", "option-mismatch"],
  ["null as the default of what cannot be null", "@Json({ default: null }) a!: string", "option-mismatch"],
  ["an alias that another property has", '@Json({ aliases: ["b"] }) a = 1; b = 1', "duplicate-key"],
  ["a name that is computed", "@Json(String(1)) a = 1", "invalid-option"],
  ["a protected field", "protected a = 1", "private-field"],
  [
    "a parameter whose property is ignored",
    "constructor(/** @json { ignore: true } */ readonly a: string) {}",
    "unmatched-parameter",
  ],
  [
    "a required parameter of an optional property",
    "a?: string; constructor(a: string) { this.a = a; }",
    "parameter-type",
  ],
  ["a getter that nothing takes", '@Json("a") get a(): number { return 1; }', "misplaced-annotation"],
  ["an adapter in a tag", "/** @json { using: other } */ a = 1", "invalid-tag"],
])("%s is a build error", (_, body, code) => {
  expect(diagnose(`@JsonClass() class M { ${body} }`).map((diagnostic) => diagnostic.code)).toEqual([code]);
});

describe.each([false, true])("a read whose result is unused still checks (minified: %s)", (mangle) => {
  test.each([
    "typeAdapter<Int>().fromJson(text)",
    "typeAdapter<Int>()?.fromJson(text)",
    "typeAdapter<Int>()!.fromJson(text)",
    '(typeAdapter<Int>() as any)["fromJson"](text)',
    "schemaAdapter<Int>().fromJson(text)",
    "enumAdapter<1 | 2>().fromJson(text)",
    "defineAdapter<Date, Int>({ decode: (time) => new Date(time) }).fromJson(text)",
  ])("%s", async (read) => {
    const { isValid } = await compile(
      `export function isValid(text: string) { try { ${read}; return true; } catch { return false; } }`,
      { mangle },
    );
    expect(["1", "1.5"].map(isValid)).toEqual([true, false]);
  });
});
