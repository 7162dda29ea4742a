import { beforeAll, describe, expect, test } from "vitest";
import { bundle, compile, diagnose, issuesOf, roundTrip, writeIssuesOf } from "../support/compile.ts";

const HEX = `const hex = defineAdapter<number, string>({
  decode: (text, context) => (/^#[0-9a-f]{6}$/.test(text) ? parseInt(text.slice(1), 16) : context.fail("not a colour")),
  encode: (color) => "#" + color.toString(16).padStart(6, "0"),
});`;

describe("defineAdapter", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      ${HEX}
      export { hex };
      export const seen: unknown[] = [];
      export const raw = defineAdapter<string>({ decode: (json) => (seen.push(json), json === null ? "none" : String(json)) });
      export const boom = new Error("boom");
      const throwing = defineAdapter<string, string>({ decode() { throw boom; }, encode() { throw boom; } });
      const toNull = defineAdapter<string, string>({ decode: () => null as never });
      const toNothing = defineAdapter<string, string>({ decode: () => undefined as never });
      const badWire = defineAdapter<number, Int>({ encode: (value) => value / 2 });
      export const readOnly = defineAdapter<Date, number>({ decode: (millis) => new Date(millis) });
      export const writeOnly = defineAdapter<Date, number>({ encode: (date) => date.getTime() });
      export const pair = defineAdapter<string, { at: Date; tags: [Int, string] }>({
        decode: ({ at, tags }) => at.getUTCFullYear() + tags.join(""),
        encode: () => ({ at: new Date(0), tags: [1, "a"] }),
      });
      export const method = defineAdapter<string, string>({ suffix: "!", decode(text) { return text + (this as any).suffix; } } as never);
      export const embedded = defineAdapter<number[], string>({ decode: (text, { next }) => next.fromJson(text), encode: (list, { next }) => next.toJson(list) });

      @JsonClass export class Doc {
        @Json({ using: hex }) tint?: number;
        @Json({ using: raw }) note?: string;
        @Json({ using: throwing }) bad?: string;
        @Json({ using: toNull }) lost?: string;
        @Json({ using: badWire }) half?: number;
        @Json({ using: embedded }) list?: number[];
        gone?: Using<string, typeof toNothing>[];
        count?: number;
      }
      export const doc = typeAdapter<Doc>();
      export const empty = () => defineAdapter<string>({});
      export const isNumber = hex.type.equals(typeRef<number>());
    `);
  });

  test("is an adapter by itself", () => {
    expect(m.hex.fromJson('"#00ff00"')).toBe(0xff00);
    expect(m.hex.toJson(255)).toBe('"#0000ff"');
    expect(m.hex["~standard"].validate("red").issues).toEqual([{ code: "custom", path: [], message: "not a colour" }]);
    expect(m.isNumber).toBe(true);
    expect(m.method.fromJsonValue("a")).toBe("a!");
    expect(m.empty).toThrow(/needs a decode function/);
  });

  test("checks and converts the wire before decode sees it, and after encode made it", () => {
    expect(issuesOf(m.doc, { tint: 5 })).toEqual(["type at tint"]);
    expect(issuesOf(m.doc, { tint: null })).toEqual(["null at tint"]);
    expect(m.pair.fromJsonValue({ at: "2020-01-01", tags: [1, "a"] })).toBe("20201a");
    expect(issuesOf(m.pair, { at: "x", tags: [1.5, "a"] })).toHaveLength(2);
    expect(m.pair.toJsonValue("")).toEqual({ at: "1970-01-01T00:00:00.000Z", tags: [1, "a"] });
    expect(writeIssuesOf(m.doc, { half: 3 })).toEqual([expect.stringMatching(/ at half$/)]);
  });

  test("with no wire type, sees the raw value, null included, but never an absent key", () => {
    expect([{ note: null }, { note: [1] }, {}].map((json) => m.doc.fromJsonValue(json).note)).toEqual([
      "none",
      "1",
      undefined,
    ]);
    expect(m.seen).toEqual([null, [1]]);
  });

  test("leaves a missing direction to the generated adapter", () => {
    expect(m.readOnly.toJson(m.readOnly.fromJson("0"))).toBe('"1970-01-01T00:00:00.000Z"');
    expect(m.writeOnly.toJson(m.writeOnly.fromJson('"1970-01-02"'))).toBe("86400000");
    expect(issuesOf(m.writeOnly, "soon")).toEqual(["format at $"]);
  });

  test("a throw is an issue with its path and cause, and the rest is still checked", () => {
    const { issues } = m.doc.tryFromJsonValue({ tint: "red", bad: "x", count: "1" }).error;
    expect(issues).toEqual([
      { code: "custom", path: ["tint"], message: "not a colour" },
      { code: "custom", path: ["bad"], message: "boom", cause: m.boom },
      expect.objectContaining({ code: "type", path: ["count"] }),
    ]);
    expect(writeIssuesOf(m.doc, { bad: "x", count: NaN })).toEqual([
      "custom at bad",
      expect.stringMatching(/ at count$/),
    ]);
  });

  test("may not give null or undefined where the type has none", () => {
    expect(issuesOf(m.doc, { lost: "x", gone: ["y"] })).toEqual(["null at lost", "custom at gone.0"]);
  });

  test("the issues that next finds keep their codes, under the value's path", () => {
    expect(roundTrip(m.doc, { list: "[1,2]" })).toEqual({ list: "[1,2]" });
    expect(issuesOf(m.doc, { list: '[1,"2",null]' })).toEqual(["type at list.1", "null at list.2"]);
    expect(issuesOf(m.doc, { list: "[1," })).toEqual(["custom at list"]);
  });
});

describe("where an adapter can stand", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      ${HEX}
      type Color = Using<number, typeof hex>;
      const emptyAsNull = defineAdapter<string | null, string>({ decode: (text) => text || null, encode: (text) => text ?? "" });
      const emptyAsAbsent = defineAdapter<string | undefined, string>({ decode: (text) => text || undefined });
      const nullAsZero = defineAdapter<number, number | null>({ decode: (n) => n ?? 0, encode: (n) => n || null });
      const millis = defineAdapter<Date>({ decode: (json) => new Date(json as number), encode: (date) => date.getTime() });
      const kit = { hex };
      class Point { constructor(readonly x: number, readonly y: number) {} }
      const pointKey = defineAdapter<Point, string>({
        decode: (text) => new Point(...(text.split(",").map(Number) as [number, number])),
        encode: ({ x, y }) => x + "," + y,
      });
      interface Box<T> { item: T }
      interface Theme {
        list?: Color[]; set?: Set<Color>; pair?: [Color, number]; byColor?: Map<Color, Color>; record?: Record<string, Color>;
        box?: Box<Color>; plain?: Box<number>; either?: Color | boolean; maybe?: Color | null; member?: Using<number, typeof kit.hex>;
        grid?: Map<Using<Point, typeof pointKey>, string>; spot?: Using<Point, typeof pointKey> | number;
      }
      export const theme = typeAdapter<Theme>();
      export const patch = typeAdapter<Partial<Pick<Form, "tint">>>();
      @JsonClass export class Form {
        @Json({ using: hex }) tint!: number | null;
        @Json({ using: emptyAsNull }) note!: string | null;
        @Json({ using: emptyAsAbsent }) nick?: string;
        @Json({ using: nullAsZero }) count: number = 7;
        @Json({ using: nullAsZero }) score!: number | null;
        @Json({ using: millis }) seen!: Date | null;
        @Json({ using: hex, max: 0xff }) blue?: number;
      }
      export const form = typeAdapter<Form>();
      @JsonClass class Strict { @Json({ using: hex }) tint!: number; @Json({ using: hex, required: true }) edge?: number; }
      export const strict = typeAdapter<Strict>();
      @JsonClass class Wrong { @Json({ using: hex }) tints?: number[]; }
      export const wrong = typeAdapter<Wrong>();

      const moneyText = defineAdapter<Money, string>({ decode: (text) => new Money(+text.slice(1)), encode: (money) => "$" + money.cents });
      @JsonClass({ using: moneyText }) export class Money { constructor(readonly cents: number) {} }
      const legacy = defineAdapter<Tag>({ decode: (json, { next }) => next.fromJsonValue(typeof json === "string" ? { label: json } : json) });
      @JsonClass({ using: legacy }) export class Tag { label!: string; parent?: Tag; }
      export const wallet = typeAdapter<{ all: Money[]; tag: Tag }>();
    `);
  });

  test("on elements, keys, values, aliases, type arguments and members of unions", () => {
    const json = {
      list: ["#000001"],
      set: ["#000002"],
      pair: ["#000003", 3],
      byColor: { "#000004": "#000005" },
      record: { a: "#000006" },
      box: { item: "#000007" },
      plain: { item: 8 },
      either: "#000009",
      maybe: null,
      member: "#00000a",
      grid: { "1,2": "a" },
      spot: "3,4",
    };
    expect(m.theme.fromJsonValue(json)).toMatchObject({
      list: [1],
      set: new Set([2]),
      pair: [3, 3],
      byColor: new Map([[4, 5]]),
      record: { a: 6 },
      box: { item: 7 },
      either: 9,
      member: 10,
      spot: { x: 3, y: 4 },
    });
    expect(roundTrip(m.theme, json)).toEqual(json);
    expect(roundTrip(m.theme, { either: true, spot: 1 })).toEqual({ either: true, spot: 1 });
    expect(issuesOf(m.theme, { list: ["#000001", "x"], byColor: { y: "#000001" } })).toEqual([
      "custom at list.1",
      "custom at byColor.y",
    ]);
    expect(m.patch.fromJsonValue({ tint: "#000001" })).toEqual({ tint: 1 });
  });

  test("on a nullable property, it meets null only if its types say so", () => {
    const nulls = { tint: null, note: null, count: null, score: null, seen: null };
    expect({ ...m.form.fromJsonValue(nulls) }).toEqual({ ...nulls, count: 0, score: 0 });
    expect(m.form.toJsonValue({ ...nulls, count: 0 })).toEqual({ ...nulls, note: "" });
    expect(m.form.fromJsonValue({})).toMatchObject({ tint: null, note: null, count: 7, seen: null });
    expect(m.form.fromJsonValue({ note: "" }).note).toBe(null);
  });

  test("on an optional property, it may give undefined", () => {
    expect(m.form.fromJsonValue({ nick: "" }).nick).toBeUndefined();
    expect(roundTrip(m.form, { nick: "al" }).nick).toBe("al");
  });

  test("constraints apply to the decoded value, and a required key stays required", () => {
    expect(issuesOf(m.form, { blue: "#000100" })).toEqual(["constraint at blue"]);
    expect(issuesOf(m.strict, {})).toEqual(["missing at tint", "missing at edge"]);
    expect(writeIssuesOf(m.strict, { edge: 1 })).toEqual(["missing at tint"]);
  });

  test("an element's adapter on the whole collection is an error that shows Using", () => {
    expect(() => m.wrong.fromJson("{}")).toThrow("Using<number, typeof adapter>");
  });

  test("on a class, with the generated adapter as next at every depth", () => {
    const { all, tag } = m.wallet.fromJsonValue({ all: ["$5"], tag: { label: "a", parent: "b" } });
    expect(all[0]).toEqual(new m.Money(5));
    expect(tag.parent).toBeInstanceOf(m.Tag);
    expect(m.wallet.toJsonValue({ all, tag })).toEqual({ all: ["$5"], tag: { label: "a", parent: { label: "b" } } });
    expect(m.registry.adapter(m.Money).toJson(new m.Money(1))).toBe('"$1"');
  });
});

describe("next, and a wire that holds the type itself", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      @JsonClass export class User { id!: bigint; age?: number; nick: string | null = null; mail!: string | null; friend?: User; }
      const rawEnvelope = defineAdapter<User, { data: unknown }>({
        decode: ({ data }, { next }) => next.fromJsonValue(data),
        encode: (user, { next }) => ({ data: next.toJsonValue(user) }),
      });
      const typedEnvelope = defineAdapter<User, { data: User }>({ decode: ({ data }) => data, encode: (data) => ({ data }) });
      export const envelopes = [rawEnvelope, typedEnvelope].map((adapter) => registry.with(adapter).adapter(User));
      export const reply = typeAdapter<{ user: Using<User, typeof typedEnvelope> }>();

      const oneOrMany = defineAdapter<Date[], Date | Date[]>({ decode: (wire) => [wire].flat(), encode: (list) => (list.length === 1 ? list[0] : list) });
      const nullAsEpoch = defineAdapter<Date, Date | null>({ decode: (date) => date ?? new Date(0) });
      const millis = defineAdapter<Date, number>({ decode: (n) => new Date(n), encode: (date) => +date });
      const dayLater = () => defineAdapter<Date, Date>({ decode: (date) => new Date(+date + 86400000) });
      export const dates = typeAdapter<{ at: Date[] }>(createRegistry(oneOrMany, nullAsEpoch));
      export const layered = typeAdapter<Date>(createRegistry(millis, dayLater(), dayLater()));

      class Tree { constructor(readonly label: string, readonly kids: Tree[]) {} }
      export const tree = defineAdapter<Tree, [string, Tree[]]>({ register: true, decode: (wire) => new Tree(...wire), encode: (t) => [t.label, t.kids] });

      type Chain = { next?: Chain; a: string } | { next?: Chain; a: number };
      export let calls = { count: 0 };
      export const chain = typeAdapter<Chain>(createRegistry(defineAdapter<Chain>({ decode: (json, { next }) => (calls.count++, next.fromJsonValue(json)) })));

      interface Cat { lives: number } interface Dog { barks: boolean }
      /** @json { discriminator: "kind" } */ type Pet = Cat | Dog;
      export const pet = typeAdapter<Pet>(createRegistry(defineAdapter<Cat>({ decode: (json, { next }) => next.fromJsonValue(json), encode: (cat, { next }) => next.toJsonValue(cat) })));

      const lenient = defineAdapter<number>({ decode(json, { next }) { const result = next.tryFromJsonValue(json); return result.ok ? result.value : -1; } });
      export const counts = typeAdapter<Using<number, typeof lenient>[]>();
    `);
  });

  test.each([0, 1])("an envelope wraps every depth, and keeps long integers (%i)", (index) => {
    const text =
      '{"data":{"id":9007199254740993,"nick":null,"mail":null,"friend":{"data":{"id":2,"nick":"b","mail":null}}}}';
    const user = m.envelopes[index].fromJson(text);
    expect([user.id, user.friend.id]).toEqual([9007199254740993n, 2n]);
    expect(m.envelopes[index].toJson(user)).toBe(text);
  });

  test("an envelope on one property wraps only that", () => {
    expect(m.reply.fromJsonValue({ user: { data: { id: 1, friend: { id: 2 } } } }).user.friend.id).toBe(2n);
  });

  test("the call's options and limits hold inside next", () => {
    const [adapter] = m.envelopes;
    expect(adapter.fromJsonValue({ data: { id: 1, age: "3" } }, { coerce: true }).age).toBe(3);
    expect(issuesOf(adapter, { data: { id: 1, extra: 1 } }, { unknownKeys: "error" })).toEqual([
      "unknown_key at extra",
    ]);
    expect(issuesOf(adapter, { data: { age: "x" } }, { failFast: true })).toHaveLength(1);
    const user = adapter.fromJsonValue({ data: { id: 1 } });
    expect(adapter.toJson(user, { omitNulls: true })).toBe('{"data":{"id":1,"nick":null}}');
    user.friend = user;
    expect(writeIssuesOf(adapter, user, { maxDepth: 20 })).toEqual([expect.stringMatching(/^limit at friend\.friend/)]);
  });

  test("the type inside a union or beside null goes to the next adapter", () => {
    const day = "2020-01-01T00:00:00.000Z";
    expect(roundTrip(m.dates, { at: day })).toEqual({ at: day });
    expect(roundTrip(m.dates, { at: [day, null] })).toEqual({ at: [day, "1970-01-01T00:00:00.000Z"] });
    expect(m.layered.toJson(m.layered.fromJson("0"))).toBe("172800000");
  });

  test("a recursive wire is read by the adapter itself", () => {
    const json = ["a", [["b", [["c", []]]]]];
    expect(m.tree.fromJsonValue(json).kids[0].kids[0].label).toBe("c");
    expect(roundTrip(m.tree, json)).toEqual(json);
  });

  test("nested unions stay linear through next", () => {
    let json = { a: 1 };
    for (let level = 0; level < 16; level++) json = { next: json, a: 1 };
    expect(m.chain.fromJsonValue(json)).toEqual(json);
    expect(m.calls.count).toBeLessThan(100);
  });

  test("a union's label is no unknown key to next, and is still written", () => {
    const cat = m.pet.fromJsonValue({ kind: "Cat", lives: 9 }, { unknownKeys: "error" });
    expect(m.pet.toJson(cat)).toBe('{"kind":"Cat","lives":9}');
  });

  test("an issue that the adapter handles is no issue of the document", () => {
    expect(m.counts.fromJson('[1,"x",3]')).toEqual([1, -1, 3]);
  });
});

describe("context.registry", () => {
  test("is the registry in use, or an empty one, however the adapter gets at it", async () => {
    const { sizes, inUse } = await compile(`
      @JsonClass class Model {}
      const sizeOf = (_: unknown, context: any) => context.registry.size;
      const steps = { decode: sizeOf };
      const direct = defineAdapter<number>({ decode: (_, context) => context.registry.size });
      export const sizes = [
        direct,
        defineAdapter<number>({ decode: (_, { registry }) => registry.with().size }),
        defineAdapter<number>({ decode: (_, { next, ...rest }) => rest.registry.size }),
        defineAdapter<number>({ decode: (json, context) => sizeOf(json, context) }),
        defineAdapter<number>({ decode: (...given) => given[1].registry.size }),
        defineAdapter<number>({ decode() { return arguments[1].registry.size; } }),
        defineAdapter<number>({ decode: sizeOf }),
        defineAdapter<number>({ ...steps }),
        defineAdapter<number>(steps),
      ].map((adapter) => adapter.fromJson("1"));
      export const inUse = typeAdapter<Using<number, typeof direct>>(registry).fromJson("0");`);
    expect([sizes, inUse]).toEqual([Array(9).fill(0), 1]);
  });

  test("brings no registry code into a bundle whose adapters never read it", async () => {
    const codeOf = async (body) => {
      const main = `import { defineAdapter } from "modelwire"; export const a = defineAdapter<Date>({ decode: (json, context) => ${body} });`;
      return (await bundle({ "main.ts": main })).code;
    };
    expect(await codeOf('json ? context.next.fromJsonValue(json) : context.fail("empty")')).not.toContain("byName");
    expect(await codeOf("context.registry")).toContain("byName");
  });
});

describe("a third-party class", () => {
  const files = {
    "adapters.ts": `
      import Decimal from "decimal.js";
      import { defineAdapter } from "modelwire";
      export const decimalText = defineAdapter<Decimal, string>({ register: true, decode: (text) => new Decimal(text), encode: (value) => value.toString() });
      export const rounded = defineAdapter<Decimal, Decimal>({ decode: (value) => value.round() });`,
    "invoice.ts": `
      import type { Decimal } from "decimal.js";
      import { Json, JsonClass } from "modelwire";
      import { rounded } from "./adapters";
      @JsonClass export class Invoice {
        grandTotal!: Decimal; lineAmounts: Map<string, Decimal | null> = new Map(); either?: Decimal | boolean;
        @Json({ using: rounded }) wholeSum?: Decimal;
      }`,
    "main.ts": `
      import Decimal from "decimal.js";
      import { typeAdapter, typeRefOf } from "modelwire";
      import { registry } from "virtual:adapter-registry";
      import { Invoice } from "./invoice";
      export const invoice = typeAdapter<Invoice>();
      export const decimals = registry.adapter(typeRefOf<Decimal[]>(Array, typeRefOf(Decimal)));
      export const doubled = (text: string) => registry.adapter(Invoice).fromJson(text).grandTotal.times(2).toString();
      export const facts = [registry.size, registry.has(Decimal), registry.adapter(Decimal).toJson(new Decimal(1))];`,
  };

  test("is served by register: true, with no further wiring", async () => {
    const { invoice, decimals, doubled, facts } = await compile(files, { packages: ["decimal.js"] });
    const json = { grandTotal: "0.1234567890123456789", lineAmounts: { a: "1.5", b: null }, either: "2" };
    expect(roundTrip(invoice, { ...json, wholeSum: "2.6" })).toEqual({ ...json, wholeSum: "3" });
    expect(doubled('{"grandTotal":"0.15"}')).toBe("0.3");
    expect(roundTrip(decimals, ["1.25"])).toEqual(["1.25"]);
    expect(issuesOf(invoice, { grandTotal: "lots", lineAmounts: { a: 1 } })).toEqual([
      "custom at grandTotal",
      "type at lineAmounts.a",
    ]);
    expect(facts).toEqual([1, true, '"1"']);
  });
});

describe("register: true", () => {
  test("serves exactly its type, whether the build or a registry meets it", async () => {
    const m = await compile(`
      @JsonClass export class Box<T> { constructor(readonly item: T) {} }
      @JsonClass class Crate<T> { box!: Box<T>; }
      export const boxText = defineAdapter<Box<string>, string>({ register: true, decode: (text) => new Box(text), encode: (box) => box.item });
      export const millis = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n), encode: (date) => +date });
      export const lenient = defineAdapter<Date>({ decode: (json, { next }) => next.fromJsonValue(Number(json)) });
      @JsonClass class Doc { text!: Box<string>; count!: Box<number>; crate!: Crate<string>; at!: Date; seconds!: EpochSeconds; }
      export const docs = [typeAdapter<Doc>(), registry.adapter(Doc), registry.with(() => undefined).adapter(Doc)];
      export const boxes = registry.adapter(typeRefOf(Box, typeRef<string>()));
      export const dates = registry.adapter(typeRefOf(Box, typeRefOf(Date)));
    `);
    const json = { text: "a", count: { item: 1 }, crate: { box: "b" }, at: 5, seconds: 5 };
    for (const doc of m.docs) expect(roundTrip(doc, json)).toEqual(json);
    expect(roundTrip(m.boxes, "a")).toBe("a");
    expect(roundTrip(m.dates, { item: 5 })).toEqual({ item: 5 });
    expect(roundTrip(m.lenient, "5")).toBe(5);
  });

  test("in a workspace package, serves that package's models", async () => {
    const { order } = await compile(
      {
        "kit/package.json": '{ "name": "kit" }',
        "kit/stamp.ts": `import { defineAdapter } from "modelwire";
          export const millis = defineAdapter<Date, number>({ register: true, decode: (n) => new Date(n), encode: (date) => +date });`,
        "kit/index.ts": "export interface Audit { at: Date }",
        "main.ts": `import { typeAdapter } from "modelwire"; import type { Audit } from "./kit";
          export const order = typeAdapter<{ audit: Audit; due: Date }>();`,
      },
      { plugin: { include: "main.ts" } },
    );
    const json = { audit: { at: 5 }, due: "2020-01-01T00:00:00.000Z" };
    expect(roundTrip(order, json)).toEqual(json);
  });

  test("twice for one type, or on a constant that is not exported, is a build error", () => {
    const call = "defineAdapter<Date, number>({ register: true, encode: (date) => +date })";
    expect(
      diagnose(`export const a = ${call}; export const b = ${call}; const c = ${call};`).map(({ code }) => code),
    ).toEqual(["duplicate-adapter", "unreachable-adapter"]);
  });

  test("without it, a class three models deep is a build error at its property", () => {
    const errors = diagnose(`class Raw {}
      @JsonClass class C {
        raw!: Raw[];
      }
      @JsonClass class B { c!: C } @JsonClass class A { b!: B }`);
    expect(errors).toMatchObject([{ code: "no-adapter", line: 4 }]);
  });
});

describe("enumAdapter", () => {
  test("has values and a fallback, and beats the enum's own annotation", async () => {
    const m = await compile(`
      enum Plan { Free = "free", Pro = "pro", /** @json { fallback: true } */ Other = "other" }
      /** @json { by: "name" } */ enum Level { Low, High }
      export const own = enumAdapter<Plan>(), free = enumAdapter<Plan>({ fallback: Plan.Free }), strict = enumAdapter<Plan>({ strict: true });
      export const level = enumAdapter<Level>({ fallback: Level.Low }), size = enumAdapter<"s" | "m">({ fallback: "m" });
      export const foreign = enumAdapter<Plan>({ fallback: "gold" as Plan });
      @JsonClass class Account {
        plan?: Plan; byPlan?: Map<Plan, Plan[]>; either?: Plan | number; size?: "m" | "s";
        @Json({ using: strict }) sure?: Plan | null;
        all?: Using<Plan, typeof strict>[];
      }
      export const account = registry.with(free, size).adapter(Account);
      export const parent = registry.adapter(Account);
    `);
    expect([m.own.values, m.own.fallback, m.free.fallback, m.strict.fallback]).toEqual([
      ["free", "pro", "other"],
      "other",
      "free",
      undefined,
    ]);
    expect([m.level.values, m.level.fromJson('"Mid"'), m.level.toJson(1)]).toEqual([[0, 1], 0, '"High"']);
    expect(roundTrip(m.account, { plan: "x", byPlan: { x: ["y"] }, either: "x", size: "xl", sure: null })).toEqual({
      plan: "free",
      byPlan: { free: ["free"] },
      either: "free",
      size: "m",
      sure: null,
    });
    expect(issuesOf(m.account, { sure: "x", all: ["x"] })).toEqual(["enum at sure", "enum at all.0"]);
    expect(m.parent.fromJsonValue({ plan: "x" }).plan).toBe("other");
    expect(() => m.foreign.fromJson('"x"')).toThrow('the fallback "gold" is not a member of Plan');
  });
});
