// Reaches every export of `modelwire/internal` in 0.2.0, and asserts what is read, written and refused.
import assert from "node:assert/strict";
import { createRegistry, defineAdapter, enumAdapter, Json, JsonClass, jsonSchema } from "modelwire";
import { schemaAdapter, typeAdapter, typeRef } from "modelwire";
import type { BigIntString, Char, EpochMillis, EpochSeconds, Int, Int8, Int16, Int32, JsonAdapter } from "modelwire";
import type { Provided, Uint8, Uint16, Uint32, Using } from "modelwire";
import { blankOf, canConcatenate, escaped, flatOf, noAdapter } from "modelwire/internal";
import { registry } from "virtual:adapter-registry";

function reads(adapter: JsonAdapter<any>, text: string, value: unknown, options?: object): void {
  assert.deepEqual(adapter.fromJson(text, options), value);
}

function both(adapter: JsonAdapter<any>, text: string, value: unknown): void {
  reads(adapter, text, value);
  assert.equal(adapter.toJson(value), text);
  assert.deepEqual(adapter.fromJsonValue(adapter.toJsonValue(value)), value);
}

function issuesOf(work: () => unknown): string {
  try {
    work();
  } catch (error: any) {
    return error.issues.map(({ code, path }: any) => `${code} at ${path.join(".") || "$"}`).join(", ");
  }
  return "none";
}

function rejects(adapter: JsonAdapter<any>, text: string, issues: string, options?: object): void {
  assert.equal(
    issuesOf(() => adapter.fromJson(text, options)),
    issues,
  );
}

function refuses(adapter: JsonAdapter<any>, value: unknown, issues: string): void {
  assert.equal(
    issuesOf(() => adapter.toJson(value)),
    issues,
  );
}

function integer(adapter: JsonAdapter<number>, min: number, max: number): void {
  both(adapter, `${min}`, min);
  both(adapter, `${max}`, max);
  rejects(adapter, `${min - 1}`, "range at $");
  rejects(adapter, `${max + 1}`, "range at $");
  rejects(adapter, "0.5", "type at $");
}

function make<T extends object>(model: new () => T, properties: Partial<T>): T {
  return Object.assign(new model(), properties);
}

@JsonClass({ naming: "snake_case" })
class Flat {
  fullName!: string;
  isOpen!: boolean;
  ratio!: number;
  count!: Int;
  level!: Uint8;
  kind!: "flat";
}

interface Odd {
  initial: Char;
  banned?: never;
  constructor?: string;
  /** @json "__proto__" */ parent?: string;
}

// oxfmt-ignore
interface Wide {
  a?: Int; b?: Int; c?: Int; d?: Int; e?: Int; f?: Int; g?: Int; h?: Int; i?: Int;
  j?: Int; k?: Int; l?: Int; m?: Int; n?: Int; o?: Int; p?: Int; q?: Int;
}

@JsonClass
class Limited {
  @Json({ min: 1, max: 3 }) stars?: number;
  @Json({ minLength: 1, maxLength: 2 }) code?: string;
  @Json({ pattern: /^a/ }) word?: string;
  @Json({ check: (n: number) => n % 2 === 0 || "odd" }) even?: number;
}

@JsonClass
class Lenient {
  @Json({ aliases: ["colour"] }) color?: string;
  @Json({ aliases: ["sz"], nullAsAbsent: true }) size?: number;
  @Json({ default: () => [7] }) lucky!: number[];
  @Json({ skipInvalid: true }) tags?: string[];
  @Json({ skipInvalid: true }) age?: number;
}

@JsonClass
class Even {
  constructor(readonly value: number) {
    if (value % 2) throw new RangeError("odd");
  }
}

@JsonClass
class Gauge {
  #level = 0;
  get level(): number {
    if (this.#level < 0) throw new RangeError("negative");
    return this.#level;
  }
  set level(level: number) {
    this.#level = level;
  }
}

@JsonClass
abstract class Unbuildable {}

@JsonClass
class Envelope {
  id!: Int;
  @Json({ flatten: true }) paging?: { page: Int };
  @Json({ rest: true }) extras!: Record<string, string>;
}

interface Units {
  unit: string;
  [key: `x-${string}`]: string;
}

interface Slot<T> {
  held: T;
}

@JsonClass({ discriminator: "type" })
abstract class Shape {}

@JsonClass({ label: ["disc", "circle"] })
class Disc extends Shape {
  radius!: number;
}

@JsonClass({ label: 4 })
class Square extends Shape {
  side!: number;
}

interface Added {
  row: Int;
}
interface Removed {
  row: Int;
}
/** @json { discriminator: "did" } */
type Change = Added | Removed;

/** @json { by: "name", naming: "kebab-case" } */
enum Finish {
  HighGloss,
  Matt,
}

type Nested = Nested[];
type Id = string & { __brand: "Id" };

class Money {
  constructor(readonly cents: number) {}
}

export const moneyText = defineAdapter<Money, string>({
  register: true,
  decode: (text, { next }) => (text === "next" ? next.fromJsonValue({}) : new Money(Math.round(Number(text) * 100))),
  encode: (money) => (money.cents / 100).toFixed(2),
});

const hex = defineAdapter<number, string>({
  decode: (text, { fail }) => (/^[\da-f]+$/.test(text) ? Number.parseInt(text, 16) : fail("not hex")),
  encode: (number) => number.toString(16),
});

const viaRegistry = defineAdapter<Date, unknown>({
  decode: (json, context) => context.registry.adapter(typeRef<EpochSeconds>()).fromJsonValue(json),
});

const upper = defineAdapter<string, string>({ decode: (text) => text.toUpperCase() });

/** @json { adaptersForPrimitives: true } */
interface Shouted {
  word: string;
}

class Foreign {
  callback = (): number => 1;
}

const foreignText = defineAdapter<Foreign, string>({
  decode: () => new Foreign(),
  encode: () => "foreign",
});

interface Tree {
  size: Int;
}

const wrappedTree = defineAdapter<Tree, { data: Tree }>({ decode: ({ data }) => data, encode: (data) => ({ data }) });

const FLAT = '{"full_name":"A \\"B\\"","is_open":true,"ratio":0.5,"count":2,"level":255,"kind":"flat"}';
const flat = (): Flat =>
  make(Flat, { fullName: 'A "B"', isOpen: true, ratio: 0.5, count: 2, level: 255, kind: "flat" });

export const checks: Record<string, () => void> = {
  primitives() {
    both(typeAdapter<string>(), '"a"', "a");
    both(typeAdapter<number>(), "1.5", 1.5);
    both(typeAdapter<boolean>(), "true", true);
    both(typeAdapter<Char>(), '"😀"', "😀");
    both(typeAdapter<"on">(), '"on"', "on");
    both(typeAdapter<Id>(), '"a"', "a");
    both(typeAdapter<`n${number}`>(), '"n1"', "n1");
    both(typeAdapter<never[]>(), "[]", []);
    rejects(typeAdapter<string>(), "1", "type at $");
    rejects(typeAdapter<number>(), '"1"', "type at $");
    rejects(typeAdapter<boolean>(), "null", "null at $");
    rejects(typeAdapter<Char>(), '"ab"', "format at $");
    rejects(typeAdapter<"on">(), '"off"', "enum at $");
    rejects(typeAdapter<`n${number}`>(), '"n"', "format at $");
    rejects(typeAdapter<never[]>(), "[1]", "type at 0");
  },
  integers() {
    integer(typeAdapter<Int>(), -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    integer(typeAdapter<Int8>(), -128, 127);
    integer(typeAdapter<Int16>(), -32_768, 32_767);
    integer(typeAdapter<Int32>(), -2_147_483_648, 2_147_483_647);
    integer(typeAdapter<Uint8>(), 0, 255);
    integer(typeAdapter<Uint16>(), 0, 65_535);
    integer(typeAdapter<Uint32>(), 0, 4_294_967_295);
    both(typeAdapter<bigint>(), "9007199254740993", 9_007_199_254_740_993n);
    both(typeAdapter<BigIntString>(), '"9007199254740993"', 9_007_199_254_740_993n);
  },
  "dates, URLs and bytes"() {
    both(typeAdapter<Date>(), '"1970-01-02T00:00:00.000Z"', new Date(86_400_000));
    both(typeAdapter<EpochMillis>(), "86400", new Date(86_400));
    both(typeAdapter<EpochSeconds>(), "86400", new Date(86_400_000));
    both(typeAdapter<Uint8Array>(), '"AQL/"', new Uint8Array([1, 2, 255]));
    assert.equal(typeAdapter<URL>().fromJson('"https://example.com/a"').pathname, "/a");
    rejects(typeAdapter<Date>(), '"soon"', "format at $");
    rejects(typeAdapter<URL>(), '"/a"', "format at $");
    rejects(typeAdapter<Uint8Array>(), '"?"', "format at $");
  },
  "values that are passed through"() {
    both(typeAdapter<unknown[]>(), '[1,"a",null,{"b":[]}]', [1, "a", null, { b: [] }]);
    both(typeAdapter<object>(), '{"a":1}', { a: 1 });
    rejects(typeAdapter<object>(), "1", "type at $");
  },
  collections() {
    both(typeAdapter<number[]>(), "[1,2]", [1, 2]);
    both(typeAdapter<(string | null)[]>(), '["a",null]', ["a", null]);
    both(typeAdapter<Flat[]>(), `[${FLAT}]`, [flat()]);
    both(typeAdapter<Nested>(), "[[],[[]]]", [[], [[]]]);
    both(typeAdapter<Set<string>>(), '["a"]', new Set(["a"]));
    both(typeAdapter<Map<Int, string>>(), '{"1":"a"}', new Map([[1, "a"]]));
    both(typeAdapter<Record<string, EpochMillis>>(), '{"a":1}', { a: new Date(1) });
    both(typeAdapter<Record<number, string>>(), '{"1.5":"a"}', { 1.5: "a" });
    both(typeAdapter<[string, EpochMillis?]>(), '["a",1]', ["a", new Date(1)]);
    rejects(typeAdapter<number[]>(), '[1,"2"]', "type at 1");
    rejects(typeAdapter<Flat[]>(), "[1,null]", "type at 0, null at 1");
    rejects(typeAdapter<Record<number, string>>(), '{"a":"b"}', "type at a");
    rejects(typeAdapter<[string, EpochMillis?]>(), "[]", "type at $");
  },
  objects() {
    const adapter = typeAdapter<Flat>();
    both(adapter, FLAT, flat());
    const loose = '{"full_name":7,"is_open":"TRUE","ratio":"0.5","count":"2","level":"255","kind":"flat"}';
    reads(adapter, loose, Object.assign(flat(), { fullName: "7" }), { coerce: true });
    rejects(
      adapter,
      '{"full_name":1,"is_open":1,"ratio":"1","count":1.5,"level":256,"kind":"round"}',
      "type at full_name, type at is_open, type at ratio, type at count, range at level, enum at kind",
    );
    rejects(adapter, FLAT.replace("{", '{"other":1,'), "unknown_key at other", { unknownKeys: "error" });
    rejects(adapter, "[]", "type at $");
    rejects(adapter, FLAT, "limit at $", { maxDepth: 0 });
    refuses(adapter, Object.assign(flat(), { ratio: NaN }), "range at ratio");
    refuses(adapter, [], "type at $");
    refuses(typeAdapter<Flat[]>(), [Object.assign(flat(), { count: 0.5 })], "type at 0.count");
    assert.equal(adapter.toJson(flat(), { indent: 1 }), JSON.stringify(JSON.parse(FLAT), null, 1));
    assert.deepEqual(adapter.fromJsonValue(Object.assign(Object.create(null), JSON.parse(FLAT))), flat());
    both(typeAdapter<Wide>(), '{"b":1,"q":2}', { b: 1, q: 2 });
  },
  "odd keys"() {
    const adapter = typeAdapter<Odd>();
    const text = '{"initial":"a","constructor":"b","__proto__":"c"}';
    both(adapter, text, { initial: "a", constructor: "b", parent: "c" });
    reads(adapter, '{"initial":"a"}', { initial: "a" });
    rejects(adapter, '{"initial":"ab","banned":1}', "format at initial, type at banned");
  },
  constraints() {
    const adapter = typeAdapter<Limited>();
    const valid = make(Limited, { stars: 3, code: "😀😀", word: "ab", even: 2 });
    both(adapter, '{"stars":3,"code":"😀😀","word":"ab","even":2}', valid);
    const all = "constraint at stars, constraint at code, constraint at word, constraint at even";
    rejects(adapter, '{"stars":4,"code":"abc","word":"ba","even":1}', all);
    rejects(adapter, '{"stars":0,"code":""}', "constraint at stars, constraint at code");
  },
  "aliases, defaults and skipInvalid"() {
    const adapter = typeAdapter<Lenient>();
    const text = '{"colour":"red","size":null,"sz":2,"tags":["a",1],"age":"old"}';
    reads(adapter, text, make(Lenient, { color: "red", size: 2, lucky: [7], tags: ["a"] }));
    reads(adapter, '{"color":"a","colour":"b","lucky":[],"age":3}', make(Lenient, { color: "a", lucky: [], age: 3 }));
  },
  "the user's code"() {
    both(typeAdapter<Even>(), '{"value":2}', new Even(2));
    rejects(typeAdapter<Even[]>(), '[{"value":1}]', "constructor at 0");
    rejects(typeAdapter<Unbuildable>(), "{}", "constructor at $");
    assert.equal(typeAdapter<Gauge>().toJson(make(Gauge, { level: 2 })), '{"level":2}');
    refuses(typeAdapter<Gauge>(), make(Gauge, { level: -1 }), "custom at level");
  },
  "flatten, rest and index signatures"() {
    const adapter = typeAdapter<Envelope>();
    both(adapter, '{"id":1,"page":2,"a":"b"}', make(Envelope, { id: 1, paging: { page: 2 }, extras: { a: "b" } }));
    both(adapter, '{"id":1}', make(Envelope, { id: 1, extras: {} }));
    reads(adapter, '{"id":1,"a":"b"}', make(Envelope, { id: 1, extras: { a: "b" } }), { unknownKeys: "error" });
    refuses(adapter, make(Envelope, { id: 1, extras: { page: "b" } }), "duplicate_key at page");
    both(typeAdapter<Units>(), '{"unit":"m","x-a":"b"}', { unit: "m", "x-a": "b" });
    rejects(typeAdapter<Units>(), '{"unit":"m","x-a":"b","c":1}', "unknown_key at c", { unknownKeys: "error" });
  },
  generics() {
    both(typeAdapter<Slot<EpochMillis>>(), '{"held":1}', { held: new Date(1) });
    both(typeAdapter<Slot<string | undefined>[]>(), '[{"held":"a"},{}]', [{ held: "a" }, {}]);
    rejects(typeAdapter<{ /** @json { required: true } */ a: string | null }>(), "{}", "missing at a");
    assert.equal(typeRef<Slot<Date>>().typeArguments[0]!.rawType, Date);
  },
  labels() {
    const adapter = typeAdapter<Shape>();
    both(adapter, '{"type":"disc","radius":1}', make(Disc, { radius: 1 }));
    both(adapter, '{"type":4,"side":1}', make(Square, { side: 1 }));
    reads(adapter, '{"type":"circle","radius":1}', make(Disc, { radius: 1 }), { unknownKeys: "error" });
    reads(adapter, '{"type":"4","side":1}', make(Square, { side: 1 }), { coerce: true });
    rejects(adapter, '{"type":"star"}', "label at type");
    rejects(typeAdapter<Disc>(), '{"type":4,"radius":1}', "label at type");
    refuses(adapter, {}, "label at $");
    const changes = typeAdapter<Change[]>();
    const text = '[{"did":"Removed","row":1},{"did":"Added","row":2}]';
    reads(changes, text, [{ row: 1 }, { row: 2 }], { unknownKeys: "error" });
    assert.equal(changes.toJson(changes.fromJson(text)), text);
  },
  "untagged unions"() {
    const adapter = typeAdapter<Date | number | { id: Int } | { id: Int; name: string } | [Int, Int]>();
    both(adapter, '"1970-01-01T00:00:00.000Z"', new Date(0));
    both(adapter, "1", 1);
    both(adapter, '{"id":1}', { id: 1 });
    both(adapter, '{"id":1,"name":"a"}', { id: 1, name: "a" });
    both(adapter, "[1,2]", [1, 2]);
    rejects(adapter, "true", "union at $");
    refuses(adapter, true, "union at $");
    refuses(typeAdapter<string | { id?: Int }>(), 1, "union at $");
    both(typeAdapter<string | Record<string, Int>>(), '{"a":1}', { a: 1 });
  },
  enums() {
    both(typeAdapter<Finish>(), '"high-gloss"', Finish.HighGloss);
    rejects(typeAdapter<Finish>(), '"HighGloss"', "enum at $");
    reads(enumAdapter<Finish>({ fallback: Finish.Matt }), '"rough"', Finish.Matt);
  },
  "custom adapters"() {
    both(typeAdapter<Using<number, typeof hex>[]>(), '["ff"]', [255]);
    rejects(typeAdapter<Using<number, typeof hex>[]>(), '["z"]', "custom at 0");
    both(typeAdapter<Money[]>(), '["1.50"]', [new Money(150)]);
    reads(viaRegistry, "1", new Date(1000));
    assert.throws(() => typeAdapter<Money[]>().fromJson('["next"]'), /no adapter for Money/);
    both(typeAdapter<Tree[]>(createRegistry(wrappedTree)), '[{"data":{"size":1}}]', [{ size: 1 }]);
  },
  registries() {
    both(registry.adapter(Flat), FLAT, flat());
    assert.equal(registry.byName("Disc"), Disc);
    reads(typeAdapter<Shouted>(createRegistry(upper)), '{"word":"a"}', { word: "A" });
    reads(typeAdapter<{ word: string }>(createRegistry(upper)), '{"word":"a"}', { word: "a" });
    assert.equal(typeAdapter<Provided<Foreign>[]>(createRegistry(foreignText)).toJson([new Foreign()]), '["foreign"]');
    assert.throws(() => typeAdapter<Provided<Date>>().fromJson('"2024-05-01"'), /no adapter for Date/);
  },
  schemas() {
    assert.equal(jsonSchema<Uint8>().maximum, 255);
    const adapter = schemaAdapter<Flat>();
    both(adapter, FLAT, flat());
    assert.ok(JSON.stringify(adapter["~standard"].jsonSchema.input({ target: "draft-07" })).includes("full_name"));
  },
  // Generated code has another way if one of these fails, or does not come to call it.
  "direct calls"() {
    assert.deepEqual(blankOf(["a"]), { a: undefined });
    assert.deepEqual([canConcatenate({}, undefined), canConcatenate({}, {})], [true, false]);
    assert.equal(escaped('a"\n'), 'a\\"\\n');
    assert.throws(() => noAdapter("Money"), /no adapter for Money/);
    const codec = { read: () => 1, write: () => 2 };
    assert.equal(
      flatOf(() => codec)
        .call(undefined as never)
        .read(),
      1,
    );
  },
};
