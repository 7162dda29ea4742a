// What an absent key means once an operator has made a plain object of a model.
import { expect, test } from "vitest";
import { compile } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

describeTypes(
  "a property that an operator makes optional",
  `@JsonClass class Fan {
    speed = 2;
    @Json({ default: "x" }) mode!: string;
    @Json({ default: () => 7 }) timer?: number;
    @Json({ ignore: true, default: "set" }) secret!: string;
  }
  interface Bag { size: number; /** @json { rest: true } */ others: Record<string, number> }
  /** @json { omitNulls: true } */
  interface Lamp { room: string | null; shade?: string | null }
  /** @json { omitNulls: true } */
  interface Cell<T> { held: T }
  type Deep<T> = { [K in keyof T]?: T[K] extends object ? Deep<T[K]> : T[K] };
  interface FanPatch extends Partial<Fan> { why: string }`,
  {
    "Partial<Fan>": { pairs: { "{}": "{}", '{"mode":"y"}': '{ mode: "y" }' } },
    "Deep<{ fan: Fan }>": { pairs: { '{"fan":{}}': "{ fan: {} }" } },
    FanPatch: { pairs: { '{"why":""}': '{ why: "" }' } },
    'Pick<Partial<Fan>, "mode" | "speed">': { pairs: { "{}": "{}" } },
    'Required<Partial<Pick<Fan, "mode" | "speed">>>': { rejects: { "{}": "missing at mode, missing at speed" } },
    'Partial<Fan> & Pick<Fan, "mode">': { reads: { "{}": '{ mode: "x" }' } },
    "Partial<Bag>": {
      pairs: { "{}": "{}" },
      same: ['{"size":1,"more":2}'],
      rejects: { '{"more":""}': "type at more" },
    },
    Lamp: { pairs: { "{}": "{ room: null }", '{"shade":null}': "{ room: null, shade: null }" } },
    "Partial<Lamp>": { pairs: { "{}": "{}", '{"room":null}': "{ room: null }" } },
    "Cell<string | null>": { pairs: { "{}": "{ held: null }" } },
    "Cell<string | null | undefined>": { pairs: { "{}": "{}", '{"held":null}': "{ held: null }" } },
  },
  { mangled: true },
);

describeTypes(
  "an initialiser under an operator",
  `enum Tone { Low, High }
  const step = 5;
  class Base { tone = Tone.High }
  @JsonClass({ omitNulls: true }) class Lim extends Base {
    cap: number | null = 9;
    n = 50;
    tags: string[] = [];
    since: Date | null = new Date(0);
    until?: Date = new Date(0);
    size: number;
    constructor(size = 3, readonly step = 1, readonly twice: number = step * 2) { super(); this.size = size; }
  }
  @JsonClass class Lower extends Lim { n = 1 }
  class Plain { count = 4 }
  type Texts<T> = { [K in keyof T]: string };
  type Prefixed<T> = { [K in keyof T as \`my_\${K & string}\`]: T[K] };`,
  {
    'Pick<Lim, "cap" | "n">': {
      reads: { "{}": "{ cap: 9, n: 50 }" },
      pairs: { '{"cap":null,"n":1}': "{ cap: null, n: 1 }" },
    },
    'Pick<Lim, "tone" | "tags" | "size" | "step">': { reads: { "{}": "{ tone: 1, tags: [], size: 3, step: 1 }" } },
    'Pick<Lower, "n">': { reads: { "{}": "{ n: 1 }" } },
    'Pick<Lim, "since" | "twice">': {
      rejects: { "{}": "missing at since, missing at twice" },
      same: ['{"since":null,"twice":1}'],
    },
    'Pick<Lim, "until">': { pairs: { "{}": "{}" } },
    "Plain & { name: string }": { reads: { '{"name":""}': '{ count: 4, name: "" }' } },
    "Texts<Plain>": { rejects: { "{}": "missing at count" } },
    "Prefixed<Plain>": { reads: { "{}": "{ my_count: 4 }" } },
  },
  { mangled: true },
);

describeTypes(
  "a key that an operator removed",
  `/** @json { naming: "snake_case" } */
  interface Profile {
    nick: string;
    /** @json { aliases: ["rank"] } */ userRole: string;
    /** @json { rest: true } */ others: Map<string, unknown>;
  }
  interface Paging { page: number }
  interface Loose { /** @json { rest: true } */ others: Map<string, unknown> }
  interface Outer { id: number; /** @json { flatten: true } */ paging: Paging; /** @json { flatten: true } */ loose: Loose }
  @JsonClass({ discriminator: "kind" }) abstract class Account {}
  @JsonClass class Admin extends Account { @Json() private pin = 0; @Json({ rest: true }) others!: Map<string, unknown>; name!: string }
  /** @json { unknownKeys: "error" } */
  type Strict = Omit<Profile, "userRole">;`,
  {
    'Omit<Profile, "userRole">': {
      reads: { '{"nick":"a","user_role":"admin","rank":1,"x":1}': '{ nick: "a", others: new Map([["x", 1]]) }' },
      refuses: { '{ nick: "a", others: new Map([["user_role", 1]]) }': "duplicate_key at user_role" },
    },
    'Partial<Pick<Omit<Profile, "userRole">, "others">>': { reads: { '{"nick":"a","rank":1}': "{}" } },
    'Omit<Profile, "userRole"> & { /** @json "rank" */ level: number }': { same: ['{"nick":"a","x":1,"rank":2}'] },
    'Omit<Outer, "id" | "paging">': {
      reads: { '{"id":1,"page":2,"x":3}': '{ loose: { others: new Map([["x", 3]]) } }' },
    },
    'Omit<Admin, "name">': { reads: { '{"kind":"Admin","pin":1,"name":""}': "{ others: new Map() }" } },
    Strict: { rejects: { '{"nick":"a","user_role":"admin","x":1}': "unknown_key at user_role" } },
  },
  { mangled: true },
);

test("a call's omitNulls leaves the null of a patch in", async () => {
  const { patch } = await compile("export const patch = typeAdapter<Partial<{ room: string | null }>>();");
  expect(patch.toJson({ room: null }, { omitNulls: true })).toBe('{"room":null}');
});
