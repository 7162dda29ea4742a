import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { compile, diagnose, issuesOf, roundTrip, writeFiles, writeProject } from "../support/compile.ts";

const ZIP = "{ zip: string }";
const WRONG = "{ zip: number }";
const manifest = (name, fields = {}) => JSON.stringify({ name, ...fields });

/** Each case is an import, a type that must come to `{ zip: string }`, and the files that it takes. `$` is a fresh name. */
const CASES = {
  "a .js specifier": ['import type { A as $ } from "./js/a.js"', "$", { "js/a.ts": `export interface A ${ZIP}` }],
  "an .mjs specifier": ['import { type A as $ } from "./mjs/a.mjs"', "$", { "mjs/a.mts": `export type A = ${ZIP}` }],
  "a directory's index": [
    'import type * as $ from "./folder"',
    "$.A",
    { "folder/index.tsx": `export type A = ${ZIP}` },
  ],
  "a file with dots in its name": [
    'import type * as $ from "./user.model"',
    "$.A",
    { "user.model.ts": `export type A = ${ZIP}` },
  ],
  "a declaration file beside JavaScript": [
    "",
    'import("./beside").A',
    { "beside.js": "export {}", "beside.d.ts": `export type A = ${ZIP}` },
  ],
  "a generic import() type": [
    "",
    'import("./generic").N.A<string>',
    { "generic.ts": "export namespace N { export interface A<T> { zip: T } }" },
  ],
  "a default interface": [
    'import type $ from "./default-1"',
    "$",
    { "default-1.ts": `export default interface A ${ZIP}` },
  ],
  "a default export by name": [
    "",
    'import("./default-2").default',
    { "default-2.ts": `type A = ${ZIP}; export default A;` },
  ],
  "a default that a barrel renames": [
    'import type { B as $ } from "./default-3"',
    "$",
    { "default-3.ts": 'export { default as B } from "./default-1"' },
  ],
  "export * as": ['import { space as $ } from "./star-as"', "$.A", { "star-as.ts": 'export * as space from "./js/a"' }],
  "export type *": ["", 'import("./star-type").A', { "star-type.ts": 'export type * from "./js/a"' }],
  "circular barrels": [
    "",
    'import("./ring/a").C',
    {
      "ring/a.ts": 'export * from "./b"; export type Text = string;',
      "ring/b.ts": 'export * from "./a"; export * from "./c";',
      "ring/c.ts": 'import type { Text } from "./b"; export * from "./a"; export interface C { zip: Text }',
    },
  ],
  "an own export before a starred one": [
    "",
    'import("./own").A',
    { "own.ts": `export * from "./own-2"; export type A = ${ZIP}`, "own-2.ts": `export type A = ${WRONG}` },
  ],
  "a private declaration, which no star passes on": [
    "",
    'import("./private").A',
    {
      "private.ts": 'export * from "./private-2"; export * from "./js/a";',
      "private-2.d.ts": `interface A ${WRONG}\nexport {};`,
    },
  ],
  "a value and a type of one name from two files": [
    "",
    'import("./twins").A',
    {
      "twins.ts": 'export * from "./twins-2"; export * from "./js/a";',
      "twins-2.ts": "export const A = 1;",
    },
  ],
  "nested, merged and aliased namespaces": [
    "",
    'import("./spaces").Alias',
    {
      "spaces.ts": `namespace A.B { export interface C { zip: D } } namespace A { export type D = string } export import Alias = A.B.C;`,
    },
  ],
  "the nearest of two names": [
    "",
    'import("./nearest").N.A',
    { "nearest.ts": "type Zip = number; export namespace N { type Zip = string; export interface A { zip: Zip } }" },
  ],
  "a user's own Date and Record": [
    "",
    'import("./shadow").A',
    { "shadow.ts": "type Date = string; type Record<T> = { zip: T }; export type A = Record<Date>;" },
  ],
  "tsconfig paths, through extends": [
    'import type { Addr as $ } from "@/addr"',
    "$",
    { "src/addr.ts": `export interface Addr ${ZIP}` },
  ],
  "a subpath import": ["", 'import("#internal/addr").Addr', {}],
  "a package's exports": [
    "",
    'import("modern/deep").A',
    {
      "node_modules/modern/package.json": manifest("modern", {
        exports: { "./deep": { import: { types: "./t/deep.d.mts", default: "./deep.mjs" } } },
      }),
      "node_modules/modern/t/deep.d.mts": 'export { a as A } from "./chunk.mjs";',
      "node_modules/modern/t/chunk.d.mts": `interface A ${ZIP}\nexport { A as a };`,
    },
  ],
  "exports that name only JavaScript": [
    "",
    'import("bare").A',
    {
      "node_modules/bare/package.json": manifest("bare", { exports: "./dist/index.js" }),
      "node_modules/bare/dist/index.js": "",
      "node_modules/bare/dist/index.d.ts": `export interface A ${ZIP}`,
    },
  ],
  "a main that names only JavaScript": [
    "",
    'import("mainly").A',
    {
      "node_modules/mainly/package.json": manifest("mainly", { main: "lib/main.js", module: "esm/main.js" }),
      "node_modules/mainly/lib/main.js": "",
      "node_modules/mainly/esm/main.js": "",
      "node_modules/mainly/lib/main.d.ts": `export interface A ${ZIP}`,
    },
  ],
  typesVersions: [
    "",
    'import("versioned/sub").A',
    {
      "node_modules/versioned/package.json": manifest("versioned", { typesVersions: { "*": { "*": ["types/*"] } } }),
      "node_modules/versioned/types/sub.d.ts": `export interface A ${ZIP}`,
    },
  ],
  "export = of a namespace, in @types": [
    'import type { A as $ } from "@old/lib"',
    "$",
    {
      "node_modules/@old/lib/package.json": manifest("@old/lib"),
      "node_modules/@old/lib/index.js": "",
      "node_modules/@types/old__lib/package.json": manifest("@types/old__lib", { types: "index.d.ts" }),
      "node_modules/@types/old__lib/index.d.ts": `declare function lib(): void;\ndeclare namespace lib { interface A ${ZIP} }\nexport = lib;`,
    },
  ],
  "export = through a default import": ['import type $ from "@old/lib"', "$.A", {}],
  "export = through require": ['import type $ = require("@old/lib")', "$.A", {}],
  "export = of an interface": [
    'import type $ from "./assigned"',
    "$",
    { "assigned.d.ts": `interface A ${ZIP}\nexport = A;` },
  ],
  "export as namespace": [
    "",
    "Umd.A",
    {
      "node_modules/@types/umd/package.json": manifest("@types/umd"),
      "node_modules/@types/umd/index.d.ts": `export as namespace Umd;\nexport interface A ${ZIP}`,
    },
  ],
  "a global of @types, behind a reference": [
    "",
    "Referenced",
    {
      "node_modules/@types/globals/package.json": manifest("@types/globals"),
      "node_modules/@types/globals/index.d.ts": '/// <reference path="more.d.ts" />',
      "node_modules/@types/globals/more.d.ts": `interface Referenced ${ZIP}`,
    },
  ],
  "a global of @types that the project adds to": [
    "",
    "Extended",
    {
      "node_modules/@types/extended/index.d.ts": `interface Extended ${ZIP}`,
      "extended.d.ts": "interface Extended { more?: 1 }",
    },
  ],
  "a script that adds to a built-in": [
    "",
    "Stamped",
    { "stamped.d.ts": "interface Date { shift(): void }\ninterface Stamped { zip: string; at?: Date }" },
  ],
  "declare global": [
    "",
    "Everywhere",
    { "global.ts": 'import type { A } from "./js/a"; declare global { interface Everywhere extends A {} }' },
  ],
  "a global interface in two files": [
    "",
    "Split",
    { "split-1.d.ts": "interface Split {}", "split-2.d.ts": `interface Split ${ZIP}` },
  ],
  "a global namespace in two files": [
    "",
    "API.A",
    {
      "api-1.d.ts": "declare namespace API { type A = { zip: B } }",
      "api-2.d.ts": "declare namespace API { type B = API.C }",
      "api-3.d.ts": "declare namespace API { type C = string }",
    },
  ],
  "an ambient module in two blocks": [
    'import type { A as $ } from "ambient"',
    "$",
    {
      "ambient-1.d.ts": 'declare module "ambient" { interface A {} type Zip = string }',
      "ambient-2.d.ts": 'declare module "ambient" { interface A { zip: Zip } }',
    },
  ],
  "an augmented package": [
    'import type { A as $ } from "augmented"',
    "$",
    {
      "node_modules/augmented/index.d.ts": "export interface A {}\nexport type Zip = string;",
      "augment.ts": 'export {}; declare module "augmented" { interface A { zip: Zip } }',
    },
  ],
};

const NAMES = Object.keys(CASES);
const named = (text, index) => text.replace("$", `Imported${index}`);

describe("a name is found through", () => {
  let adapters;
  beforeAll(async () => {
    const cases = Object.values(CASES);
    ({ adapters } = await compile({
      ...Object.assign({}, ...cases.map(([, , files]) => files)),
      "package.json": manifest("app", { type: "module", imports: { "#internal/*": "./src/*.js" } }),
      "tsconfig.json": '{ /* with a comment */ "extends": "./config/base.json" }',
      "config/base.json": '{ "compilerOptions": { "paths": { "@/*": ["../src/*"] } } }',
      "main.ts": `import { typeAdapter } from "modelwire";
        ${cases.map(([statement], index) => named(statement, index)).join(";\n")}
        export const adapters = [${cases.map(([, type], index) => `typeAdapter<{ addr: ${named(type, index)} }>()`).join(",\n")}];`,
    }));
  });

  test.for(NAMES)("%s", (name) => {
    const adapter = adapters[NAMES.indexOf(name)];
    expect(roundTrip(adapter, { addr: { zip: "1" } })).toEqual({ addr: { zip: "1" } });
    expect(issuesOf(adapter, { addr: { zip: 1 } })).toEqual(["type at addr.zip"]);
  });
});

test("a class, its interface and its namespace merge, and a local type hides an outer one", async () => {
  const { order, local, Order } = await compile(`
    @JsonClass export class Order { state!: Order.State; lines: Order.Line[] = []; }
    export interface Order { note?: string }
    export namespace Order {
      export enum State { Open = "open" }
      @JsonClass export class Line { state!: State }
    }
    export const order = typeAdapter<Order>();
    export function local() { type Order = [number]; return typeAdapter<Order>(); }`);
  const json = { state: "open", lines: [{ state: "open" }], note: "n" };
  expect(roundTrip(order, json)).toEqual(json);
  expect(order.fromJsonValue(json).lines[0]).toBeInstanceOf(Order.Line);
  expect(issuesOf(local(), json)).toEqual(["type at $"]);
});

test("a base class in a workspace package brings its types along", async () => {
  const root = writeProject({
    "packages/base/package.json": manifest("@shop/base", { type: "module", exports: "./src/index.ts" }),
    "packages/base/src/index.ts": 'export * from "./entity.js";',
    "packages/base/src/entity.ts": "type Stamp = Date; export abstract class Entity { createdAt!: Stamp }",
    "app/package.json": manifest("shop", { type: "module" }),
    "app/main.ts": `import { Entity } from "@shop/base"; import { JsonClass, typeAdapter } from "modelwire";
      @JsonClass class Post extends Entity { title!: string }
      export const post = typeAdapter<Post>();`,
    "node_modules/@shop/.keep": "",
  });
  symlinkSync(join(root, "packages/base"), join(root, "node_modules/@shop/base"), "junction");
  const { post } = await compile(undefined, { root: join(root, "app") });
  expect(post.fromJson('{"createdAt":"2024-05-01","title":"t"}').createdAt).toEqual(new Date("2024-05-01"));
});

const callOn = (type) => `import { typeAdapter } from "modelwire";\nexport const adapter = typeAdapter<${type}>();`;

test("paths of a referenced tsconfig, baseUrl and the bundler's aliases are followed", () => {
  const files = {
    "src/main.ts": callOn('[import("@/addr").Addr, import("src/addr").Addr, import("~/addr").Addr]'),
    "src/addr.ts": `export interface Addr ${ZIP}`,
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": '{ "include": ["src"], "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] } } }',
  };
  const aliasTo = (folder) => ({ plugin: { alias: (name) => (name[0] === "~" ? folder + name.slice(1) : undefined) } });
  expect(diagnose(files, aliasTo("."))).toEqual([]);
  expect(diagnose(files, aliasTo("./nowhere"))).toMatchObject([{ code: "unresolved-import", file: "src/main.ts" }]);
});

test("a name that circular barrels lack is an error", () => {
  const errors = diagnose({
    "main.ts": callOn('{ one: import("./a").Missing; two: import("./a").Echo }'),
    "a.ts": 'export * from "./b"; export { Echo } from "./b";',
    "b.ts": 'export * from "./a"; export { Echo } from "./a";',
  });
  expect(errors.map(({ code, file }) => `${code} in ${file}`)).toEqual(Array(2).fill("unresolved-name in main.ts"));
});

test("a type behind `export *` is read again after an edit, and after it moves", () => {
  const root = writeProject({
    "main.ts": callOn('import("./barrel").Addr'),
    "barrel.ts": 'export * from "./one"; export * from "./two";',
    "one.ts": "export {};",
    "two.ts": `export interface Addr ${ZIP}`,
  });
  const compiler = compilerOnDisk({ root });
  const errorsAfter = (files) => {
    writeFiles(root, files);
    compiler.refresh();
    return compiler.check().map(({ code, file }) => `${code} in ${file.slice(root.length + 1)}`);
  };
  expect(errorsAfter({})).toEqual([]);
  expect(errorsAfter({ "two.ts": "export interface Addr { zip: symbol }" })).toEqual(["no-json-form in two.ts"]);
  expect(errorsAfter({ "one.ts": `export interface Addr ${ZIP}` })).toEqual([]);
});
