import { describe, expect, test } from "vitest";
import { compile, diagnose, issuesOf } from "../support/compile.ts";

const SOURCE = `
  const LIMIT = 2 * 5;
  const CODE = new RegExp("^" + "[A-Z]{2}$");
  const Percent = Json({ min: 0, max: 100 });
  const Not = (word: string) => Json({ check: (text: string) => text !== word || "is " + word });
  const cents = defineAdapter<number, string>({ decode: (text) => Number(text) * 100, encode: String });
  export const checked: unknown[] = [];
  export const built: unknown[] = [];
  enum Rank { Low = 1, High = 9 }

  @JsonClass({ naming: "snake_case" })
  class Form {
    @Json({ min: -1.5, max: LIMIT }) someNumber?: number | null;
    @Percent share?: Int;
    @Json({ min: 1, max: 9007199254740993n }) big?: bigint;
    @Json({ max: 5 }) rank?: Rank;
    @Json({ using: cents, max: 100 }) price?: number;
    @Json({ minLength: 2, maxLength: 3 }) text?: string;
    @Json({ minLength: 1, maxLength: 2 }) list?: number[];
    @Json({ minLength: 2 }) set?: Set<number>;
    @Json({ maxLength: 1 }) map?: Map<string, number>;
    @Json({ maxLength: 1 }) record?: Record<string, number>;
    @Json({ maxLength: 2 }) bytes?: Uint8Array;
    @Json({ pattern: /a\\/<\\/b/gi }) sticky?: string;
    @Json({ pattern: CODE }) code?: string;
    @Json({ minLength: 2, pattern: /^a/, check: (text) => (checked.push(text), text !== "ab" || "taken") }) all?: string | null;
    @Not("x") @Not("y") word?: string;
    @Json({ check: (date: Date) => date.getUTCFullYear() > 2000 || "too early" }) date?: Date;
    @Json({ check: (how) => { if (how === "throw") throw new RangeError("boom"); return how === "async" ? Promise.resolve(true) : how; } } as any) odd?: unknown;
    @Json({ min: 1, skipInvalid: true }) lenient: number = 7;
    @Json({ min: 1, default: 0 }) unchecked!: number;
    constructor() { built.push(this); }
  }
  export const form = typeAdapter<Form>();

  interface Sized<T> { /** @json { minLength: 1 } */ value: T }
  interface Base { /** @json { min: 1, aliases: ["n"] } */ count: number; /** @json { pattern: /^a/ } */ tag: string }
  export const derived = typeAdapter<{ a: Partial<Base>[]; b: Sized<string>; c: Sized<number> }>();
  export const either = typeAdapter<Base | { count: number; other: true }>();
  @JsonClass({ inline: true }) class Age { constructor(@Json({ min: 0 }) readonly yearsOld: number) {} }
  export const ages = typeAdapter<Age[]>();
`;

describe.each([false, true])("with mangling %s", async (mangle) => {
  const app = await compile(SOURCE, { mangle });
  const issuesIn = (json) => app.form.tryFromJson(JSON.stringify(json)).error?.issues ?? [];

  test.each([
    [
      "some_number",
      [-1.5, 10, null],
      { "-2": "expected at least -1.5, got -2", 10.5: "expected at most 10, got 10.5" },
    ],
    ["share", [0, 100], { 101: "expected at most 100, got 101" }],
    [
      "big",
      [1, "9007199254740993"],
      { '"9007199254740994"': "expected at most 9007199254740993, got 9007199254740994" },
    ],
    ["rank", [1], { 9: "expected at most 5, got 9" }],
    ["price", ["1"], { '"2"': "expected at most 100, got 200" }],
    ["text", ["ab", "😀😀😀", "\ud800\ud800"], { '"😀"': "expected a length of at least 2, got 1" }],
    ["list", [[1], [1, 2]], { "[]": "expected a length of at least 1, got 0" }],
    ["set", [[1, 2]], { "[1,1]": "expected a length of at least 2, got 1" }],
    ["map", [{ a: 1 }], { '{"a":1,"b":2}': "expected a length of at most 1, got 2" }],
    ["record", [{ length: 5 }], { '{"a":1,"__proto__":2}': "expected a length of at most 1, got 2" }],
    ["bytes", ["AQI="], { '"AQID"': "expected a length of at most 2, got 3" }],
    [
      "sticky",
      ["-A/</B", "-A/</B", "a/</b"],
      { '"ab"': expect.stringMatching(/^expected a match of \/a.*\/gi, got "ab"$/) },
    ],
    ["code", ["NO"], { '"no"': 'expected a match of /^[A-Z]{2}$/, got "no"' }],
    ["word", ["z"], { '"x"': "is x", '"y"': "is y" }],
    ["date", ["2024-01-01"], { '"1999-01-01"': "too early" }],
    [
      "odd",
      [true],
      { false: "failed its check", '""': "failed its check", '"async"': expect.stringContaining("promise") },
    ],
  ])("%s", (key, valid, invalid) => {
    for (const value of valid) expect(issuesIn({ [key]: value })).toEqual([]);
    for (const [text, message] of Object.entries(invalid))
      expect(issuesIn({ [key]: JSON.parse(text) })).toEqual([{ code: "constraint", path: [key], message }]);
  });

  test("the type comes first, then length, pattern and check, and a value gets one issue", () => {
    app.checked.length = 0;
    expect([5, "b", "bb", "ab", "ac", null].map((all) => issuesIn({ all }).map(({ message }) => message))).toEqual([
      ["expected a string, got 5"],
      ["expected a length of at least 2, got 1"],
      ['expected a match of /^a/, got "bb"'],
      ["taken"],
      [],
      [],
    ]);
    expect(app.checked).toEqual(["ab", "ac"]);
    expect(issuesOf(app.form, { list: [1, 2, "x"] })).toEqual(["type at list.2"]);
  });

  test("they are collected with the other issues, and no instance is made", () => {
    app.built.length = app.checked.length = 0;
    const json = { all: "ab", share: 200, text: 1, list: [] };
    expect(issuesOf(app.form, json)).toEqual([
      "constraint at share",
      "type at text",
      "constraint at list",
      "constraint at all",
    ]);
    expect(issuesOf(app.form, json, { failFast: true })).toEqual(["constraint at share"]);
    expect([app.built, app.checked]).toEqual([[], ["ab"]]);
  });

  test("a check that throws is an issue with its cause", () => {
    expect(issuesIn({ odd: "throw" })).toEqual([
      { code: "constraint", path: ["odd"], message: "boom", cause: expect.any(RangeError) },
    ]);
  });

  test("they hold for a coerced value, but neither for a default nor on writing", () => {
    expect(issuesOf(app.form, { share: "101" }, { coerce: true })).toEqual(["constraint at share"]);
    expect(app.form.toJsonValue(app.form.fromJsonValue({ lenient: 0 }))).toEqual({ lenient: 7, unchecked: 0 });
  });

  test("they follow a property through aliases, operators, generics, unions and inline models", () => {
    expect(issuesOf(app.derived, { a: [{}, { n: 0, tag: "b" }], b: { value: "" }, c: { value: 1 } })).toEqual([
      "constraint at a.1.n",
      "constraint at a.1.tag",
      "constraint at b.value",
    ]);
    expect(app.either.toJsonValue(app.either.fromJsonValue({ count: 0, tag: "a", other: true }))).toEqual({
      count: 0,
      other: true,
    });
    expect(issuesOf(app.ages, [1, -1])).toEqual(["constraint at 1"]);
  });
});

test("a constraint or a default that does not fit its type is a build error at its line", () => {
  const wrong = [
    "@Json({ min: 1 }) a!: string",
    "@Json({ max: 1 }) b!: Date",
    "@Json({ min: 1 }) c!: number | string",
    "@Json({ min: 1 }) d!: number[]",
    "@Json({ minLength: 1 }) e!: number",
    "@Json({ maxLength: 1 }) f!: { a: string }",
    "@Json({ pattern: /a/ }) g!: URL",
    "@Json({ pattern: /a/ }) h!: string[]",
    "@Json({ min: 2, max: 1 }) i!: number",
    "@Json({ minLength: 2, maxLength: 1 }) j!: string",
    "@Json({ minLength: -1 }) k!: string",
    "@Json({ min: Math.random() }) l!: number",
    "@Json({ min: 0 / 0 }) m!: number",
    "@Json({ min: 1 }) n!: any",
    '@Json({ pattern: "^a" }) o!: string',
    '@Json({ check: "a" }) p!: string',
    "@Json({ default: 256 }) q!: Uint8",
    '@Json({ default: "ab" }) r!: Char',
    "@Json({ default: [1, 2] }) s!: [number, string?]",
    "@Json({ default: 1 / 0 }) t!: number",
  ];
  const right = [
    "@Json({ min: 1 }) u!: Int | bigint | null",
    '@Json({ minLength: 1, pattern: /a/ }) v?: (string & { brand: 1 }) | "a" | `${number}px` | Char',
    "@Json({ maxLength: 1 }) w!: readonly [1, 2?] | ReadonlySet<string> | string",
    '@Json({ default: [1, "a", "b", true] }) x!: [number, ...string[], boolean]',
    "@Json({ default: [1] }) y!: [number, string?]",
  ];
  const found = diagnose(`@JsonClass export class A {\n${[...wrong, ...right].join(";\n")} }`);
  expect(found.map(({ line }) => [...wrong, ...right][line - 3])).toEqual(wrong);
  expect(new Set(found.map(({ code }) => code))).toEqual(new Set(["option-mismatch", "invalid-option"]));
});
