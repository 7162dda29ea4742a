import fc from "fast-check";
import { JsonSyntaxError } from "modelwire";
import { afterEach, describe, expect, test, vi } from "vitest";
import { chunked, collect } from "../stream/collect.js";
import { bundle, compile } from "../support/compile.js";
import { encode } from "./arbitraries.js";
import { modelProperties } from "./model-properties.js";
import { MODELS } from "./models.js";
import { errorOf, issuesOf } from "./outcome.js";

const models = await compile(MODELS);
const { ambiguous, anything, bigint, chain, date, entries, form, mixed, numbers, tree } = models;
const codesOf = (work) => errorOf(work).issues.map(({ code }) => code);

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each(Object.entries(modelProperties(models)))("%s", (_, property) => {
  fc.assert(property, { seed: 6, numRuns: 400 });
});

describe("long integers", () => {
  test("are exact in both directions, inside a subtype and a union", () => {
    const text =
      '[{"kind":"transfer","id":9007199254740993,"parts":[-18446744073709551615,"2024-05-01T00:00:00.000Z"]}]';
    const read = entries.fromJson(text);
    expect(read[0]).toBeInstanceOf(models.Transfer);
    expect(read[0]).toEqual({ id: 9007199254740993n, parts: [1n - 2n ** 64n, new Date("2024-05-01")] });
    expect(entries.toJson(read)).toBe(text);
    expect(entries.toJsonValue(read)[0].id).toBe(9007199254740993n);
  });

  test.each([
    ["7", 7n],
    ["-0", 0n],
    ["4.0", 4n],
    ['"-9007199254740993"', -9007199254740993n],
    ["1e25", 10n ** 25n],
    ["9.007199254740993E+15", 9007199254740993n],
    ["9007199254740993.0", 9007199254740993n],
    ["1e999", 10n ** 999n],
  ])("%s", (text, value) => expect(bigint.fromJson(text)).toBe(value));

  test.each([
    ["1.5", "type"],
    ["9007199254740993.5", "range"],
    ["10000000000000000.5", "range"],
    ['""', "format"],
    ['"0x10"', "format"],
    ["1e999999999", "limit"],
    ["1e1000", "limit"],
    ["9".repeat(1001), "limit"],
    [`"${"9".repeat(1001)}"`, "limit"],
  ])("refusal %#", (text, code) => expect(issuesOf(() => mixed.fromJson(`{"id":${text}}`))).toEqual([[code, "id"]]));

  test("a number that may have been rounded is refused, and one that is too long is not written", () => {
    expect(codesOf(() => bigint.fromJsonValue(2 ** 53))).toEqual(["range"]);
    expect(codesOf(() => bigint.toJson(10n ** 1000n))).toEqual(["limit"]);
  });

  test("leave the properties beside them as they would be without", () => {
    const text = '{"id":1,"n":9007199254740993,"text":"a\\":9007199254740993","any":[6.02e23,9007199254740993,1e999]}';
    expect(mixed.fromJson(text)).toEqual({ ...JSON.parse(text), id: 1n });
    expect(issuesOf(() => mixed.fromJson('{"id":1,"n":1e400,"int":9007199254740993}'))).toEqual([
      ["range", "n"],
      ["range", "int"],
    ]);
  });

  test("also where a union tries its members, and behind an adapter that delegates", () => {
    const text = '{"id":9007199254740993,"any":[6.02e23,9007199254740993]}';
    expect(models.tried.fromJson(text)).toEqual({ id: 9007199254740993n, any: [6.02e23, 2 ** 53] });
    expect(models.delegatedId.fromJson("[9007199254740993]")).toEqual([9007199254740993n]);
  });

  test("a document without one stays on the native parser", () => {
    const parse = vi.spyOn(JSON, "parse");
    const text = '{"id":1714557600000000,"n":0.12345678901234567,"text":"\\" 9007199254740993, 1e25,"}';
    expect(mixed.fromJson(text).id).toBe(1714557600000000n);
    expect(parse).toHaveBeenCalledWith(text);
  });

  test("writing equals JSON.stringify otherwise, whatever the strings hold", () => {
    const value = { id: 5n, text: "bigint:5", any: { at: new Date(0), list: [null, {}], none: undefined } };
    expect(mixed.toJson(value, { indent: 2 })).toBe(JSON.stringify({ ...value, id: 5 }, null, 2));
  });

  test("a toJSON on BigInt.prototype changes nothing", () => {
    BigInt.prototype.toJSON = () => "patched";
    try {
      expect(mixed.toJson({ id: 5n })).toBe('{"id":5}');
    } finally {
      delete BigInt.prototype.toJSON;
    }
  });

  test("as a string, and as the key of a Map", () => {
    expect(models.bigintString.toJson(models.bigintString.fromJson("9007199254740993"))).toBe('"9007199254740993"');
    const map = models.byId.fromJson('{"9007199254740993":5}');
    expect(map).toEqual(new Map([[9007199254740993n, new Date(5)]]));
    expect(models.byId.toJson(map)).toBe('{"9007199254740993":5}');
  });

  test("only a model with a bigint bundles their code", async () => {
    const codeFor = async (type) => (await bundle(`export const adapter = typeAdapter<{ id: ${type} }>();`)).code;
    expect(await codeFor("bigint")).toMatch(/function parseText\b[^]*function stringifyExactly/);
    expect(await codeFor("Date | number[]")).not.toMatch(/parseText|Scanner|stringifyExactly|BigInt\(/);
  });
});

describe("dates", () => {
  test.each([
    ["2024-03-01T10:00:00+02:00", "2024-03-01T08:00:00.000Z"],
    ["2024-03-01 10:00:00+0200", "2024-03-01T08:00:00.000Z"],
    ["2024-03-01T00:30-02", "2024-03-01T02:30:00.000Z"],
    ["2024-03-01T00:00:00+05:30", "2024-02-29T18:30:00.000Z"],
    ["2024-03-01t10:00:00.5z", "2024-03-01T10:00:00.500Z"],
    ["2024-12-31T23:59:59.999999999Z", "2024-12-31T23:59:59.999Z"],
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["0001-01-01T00:00Z", "0001-01-01T00:00:00.000Z"],
  ])("%s, in any zone of the host", (text, utc) => {
    for (const zone of ["UTC", "Asia/Kathmandu", "America/Los_Angeles"]) {
      vi.stubEnv("TZ", zone);
      expect(date.toJsonValue(date.fromJsonValue(text))).toBe(utc);
    }
  });

  test("every Date survives a round trip, in each format", () => {
    const anyDate = fc.date({ noInvalidDate: true });
    const usualDate = fc.date({ noInvalidDate: true, min: new Date("0000-01-01"), max: new Date("9999-12-31") });
    const survives = (adapter) => (value) => +adapter.fromJson(adapter.toJson(value)) === +value;
    for (const adapter of [date, models.millis]) fc.assert(fc.property(anyDate, survives(adapter)), { seed: 6 });
    for (const adapter of [date, models.seconds]) fc.assert(fc.property(usualDate, survives(adapter)), { seed: 6 });
  });

  test.each([
    ["01/02/2024", "format", /ambiguous.*YYYY-MM-DD/],
    ["2024-03-01T10:00:00", "format", /no time zone/],
    ["2024-04-31", "format", /does not exist/],
    ["2023-02-29T10:00:00Z", "format", /does not exist/],
    ["2024-13-01", "format", /does not exist/],
    ["2024-03-01T24:00:00Z", "format", /does not exist/],
    ["2016-12-31T23:59:60Z", "format", /leap second/],
    ["2024-03-01T10:00:00+24:00", "format", /RFC 3339/],
    ["soon", "format", /RFC 3339/],
    [null, "null", /got null/],
    [0, "type", /got 0/],
  ])("%j is refused", (json, code, message) => {
    expect(errorOf(() => date.fromJsonValue(json)).issues).toEqual([
      { code, path: [], message: expect.stringMatching(message) },
    ]);
  });

  test("what is no valid Date is neither made nor written", () => {
    expect(codesOf(() => models.seconds.fromJson("1e13"))).toEqual(["range"]);
    for (const adapter of [date, models.millis]) {
      expect(codesOf(() => adapter.toJson(new Date(NaN)))).toEqual(["range"]);
      expect(codesOf(() => adapter.toJson("2024-03-01"))).toEqual(["type"]);
    }
  });
});

test("bytes are base64, read in either alphabet and without padding", () => {
  const { bytes } = models;
  for (const text of ["+/8=", "-_8"]) expect(bytes.fromJsonValue(text)).toEqual(Uint8Array.of(251, 255));
  for (const text of ["A", "AA=", "A===", "AA A", "AA==AA==", "é"])
    expect(codesOf(() => bytes.fromJsonValue(text))).toEqual(["format"]);
  const large = Buffer.alloc(300_000, "\0\xff\x80é", "latin1").subarray(1);
  expect(bytes.toJsonValue(large)).toBe(large.toString("base64"));
  expect(large.equals(bytes.fromJsonValue(large.toString("base64url")))).toBe(true);
});

test("a URL must be absolute", () => {
  expect(models.url.toJson(models.url.fromJson('"https://example.com/é"'))).toBe('"https://example.com/%C3%A9"');
  expect(codesOf(() => models.url.fromJson('"/path"'))).toEqual(["format"]);
});

describe("coerce", () => {
  test('"false" is a type issue, and with coerce it is false', () => {
    expect(issuesOf(() => form.fromJson('{"on":"false"}'))).toEqual([["type", "on"]]);
    expect(form.fromJson('{"on":"False","n":"-1.5e1","text":12}', { coerce: true })).toEqual({
      on: false,
      n: -15,
      text: "12",
    });
  });

  test.each([
    { n: "" },
    { n: " 12" },
    { n: "0x10" },
    { n: "1,5" },
    { n: true },
    { on: "yes" },
    { on: 1 },
    { text: [] },
  ])("%j stays an issue", (json) =>
    expect(codesOf(() => form.fromJsonValue(json, { coerce: true }))).toEqual(["type"]),
  );
});

test.each(["user_id", "UserID", "user-id"])("a missing key names its near twin %s", (twin) => {
  expect(errorOf(() => models.user.fromJsonValue({ other: 1, [twin]: 1 })).issues).toEqual([
    { code: "missing", path: ["userId"], message: expect.stringContaining(`"${twin}"`) },
  ]);
});

describe("limits", () => {
  const brackets = (inner = "") => "[".repeat(1e5) + inner + "]".repeat(1e5);
  const links = (depth, last) => `${'{"a":1,"next":'.repeat(depth - 1)}${last}${"}".repeat(depth - 1)}`;

  test.each([undefined, Infinity])("100,000 levels, with maxDepth %s", (maxDepth) => {
    expect(codesOf(() => tree.fromJson(brackets(), { maxDepth }))).toEqual(["limit"]);
    expect(codesOf(() => tree.toJson(JSON.parse(brackets()), { maxDepth }))).toEqual(["limit"]);
    expect(codesOf(() => chain.fromJson(links(1e5, "{}"), { maxDepth }))).toEqual(["limit"]);
    expect(codesOf(() => ambiguous.fromJson(links(1e5, "{}"), { maxDepth }))).toEqual(["limit"]);
    expect(codesOf(() => anything.toJson(JSON.parse(brackets()), { maxDepth }))).toEqual(["limit"]);
  });

  test("100,000 levels on the exact parser", () => {
    expect(codesOf(() => mixed.fromJson(`{"id":1,"any":${brackets("9007199254740993")}}`))).toEqual(["limit"]);
  });

  test("the default depth is reached by every kind of type, and not passed", () => {
    for (const adapter of [chain, ambiguous, anything]) {
      expect(adapter.toJson(adapter.fromJson(links(1000, '{"a":1}'))).split("{")).toHaveLength(1001);
      expect(codesOf(() => adapter.fromJson(links(1001, '{"a":1}')))).toEqual(["limit"]);
    }
  });

  test("a circular value, also one that branches", () => {
    const list = [];
    list.push(list, list);
    const link = Object.assign(new models.Chain(), { a: 1 });
    link.next = link;
    for (const [adapter, value] of [
      [tree, list],
      [anything, list],
      [chain, link],
      [ambiguous, link],
    ]) {
      for (const work of [adapter.toJson, adapter.toJsonValue, adapter.fromJsonValue]) {
        expect(codesOf(() => work(value))).toEqual(["limit"]);
      }
    }
  });

  test("a million invalid elements", () => {
    const text = `[${'"x",'.repeat(1e6)}1]`;
    expect(codesOf(() => numbers.fromJson(text))).toEqual([...Array(100).fill("type"), "limit"]);
    expect(codesOf(() => numbers.fromJson('["a","b","c"]', { maxIssues: 2 }))).toEqual(["type", "type", "limit"]);
    expect(codesOf(() => numbers.fromJson('["a","b"]', { maxIssues: 2 }))).toEqual(["type", "type"]);
    expect(codesOf(() => numbers.fromJson('["a","b"]', { failFast: true }))).toEqual(["type"]);
  });

  test("ambiguous unions 40 deep, which 2 ** 40 tries would never finish", () => {
    const text = links(40, '{"a":1}');
    expect(JSON.parse(ambiguous.toJson(ambiguous.fromJson(text)))).toEqual(JSON.parse(text));
    const invalid = links(40, '{"a":true}');
    expect(codesOf(() => ambiguous.fromJson(invalid))).toEqual(["union"]);
    expect(codesOf(() => ambiguous.toJson(JSON.parse(invalid)))).toHaveLength(1);
  });

  test("also when an adapter delegates at each level", () => {
    expect(models.delegated.fromJson(links(40, '{"a":1}')).next.a).toBe(1);
    expect(codesOf(() => models.delegated.fromJson(links(40, '{"a":true}')))).toEqual(["union"]);
  });

  test("size counts characters or bytes", () => {
    expect(anything.fromJson('"é"', { maxSize: 3 })).toBe("é");
    expect(codesOf(() => anything.fromJson(Buffer.from('"é"'), { maxSize: 3 }))).toEqual(["limit"]);
  });
});

describe("hostile keys and values stay data", () => {
  test.each([
    ["record", '{"__proto__":{"__proto__":"a","polluted":"b"},"constructor":{"prototype":"c"}}'],
    ["map", '{"__proto__":1,"constructor":2,"\\ud800\u2028":3}'],
    ["open", '{"__proto__":"a","constructor":"b","toString":{"__proto__":{"polluted":1}}}'],
    ["mixed", '{"id":9007199254740993,"text":"\\udc00\u2029\\u0000","any":{"__proto__":{"polluted":1}}}'],
  ])("%s", (name, text) => {
    const value = models[name].fromJson(text);
    expect(models[name].toJson(value)).toBe(text);
    expect([value.polluted, value.any?.polluted, {}.polluted]).toEqual([undefined, undefined, undefined]);
  });

  test("an inherited key is not part of the input", () => {
    expect(models.open.toJson(models.open.fromJson("{}"))).toBe("{}");
  });

  test("a message holds no control character, from a key or a value", () => {
    const hostile = "\u001b[2J\n\u007f\u009b\u2028\u202e\ud800";
    const { message, issues } = errorOf(() => models.map.fromJsonValue({ [hostile]: hostile }));
    expect(issues[0].path).toEqual([hostile]);
    expect(message).toMatch(/^1 issue\n[ -~]+$/);
  });
});

test("text and streams work when every property is mangled", async () => {
  const mangled = await compile(MODELS, { mangle: true });
  const text = '{"data":[[{"kind":"transfer","id":9007199254740993,"parts":["2024-05-01T00:00:00.000Z"]}]]}';
  const read = mangled.readJsonArray(chunked(encode(`\ufeff${text}`, "utf-16be"), [5]), mangled.entries, {
    at: ["data"],
  });
  expect(`{"data":${(await collect(mangled.writeJsonArray(read, mangled.entries))).values.join("")}}`).toBe(text);

  expect(mangled.parseJson(Buffer.from("\ufeff{a:'é',}"), { lenient: true })).toEqual({ a: "é" });
  expect(codesOf(() => mangled.parseJson('{"a":1,"a":1}', { duplicateKeys: "error" }))).toEqual(["duplicate_key"]);
  // This adapter comes from another copy of the runtime.
  const { error } = await collect(mangled.readJsonLines(["[1]\n[1,]"], numbers));
  expect(error).toBeInstanceOf(JsonSyntaxError);
  expect(error).toMatchObject({ line: 2, column: 4, issues: [{ path: [1] }] });
});
