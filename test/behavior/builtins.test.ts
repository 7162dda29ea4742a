import { expect, test } from "vitest";
import { compile } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

describeTypes(
  "built-in types",
  `type Maybe<T> = T | null; type MaybeText = Maybe<string>; type Owner = MaybeText;
   declare const brand: unique symbol;
   type Mail = string & { readonly [brand]: "Mail" };
   type Brand<T, Name> = T & { __brand: Name };
   @JsonClass class Options { verbose?: boolean }`,
  {
    "{ name?: string; owner: string | null }": {
      pairs: { '{"owner":null}': "{ owner: null }" },
      reads: { "{}": "{ owner: null }" },
      rejects: { '{"name":null}': "null at name" },
    },
    "{ owner: Owner; others: Owner[] }": { same: ['{"owner":null,"others":[null,"a"]}'] },
    "{ opts: Options }": { rejects: { "{}": "missing at opts", '{"opts":[]}': "type at opts" } },
    Int32: { reads: { "4.0": "4" }, rejects: { 2147483648: "range at $", 4.5: "type at $" } },
    "[Int8, Int16, Uint8, Uint16, Uint32, Int]": {
      same: ["[-128,-32768,255,65535,4294967295,9007199254740991]"],
      rejects: {
        "[128,32768,-1,65536,4294967296,9007199254740992]": [0, 1, 2, 3, 4, 5].map((at) => `range at ${at}`).join(", "),
      },
    },
    Char: { same: ['"a"', '"😀"'], rejects: { '""': "format at $", '"ab"': "format at $" } },
    "[EpochMillis, EpochSeconds, Date]": {
      pairs: { '[1500,2,"1970-01-01T00:00:03.000Z"]': "[new Date(1500), new Date(2000), new Date(3000)]" },
      rejects: { '["1","1",1]': "type at 0, type at 1, type at 2" },
    },
    URL: {
      pairs: { '"https://example.com/a"': 'new URL("https://example.com/a")' },
      rejects: { '"/a"': "format at $" },
    },
    Uint8Array: {
      pairs: { '"+/8="': "new Uint8Array([251, 255])" },
      reads: { '"-_8"': "new Uint8Array([251, 255])" },
      rejects: { '"*"': "format at $" },
    },
    "[bigint, BigIntString]": {
      pairs: { '[9007199254740993,"9007199254740993"]': "[2n ** 53n + 1n, 2n ** 53n + 1n]" },
    },
    "1n | 9007199254740993n": { same: ["1", "9007199254740993"], rejects: { 2: "enum at $" } },
    "{ a: unknown; b: any; c: object; d: JsonValue }": {
      same: ['{"a":null,"b":[{"x":1}],"c":[],"d":{"y":[true]}}'],
      rejects: { '{"b":1,"c":1,"d":1}': "missing at a, type at c" },
    },
    '[Mail, Brand<Int, "Id">, Brand<Date, "Due">, Brand<Mail, "Checked"> & Brand<string, "Short">]': {
      pairs: { '["a",1,"1970-01-01T00:00:00.000Z","b"]': '["a", 1, new Date(0), "b"]' },
      rejects: { "[1,1.5,1,1]": "type at 0, type at 1, type at 2, type at 3" },
    },
    "`#${string}`": { same: ['"#a"'], rejects: { '"a"': "format at $" }, refuses: { '"a"': "format at $" } },
  },
);

describeTypes(
  "collections",
  `@JsonClass class Post { constructor(readonly postTitle: string) {} }
   enum Tier { Low = 1, High = 2 }
   /** @json { by: "name", naming: "kebab-case" } */ enum Mood { VeryGood, Bad }
   type Id = string & { __brand: "Id" };
   interface Headers { mainValue: string; [name: string]: string | number }`,
  {
    "number[]": { rejects: { "[1,null]": "null at 1", '{"0":1}': "type at $" }, refuses: { "[1, NaN]": "range at 1" } },
    "(string | undefined)[]": { rejects: { "[null]": "null at 0" }, refuses: { "[undefined]": "type at 0" } },
    "Set<number>": { pairs: { "[1,2]": "new Set([1, 2])" }, reads: { "[1,1]": "new Set([1])" } },
    "ReadonlySet<readonly Date[]>": { pairs: { '[["1970-01-01T00:00:00.000Z"]]': "new Set([[new Date(0)]])" } },
    "[Date, Post?, ...Int[]]": {
      pairs: { '["1970-01-01T00:00:00.000Z",{"postTitle":"a"},1]': '[new Date(0), new Post("a"), 1]' },
      rejects: { "[]": "type at $", '["1970-01-01",{},1,0.5]': "missing at 1.postTitle, type at 3" },
    },
    "Map<string, Post>": {
      pairs: { '{"__proto__":{"postTitle":"a"}}': 'new Map([["__proto__", new Post("a")]])' },
      rejects: { '{"a":{}}': "missing at a.postTitle" },
    },
    "Map<Int, boolean>": {
      pairs: { '{"1":true,"-2":false}': "new Map([[1, true], [-2, false]])" },
      rejects: { '{"x":true}': "type at x", '{"1":true,"1.0":true}': "duplicate_key at 1.0" },
    },
    "ReadonlyMap<bigint, Id>": { pairs: { '{"9007199254740993":"a"}': 'new Map([[2n ** 53n + 1n, "a"]])' } },
    "Map<Tier, Map<Mood, 0>>": {
      pairs: { '{"2":{"very-good":0}}': "new Map([[2, new Map([[0, 0]])]])" },
      rejects: { '{"3":{}}': "enum at 3" },
    },
    "Map<Date, URL>": { same: ['{"1970-01-01T00:00:00.000Z":"https://example.com/"}'] },
    "Map<Date, 0>": { rejects: { '{"1970-01-01":0,"1970-01-01T00:00Z":0}': "duplicate_key at 1970-01-01T00:00Z" } },
    'Map<number | "total", 0>': { pairs: { '{"1":0,"total":0}': 'new Map([[1, 0], ["total", 0]])' } },
    "Record<Id, Post>": { same: ['{"__proto__":{"postTitle":"a"},"constructor":{"postTitle":"b"}}'] },
    "Record<string, Date | undefined>": { same: ["{}"], refuses: { "Object.fromEntries([[1, undefined]])": "" } },
    'Record<"firstKey" | "secondKey", Int>': {
      pairs: { '{"firstKey":1,"secondKey":2}': `JSON.parse('{"firstKey":1,"secondKey":2}')` },
    },
    "Partial<Record<Mood, Int>>": { pairs: { '{"bad":1}': "{ 1: 1 }" } },
    Headers: {
      same: ['{"mainValue":"a","other":1}'],
      rejects: { '{"mainValue":1,"x":true}': "type at mainValue, union at x" },
    },
    "{ toString?: string; constructor: number }": {
      same: ['{"constructor":1}'],
      rejects: { "{}": "missing at constructor" },
    },
  },
  { mangled: true },
);

test("a number beyond the doubles is out of range", async () => {
  const { adapter } = await compile("export const adapter = typeAdapter<number>();");
  expect(adapter.tryFromJson("1e999").error.issues).toMatchObject([{ code: "range" }]);
});

describeTypes(
  "an ignored property beside an index signature",
  `interface Login { /** @json { ignore: true } */ passHash?: string; [key: string]: unknown }
   interface Moved { /** @json { ignore: true } */ oldKey?: string; /** @json "oldKey" */ newKey: string; [key: string]: unknown }`,
  {
    Login: { reads: { '{"passHash":"x","1":2}': "{ 1: 2 }" } },
    Moved: { pairs: { '{"oldKey":"x"}': '{ newKey: "x" }' } },
  },
);

test("an index signature does not write an ignored property", async () => {
  const { text } = await compile(`
    interface Login { /** @json { ignore: true } */ passHash: string; [key: string]: string }
    export const text = typeAdapter<Login>().toJson({ passHash: "secret", user: "ann" });`);
  expect(text).toBe('{"user":"ann"}');
});

test("coerce makes no string of a number that parsing may have rounded", async () => {
  const { id } = await compile("export const id = typeAdapter<string>();");
  expect(id.fromJson("9007199254740991", { coerce: true })).toBe("9007199254740991");
  expect(id.fromJsonValue(9007199254740993n, { coerce: true })).toBe("9007199254740993");
  expect(id.tryFromJson("9007199254740993", { coerce: true }).error.issues[0].code).toBe("range");
});
