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

test("a name behind barrels depends on the way to it, and a missing name on every file that could give it", () => {
  const main = (name) => `import { JsonClass } from "modelwire"; import type { ${name} } from "./index";
    @JsonClass export class Owner { part!: ${name} }`;
  const root = writeProject({
    "index.ts": 'export * from "./other"; export * from "./inner";',
    "inner.ts": 'export * from "./sibling"; export * from "./wanted";',
    "other.ts": "export type Other = 1;",
    "sibling.ts": "export type Sibling = 2;",
    "wanted.ts": "export type Wanted = 3;",
  });
  const dependenciesOf = (name) => {
    writeFiles(root, { "main.ts": main(name) });
    try {
      return compilerOnDisk({ root }).transform(join(root, "main.ts"), main(name)).dependencies;
    } catch (error) {
      return error.dependencies;
    }
  };
  const watched = (name) =>
    ["index", "inner", "other", "sibling", "wanted"].filter((file) =>
      dependenciesOf(name).includes(join(root, `${file}.ts`)),
    );
  expect(watched("Wanted")).toEqual(["index", "inner", "wanted"]);
  expect(watched("Missing")).toEqual(["index", "inner", "other", "sibling", "wanted"]);
});
