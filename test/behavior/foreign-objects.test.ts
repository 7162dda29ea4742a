// Objects that are not plain: those of another realm, observable ones, and instances.
import { runInNewContext } from "node:vm";
import { reactive } from "vue";
import { expect, test } from "vitest";
import { compile, writeIssuesOf } from "../support/compile.ts";

const { collections, either, anything, counts, reading, choice, sparse, bag, user } = await compile(`
  export const collections = typeAdapter<[Map<string, Int>, Set<Int>, Date, Uint8Array]>();
  export const either = typeAdapter<(Map<string, Int> | Set<Int> | EpochMillis | Uint8Array)[]>();
  export const anything = typeAdapter<unknown>();
  export const counts = typeAdapter<Record<string, Int>>();
  interface Reading { a: number | null; /** @json { aliases: ["c"] } */ b: number | null }
  export const reading = typeAdapter<Reading>();
  @JsonClass class Options { verbose?: boolean }
  export const sparse = [typeAdapter<{ message?: string }>(), typeAdapter<Options>(), typeAdapter<{ a?: Int; [key: string]: Int }>()];
  interface Bag { [key: string]: any }
  export const bag = typeAdapter<Bag>();
  @JsonClass class User { @Json({ ignore: true }) password = "secret" }
  export const user = new User();
  export const choice = typeAdapter<{ a: number } | { other?: string }>();`);

const MAKE = '[new Map([["a", 1]]), new Set([2]), new Date(0), new Uint8Array([1])]';

/** As MobX's collections are: no subclass of the built-in one, but with its tag and its methods. */
class Observed {
  #inner;
  constructor(inner) {
    this.#inner = inner;
  }
  get [Symbol.toStringTag]() {
    return this.#inner[Symbol.toStringTag];
  }
  [Symbol.iterator] = () => this.#inner[Symbol.iterator]();
  values = () => this.#inner.values();
  toJSON = () => [...this.#inner];
}

const local = [new Map([["a", 1]]), new Set([2]), new Date(0), new Uint8Array([1])];

test.each([
  ["of another realm", runInNewContext(MAKE)],
  ["behind proxies", reactive(local)],
  ["that are observed", local.map((value, index) => (index < 2 ? new Observed(value) : value))],
])("collections %s are written", (_, values) => {
  expect(collections.toJson(values)).toBe('[{"a":1},[2],"1970-01-01T00:00:00.000Z","AQ=="]');
  expect(either.toJson(values)).toBe('[{"a":1},[2],0,"AQ=="]');
  expect(anything.toJson(values.slice(0, 2))).toBe('[{"a":1},[2]]');
});

test.each([Promise.resolve({}), new Date(0), /a/, new Error("a"), new WeakMap(), new Map(), new ArrayBuffer(1)])(
  "%o is no record",
  (value) => expect(writeIssuesOf(counts, value)).toEqual(["type at $"]),
);

test("a Promise is no model whose properties are all optional, but an Error may be one", () => {
  for (const adapter of sparse) expect(writeIssuesOf(adapter, Promise.resolve({}))).toEqual(["type at $"]);
  expect(sparse[0].toJson(new Error("a"))).toBe('{"message":"a"}');
});

test("an index signature of any values takes no instance", () => {
  expect(writeIssuesOf(bag, user)).toEqual(["type at $"]);
});

test("a record may come from another realm, or be an instance that holds nothing but entries", () => {
  class Counts {
    a = 1;
  }
  for (const value of [runInNewContext("({ a: 1 })"), new Counts()]) expect(counts.toJson(value)).toBe('{"a":1}');
});

test("fromJsonValue reads the getters of an instance, and only those that it needs", () => {
  class Base {
    get a() {
      return 1;
    }
  }
  class Row extends Base {
    get c() {
      return 2;
    }
    get unrelated() {
      throw new Error("not to be called");
    }
  }
  expect(reading.fromJsonValue(new Row(), { unknownKeys: "error" })).toEqual({ a: 1, b: 2 });
  expect(choice.fromJsonValue(new Row())).toEqual({ a: 1 });
});

test("a union sees what its members ignore of an object without a prototype", () => {
  const { error } = choice.tryFromJsonValue(Object.assign(Object.create(null), { a: "x" }));
  expect(error.issues).toMatchObject([{ code: "type", path: ["a"] }]);
});
