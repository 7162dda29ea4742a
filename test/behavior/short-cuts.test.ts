// The fast paths give what the general ones give.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, issuesOf, writeIssuesOf } from "../support/compile.ts";

const WIDE = Array.from({ length: 30 }, (_, index) => `slot${index}`);

const SOURCE = `
@JsonClass() class Flat { @Json("7") lucky?: boolean; @Json('q"') quoted?: string; amount?: number | null; label?: string | null; }
@JsonClass() class Joined { isLucky!: boolean; @Json('q"') quoted?: string; amount?: number | null; label?: string | null; }
@JsonClass() class Wide { ${WIDE.map((name) => `${name}?: number | null;`).join(" ")} }
@JsonClass() class Sorted { constructor(readonly scores: number[], readonly span: [number, number]) { scores.sort(); span.sort(); } }
@JsonClass() class Outline { points!: [number, number][]; tags!: string[]; seen!: Date[]; counts!: Record<string, number[]>; }
@JsonClass() class Rejecting { constructor(readonly list: number[]) { list.reverse(); throw new Error("no"); } }
@JsonClass() class Accepting { constructor(readonly list: number[]) {} }
enum Level { Low, High }
@JsonClass({ discriminator: "type" }) abstract class Shape {}
@JsonClass({ fallback: true }) class Other extends Shape { type = ""; }
interface Loose { big: bigint; extra: { loose: unknown } | { other: string } }

export const flat = typeAdapter<Flat>();
export const joined = typeAdapter<Joined>();
export const wide = typeAdapter<Wide>();
export const sorted = typeAdapter<Sorted>();
export const loose = typeAdapter<Loose>();
export const numbers = typeAdapter<number[][]>();
export const pairs = typeAdapter<[string, Int][]>();
export const outlines = typeAdapter<Outline[]>();
export const levels = typeAdapter<[Level[], (Level | null)[], Record<string, Level>]>();
export const other = typeAdapter<Other>();
export const moment = typeAdapter<Date>();
export const either = typeAdapter<Rejecting | Accepting>();
export const dates = typeAdapter<Record<string, Date>>();
`;

describe.each([false, true])("mangled: %s", async (mangle) => {
  const built = await compile(SOURCE, { mangle });
  const { flat, joined, wide, sorted, loose, numbers, pairs, outlines, levels, other, moment, either, dates } = built;

  test("the flat writer gives the text that JSON.stringify gives", () => {
    const text = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const fields = { isLucky: fc.boolean(), 'q"': fc.string(), amount: fc.option(number), label: fc.option(text) };
    fc.assert(
      fc.property(fc.record(fields, { requiredKeys: ["isLucky"] }), (json) => {
        const value = joined.fromJsonValue(json);
        // Called directly, since `toJson` takes the general way whenever the flat writer declines.
        const written = joined.linker.codecs.get(joined.type).toText(value);
        expect(written).toBe(JSON.stringify(joined.toJsonValue(value)));
        expect(joined.toJson(value)).toBe(written);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("options, and a key that objects put first, take the general way", () => {
    const value = joined.fromJson('{"isLucky":true,"label":null}');
    expect(joined.toJson(value, { omitNulls: true, indent: 1 })).toBe('{\n "isLucky": true\n}');
    expect(flat.toJson(flat.fromJson('{"amount":1,"7":true}'))).toBe('{"7":true,"amount":1}');
  });

  test("a wide object leaves absent keys out, of the text and of the value", () => {
    const value = wide.fromJson('{"slot29":1,"slot3":null}');
    expect(wide.toJson(value)).toBe('{"slot3":null,"slot29":1}');
    expect(wide.toJson(value, { omitNulls: true })).toBe('{"slot29":1}');
    expect(Object.keys(wide.toJsonValue(value))).toEqual(["slot3", "slot29"]);
  });

  test("a wide object keeps every check", () => {
    expect(issuesOf(wide, { slot1: "1", slot2: null, slot29: true })).toEqual(["type at slot1", "type at slot29"]);
    expect(wide.toJson(wide.fromJson('{"slot1":"1"}', { coerce: true }))).toBe('{"slot1":1}');
    const value = wide.fromJson("{}");
    value[Object.keys(value)[0]] = NaN;
    expect(writeIssuesOf(wide, value)).toEqual(["range at slot0"]);
  });

  test("a constructor that changes its arrays does not change the input", () => {
    const json = { scores: [2, 1], span: [4, 3] };
    expect(sorted.toJson(sorted.fromJsonValue(json))).toBe('{"scores":[1,2],"span":[3,4]}');
    expect(json).toEqual({ scores: [2, 1], span: [4, 3] });
  });

  describe("shareInput", () => {
    const frozen = (value) => {
      if (typeof value === "object") Object.values(Object.freeze(value)).forEach(frozen);
      return value;
    };
    const outline = { points: [[1, 2]], tags: ["a"], seen: ["2024-05-01T10:00:00.000Z"], counts: { a: [1] } };
    const json = frozen([outline]);
    const sharedKeys = (result, source) =>
      Object.keys(source).filter((key) => Object.values(result).includes(source[key]));

    test("keeps the arrays and records that need no conversion, and only on request", () => {
      const [shared] = outlines.fromJsonValue(json, { shareInput: true });
      const [copied] = outlines.fromJsonValue(json);
      expect(shared).toEqual(copied);
      expect(sharedKeys(shared, outline)).toEqual(["points", "tags", "counts"]);
      expect(sharedKeys(copied, outline)).toEqual([]);
      expect(Object.values(copied)[0][0]).not.toBe(outline.points[0]);
    });

    test("does the same for toJsonValue", () => {
      const values = outlines.fromJsonValue(json);
      const [shared] = outlines.toJsonValue(values, { shareInput: true });
      expect(shared).toEqual(outline);
      expect(sharedKeys(values[0], shared)).toEqual(["points", "tags"]);
      expect(sharedKeys(values[0], outlines.toJsonValue(values)[0])).toEqual([]);
    });

    test("copies what does change, and keeps every check", () => {
      const odd = frozen([
        {
          points: [
            [1, 2],
            ["3", 4],
          ],
          tags: ["a", 5],
          seen: [],
          counts: { a: [1], b: ["2"] },
        },
      ]);
      expect(outlines.toJsonValue(outlines.fromJsonValue(odd, { shareInput: true, coerce: true }))).toEqual([
        {
          points: [
            [1, 2],
            [3, 4],
          ],
          tags: ["a", "5"],
          seen: [],
          counts: { a: [1], b: [2] },
        },
      ]);
      const { issues } = outlines.tryFromJsonValue(odd, { shareInput: true }).error;
      expect(issues.map(({ path }) => path.join("."))).toEqual(["0.points.1.0", "0.tags.1", "0.counts.b.0"]);
    });

    test("a member of a union that fails leaves no trace for the next", () => {
      expect(either.toJson(either.fromJsonValue({ list: [1, 2] }, { shareInput: true }))).toBe('{"list":[1,2]}');
    });
  });

  test("an array of models keeps every check", () => {
    expect(issuesOf(outlines, {})).toEqual(["type at $"]);
    expect(issuesOf(outlines, [null, 1])).toEqual(["null at 0", "type at 1"]);
    expect(issuesOf(outlines, [], { maxDepth: 0 })).toEqual(["limit at $"]);
    expect(outlines.tryFromJsonValue(Array(1)).ok).toBe(false);
  });

  test("a date is written as toISOString writes it, and read back", () => {
    const within = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const date = fc.oneof(
      fc.date({ noInvalidDate: true }),
      within("0000-01-01", "+010001-01-01"),
      within("1969", "2040"),
    );
    fc.assert(
      fc.property(date, (value) => {
        const text = value.toISOString();
        expect(moment.toJsonValue(value)).toBe(text);
        expect(moment.fromJsonValue(text)).toEqual(value);
        const toSeconds = text.replace(/\.\d+/, "");
        expect(moment.fromJsonValue(toSeconds)).toEqual(new Date(toSeconds));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });

  test("a subclass of Date is written by its own toISOString", () => {
    class Zoned extends Date {
      toISOString = () => "2024-05-01T12:00:00+02:00";
    }
    expect(moment.toJsonValue(new Zoned("2024-05-01T10:00:00Z"))).toBe("2024-05-01T12:00:00+02:00");
  });

  test("an element that only loses its sign is converted too", () => {
    expect(levels.fromJson('[[-0],[-0],{"a":-0}]')).toEqual([[0], [0], { a: 0 }]);
  });

  test("a fallback's own property is written in place of its label", () => {
    expect(other.toJson(other.fromJson('{"type":"star"}'))).toBe('{"type":"star"}');
  });

  test("number arrays and tuples keep every check", () => {
    expect(issuesOf(numbers, [[1, "2", null], 3])).toEqual(["type at 0.1", "null at 0.2", "type at 1"]);
    expect(writeIssuesOf(numbers, [[1, NaN]])).toEqual(["range at 0.1"]);
    expect(numbers.fromJson('[[1,"2"]]', { coerce: true })).toEqual([[1, 2]]);
    expect(issuesOf(numbers, [[1]], { maxDepth: 1 })).toEqual(["limit at 0"]);
    expect(issuesOf(pairs, [["a", 1.5], ["a"], ["a", 1, 2]])).toEqual(["type at 0.1", "type at 1", "type at 2"]);
    expect(issuesOf(pairs, [["a", 1]], { maxDepth: 1 })).toEqual(["limit at 0"]);
  });

  test("a record is a new object, with __proto__ as an ordinary key", () => {
    const text = '{"__proto__":"2024-05-01T10:00:00.000Z"}';
    const json = JSON.parse(text);
    for (const record of [dates.fromJsonValue(json), dates.fromJson(text)]) {
      expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
      expect(dates.toJson(record)).toBe(text);
    }
    expect(JSON.stringify(json)).toBe(text);
  });

  test("inherited keys are not read, and an own `constructor` does no harm", () => {
    expect(flat.toJson(flat.fromJsonValue(Object.create({ amount: 1 })))).toBe("{}");
    expect(flat.toJson(flat.fromJson('{"constructor":1,"amount":2}'))).toBe('{"amount":2}');
  });

  test("a passed-through number inside a union stays a number beside a bigint", () => {
    const value = loose.fromJson('{"big":9007199254740993,"extra":{"loose":[6.02e23],"other":1}}');
    expect(loose.toJson(value)).toBe('{"big":9007199254740993,"extra":{"loose":[6.02e+23]}}');
  });
});

test("a model's file may declare its own Number and Array", async () => {
  const { adapter } = await compile(`
    @JsonClass() class Number { value!: number; whole!: Int; }
    @JsonClass() class Array { elements!: Number[]; span!: [number, number]; next!: string; keys!: string; }
    export const adapter = typeAdapter<Array>();`);
  const json = { elements: [{ value: 0.5, whole: 1 }], span: [1, 2], next: "a", keys: "b" };
  expect(adapter.toJsonValue(adapter.fromJsonValue(json))).toEqual(json);
});
