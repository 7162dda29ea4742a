// After an edit, a compiler that has already worked must give what a new one gives.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { writeFiles, writeProject } from "../support/compile.ts";

const FILES = {
  "main.ts": `import { typeAdapter } from "modelwire";
    import type { Order, Page, Shop } from "./types";
    export const adapter = typeAdapter<[Page<Order>, Shop, Settings, Partial<Order>]>();`,
  "types.ts": `export interface Order { id: number }
    export interface Page<T> { items: T[] }
    /** @json */ export class Shop { name = "" }
    export interface Shop { street: string }`,
  "settings.d.ts": "interface Settings { theme: string }",
};

test.each([
  ["an interface", 'export {}; declare module "./types" { interface Order { MEMBER: string } }'],
  ["a generic interface", 'export {}; declare module "./types" { interface Page<T> { MEMBER: T } }'],
  ["a class", 'export {}; declare module "./types" { interface Shop { MEMBER: string } }'],
  ["a global interface", "export {}; declare global { interface Settings { MEMBER: string } }"],
])("a file that adds to %s comes, changes and goes", (_, addition) => {
  const root = writeProject(FILES);
  const compiler = compilerOnDisk({ root });
  const outputOf = (from) => ["main.ts", "types.ts"].flatMap((name) => from.show(join(root, name)));
  const check = () => {
    compiler.refresh();
    const output = outputOf(compiler);
    expect(output).toEqual(outputOf(compilerOnDisk({ root })));
    return JSON.stringify(output);
  };
  check();
  for (const member of ["firstAdded", "secondAdded"]) {
    writeFiles(root, { "more.ts": addition.replace("MEMBER", member) });
    expect(check()).toContain(member);
  }
  rmSync(join(root, "more.ts"));
  expect(check()).not.toContain("Added");
});

test("a subclass follows an edit to its base in another file", () => {
  const base = (member) => `/** @json */ export class Base { ${member} = 1 }`;
  const root = writeProject({
    "base.ts": base("firstName"),
    "sub.ts": 'import { Base } from "./base"; /** @json */ export class Sub extends Base { own = 1 }',
  });
  const compiler = compilerOnDisk({ root });
  const code = () => compiler.show(join(root, "sub.ts"))[0].code;
  expect(code()).toContain("firstName");
  writeFiles(root, { "base.ts": base("secondName") });
  compiler.refresh();
  expect(code()).toContain("secondName");
});
