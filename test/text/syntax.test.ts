import vm from "node:vm";
import { JsonDataError, JsonSyntaxError, parseJson } from "modelwire";
import { describe, expect, test } from "vitest";
import { encode, encodings } from "./arbitraries.js";
import { errorOf, issuesOf } from "./outcome.js";

describe("a syntax error names its cause and place", () => {
  test.each([
    ["", /empty/, 1, 1],
    ["\ufeff \r\n", /empty/, 2, 1],
    ["\n<!DOCTYPE html><title>502</title>", /HTML/, 2, 1],
    ['{"a":1}\r\n{"a":2}\r\n', /JSON Lines.*readJsonLines/, 2, 1],
    ["1\n2", /JSON Lines/, 2, 1],
    ["{}{}", /second value/, 1, 3],
    ['{\n  // why\n  "a": 1\n}', /comment.*lenient/, 2, 3],
    ["[1] /* end */", /comment/, 1, 5],
    ['{\r  "a": 1,\r}', /trailing comma.*lenient/, 3, 1],
    ["[1,]", /trailing comma/, 1, 4],
    ['{"a":"<b>', /cut off/, 1, 10],
    ['{"a":"b\n', /cut off/, 1, 8],
    ["[1, tru", /cut off/, 1, 5],
    ['"abc', /cut off/, 1, 5],
    ["{'a': 1}", /unexpected "'a': 1}"/, 1, 2],
    ["[NaN]", /unexpected "NaN]"/, 1, 2],
    ["404 Not Found", /unexpected "Not Found"/, 1, 5],
    ["{}\n}", /unexpected "}"/, 2, 1],
    ["[01]", /unexpected "1]"/, 1, 3],
    ['["a\u2028b",\u2028]', /unexpected "\\u2028]"/, 1, 8],
    ['["\u001b[2J\u009b"]', /unexpected "\\u001b\[2J\\u009b/, 1, 3],
  ])("%j", (text, cause, line, column) => {
    const error = errorOf(() => parseJson(text));
    expect(error).toBeInstanceOf(JsonSyntaxError);
    expect(error.issues).toEqual([{ code: "syntax", path: [], message: expect.stringMatching(cause) }]);
    expect([error.line, error.column]).toEqual([line, column]);
  });

  test("after a string of millions of escapes", () => {
    const text = `["${"\\n".repeat(3e6)}",]`;
    expect(errorOf(() => parseJson(text)).column).toBe(text.length);
  });
});

describe("bytes", () => {
  test.each(encodings)("%s, in a view with an offset", (encoding) => {
    const value = { name: "Zoë 😀 \ufffd".repeat(5000) };
    const bytes = encode(`\ufeff${JSON.stringify(value, null, 1).replaceAll("\n", "\r\n")}`, encoding);
    expect(parseJson(Buffer.concat([Buffer.from("x"), bytes, Buffer.from("y")]).subarray(1, -1))).toEqual(value);
    expect(parseJson(encode("7", encoding))).toBe(7);
  });

  test("from another realm", () => {
    expect(parseJson(vm.runInNewContext("Uint8Array.of(91, 49, 93)"))).toEqual([1]);
  });

  test.each([
    ['{\n"a":"café"}', 10, 2, 9],
    ['"naïve"', 3, 1, 4],
  ])("Windows-1252 is refused: %j", (text, offset, line, column) => {
    const error = errorOf(() => parseJson(Buffer.from(text, "latin1")));
    expect(error.message).toContain(`byte offset ${offset} (Windows-1252`);
    expect([error.line, error.column]).toEqual([line, column]);
  });

  test("a character that is cut in two is not taken for another encoding", () => {
    expect(errorOf(() => parseJson(Buffer.from('["€').subarray(0, -1))).message).toMatch(/offset 2 \(cut off/);
    expect(errorOf(() => parseJson(encode("[1] ", "utf-16le").subarray(0, -1))).message).toMatch(/UTF-16.*offset 6/);
  });

  test("UTF-32 beyond Unicode is refused", () => {
    const bytes = Buffer.concat([encode('"', "utf-32be"), Buffer.of(0, 0x11, 0, 0), encode('"', "utf-32be")]);
    expect(errorOf(() => parseJson(bytes)).message).toMatch(/UTF-32.*offset 4/);
  });
});

test.each([undefined, null, 1, {}, [], new Uint16Array(2), new ArrayBuffer(2), Symbol()])(
  "input %o is no text",
  (input) => {
    const error = errorOf(() => parseJson(input));
    expect(error).toBeInstanceOf(JsonDataError);
    expect(error.message).toContain("expected a string or Uint8Array");
  },
);

test("what is already parsed is pointed to fromJsonValue", () => {
  expect(errorOf(() => parseJson({ a: 1 })).message).toContain("got an object (fromJsonValue reads parsed JSON)");
  expect(errorOf(() => parseJson(null)).message).not.toContain("fromJsonValue");
});

describe("parseJson", () => {
  const lenient = (text) => parseJson(text, { lenient: true });

  test("lenient takes comments, trailing commas, single quotes and bare keys", () => {
    const text = `// top\r{ a: 'it\\'s "so"\\n', /* b */ $é_1 : [1, '//', /**/ ], '__proto__': null, true: 1, } // end`;
    expect(Object.entries(lenient(text))).toEqual([
      ["a", 'it\'s "so"\n'],
      ["$é_1", [1, "//"]],
      ["__proto__", null],
      ["true", 1],
    ]);
  });

  test.each([
    "[,]",
    "[1,,]",
    "{,}",
    "[a]",
    "{1:2}",
    "+1",
    ".5",
    "0x1",
    "NaN",
    "[1 2]",
    '"\\\'"',
    "'a\nb'",
    "1 /* a",
    "# a\n1",
    "// a",
  ])("lenient refuses %j", (text) => expect(errorOf(() => lenient(text))).toBeInstanceOf(JsonSyntaxError));

  test("lenient places an error past what it accepted", () => {
    expect(errorOf(() => lenient("// a\n{a: 1,\n b: ?}"))).toMatchObject({ line: 3, column: 5 });
  });

  test("the last of two equal keys wins, unless that is an error", () => {
    const text = '[0, {"a": {"toString": 1, "b": 1, "\\u0062": 2}}]';
    expect(parseJson(text)[1].a.b).toBe(2);
    expect(lenient(text)[1].a.b).toBe(2);
    expect(issuesOf(() => parseJson(text, { duplicateKeys: "error" }))).toEqual([["duplicate_key", 1, "a", "b"]]);
  });

  test("only integers beyond the safe range are bigints", () => {
    const text = '[9007199254740991, 9007199254740992, -9223372036854775808, 6.02e23, "9007199254740993", -0]';
    expect(parseJson(text)).toEqual([2 ** 53 - 1, 2n ** 53n, -(2n ** 63n), 6.02e23, "9007199254740993", -0]);
  });

  test("limits", () => {
    expect(parseJson("[[1]]", { maxDepth: 2, maxSize: 5 })).toEqual([[1]]);
    expect(parseJson('["[[\\"[["]', { maxDepth: 1 })).toEqual(['[["[[']);
    expect(issuesOf(() => parseJson('[{"a":[]}]', { maxDepth: 2 }))).toEqual([["limit", 0, "a"]]);
    expect(issuesOf(() => parseJson("[[1]]", { maxSize: 4 }))).toEqual([["limit"]]);
    expect(parseJson(`-${"9".repeat(1000)}`)).toBe(1n - 10n ** 1000n);
    expect(issuesOf(() => parseJson(`{"a":${"9".repeat(1001)}}`))).toEqual([["limit", "a"]]);

    const deep = "[".repeat(1e5) + "]".repeat(1e5);
    expect(errorOf(() => parseJson(deep)).issues[0].code).toBe("limit");
    expect(parseJson(deep, { lenient: true, maxDepth: Infinity })).toHaveLength(1);
  });
});
