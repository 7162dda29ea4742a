// What sits under `unknown`, `any`, `object` or `JsonValue` is written exactly, or not at all.
import { describe, expect, test } from "vitest";
import { compile, writeIssuesOf } from "../support/compile.ts";

const SOURCE = `
  @JsonClass class User { userName = "ann"; @Json({ ignore: true }) password = "secret" }
  export const user = new User();
  const raw = defineAdapter<Date>({ encode: (date: any) => date });
  export const adapters = {
    0: typeAdapter<unknown[]>(), 1: typeAdapter<any[]>(), 2: typeAdapter<object>(), 3: typeAdapter<JsonValue>(),
    4: typeAdapter<Using<Date, typeof raw>[]>(), 5: typeAdapter<(object | string | number | bigint)[]>(),
  };
  export const record = typeAdapter<Record<string, any>>();
  export const beside = typeAdapter<[unknown, bigint, unknown]>();
  export const byHand = typeAdapter<Date[]>(createRegistry((type) => (type.rawType === Date ? { encode: (date) => date } : undefined)));`;

describe.each([false, true])("mangled: %s", async (mangle) => {
  const { user, adapters, record, beside, byHand } = await compile(SOURCE, { mangle });

  describe.each(
    ["unknown", "any", "object", "JsonValue", "a raw wire", "object in a union"].map((name, index) => [
      name,
      adapters[index],
    ]),
  )("%s", (_, adapter) => {
    const issuesFor = (value) => writeIssuesOf(adapter, [{ a: value }]).join();

    test("an instance is refused, however it is held", () => {
      expect(issuesFor(user)).toBe("type at 0.a");
      expect(issuesFor(new Map([["b", new Set([user])]]))).toBe("type at 0.a.b.0");
      expect(issuesFor({ toJSON: () => [user] })).toBe("type at 0.a.0");
      for (const value of [Promise.resolve(), /a/, new Error("a"), new Uint8Array(1), new WeakMap(), Object(1)])
        expect(issuesFor(value)).toBe("type at 0.a");
    });

    test("what JSON would turn into null, or leave out, is refused", () => {
      for (const value of [NaN, -Infinity, new Date(NaN), 10n ** 400n]) expect(issuesFor(value)).toBe("range at 0.a");
      for (const value of [() => {}, Symbol()]) expect(issuesFor(value)).toBe("type at 0.a");
      expect(issuesFor([undefined])).toBe("type at 0.a.0");
      expect(issuesFor(new Map([[{}, 1]]))).toBe("type at 0.a");
      expect(
        issuesFor(
          new Map([
            [1, 1],
            ["1", 2],
          ]),
        ),
      ).toBe("duplicate_key at 0.a.1");
    });

    test("Maps, Sets, bigints and what has toJSON are converted, and the value is left as it was", () => {
      const makeValue = () => [
        {
          a: new Map([
            ["__proto__", new Set([2n ** 64n + 1n])],
            [1, new Date(0)],
          ]),
          b: undefined,
        },
      ];
      const value = makeValue();
      expect(adapter.toJson(value)).toBe('[{"a":{"1":"1970-01-01T00:00:00.000Z","__proto__":[18446744073709551617]}}]');
      expect(value).toEqual(makeValue());
    });
  });

  test("a number beyond the doubles is read as JSON.parse reads it, and cannot be written", () => {
    expect(writeIssuesOf(adapters[0], adapters[0].fromJson("[1e999]"))).toEqual(["range at 0"]);
  });

  test("a record of any values takes no instance", () => {
    expect(writeIssuesOf(record, user)).toEqual(["type at $"]);
    expect(record.toJson(Object.assign(Object.create(null), { a: 1 }))).toBe('{"a":1}');
  });

  test("a bigint between two of them is still read exactly", () => {
    expect(beside.fromJson("[0,9007199254740993,0]")).toEqual([0, 9007199254740993n, 0]);
  });

  test("an adapter that the compiler has not seen is held to the same", () => {
    expect(writeIssuesOf(byHand, [[user, NaN]])).toEqual(["type at 0.0", "range at 0.1"]);
  });
});
