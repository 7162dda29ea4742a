import { expect, test } from "vitest";
import { compile, diagnose, roundTrip } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

const BRANDS = `
  declare const tag: unique symbol;
  const real = Symbol("real");
  type Tagged<T, Name extends string> = T & { readonly [tag]: { [K in Name]: true } };
  type Sorted<T> = T[] & { readonly __brand: "sorted" };
  /** @json { naming: "snake_case" } */ interface User { userName: string }
  @JsonClass class Point { atX = 0 }
  @JsonClass class Money { inCents = 0; doubled() { return this.inCents * 2; } }`;

describeTypes(
  "brands",
  `${BRANDS}
  interface Checked { readonly [tag]: "checked"; rowId: number }
  interface Path extends ReadonlyArray<string> { readonly [tag]: "path" }
  interface Limits {
    /** @json { minLength: 1 } */ someItems: Sorted<number>;
    /** @json { skipInvalid: true } */ goodItems: Sorted<number>;
  }
  interface Cat { livesLeft: number }
  interface Dog { trickNames: string[] }
  /** @json { discriminator: "pet" } */ type Pet = Cat | Dog;`,
  {
    "Sorted<Date>": { pairs: { '["1970-01-01T00:00:00.000Z"]': "[new Date(0)]" }, rejects: { "[1]": "type at 0" } },
    'Tagged<Sorted<number>, "unique">': { same: ["[1,2]"], rejects: { "{}": "type at $" } },
    "readonly [number, number] & { readonly isUnit: true }": { same: ["[0,1]"] },
    "Set<string> & { readonly brand: unique symbol }": { pairs: { '["a"]': 'new Set(["a"])' } },
    'Tagged<Map<string, number>, "m">': { pairs: { '{"a":1}': 'new Map([["a", 1]])' } },
    Path: { same: ['["a"]'], rejects: { "[1]": "type at 0" } },
    "Sorted<string>[number]": { same: ['"a"'] },
    "[boolean, ...Sorted<number>]": { same: ["[true,1]"] },
    "Sorted<number> | string": { same: ["[1]", '"a"'] },
    Limits: {
      reads: { '{"someItems":[1],"goodItems":[1,"x"]}': "{ someItems: [1], goodItems: [1] }" },
      rejects: { '{"someItems":[],"goodItems":[]}': "constraint at someItems" },
    },
    'Tagged<User, "valid">': { pairs: { '{"user_name":"a"}': '{ userName: "a" }' } },
    "User & { [real]: typeof real } & { [real]: true }": { same: ['{"user_name":"a"}'] },
    Checked: { pairs: { '{"rowId":1}': "{ rowId: 1 }" }, rejects: { "{}": "missing at rowId" } },
    "Partial<Checked>": { same: ["{}"] },
    'Tagged<Record<string, number>, "r">': { same: ['{"a":1}'] },
    'Tagged<Pet, "fed">': { same: ['{"pet":"Dog","trickNames":[]}'] },
    'Tagged<Point, "unit">': { pairs: { '{"atX":0}': "new Point()" } },
    'Tagged<Money, "net"> & { __currency: "EUR" }': { pairs: { '{"inCents":0}': "new Money()" } },
    'Extract<Tagged<User, "a"> | Tagged<Cat, "b"> | Dog, Tagged<unknown, "b">>': {
      same: ['{"livesLeft":9}'],
      rejects: { '{"trickNames":[]}': "missing at livesLeft" },
    },
  },
  { mangled: true },
);

test.each([
  ["unsupported-type", "string[] & { total: number }"],
  ["unsupported-type", "string[] & { length: 2 }"],
  ["unsupported-type", "string[] & { 0: string }"],
  ["unsupported-type", "string[] & { [real]: Date }"],
  ["unsupported-type", "Money & { isNet: true }"],
  ["no-json-form", "User & { [real]: Date }"],
  ["no-json-form", "User & { [Symbol.iterator](): Iterator<string> }"],
  ["invalid-key-type", "Map<Sorted<string>, number>"],
])("what is more than a brand is still %s: %s", (code, type) => {
  expect(diagnose(`${BRANDS} typeAdapter<${type}>();`).map((error) => error.code)).toEqual([code]);
});

test("an adapter for one branded collection serves no other", async () => {
  const { adapter } = await compile(`${BRANDS}
    type Csv = Tagged<string[], "csv">;
    export const csv = defineAdapter<Csv, string>({ register: true, decode: (text) => text.split(","), encode: (list) => list.join() });
    export const adapter = typeAdapter<[Csv, Tagged<string[], "other">, string[]]>();`);
  expect(adapter.fromJson('["a,b",["c"],["d"]]')).toEqual([["a", "b"], ["c"], ["d"]]);
  expect(roundTrip(adapter, ["a,b", ["c"], ["d"]])).toEqual(["a,b", ["c"], ["d"]]);
});
