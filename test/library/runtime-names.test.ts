// Two copies of the runtime, or a bundle and a runtime outside it, only understand each other by these names.
import { readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import * as publicApi from "modelwire";
import * as internal from "modelwire/internal";
import * as stream from "modelwire/stream";
import { expect, test } from "vitest";
import { RUNTIME_NAMES } from "../../packages/core/dist/plan/runtime-names.js";
import { compile } from "../support/compile.ts";

/** Minifiers know the first two, and nothing reads the others. */
const NEVER_RENAMED = ["toString", "prototype", "~type", "libraryOptions"];

const unreserved = (names) => [...new Set(names)].filter((name) => !RUNTIME_NAMES.includes(name));

function membersDeclaredIn(file) {
  const text = readFileSync(new URL(`../../packages/runtime/src/${file}`, import.meta.url), "utf8");
  const names = [];
  JSON.stringify(parse(text, { sourceType: "module", plugins: ["typescript"] }).program, (_, node) => {
    if (/^TS(?:Property|Method)Signature$/.test(node?.type)) names.push(node.key.name ?? node.key.value);
    return node;
  });
  return names;
}

test("every export of the runtime is reserved", () => {
  expect(unreserved([publicApi, internal, stream].flatMap((module) => Object.keys(module)))).toEqual([]);
});

test.each([
  "contract/protocol.ts",
  "contract/public-types.ts",
  "contract/errors.ts",
  "registry/layers.ts",
  "registry/model-table.ts",
])("every member that %s declares is reserved", (file) => {
  const members = membersDeclaredIn(file);
  expect(members.length).toBeGreaterThan(2);
  expect(unreserved(members).filter((name) => !NEVER_RENAMED.includes(name))).toEqual([]);
});

test("every property of the objects that a library hands out is reserved", async () => {
  const { handed } = await compile(`
    @JsonClass class Model { at!: Date }
    const custom = defineAdapter<Date, number>({ decode: (n) => new Date(n) });
    const adapters = [registry.adapter(Model), custom, enumAdapter<"a" | "b">(), schemaAdapter<Model>()];
    export const handed = [registry.with(custom), ...adapters, typeRef<Using<Date, typeof custom> | null>(), typeRefOf(Date)];`);
  const [registry, adapter] = handed;
  const names = [];
  for (const object of [
    ...handed,
    registry.linker,
    ...registry.layers,
    adapter["~standard"],
    adapter.linker.codecs.get(adapter.type),
  ])
    for (const name in object) names.push(name);
  expect(names).toContain("read");
  expect(unreserved(names)).toEqual(["toString"]);
});
