import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { compile, issuesOf, roundTrip } from "../support/compile.ts";

const MILLIS =
  "export const millis = defineAdapter<Date, number>({ decode: (n) => new Date(n), encode: (date) => +date });";
const ISO = "1970-01-01T00:00:00.005Z";

describe("overrides", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      ${MILLIS}
      export { createRegistry, typeRefOf };
      @JsonClass({ discriminator: "kind" }) export abstract class Shape {}
      @JsonClass export class Disc extends Shape { made!: Date; }
      @JsonClass export class Page<T> { rows!: T[]; more?: Page<T>; }
      interface Audit { at: Date }
      type Event = { on: "a"; at: Date } | { on: "b"; audit: Audit };
      @JsonClass export class Node {
        at?: Date; maybe?: Date | null; kids?: Node[]; byDay?: Map<Date, Set<Date>>; pair?: [Date, ...Date[]]; shape?: Shape;
        page?: Page<Date>; event?: Event; either?: Date | string[]; seconds?: EpochSeconds;
        @Json({ skipInvalid: true }) valid?: Date[];
      }
      @JsonClass export class Flat { @Json({ flatten: true }) audit!: Audit; }
      export const auditText = defineAdapter<Audit, Date>({ decode: (at) => ({ at }), encode: ({ at }) => at });
      export const discByDay = defineAdapter<Disc, { day: Date }>({ decode: ({ day }) => Object.assign(new Disc(), { made: day }), encode: ({ made }) => ({ day: made }) });
      export const counted = (log: unknown[]) => defineAdapter<Node>({ decode: (json, { next }) => (log.push(json), next.fromJsonValue(json)) });
      export const stringPage = defineAdapter<Page<string>, string>({ decode: (text) => Object.assign(new Page<string>(), { rows: [...text] }), encode: ({ rows }) => rows.join("") });
      export const pages = (from: typeof registry) => typeAdapter<{ text: Page<string>; numbers: Page<number> }>(from);
      export const shapes = (from: typeof registry) => typeAdapter<Shape[]>(from);
      export const plainDate = typeAdapter<Date>();
    `);
  });

  test("reach every depth, and never leak to the parent", () => {
    const node = (at) => ({
      at,
      maybe: at,
      kids: [{ kids: [{ at, maybe: null }] }],
      byDay: { [at]: [at] },
      pair: [at, at],
      shape: { kind: "Disc", made: at },
      page: { rows: [], more: { rows: [at] } },
      event: { on: "b", audit: { at } },
      either: at,
      seconds: 1,
      valid: [at],
    });
    const before = m.registry.adapter(m.Node);
    const child = m.registry.with(m.millis);
    expect(roundTrip(child.adapter(m.Node), node(5))).toEqual(node(5));
    expect(roundTrip(child.adapter(m.Flat), { at: 5 })).toEqual({ at: 5 });
    expect(roundTrip(before, node(ISO))).toEqual(node(ISO));
    expect(roundTrip(child.with(m.plainDate).adapter(m.Node), node(ISO))).toEqual(node(ISO));
    expect([child.size, child.id, child.nameOf(m.Node)]).toEqual([m.registry.size, m.registry.id, "Node"]);
  });

  test("serve a recursive model at each level", () => {
    const log = [];
    m.registry
      .with(m.counted(log))
      .adapter(m.Node)
      .fromJsonValue({ kids: [{ kids: [{}] }, {}] });
    expect(log).toHaveLength(4);
  });

  test("of a subtype keep its label, and their wire is overridden too", () => {
    const json = [{ kind: "Disc", day: 5 }];
    const shapes = m.shapes(m.registry.with(m.discByDay, m.millis));
    expect(shapes.fromJsonValue(json, { unknownKeys: "error" })[0].made).toEqual(new Date(5));
    expect(roundTrip(shapes, json)).toEqual(json);
  });

  test("of one instantiation leave the others alone", () => {
    const json = { text: "ab", numbers: { rows: [1] } };
    expect(roundTrip(m.pages(m.createRegistry(m.stringPage)), json)).toEqual(json);
  });

  test("of a flattened model throw when the adapter is built", () => {
    expect(() => m.registry.with(m.auditText).adapter(m.Flat)).toThrow("Flat.audit flattens Audit");
  });

  test("must be adapters, factories or registries", () => {
    for (const bad of [undefined, {}, { decode: String }, [m.millis], m.Node])
      expect(() => m.registry.with(bad)).toThrow("expected an adapter, a factory or a registry");
    expect(() => m.registry.with(() => 5).adapter(m.Disc)).toThrow("expected an adapter for Disc, got 5");
  });

  test("of a registry per request are collected with it", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const request = () => {
      const log = [];
      const factory = (type, registry) =>
        type.rawType === m.Page ? { decode: () => [log, registry.adapter(type.typeArguments[0])] } : undefined;
      const child = m.registry.with(m.millis, m.counted(log), m.counted(log), factory);
      child.adapter(m.Node).fromJsonValue({ at: 1, page: {} });
      child.adapter(m.typeRefOf(Array, child.adapter(m.Node).type)).fromJson("[]");
      m.shapes(child).fromJson("[]");
      return [new WeakRef(child), new WeakRef(log)];
    };
    const references = Array.from({ length: 20 }, request).flat();
    await vi.waitFor(() => {
      collect();
      // The engine's inline caches may hold on to the last few.
      expect(references.filter((reference) => reference.deref()).length).toBeLessThan(10);
    }, 60_000);
  });
});

describe("precedence", () => {
  test("the property's using, then with from the latest, then the class's or the registered, then the generated", async () => {
    const m = await compile(`
      export { createRegistry };
      export const marking = (mark: string) => defineAdapter<Word>({ decode: (json, { next }) => new Word(next.fromJsonValue(json).text + mark) });
      const onClass = marking(" class"), onProperty = marking(" property");
      @JsonClass({ using: onClass, inline: true }) export class Word { constructor(readonly text: string) {} }
      @JsonClass export class Line { plain!: Word; @Json({ using: onProperty }) own!: Word; maybe!: Using<Word, typeof onProperty> | null; }
      export const nullable = defineAdapter<Word | null>({ decode: () => null });
    `);
    const read = (registry) =>
      Object.values(registry.adapter(m.Line).fromJsonValue({ plain: "a", own: "b", maybe: "c" })).map(
        ({ text }) => text,
      );
    const [one, two] = [m.marking(" one"), m.marking(" two")];
    expect(read(m.registry.with(m.nullable))).toEqual(["a class", "b class property", "c class property"]);
    const layered = ["a class one two", "b class one two property", "c class one two property"];
    expect(read(m.registry.with(one, two))).toEqual(layered);
    expect(read(m.registry.with(one).with(two))).toEqual(layered);
    expect(read(m.createRegistry(m.registry, m.createRegistry(one), () => undefined, m.createRegistry(two)))).toEqual(
      layered,
    );
    expect(read(m.registry.with(one).with(m.registry.with(one, two)))).toEqual(layered);
    expect(read(m.createRegistry(one, m.registry))[0]).toBe("a class");
  });
});

describe("factories", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      ${MILLIS}
      import type { AdapterFactory } from "modelwire";
      export class List<T> { constructor(readonly items: T[]) {} }
      export const lists: AdapterFactory = (type, registry) => {
        if (type.rawType !== List) return undefined;
        const items = registry.adapter(typeRefOf<unknown[]>(Array, type.typeArguments[0]));
        return { decode: (json) => new List(items.fromJsonValue(json)), encode: (list) => items.toJsonValue(list.items) };
      };
      const upper = defineAdapter<string, string>({ decode: (text) => text.toUpperCase() });
      @JsonClass export class Folder {
        size?: bigint; at?: Date; kids?: Provided<List<Folder>>; ids?: Provided<List<List<bigint>>>;
        loud?: Provided<List<Using<string, typeof upper>>>; quiet?: Provided<List<string>>; also?: Provided<List<string>>;
      }
      @JsonClass export class Ids { ids!: Provided<List<bigint>>; }
      export const unserved = typeAdapter<Folder>();
      export class Alias {}
      export const aliased: AdapterFactory = (type, registry) => (type.rawType === Alias ? registry.adapter(Link) : undefined);
      @JsonClass export class Link { at?: Date; to?: Provided<Alias>; }
    `);
  });

  test("serve generic and recursive types, with the registry's overrides inside", () => {
    const adapter = m.registry.with(m.lists, m.millis).adapter(m.Folder);
    const json = { kids: [{ at: 5, kids: [{ ids: [[1]] }] }], quiet: ["a"], loud: ["a"] };
    expect(adapter.fromJsonValue(json).kids.items[0]).toBeInstanceOf(m.Folder);
    expect(roundTrip(adapter, json)).toEqual({ ...json, loud: ["A"] });
    expect(issuesOf(adapter, { kids: [{}, { kids: [{ at: "x" }] }], quiet: 1 })).toEqual([
      "type at kids.1.kids.0.at",
      "type at quiet",
    ]);
  });

  test("keep long integers and the call's options", () => {
    const registry = m.registry.with(m.lists);
    const text = '{"ids":[9007199254740993]}';
    expect(registry.adapter(m.Ids).toJson(registry.adapter(m.Ids).fromJson(text))).toBe(text);
    expect(issuesOf(registry.adapter(m.Folder), { kids: [{ x: 1 }] }, { unknownKeys: "error" })).toEqual([
      "unknown_key at kids.0.x",
    ]);
  });

  test("are asked once for a type, on first use", () => {
    const asked = [];
    const registry = m.registry.with(m.lists, (type, given) => void asked.push([`${type}`, given]));
    expect(asked).toEqual([]);
    for (let round = 0; round < 2; round++) registry.adapter(m.Folder).fromJsonValue({ kids: [{}] });
    expect(asked.filter(([name]) => name === "Folder" || name === "Date")).toEqual([
      ["Folder", registry],
      ["Date", registry],
    ]);
  });

  test("may answer with another type's adapter, or decline with the registry's own", () => {
    const json = { to: { to: { at: 5 } } };
    expect(roundTrip(m.registry.with(m.aliased, m.millis).adapter(m.Link), json)).toEqual(json);
    expect(
      roundTrip(m.registry.with(m.aliased, m.millis, (type, registry) => registry.adapter(type)).adapter(m.Link), json),
    ).toEqual(json);
  });

  test("where none supplies a Provided type, building names the property and the fix", () => {
    expect(() => m.registry.adapter(m.Ids)).toThrow(
      /no adapter for List<bigint>, which Ids\.ids needs.*registry\.with/,
    );
    for (let round = 0; round < 2; round++) expect(() => m.unserved.fromJson("{}")).toThrow("Folder.kids");
  });
});

describe("what a registry can be given", () => {
  let m;
  beforeAll(async () => {
    m = await compile(`
      class Coin {}
      const coin = defineAdapter<Coin, string>({ decode: () => new Coin(), encode: () => "coin" });
      interface Task { run(): void }
      const task = defineAdapter<Task, string>({ decode: () => ({ run() {} }), encode: () => "task" });
      @JsonClass class Slot<T> { held!: Provided<T>; }
      export const provided = typeAdapter<{
        list: Provided<Coin[]>; byName: Provided<Map<string, Coin | null>>; slot: Slot<Coin>; task: Provided<Task> | number;
      }>(createRegistry(coin, task));

      type Id = string & { brand: "id" };
      const id = defineAdapter<Id, number>({ decode: (n) => ("id" + n) as Id, encode: (text) => +text.slice(2) });
      const point = defineAdapter<{ x: number }, number>({ decode: (x) => ({ x }), encode: ({ x }) => x });
      export const unnamed = typeAdapter<{ ids: Map<Id, Id>; text: string; at: { x: number } }>(createRegistry(id, point));

      export const copied = typeAdapter<Date[]>(createRegistry({ ...typeAdapter<Date>(), fromJsonValue: () => new Date(5) }));
    `);
  });

  test("the parts of a Provided collection, a Provided argument and a Provided interface", () => {
    const json = { list: ["coin"], byName: { a: "coin", b: null }, slot: { held: "coin" }, task: "task" };
    expect(roundTrip(m.provided, json)).toEqual(json);
  });

  test("adapters for branded and anonymous types", () => {
    const json = { ids: { 1: 2 }, text: "a", at: 3 };
    expect(m.unnamed.fromJsonValue(json)).toEqual({ ids: new Map([["id1", "id2"]]), text: "a", at: { x: 3 } });
    expect(roundTrip(m.unnamed, json)).toEqual(json);
  });

  test("an adapter with methods written by hand", () => {
    expect(roundTrip(m.copied, [0])).toEqual([ISO]);
  });
});

describe("types as values", () => {
  test("are equal by class, by declaration or by structure", async () => {
    const { same, different, texts, page, Page, User, byHand } = await compile({
      "other.ts": `import { typeRef } from "modelwire";
        export interface Point { x: number }
        export const anonymous = typeRef<{ y?: string; x: number }>(), list = typeRef<Array<string | number>>();`,
      "main.ts": `
        import { JsonClass, typeRef, typeRefOf, type EpochMillis, type Int } from "modelwire";
        import { registry } from "virtual:adapter-registry";
        import { anonymous, list, type Point as Other } from "./other";
        @JsonClass export class Page<T> { rows!: T[]; } @JsonClass export class User {}
        interface Point { x: number } type Alias = Point; enum A { X } enum B { X }
        export const page = typeRef<Page<User>>();
        export const same = [
          [page, typeRefOf(Page, typeRefOf(User))], [typeRef<Alias>(), typeRef<Point>()], [anonymous, typeRef<{ x: number; y?: string }>()],
          [list, typeRef<readonly (number | string)[]>()], [typeRef<Map<string, Date>>(), typeRefOf(Map, typeRefOf(String), typeRefOf(Date))],
          [registry.adapter(User).type, typeRef<User>()],
        ];
        export const different = [
          [page, typeRef<Page<string>>()], [typeRef<Point>(), typeRef<Other>()], [typeRef<Point>(), typeRef<{ x: number }>()],
          [typeRef<Date>(), typeRef<EpochMillis>()], [typeRef<Int>(), typeRef<number>()], [typeRef<A>(), typeRef<B>()],
          [typeRef<Date>(), typeRef<Date | null>()], [typeRef<Date[]>(), typeRef<Set<Date>>()],
        ];
        export const texts = [page, typeRef<Map<string, Point>>(), registry.adapter(page)].map(String);
        export const byHand = registry.adapter(typeRefOf(Page, typeRefOf(Page, typeRef<Date>())));`,
    });
    expect(same.map(([a, b]) => a.equals(b) && b.equals(a))).toEqual(same.map(() => true));
    expect(different.map(([a, b]) => a.equals(b) || b.equals(a))).toEqual(different.map(() => false));
    expect(texts).toEqual(["Page<User>", "Map<string, Point>", "JsonAdapter<Page<User>>"]);
    expect([page.rawType, page.typeArguments[0].rawType]).toEqual([Page, User]);
    expect(byHand.fromJsonValue({ rows: [{ rows: [ISO] }] }).rows[0].rows).toEqual([new Date(5)]);
  });
});

describe("adaptersForPrimitives", () => {
  const SOURCE = `
    const trim = defineAdapter<string, string>({ decode: (text) => text.trim() });
    const pass = defineAdapter<string>({ decode: (json, { next }) => next.fromJsonValue(json) });
    @JsonClass class Plain { text!: string; list!: string[]; maybe!: string | null; inner!: { text: string }; @Json({ using: pass }) own?: string | null; }
    @JsonClass({ adaptersForPrimitives: true }) class On { text!: string; list!: string[]; maybe!: string | null; inner!: { text: string }; }
    @JsonClass({ adaptersForPrimitives: false }) class Off { text!: string; }
    const trimming = registry.with(trim);
    export const plain = trimming.adapter(Plain), on = trimming.adapter(On), off = trimming.adapter(Off), root = typeAdapter<string>(trimming);`;
  const all = (text) => ({ text, list: [text], maybe: text, inner: { text } });

  test("per class", async () => {
    const { plain, on, root } = await compile(SOURCE);
    expect(roundTrip(plain, { ...all(" a"), own: " a" })).toEqual({ ...all(" a"), own: "a" });
    expect(roundTrip(on, all(" a"))).toEqual(all("a"));
    expect(root.fromJsonValue(" a")).toBe("a");
  });

  test("per project", async () => {
    const { plain, off } = await compile(SOURCE, { plugin: { defaults: { adaptersForPrimitives: true } } });
    expect(roundTrip(plain, all(" a"))).toEqual(all("a"));
    expect(roundTrip(off, { text: " a" })).toEqual({ text: " a" });
  });
});
