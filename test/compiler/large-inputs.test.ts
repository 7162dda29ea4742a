// Source that is small but comes to something huge either builds, or is a build error.
import { expect, test } from "vitest";
import { compilerInMemory } from "../support/memory-host.ts";
import { everythingFrom } from "./everything.ts";

const IMPORTS = 'import { JsonClass, typeAdapter, jsonSchema } from "modelwire";';
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index, index + 1));
const doubling = (first, next, depth) => ({
  "main.ts": [
    `${IMPORTS} interface Pair<A, B> { a: A; b: B } type T0 = ${first};`,
    ...times(depth, (before, own) => `type T${own} = ${next.replaceAll("#", `T${before}`)};`),
    `typeAdapter<T${depth}>(); jsonSchema<T${depth}>();`,
  ].join("\n"),
});
const chain = (length, link) => ({
  ...Object.fromEntries(times(length, (own, next) => [`b${own}.ts`, link(`./b${next}`)])),
  [`b${length}.ts`]: "export interface Last { id: number }",
  "main.ts": `${IMPORTS} import type { Last } from "./b0"; typeAdapter<Last>();`,
});
const inheritance = (depth) => ({
  "main.ts": [
    `${IMPORTS} class C0 {}`,
    ...times(depth, (base, own) => `@JsonClass class C${own} extends C${base} { p${own} = 1 }`),
  ].join("\n"),
});

test.each([
  ["a generic that doubles 5 times", doubling("number", "Pair<#, #>", 5), []],
  ["a generic that doubles 40 times", doubling("number", "Pair<#, #>", 40), ["too-large"]],
  ["a map that doubles", doubling("string", "Map<string, # | #[]>", 40), []],
  ["a tuple that triples", doubling("number", "[#, #, #]", 40), []],
  ["an object that doubles", doubling("number", "{ a: #; b: # }", 40), []],
  ["a tuple that spreads itself", doubling("[1]", "[...#, ...#]", 40), ["too-large"]],
  ["a template of text that doubles", doubling('"ab"', "`${#}${#}`", 40), ["too-large"]],
  ["a template of holes that doubles", doubling("`${number}-`", "`${#}${#}`", 40), ["too-large"]],
  ["2,000 barrels with stars", chain(2000, (next) => `export * from "${next}";`), []],
  ["5,000 barrels with names", chain(5000, (next) => `export type { Last } from "${next}";`), ["too-large"]],
  ["50 base classes", inheritance(50), []],
  ["300 base classes", inheritance(300), ["too-large"]],
  [
    "nesting that the parser cannot follow",
    { "main.ts": `${IMPORTS} typeAdapter<${"[".repeat(9000)}${"]".repeat(9000)}>();` },
    ["too-large"],
  ],
])("%s", (_, project, expected) => {
  const files = new Map(Object.entries(project));
  const compiler = compilerInMemory(files);
  expect([...new Set(compiler.check().map(({ code }) => code))]).toEqual(expected);
  if (expected.length > 0) return;
  const { transformed, generated } = everythingFrom(compiler, files);
  expect(transformed["main.ts"]).toContain("modelwire/internal");
  expect(JSON.stringify([transformed, generated]).length).toBeLessThan(1_000_000);
});
