import { beforeAll, describe, expect, test } from "vitest";
import { compile, issuesOf, roundTrip, writeIssuesOf } from "../support/compile.ts";

// A declaration of `a`; then what comes back for an absent key, for null, and for null under omitNulls. A string is an issue's code.
const TABLE = [
  ["a!: T", "missing", "null"],
  ["a?: T", {}, "null"],
  ["a: T | undefined", {}, "null"],
  ["a!: T | null", { a: null }, { a: null }, {}],
  ["@Json({ required: true }) a!: T | null", "missing", { a: null }, { a: null }],
  ["a?: T | null", {}, { a: null }, {}],
  ["a: T = V", { a: "V" }, "null"],
  ["a: T | null = V", { a: "V" }, { a: null }, { a: null }],
  ["@Json({ default: V }) a!: T | null", { a: "V" }, { a: null }, { a: null }],
  ["@Json({ default: () => V }) a?: T", { a: "V" }, "null"],
  ["@Json({ nullAsAbsent: true }) a!: T", "missing", "missing"],
  ["@Json({ nullAsAbsent: true }) a?: T", {}, {}],
  ["@Json({ nullAsAbsent: true }) a: T = V", { a: "V" }, { a: "V" }],
  ["@Json({ nullAsAbsent: true }) a: T | null = V", { a: "V" }, { a: null }, { a: null }],
];

// A primitive is read inline, and any other type by its codec.
describe.each([
  ["number", 9],
  ["string[]", ["x"]],
])("the null table for %s", (type, value) => {
  let app;
  beforeAll(async () => {
    const classes = TABLE.map(
      ([field], index) =>
        `@JsonClass() export class C${index} { ${field.replace(/\bT\b/, type).replace(/\bV\b/, JSON.stringify(value))} }`,
    );
    app = await compile(classes.join("\n"));
  });

  test.each(TABLE.map((row, index) => [row[0], index]))("%s", (_, index) => {
    const [, absent, withNull, omitted] = TABLE[index];
    const adapter = app.registry.adapter(app[`C${index}`]);
    const outcome = (json) => issuesOf(adapter, json)[0]?.split(" ")[0] ?? roundTrip(adapter, json);
    const filled = (expected) => (expected.a === "V" ? { a: value } : expected);
    expect(outcome({})).toEqual(filled(absent));
    expect(outcome({ a: null })).toEqual(filled(withNull));
    expect(outcome({ a: value })).toEqual({ a: value });
    if (omitted)
      expect(adapter.toJsonValue(adapter.fromJsonValue({ a: null }), { omitNulls: true })).toStrictEqual(omitted);
  });
});

describe("defaults and options", () => {
  let app;
  const adapterOf = (name) => app.registry.adapter(app[name]);
  beforeAll(async () => {
    app = await compile(
      `let serial = 0;
      @JsonClass() export class Fresh { @Json({ default: [] }) list!: string[]; @Json({ default: new Set() }) set!: Set<string>; @Json({ default: () => ++serial }) serial!: number }
      @JsonClass() export class Failing { @Json({ default: () => { throw new Error("no default"); } }) a!: string; b!: string }
      @JsonClass() export class Project { a!: string | null; b?: string }
      @JsonClass({ unknownKeys: "ignore", omitNulls: false, nullAsAbsent: false }) export class Own { a!: string | null; b?: string; @Json({ nullAsAbsent: true }) c?: string }
      @JsonClass() export class Heir extends Own {}
      @JsonClass() export class Holder { opts!: { depth?: number }; owner!: string }`,
      { plugin: { defaults: { unknownKeys: "error", omitNulls: true, nullAsAbsent: true } } },
    );
  });

  test("a default is computed afresh each time", () => {
    const [first, second] = [adapterOf("Fresh").fromJson("{}"), adapterOf("Fresh").fromJson("{}")];
    expect([first.serial, second.serial]).toEqual([1, 2]);
    expect(first.list).not.toBe(second.list);
    expect(first.set).not.toBe(second.set);
  });

  test("a default's throw is an issue, and the rest is still checked", () => {
    expect(issuesOf(adapterOf("Failing"), {})).toEqual(["custom at a", "missing at b"]);
  });

  test("the plugin's defaults hold for a model that sets none", () => {
    expect(roundTrip(adapterOf("Project"), { b: null })).toEqual({});
    expect(issuesOf(adapterOf("Project"), { z: 1 })).toEqual(["unknown_key at z"]);
  });

  test.each(["Own", "Heir"])("the property's option beats the call's, which beats the model's (%s)", (name) => {
    const adapter = adapterOf(name);
    expect(roundTrip(adapter, { z: 1, c: null })).toEqual({ a: null });
    expect(issuesOf(adapter, { z: 1, b: null }, { unknownKeys: "error" })).toEqual(["null at b", "unknown_key at z"]);
    expect(adapter.toJson(adapter.fromJson("{}"), { omitNulls: true })).toBe("{}");
    expect(issuesOf(adapterOf("Project"), { z: 1 }, { unknownKeys: "ignore" })).toEqual([]);
    expect(adapterOf("Project").toJson({ a: null }, { omitNulls: false })).toBe('{"a":null}');
  });

  test("an unknown key is never copied onto the result", () => {
    expect(adapterOf("Own").fromJson('{"z":1}')).not.toHaveProperty("z");
  });

  test("a required model must be there and be an object, though all its own properties are optional", () => {
    expect(issuesOf(adapterOf("Holder"), { owner: "" })).toEqual(["missing at opts"]);
    expect(issuesOf(adapterOf("Holder"), { owner: "", opts: [] })).toEqual(["type at opts"]);
  });

  test("undefined in a required property is not written silently", () => {
    expect(writeIssuesOf(adapterOf("Holder"), new app.Holder())).toEqual(["missing at opts", "missing at owner"]);
    expect(writeIssuesOf(adapterOf("Own"), new app.Own())).toEqual(["missing at a"]);
  });
});

test.each([true, false])("results are the same with useDefineForClassFields: %s", async (useDefineForClassFields) => {
  const { adapter, ownKeys } = await compile({
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2022", useDefineForClassFields } }),
    "main.ts": `import { JsonClass, typeAdapter } from "modelwire";
      @JsonClass() class Pref { size = 10; note?: string; }
      export const adapter = typeAdapter<Pref>();
      export const ownKeys = Object.keys(new Pref());`,
  });
  expect(ownKeys.includes("note")).toBe(useDefineForClassFields);
  expect(adapter.toJson(adapter.fromJson("{}"))).toBe('{"size":10}');
  expect(adapter.toJson(adapter.fromJson('{"size":1,"note":"n"}'))).toBe('{"size":1,"note":"n"}');
});

test("a null that counts as absent gives way to an alias", async () => {
  const { contact } = await compile(`
    /** @json { nullAsAbsent: true } */
    interface Contact { /** @json { aliases: ["mail"] } */ email?: string; /** @json { aliases: ["tel"] } */ phone: string | null }
    export const contact = typeAdapter<Contact>();`);
  expect(roundTrip(contact, { email: null, mail: "a", phone: null, tel: "1" })).toEqual({ email: "a", phone: null });
  expect(roundTrip(contact, { email: null, mail: null })).toEqual({ phone: null });
});
