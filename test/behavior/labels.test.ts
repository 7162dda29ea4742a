// A union's labels must outlast operators, and a round trip.
import { expect, test } from "vitest";
import { reactive } from "vue";
import { compile } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

const PETS = `
  interface Cat { livesLeft: number }
  /** @json { label: ["dog", "hound"] } */ interface Dog { trickNames: string[] }
  /** @json { discriminator: "pet" } */ type Pet = Cat | Dog;
  interface Owned { ownerName: string }
  interface Stray { foundOn: number }
  /** @json { discriminator: "home" } */ type Home = Owned | Stray;`;

describeTypes(
  "a labelled union that meets another union",
  `${PETS}
  interface Fish { finCount: number }
  /** @json { discriminator: "pet" } */ type Swimmer = Dog | Fish;
  /** @json { discriminator: "sort" } */ type Thing = Pet | Owned | Stray;
  /** @json { discriminator: "op" } */ type Step = { op: "go"; howFar: number } | { op: "stop" };
  /** @json { discriminator: "pet" } */ type Sized = Big | Small;
  interface Big { sizeName: "big" }
  interface Small { sizeName: "small" }`,
  {
    "Pet & (Owned | Stray)": {
      pairs: {
        '{"pet":"Cat","livesLeft":9,"ownerName":"a"}': '{ livesLeft: 9, ownerName: "a" }',
        '{"pet":"dog","trickNames":[],"foundOn":1}': "{ trickNames: [], foundOn: 1 }",
      },
      reads: {
        '{"foundOn":1,"pet":"hound","trickNames":[],"livesLeft":9}': "{ trickNames: [], foundOn: 1 }",
        '{"livesLeft":9,"foundOn":1}': "{ livesLeft: 9, foundOn: 1 }",
      },
      rejects: {
        '{"pet":"Fox","livesLeft":9,"foundOn":1}': "label at pet",
        '{"pet":"dog","livesLeft":9,"foundOn":1}': "union at $",
      },
    },
    "(Owned | Stray) & Pet & { rowId: number }": {
      same: ['{"pet":"Cat","foundOn":1,"livesLeft":9,"rowId":2}'],
      options: { unknownKeys: "error" },
    },
    "Pet & Home": {
      same: [
        '{"pet":"Cat","home":"Stray","livesLeft":9,"foundOn":1}',
        '{"pet":"dog","home":"Owned","trickNames":[],"ownerName":"a"}',
      ],
      reads: { '{"livesLeft":9,"foundOn":1}': "{ livesLeft: 9, foundOn: 1 }" },
      rejects: {
        '{"pet":"Cat","home":"Den","livesLeft":9,"foundOn":1}': "label at home",
        '{"pet":"Cat","livesLeft":9,"foundOn":1}': "label at home",
        '{"home":"Owned","livesLeft":9,"foundOn":1}': "label at pet",
      },
      options: { unknownKeys: "error" },
    },
    "(Pet | null) & (Owned | Stray | null)": { same: ["null", '{"pet":"Cat","livesLeft":9,"foundOn":1}'] },
    "Step & (Owned | Stray)": {
      same: ['{"op":"go","howFar":1,"foundOn":1}', '{"op":"stop","ownerName":"a"}'],
      rejects: { '{"op":"Step","ownerName":"a"}': "label at op" },
    },
    "Pet & Sized": { same: ['{"pet":"dog","trickNames":[],"sizeName":"small"}'] },
    "Pet & Swimmer": { same: ['{"trickNames":[]}'], rejects: { '{"livesLeft":9}': "missing at trickNames" } },
    "{ best?: Pet } & { best: Pet }": { same: ['{"best":{"pet":"dog","trickNames":[]}}'] },
    "Partial<Pet & (Owned | Stray)>": { same: ['{"pet":"dog","foundOn":1}', '{"pet":"Cat","livesLeft":9}'] },
    "Exclude<Pet & (Owned | Stray), Stray>": { same: ['{"pet":"dog","trickNames":[],"ownerName":"a"}'] },
    "Thing & { rowId: number }": {
      same: ['{"sort":"Pet","pet":"Cat","livesLeft":9,"rowId":2}', '{"sort":"Stray","foundOn":1,"rowId":2}'],
    },
    "Partial<Thing>": { same: ['{"sort":"Pet","pet":"dog"}', '{"sort":"Owned","ownerName":"a"}'] },
    "Exclude<Thing, Dog>": { same: ['{"sort":"Pet","livesLeft":9}', '{"sort":"Stray","foundOn":1}'] },
  },
  { mangled: true },
);

describeTypes(
  "members that a plain object cannot tell apart",
  `${PETS}
  interface Added { rowId: number; byWhom: { userName: string } }
  interface Removed { byWhom: { userName: string }; rowId: number }
  interface Renamed { rowId: number; newName: string }
  /** @json { discriminator: "did" } */ type Change = Added | Removed | Renamed;
  interface Ping {}
  interface Pong {}
  /** @json { discriminator: "did" } */ type Signal = Ping | Pong;
  interface Plain { noteText: string }
  interface Rich { noteText: string; fontName?: string }
  /** @json { discriminator: "as" } */ type Note = Plain | Rich;
  interface Word { itsValue: string }
  interface Count { itsValue: number }
  /** @json { discriminator: "as" } */ type Token = Word | Count;`,
  {
    "Change[]": {
      same: [
        '[{"did":"Removed","byWhom":{"userName":"a"},"rowId":1},{"did":"Added","rowId":1,"byWhom":{"userName":"a"}}]',
      ],
      pairs: {
        '[{"did":"Renamed","rowId":1,"newName":"b"}]': '[{ rowId: 1, newName: "b" }]',
        '[{"did":"Added","rowId":1,"byWhom":{"userName":"a"}}]': '[{ rowId: 1, byWhom: { userName: "a" } }]',
      },
    },
    Signal: { same: ['{"did":"Pong"}', '{"did":"Ping"}'], pairs: { '{"did":"Ping"}': "{}" } },
    "Signal & (Owned | Stray)": { same: ['{"did":"Pong","foundOn":1}'] },
    "{ /** @json { flatten: true } */ theSignal: Signal; rowId: number }": { same: ['{"did":"Pong","rowId":1}'] },
    Note: {
      same: ['{"as":"Rich","noteText":"a"}'],
      pairs: {
        '{"as":"Plain","noteText":"a"}': '{ noteText: "a" }',
        '{"as":"Rich","noteText":"a","fontName":"b"}': '{ noteText: "a", fontName: "b" }',
      },
    },
    Token: {
      pairs: { '{"as":"Count","itsValue":1}': "{ itsValue: 1 }", '{"as":"Word","itsValue":"1"}': '{ itsValue: "1" }' },
    },
    "Partial<Pet>": {
      same: ['{"pet":"dog"}', '{"pet":"Cat"}'],
      refuses: { "{ trickNames: 1 }": "type at trickNames" },
    },
  },
  { mangled: true },
);

test("a value keeps its label through another adapter, a change, a copy and a proxy", async () => {
  const { one, many } = await compile(`
    interface Deposit { amount: number }
    interface Withdrawal { amount: number }
    interface Transfer { amount: number; to: string }
    /** @json { discriminator: "type" } */ type Entry = Deposit | Withdrawal | Transfer;
    export const one = typeAdapter<Entry>();
    export const many = typeAdapter<Entry[]>();`);
  const entry = one.fromJson('{"type":"Withdrawal","amount":5}');
  entry.amount = 6;
  for (const kept of [entry, { ...entry }, Object.assign({}, entry), reactive(entry), reactive({ ...entry })])
    expect(many.toJson([kept])).toBe('[{"type":"Withdrawal","amount":6}]');
  expect(Object.keys(entry)).toEqual(["amount"]);
  expect(one.toJson({ amount: 6 })).toBe('{"type":"Deposit","amount":6}');
  entry.to = "b";
  expect(one.toJson(entry)).toBe('{"type":"Transfer","amount":6,"to":"b"}');
});

describeTypes(
  "a value at the label's key must be the member's label",
  `@JsonClass({ discriminator: "type" }) abstract class Home {}
  @JsonClass({ label: ["house", "villa"] }) class House extends Home { type!: string }
  @JsonClass({ label: "flat" }) class Flat extends Home { type: "flat" | "loft" = "flat" }
  @JsonClass({ fallback: true }) class Other extends Home { type = "" }
  const make = (model: any, type?: string) => Object.assign(new model(), { type });

  interface Plain { rowId: number }
  interface Typed { type?: string; noteText: string }
  interface Open { openId: number; /** @json { rest: true } */ otherKeys: Map<string, string> }
  interface Indexed { tableId: string; [key: string]: string }
  interface Nested { /** @json { flatten: true } */ innerPart: { type: string; innerId: number } }
  /** @json { discriminator: "type" } */ type Row = Plain | Typed | Open | Indexed | Nested;`,
  {
    Home: {
      same: ['{"type":"house"}', '{"type":"villa"}', '{"type":"flat"}', '{"type":"tent"}'],
      refuses: {
        'make(House, "terrace")': "label at type",
        'make(House, "flat")': "label at type",
        "make(House)": "",
        'make(Flat, "loft")': "label at type",
        'make(Other, "villa")': "label at type",
      },
    },
    "House[]": { refuses: { '[make(House, "terrace")]': "label at 0.type" } },
    House: { refuses: { 'make(House, "terrace")': "label at type" } },
    "Row[]": {
      same: ['[{"type":"Typed","noteText":"a"},{"type":"Open","openId":1,"a":"b"},{"type":"Nested","innerId":1}]'],
      refuses: {
        '[{ type: "Plain", noteText: "a" }]': "label at 0.type",
        '[{ noteText: "a" }]': "",
        '[{ openId: 1, otherKeys: new Map([["type", "Plain"]]) }]': "label at 0.type",
        '[JSON.parse(\'{"tableId":"a","type":"Plain"}\')]': "label at 0.type",
        '[{ innerPart: { type: "Plain", innerId: 1 } }]': "label at 0.type",
      },
    },
  },
  { mangled: true },
);

describeTypes(
  "a mapped type over a hierarchy has the base's properties, as it has for TypeScript",
  `@JsonClass({ discriminator: "type" }) abstract class Shape { name = "" }
  @JsonClass class Disc extends Shape { radius = 1 }`,
  {
    "Partial<Shape>": { reads: { '{"type":"Disc","name":"a","radius":2}': '{ name: "a" }' } },
    "Partial<Disc>": { same: ['{"name":"a","radius":2}'] },
    "Readonly<Shape>": { same: ['{"type":"Disc","name":"a","radius":2}'] },
  },
);
