// Every decoded value arrives in the instance, however the class is written.
import { beforeAll, describe, expect, test } from "vitest";
import { compile, diagnose, roundTrip } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

const PRELUDE = `
  class Copying { constructor(init: object) { Object.assign(this, init); } }
  class Named { constructor(public label: string = "none") {} }
  function fill(target: any, source: any) { Object.assign(target, source); target.weight = Math.min(target.weight, 5); }`;
const FIELDS = "weight = 1; label!: string;";
const DOCUMENT = { weight: 9, label: " a " };

/** The body of a class `Crate`, and what its constructor makes of the document. */
const CLASSES = [
  [`extends Copying { ${FIELDS} constructor(init: Partial<Crate>) { super(init); } }`, {}],
  [`extends Copying { ${FIELDS} constructor({ ...all }: Partial<Crate>) { super({ ...all }); } }`, {}],
  [`extends Copying { ${FIELDS} constructor(weight: number, label: string) { super({ weight, label }); } }`, {}],
  [
    `extends Copying { ${FIELDS} constructor(init: Partial<Crate>) { super(init); this.label = init.label!.trim(); } }`,
    { label: "a" },
  ],
  [
    `extends Copying { declare weight: number; declare label: string; constructor(init: Partial<Crate>) { super({ ...init, weight: 5 }); } }`,
    { weight: 5 },
  ],
  [`extends Named { weight = 1; constructor(init: Partial<Crate>) { super(init.label?.trim()); } }`, { label: "a" }],
  [`extends Named { weight = 1; constructor(label: string) { super(); } }`, {}],
  [`{ ${FIELDS} constructor(init: Partial<Crate>) { this.label = init.label!.trim(); } }`, { label: "a" }],
  [
    `{ ${FIELDS} constructor(init?: Partial<Crate>) { if (init && init.label) this.label = init.label.trim(); this.weight = 0; } }`,
    { label: "a" },
  ],
  [
    `{ ${FIELDS} constructor({ label, weight }: { label: string; weight: number }) { this.label = label.trim(); } }`,
    { label: "a" },
  ],
  [
    `{ ${FIELDS} constructor(init: Partial<Crate>) { const { label = "" } = init ?? {}; this.label = label.trim(); } }`,
    { label: "a" },
  ],
  [`{ ${FIELDS} constructor(init: Partial<Crate>) { if (init.weight! < 0) throw new Error("light"); } }`, {}],
  [`{ ${FIELDS} constructor(weight: number) { if (weight < 0) throw new Error("light"); } }`, {}],
  [
    `{ ${FIELDS} constructor(init: Partial<Crate>) { Object.assign(this, init); this.weight = Math.min(this.weight, 1); } }`,
    { weight: 1 },
  ],
  [`{ ${FIELDS} constructor(init: Partial<Crate>) { this.weight = Math.min(init.weight!, 1); } }`, { weight: 1 }],
  [
    `{ ${FIELDS} constructor(init: Partial<Crate>) { ({ label: this.label = "" } = { label: init.label?.trim() }); } }`,
    { label: "a" },
  ],
  [
    `{ ${FIELDS} constructor(data: Partial<Crate>) { for (const key in data) (this as any)[key] = (data as any)[key]; this.weight++; } }`,
    { weight: 10 },
  ],
  [
    `{ ${FIELDS} constructor(init: Partial<Crate>) { this.load(init); } load(from: Partial<Crate>) { this.label = from.label!.trim(); } }`,
    { label: "a" },
  ],
  [`{ ${FIELDS} constructor(init: Partial<Crate>) { fill(this, init); } }`, { weight: 5 }],
  [`{ ${FIELDS} constructor(init: Partial<Crate>) { Object.keys(init); Object.isFrozen(this); } }`, {}],
  [
    `{ #weight = 1; label!: string; get weight(): number { return this.#weight; } set weight(to) { this.#weight = to; } constructor(init: Partial<Crate>) { this.label = init.label!; } }`,
    {},
  ],
  [
    `{ ${FIELDS} @JsonConstructor static of(init: Partial<Crate>) { const made = new Crate(); made.label = init.label!.trim(); return made; } }`,
    { label: "a" },
  ],
];

describe.each([false, true])("constructors, mangled: %s", (mangle) => {
  let app;
  beforeAll(async () => {
    const classes = CLASSES.map(([body], index) =>
      `@JsonClass class Crate ${body}`.replaceAll("Crate", `Crate${index}`),
    );
    const adapters = CLASSES.map((_, index) => `typeAdapter<Crate${index}>()`);
    app = await compile(`${PRELUDE}\n${classes.join("\n")}\nexport const adapters = [${adapters}];`, { mangle });
  });

  test.for(CLASSES.map(([body, made], index) => [body, made, index]))("%s", ([, made, index]) => {
    expect(roundTrip(app.adapters[index], DOCUMENT)).toEqual({ ...DOCUMENT, ...made });
  });
});

describeTypes(
  "an interface that merges with a class",
  `interface Aged { /** @json "years" */ age: number; birthday(): void; onChange?: () => void }
  interface Tagged<T> extends Aged { tag?: T }
  class Stamped { at!: number }
  interface Pet extends Tagged<string>, Stamped {}
  @JsonClass class Pet { nick!: string; birthday() {} }
  @JsonClass class Dog extends Pet {}`,
  {
    Pet: {
      same: ['{"years":3,"tag":"a","at":1,"nick":"Rex"}'],
      rejects: { '{"nick":""}': "missing at years, missing at at" },
    },
    Dog: { same: ['{"years":3,"at":1,"nick":"Rex"}'] },
    'Pick<Pet, "age">': { pairs: { '{"years":3}': "{ age: 3 }" } },
  },
  { mangled: true },
);

test("a merged interface whose base is unknown is a build error", () => {
  expect(diagnose("interface Pet extends Missing {} @JsonClass class Pet {}")).toMatchObject([
    { code: "unresolved-name" },
  ]);
});

describeTypes(
  "a quoted name that starts with #",
  `@JsonClass class Node { "#text"!: string; @Json("inner") #text = 0; #hidden = 1 }
  /** @json { naming: "snake_case" } */
  interface Element { "#cdataSection": string }`,
  {
    Node: { same: ['{"#text":"a","inner":2}'], rejects: { "{}": "missing at #text" } },
    "Partial<Node>": { same: ['{"#text":"a"}'] },
    Element: { same: ['{"#cdata_section":"a"}'] },
  },
  { mangled: true },
);

describeTypes(
  "constraints that are given more than once",
  `const Short = Json({ maxLength: 6 });
  @JsonClass class Login {
    @Json({ pattern: /[A-Z]/ }) @Json({ pattern: /\\d/ }) @Short @Json({ maxLength: 9 }) password!: string;
  }
  @JsonClass class Range {
    @Json({ min: 5 }) @Json({ min: 1 }) low: number;
    constructor(/** @json { min: 0, max: 9 } */ low: number) { this.low = low; }
  }
  class Wide { @Json({ min: 5 }) size!: number }
  @JsonClass class Wider extends Wide { @Json({ min: 1 }) size = 1 }
  interface AtLeast { /** @json { min: 5 } */ n: number }
  interface Positive { /** @json { min: 1 } */ n: number }`,
  {
    Login: {
      same: ['{"password":"Upper1"}'],
      rejects: Object.fromEntries(
        ["lower1", "Upper", "Upper123"].map((text) => [`{"password":"${text}"}`, "constraint at password"]),
      ),
    },
    Range: { same: ['{"low":5}'], rejects: { '{"low":4}': "constraint at low", '{"low":10}': "constraint at low" } },
    Wider: { same: ['{"size":1}'] },
    "AtLeast & Positive": { same: ['{"n":5}'], rejects: { '{"n":4}': "constraint at n" } },
  },
);

describeTypes(
  "a constructor that copies only some of what it is given",
  `function fill(target: { id: string }, init: { id?: string }) { target.id = init.id!.toUpperCase(); }
  function sortTags(target: Sorted, init: Partial<Sorted>) { target.tags = init.tags!.toSorted(); }
  @JsonClass class Split { id = ""; count?: number;
    constructor(init: Partial<Split>) { const { count, ...others } = init; Object.assign(this, others); } }
  @JsonClass class Looped { id = ""; count = 0;
    constructor(init: Partial<Looped>) { for (const key of ["id"] as const) this[key] = init[key]!; } }
  @JsonClass class Filled { id = ""; tags: string[] = []; sizes = new Map<string, number>(); at = new Date();
    constructor(init: Partial<Filled>) { fill(this, init); } }
  @JsonClass class Sorted { tags: string[] = []; constructor(init: Partial<Sorted>) { sortTags(this, init); } }`,
  {
    Split: { same: ['{"id":"a","count":7}'] },
    Looped: { same: ['{"id":"a","count":7}'] },
    Filled: { same: ['{"id":"A","tags":["x"],"sizes":{"s":1},"at":"2020-01-01T00:00:00.000Z"}'] },
    Sorted: { reads: { '{"tags":["b","a"]}': 'new Sorted({ tags: ["a", "b"] })' } },
  },
  { mangled: true },
);
