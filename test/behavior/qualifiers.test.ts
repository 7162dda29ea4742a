import { describe, expect, test } from "vitest";
import { compile, diagnose, issuesOf, roundTrip } from "../support/compile.ts";

const QUALIFIERS = `
  import { defineAdapter, Json, JsonClass } from "modelwire";
  export const made: number[] = [];
  const upper = defineAdapter<string, string>({ decode: (text) => text.toUpperCase(), encode: (text) => text.toLowerCase() });
  const scaled = (by: number) => (made.push(by), defineAdapter<number, number>({ decode: (n) => n / by, encode: (n) => n * by }));
  export const marked = (mark: string) => defineAdapter<string>({
    decode: (json, { next }) => next.fromJsonValue(json) + mark,
    encode: (text, { next }) => next.toJsonValue(text.slice(0, -mark.length)),
  });
  export const Upper = Json({ using: upper });
  export const Scaled = (by = 10) => Json({ using: scaled(by) });
  export const Percent = Scaled(100);
  export function Marked(mark: string) {
    if (!mark) throw new Error("no mark");
    const adapter = marked(mark);
    return Json({ using: adapter });
  }
  export const Between = ({ min, max = 9 }: { min: number; max?: number }) => Json({ min, max });
  export const Prefixed = (name: string) => Json({ name: "x_" + name });
  export const OrNA = Json({ default: () => "N/A" });
  export const Or = <T>(value: T) => Json({ default: () => [value] });
  export const Snake = JsonClass({ naming: "snake_case" });
  export default Upper;`;

const FILES = {
  "qualifiers.ts": QUALIFIERS,
  "barrel.ts": 'export * from "./qualifiers"; export { Upper as Loud } from "./qualifiers";',
  "main.ts": `
    import { Json, JsonClass, typeAdapter } from "modelwire";
    import { Between, Loud, Marked, marked, Or, OrNA, Percent, Prefixed, Scaled, Snake } from "./barrel";
    import Shout, * as q from "./qualifiers";
    export { made } from "./qualifiers";

    @JsonClass class Words { @Loud loudWord!: string; plainWord!: string; @q.Upper byNamespace?: string; @Shout byDefault?: string | null; }
    const thousand = Math.pow(10, 3);
    @JsonClass class Amounts { @Scaled() inTens!: number; @Percent inCents!: number; @Scaled(thousand) inMills!: number; }
    @JsonClass class MoreAmounts extends Amounts {}
    @JsonClass class Stacks {
      @Marked("a") @Marked("b") @Loud stackedUp?: string;
      @Json({ using: [marked("a"), marked("b")] }) listedUp?: string;
      @Marked("a") @Json({ using: [marked("b"), marked("c")] }) mixedUp?: string | null;
    }
    @Snake class Merged {
      @Prefixed("title") @OrNA @Loud bookTitle!: string;
      @Or("none") tagList!: string[];
      @Between({ min: 1 }) @Scaled() starCount?: number;
      constructor(@Loud readonly shelfCode: string = "z") {}
    }
    export const words = typeAdapter<Words>(), amounts = typeAdapter<Amounts>(), more = typeAdapter<MoreAmounts>();
    export const stacks = typeAdapter<Stacks>(), merged = typeAdapter<Merged>();
    export const valuesOf = (model: object) => Object.values(model).filter((value) => value !== undefined);`,
};

describe.each([false, true])("reusable annotations from another file (mangled: %s)", (mangle) => {
  let compiled;
  const load = () => (compiled ??= compile(FILES, { mangle }));

  test("a qualifier changes only its property, however it is imported", async () => {
    const { words, valuesOf } = await load();
    const json = { loudWord: "a", plainWord: "b", byNamespace: "c", byDefault: "d" };
    expect(valuesOf(words.fromJsonValue(json))).toEqual(["A", "b", "C", "D"]);
    expect(roundTrip(words, json)).toEqual(json);
  });

  test("uses with different arguments stay apart, and each is made once", async () => {
    const { amounts, more, made, valuesOf } = await load();
    const json = { inTens: 1000, inCents: 1000, inMills: 1000 };
    for (const adapter of [amounts, amounts, more]) expect(valuesOf(adapter.fromJsonValue(json))).toEqual([100, 10, 1]);
    expect(roundTrip(more, json)).toEqual(json);
    expect(made.filter((by) => by === 100)).toHaveLength(1);
  });

  test("adapters stack in source order, the first outermost", async () => {
    const { stacks, valuesOf } = await load();
    const json = { stackedUp: "x", listedUp: "x", mixedUp: "x" };
    expect(valuesOf(stacks.fromJsonValue(json))).toEqual(["Xba", "xba", "xcba"]);
    expect(roundTrip(stacks, json)).toEqual(json);
    expect(roundTrip(stacks, { mixedUp: null })).toEqual({ mixedUp: null });
    expect(issuesOf(stacks, { stackedUp: 1, mixedUp: 2 })).toEqual(["type at stackedUp", "type at mixedUp"]);
  });

  test("names, defaults, constraints and adapters merge", async () => {
    const { merged, valuesOf } = await load();
    expect(valuesOf(merged.fromJson("{}"))).toEqual(["z", "N/A", ["none"]]);
    expect(valuesOf(merged.fromJson('{"shelf_code":"s","x_title":"t","star_count":30}'))).toEqual([
      "S",
      "T",
      ["none"],
      3,
    ]);
    expect(issuesOf(merged, { star_count: 100 })).toEqual(["constraint at star_count"]);
  });
});

describe("an annotation that the build cannot read", () => {
  const codesOf = (source) => diagnose(source).map(({ code }) => code);

  test("is an error if its function returns one of several", () => {
    const source = `function Named(short: boolean) { if (short) return Json("a"); return Json("b"); }
      @JsonClass class A { @Named(true) value!: string }`;
    expect(codesOf(source)).toEqual(["invalid-option"]);
  });

  test("never takes an outer constant for a parameter or a variable", () => {
    const source = `const name = "outer"; declare const given: { name: string };
      const Named = ({ name }: { name: string }) => Json({ name });
      function Changing() { let name = "a"; name += "b"; return Json({ name }); }
      @JsonClass class A { @Named(given) one!: string; @Changing() two!: string }`;
    expect(codesOf(source)).toEqual(["invalid-option", "invalid-option"]);
  });
});
