import { expect, test } from "vitest";
import { diagnose } from "../support/compile.ts";

/** Each source declares `T`, on one line. */
const CASES = [
  ["unresolved-name", "interface T { a: Missing }"],
  ["unresolved-name", 'interface A { a: 1 } type T = A["b"]'],
  ["unresolved-name", "interface T extends Missing {}"],
  ["unresolved-name", "type T = Partial<Missing>"],
  ["unresolved-name", 'type T = Omit<Missing, "a">'],
  ["unresolved-name", "type T = { a: 1 } & Missing"],
  ["unresolved-name", "type T = string | Missing"],
  ["unresolved-name", "type T = Record<Missing, 1>"],
  ["unresolved-name", "type T = { [key: Missing]: 1; a: 1 }"],
  ["unresolved-name", "type T = Missing extends string ? 1 : 2"],
  ["unresolved-name", "type T = Extract<1 | 2, Missing>"],
  ["unresolved-name", "type T = `a${Missing}`"],
  ["unresolved-name", "type T = keyof Missing"],
  ["unresolved-name", "type T = { a: 1 } | { a: 2; b: Missing[] }"],
  ["no-json-form", "interface T { run(): void }"],
  ["no-json-form", "type T = { a: symbol }"],
  ["no-json-form", "type T = Promise<string>[]"],
  ["no-json-form", "type T = RegExp | string"],
  ["no-json-form", "type T = WeakMap<object, 1>"],
  ["no-json-form", "interface T extends Error { code: 1 }"],
  ["no-adapter", "class A {} type T = [A]"],
  ["invalid-key-type", "type T = Map<{ a: 1 }, 1>"],
  ["type-arguments", "interface A<X> { x: X } type T = A"],
  ["unsupported-type", "type A<X> = X extends `${infer E extends number}` ? E : X; type T = A<`1`>"],
  ["unsupported-type", "function f() { return 1; } type T = ReturnType<typeof f>"],
  ["unsupported-type", "const a = [1, 2]; type T = (typeof a)[number]"],
  ["unsupported-type", "interface T extends Array<1> { extra: 1 }"],
  ["unsupported-type", "type T = (<X>(x: X) => X) extends (x: 1) => 2 ? 1 : 2"],
  ["unsupported-type", "@JsonClass class A { run() {} } type T = A & { b: 1 }"],
  ["computed-enum-member", 'enum T { A = "abc".length }'],
  ["circular-type", "type T = T"],
  ["circular-type", "type T = A | 1; type A = T | 2"],
  ["circular-type", "type T = T & { a: 1 }"],
  ["circular-type", "interface T extends A {} interface A extends T {}"],
  ["circular-type", 'interface T { a: T["a"] }'],
  ["circular-type", "type T = Partial<T>"],
  ["circular-type", "type T = { [K in keyof T]: 1 }"],
  ["circular-type", "type T = [...T]"],
  ["infinite-type", "interface A<X> { a?: A<X[]>; b?: A<Set<X>> } type T = A<1>"],
  ["infinite-type", "type A<X> = X | A<[X, X]>; type T = A<1>"],
  ["infinite-type", "type A<X> = X | A<X[]> | A<Set<X>>; type T = A<1>"],
  ["infinite-type", "type A<X> = A<{ x: X }>[]; type T = A<1>"],
  ["infinite-type", "type A<X> = [A<X[]>, A<Set<X>>]; type T = A<1>"],
  ["infinite-type", "type A<X> = Map<string, A<X[]> | A<Set<X>>>; type T = A<1>"],
  ["infinite-type", "type A<X extends string> = { a?: A<`${X}x`> }; type T = A<''>"],
  ["infinite-type", "type A<X extends 1[]> = { a?: A<[...X, 1]> }; type T = A<[]>"],
  ["infinite-type", "@JsonClass class A<X> { a?: A<A<X>> } type T = A<1>"],
  ["option-mismatch", "interface T { /** @json { flatten: true } */ a: T }"],
  ["option-mismatch", "type T = { k: 1 } | A; interface A { k: 2; /** @json { flatten: true } */ t: T }"],
  ["duplicate-key", "interface T { a: 1; /** @json { flatten: true } */ b: { a: 1 } }"],
  ["duplicate-label", '/** @json { discriminator: "k" } */ type T = { k: 1; a: 1 } | { k: 1; b: 1 }'],
  ["missing-label", '/** @json { discriminator: "k" } */ type T = { k: 1 } | string'],
];

test.for(CASES)("%s: %s", ([code, source]) => {
  const errors = diagnose(`${source}; typeAdapter<T>();`);
  expect(errors[0]).toMatchObject({ code, file: "main.ts", line: 2 });
});

test("a fault in a package is reported at the user's property, with the way to it", () => {
  const errors = diagnose({
    "main.ts": `import { typeAdapter } from "modelwire"; import type { Price } from "money";
      interface Order { lines: Partial<Line>[] }
      interface Line { price: Price }
      typeAdapter<Order>();`,
    "node_modules/money/index.d.ts": "export interface Price { format: () => string }",
  });
  expect(errors).toMatchObject([{ code: "no-json-form", file: "main.ts", line: 3 }]);
  expect(errors[0].reachedBy).toEqual(["Order.lines", "Line.price", "Price.format"]);
});

test("what never reaches JSON may be anything", () => {
  const source = `interface A { a: 1; b: Missing; c(): void; d: Endless<1> } type Endless<X> = Endless<X[]>[];
    typeAdapter<[Pick<A, "a">, keyof A, A["a"], Omit<A, "b" | "c" | "d">]>();`;
  expect(diagnose(source)).toEqual([]);
});
