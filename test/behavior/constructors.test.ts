import { beforeAll, describe, expect, test } from "vitest";
import { compile, issuesOf, roundTrip } from "../support/compile.ts";

const SOURCE = `
export const calls = [];
let counter = 0;
const next = () => ++counter;
export const count = () => counter;

@JsonClass() export class Alumnus { constructor(public nickName: string, public gradYear: number) {} toString() { return this.nickName + this.gradYear; } }
@JsonClass() export class Span {
  constructor(readonly lo: number, readonly hi: number) { calls.push([lo, hi]); if (lo > hi) throw new RangeError("lo is above hi"); }
}
@JsonClass() export class Trip { spans!: Span[]; note!: string }
@JsonClass() export class Login { constructor(readonly login: string, readonly display: string = login, readonly seq: number = next()) {} }

@JsonClass() export class Plain {
  title: string;
  @Json("tint") private _tint: number;
  #weight: number;
  #depth: number;
  later = "unset";
  constructor(title: string, tint: number, weight: number, depth: number, unrelated = 7) {
    this.title = title + unrelated; this._tint = tint; this.#weight = weight; this.#depth = depth;
  }
  get tint() { return this._tint; }
  get weight() { return this.#weight; }
}

@JsonClass() export class Named { key: string; size: number; constructor(init: { key: string; size?: number }) { this.key = init.key; this.size = init.size ?? -1; } }
@JsonClass() export class Spread { key: string; size: number; constructor({ key, size = 3 }: { key: string; size?: number }) { this.key = key; this.size = size; } }
@JsonClass() export class Assigned { key!: string; size = 4; note?: string; constructor(init?: Partial<Assigned>) { Object.assign(this, init); } describe() { return this.key; } }

class Logger { key = "log"; }
@JsonClass() export class Mixed {
  key!: string; size: number;
  constructor(readonly first: string, options: { size: number }, logger: Logger = new Logger()) { this.size = options.size + logger.key.length; }
}

@JsonClass() export class Token {
  private constructor(readonly text: string) {}
  @JsonConstructor static of(text: string) { return new Token(text.trim()); }
}
/** @json */ export class Tagged<T> {
  private constructor(readonly content: T) {}
  /** @json */ static #wrap<V>(content: V) { return new Tagged(content); }
}
export const tagged = typeAdapter<Tagged<Date>>();

class Entity { revision = 0; constructor(readonly entityId: string) {} }
@JsonClass({ naming: "snake_case" }) export class Article extends Entity { headLine!: string; }
@JsonClass() export class Feature extends Article { constructor(entityId: string, readonly coverArt: string) { super(entityId); } }
@JsonClass() export class Passing extends Feature { constructor(...given: [string, string]) { super(...given); } }

class Sized { constructor(public amount: number = 1) {} }
@JsonClass() export class Large extends Sized { override amount = 100; }

class Pet { constructor(/** @json { ignore: true } */ readonly species: string, readonly called: string) {} }
@JsonClass() export class Dog extends Pet { constructor(called: string) { super("dog", called); } }

@JsonClass() export class Gauge {
  #log: string[] = [];
  level = 0;
  get first(): number { return this.#log.indexOf("first"); }
  set first(value: number) { this.#log.push("first"); this.level = value; if (value < 0) throw new Error("negative"); }
  get second(): number { return this.#log.indexOf("second"); }
  set second(value: number) { this.#log.push("second"); this.level *= value; }
}
`;

describe.each([false, true])("mangled: %s", (mangle) => {
  let app;
  const adapterOf = (name) => app.registry.adapter(app[name]);
  beforeAll(async () => {
    app = await compile(SOURCE, { mangle });
  });

  test("parameters get their values by name, whatever the order of the keys", () => {
    const alumnus = adapterOf("Alumnus").fromJson('{"gradYear":1999,"nickName":"Al"}');
    expect(`${alumnus}`).toBe("Al1999");
    expect("gradYear" in alumnus).toBe(!mangle);
  });

  test("the constructor runs once with the real values, and its throw is an issue with a path and a cause", () => {
    app.calls.length = 0;
    const { error } = adapterOf("Trip").tryFromJson('{"spans":[{"lo":1,"hi":2},{"lo":5,"hi":3}],"note":1}');
    expect(app.calls).toEqual([
      [1, 2],
      [5, 3],
    ]);
    expect(error.issues).toMatchObject([
      { code: "constructor", path: ["spans", 1], message: "lo is above hi", cause: expect.any(RangeError) },
      { code: "type", path: ["note"] },
    ]);
  });

  test("the constructor never runs after one of its values failed", () => {
    app.calls.length = 0;
    expect(issuesOf(adapterOf("Span"), { lo: 1, hi: "2" })).toEqual(["type at hi"]);
    expect(app.calls).toEqual([]);
  });

  test("the defaults of parameters see earlier ones, and run only when they are needed", () => {
    expect(roundTrip(adapterOf("Login"), { login: "ann" })).toEqual({ login: "ann", display: "ann", seq: 1 });
    expect(roundTrip(adapterOf("Login"), { login: "bo", seq: 9 })).toEqual({ login: "bo", display: "bo", seq: 9 });
    expect(app.count()).toBe(1);
  });

  test("a plain parameter takes a field, a backing field, a getter or a #field", () => {
    const json = { title: "t", tint: 1, weight: 2, depth: 3, later: "set" };
    expect(roundTrip(adapterOf("Plain"), json)).toEqual({ ...json, title: "t7" });
  });

  test("one object parameter receives the properties that it names", () => {
    expect(roundTrip(adapterOf("Named"), { key: "k", size: 2 })).toEqual({ key: "k", size: 2 });
    expect(roundTrip(adapterOf("Spread"), { key: "k" })).toEqual({ key: "k", size: 3 });
    expect(roundTrip(adapterOf("Assigned"), { key: "k" })).toEqual({ key: "k", size: 4 });
    expect(issuesOf(adapterOf("Assigned"), { note: "n" })).toEqual(["missing at key"]);
  });

  test("an object parameter may follow others, and a collaborator is not taken for one", () => {
    expect(roundTrip(adapterOf("Mixed"), { first: "f", key: "k", size: 1 })).toEqual({ first: "f", key: "k", size: 4 });
  });

  test("a factory stands in for a private constructor", () => {
    expect(roundTrip(adapterOf("Token"), { text: " a " })).toEqual({ text: "a" });
    expect(app.tagged.fromJson('{"content":"2024-01-01"}')).toBeInstanceOf(app.Tagged);
    expect(roundTrip(app.tagged, { content: "2024-01-01" })).toEqual({ content: "2024-01-01T00:00:00.000Z" });
  });

  test("a subclass uses its base's constructor, and inherits the naming", () => {
    const text = '{"entity_id":"e","revision":2,"head_line":"h","cover_art":"c"}';
    expect(adapterOf("Article").toJson(adapterOf("Article").fromJson(text))).toBe(
      '{"entity_id":"e","revision":2,"head_line":"h"}',
    );
    for (const name of ["Feature", "Passing"])
      expect(adapterOf(name).toJson(adapterOf(name).fromJson(text))).toBe(text);
  });

  test("a subclass's initialiser does not overwrite what the base's constructor was given", () => {
    expect(roundTrip(adapterOf("Large"), { amount: 5 })).toEqual({ amount: 5 });
    expect(roundTrip(adapterOf("Large"), {})).toEqual({ amount: 100 });
  });

  test("a property that super() fixes can be ignored", () => {
    expect(roundTrip(adapterOf("Dog"), { called: "Rex", species: "cat" })).toEqual({ called: "Rex" });
  });

  test("setters run after the constructor, in declaration order, and their throw is an issue", () => {
    expect(roundTrip(adapterOf("Gauge"), { second: 3, first: 2, level: 100 })).toEqual({
      level: 6,
      first: 0,
      second: 1,
    });
    expect(issuesOf(adapterOf("Gauge"), { first: -1, second: 1 })).toEqual(["constructor at $"]);
  });
});
