// Names, syntax and settings that `tsc` accepts.
import { expect, test } from "vitest";
import { compile, diagnose, issuesOf, roundTrip } from "../support/compile.ts";

const adapterOf = (imports, type) => `import { JsonClass, typeAdapter } from "modelwire"; ${imports}
  export const adapter = typeAdapter<${type}>();`;
const tsconfig = (compilerOptions) => JSON.stringify({ compilerOptions });

test("a namespace exports a name from around it", async () => {
  const { adapter } = await compile({
    "client.d.ts":
      "export declare type Sel = { id: number }; declare namespace Plain { export { Sel } } export { Plain }",
    "main.ts": adapterOf('import type { Plain } from "./client";', "Plain.Sel"),
  });
  expect(issuesOf(adapter, { id: "1" })).toEqual(["type at id"]);
});

test.each([
  ["bundler", "browser"],
  ["nodenext", "node"],
])("under moduleResolution %s, a conditional import gives the %s type", async (moduleResolution, name) => {
  const { adapter } = await compile({
    "package.json": JSON.stringify({ type: "module", imports: { "#env": { node: "./n.ts", default: "./b.ts" } } }),
    "tsconfig.json": tsconfig({ moduleResolution }),
    "n.ts": 'export type Env = "node";',
    "b.ts": 'export type Env = "browser";',
    "main.ts": adapterOf('import type { Env } from "#env";', "Env"),
  });
  expect(roundTrip(adapter, name)).toBe(name);
});

test("the application's custom conditions hold inside the packages that it imports", async () => {
  const manifest = JSON.stringify({ exports: { source: "./src.ts", types: "./stale.d.ts" } });
  const { adapter } = await compile({
    "tsconfig.json": tsconfig({ moduleResolution: "bundler", customConditions: ["source"] }),
    "node_modules/outer/package.json": manifest,
    "node_modules/outer/src.ts": 'export type { Row } from "inner";',
    "node_modules/inner/package.json": manifest,
    "node_modules/inner/src.ts": "export interface Row { old: 1; added: 2 }",
    "node_modules/inner/stale.d.ts": "export interface Row { old: 1 }",
    "main.ts": adapterOf('import type { Row } from "outer";', "Row"),
  });
  expect(roundTrip(adapter, { old: 1, added: 2 })).toEqual({ old: 1, added: 2 });
});

test("deferred imports, a decorated abstract default export and the types of a JSON file are read", () => {
  const project = (type) => ({
    "base.ts": 'import { JsonClass } from "modelwire"; export default @JsonClass abstract class Base { id = 1 }',
    "lazy.ts": `export interface Lazy { at: ${type} }`,
    "data.d.json.ts": `export interface Data { at: ${type} }`,
    "main.ts": adapterOf(
      `import defer * as lazy from "./lazy"; import type { Data } from "./data.json"; import Base from "./base";
      @JsonClass class Leaf extends Base {}`,
      "[lazy.Lazy, Data, Leaf]",
    ),
  });
  expect(diagnose(project("Date"))).toEqual([]);
  expect(diagnose(project("RegExp")).map(({ code }) => code)).toEqual(["no-json-form", "no-json-form"]);
});

test.each([
  [true, []],
  [false, ["missing at b"]],
])("with exactOptionalPropertyTypes %s, Required gives %j for an absent key", async (isExact, issues) => {
  const { adapter } = await compile({
    "tsconfig.json": tsconfig({ exactOptionalPropertyTypes: isExact }),
    "main.ts": adapterOf("", "Required<{ b?: string | undefined }>"),
  });
  expect(issuesOf(adapter, {})).toEqual(issues);
});
