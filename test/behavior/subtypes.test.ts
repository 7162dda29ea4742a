import { expect, test } from "vitest";
import { compile, diagnose, roundTrip } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

describeTypes(
  "class hierarchies",
  `@JsonClass({ discriminator: "type", unknownKeys: "error" }) abstract class Shape {}
   @JsonClass class Disc extends Shape { constructor(readonly discRadius: number) { super(); } }
   @JsonClass({ label: ["box", "square"] }) class Box extends Shape { readonly type = "box"; }
   @JsonClass({ label: 3 }) class Triangle extends Shape {}
   @JsonClass class Ring extends Disc {}
   class Unlisted extends Shape {}
   @JsonClass({ discriminator: "path", label: "line" }) abstract class Line extends Shape {}
   @JsonClass({ label: "arc" }) class Arc extends Line {}

   @JsonClass({ discriminator: "event" }) abstract class Signal {}
   @JsonClass({ label: "ping" }) class Ping extends Signal { constructor(readonly pingId: bigint) { super(); } }
   @JsonClass({ fallback: true }) class Strange extends Signal {
     constructor(readonly event: string, @Json({ rest: true }) readonly otherKeys: Map<string, unknown>) { super(); }
   }

   @JsonClass({ discriminator: "state" }) abstract class Outcome<T, E = string> {}
   @JsonClass class Done<V> extends Outcome<V, never> { constructor(readonly doneValue: V) { super(); } }
   @JsonClass class Failed<E> extends Outcome<never, E> { constructor(readonly failCause: E) { super(); } }
   @JsonClass class Waiting extends Outcome<never> {}

   @JsonClass({ discriminator: "op" }) abstract class Term {}
   @JsonClass class Leaf extends Term {}
   @JsonClass class Sum extends Term { constructor(readonly sumParts: Term[]) { super(); } }

   @JsonClass({ discriminator: "is" }) abstract class Field<T> { fieldValue?: T }
   @JsonClass class Text extends Field<string> {}
   @JsonClass class Many<E> extends Field<E[]> { firstItem?: E }
   @JsonClass class Edit<T> extends Field<T> { lastChange?: Partial<T> }

   @JsonClass class Plain { plainId = 1 }
   @JsonClass class Fancy extends Plain { fancyId = 2 }`,
  {
    Shape: {
      pairs: {
        '{"type":"Disc","discRadius":1}': "new Disc(1)",
        '{"type":"Ring","discRadius":1}': "new Ring(1)",
        '{"type":"box"}': "new Box()",
        '{"type":3}': "new Triangle()",
        '{"type":"line","path":"arc"}': "new Arc()",
      },
      reads: { '{"discRadius":1,"type":"Disc"}': "new Disc(1)", '{"type":"square"}': "new Box()" },
      rejects: {
        '{"type":"Shape"}': "label at type",
        '{"type":"Unlisted"}': "label at type",
        '{"type":"3"}': "label at type",
        "{}": "label at type",
        '{"type":"line","path":"x"}': "label at path",
        '{"type":"box","x":1}': "unknown_key at x",
      },
      refuses: { "new Unlisted()": "label at $" },
    },
    Disc: { pairs: { '{"type":"Ring","discRadius":1}': "new Ring(1)" }, reads: { '{"discRadius":1}': "new Disc(1)" } },
    Box: { pairs: { '{"type":"box"}': "new Box()" }, rejects: { '{"type":"Disc"}': "label at type" } },
    "Disc | Box | null": {
      pairs: { '{"type":"Ring","discRadius":1}': "new Ring(1)", '{"type":"box"}': "new Box()", null: "null" },
      rejects: { '{"type":3}': "label at type" },
    },
    "Shape | Term | string": { pairs: { '{"type":3}': "new Triangle()", '{"op":"Leaf"}': "new Leaf()", '"a"': '"a"' } },
    Signal: {
      pairs: {
        '{"event":"ping","pingId":9007199254740993}': "new Ping(2n ** 53n + 1n)",
        '{"event":"pong","a":1}': 'new Strange("pong", new Map([["a", 1]]))',
      },
    },
    "Outcome<Date, Int>": {
      pairs: {
        '{"state":"Done","doneValue":"1970-01-01T00:00:00.000Z"}': "new Done(new Date(0))",
        '{"state":"Failed","failCause":1}': "new Failed(1)",
        '{"state":"Waiting"}': "new Waiting()",
      },
      rejects: { '{"state":"Failed","failCause":"a"}': "type at failCause" },
    },
    Term: {
      pairs: {
        '{"op":"Sum","sumParts":[{"op":"Sum","sumParts":[{"op":"Leaf"}]}]}': "new Sum([new Sum([new Leaf()])])",
      },
    },
    "Field<Date[]>": {
      same: ['{"is":"Many","firstItem":"1970-01-01T00:00:00.000Z"}', '{"is":"Edit","lastChange":[]}'],
      rejects: { '{"is":"Text"}': "label at is", '{"is":"Many","firstItem":1}': "type at firstItem" },
    },
    "Field<string>": { same: ['{"is":"Text","fieldValue":"a"}'], rejects: { '{"is":"Many"}': "label at is" } },
    "Field<unknown>": { same: ['{"is":"Text"}', '{"is":"Many","firstItem":1}'] },
    Plain: { reads: { '{"plainId":1,"fancyId":2}': "new Plain()" } },
  },
  { mangled: true },
);

describeTypes(
  "unions with a discriminator",
  `interface Cat { catLives: Int }
   /** @json { label: "dog", unknownKeys: "error" } */ interface Dog { dogTricks: string[] }
   @JsonClass({ label: ["fish", "carp"] }) class Fish {}
   /** @json { discriminator: "pet" } */ type Pet = Cat | Dog | Fish | { birdSong: string; pet: "bird" };
   /** @json { fallback: true } */ interface Other { pet: string }
   /** @json { discriminator: "pet" } */ type AnyPet = Cat | Other;
   interface Rock { rockMass: number }
   /** @json { discriminator: "realm" } */ type Thing = Pet | Rock;
   interface Some<T> { someValue: T }
   interface None {}
   /** @json { discriminator: "is" } */ type Option<T> = Some<T> | None;`,
  {
    Pet: {
      pairs: {
        '{"pet":"Cat","catLives":9}': "{ catLives: 9 }",
        '{"pet":"dog","dogTricks":[]}': "{ dogTricks: [] }",
        '{"pet":"fish"}': "new Fish()",
        '{"pet":"bird","birdSong":"a"}': '{ birdSong: "a", pet: "bird" }',
      },
      reads: { '{"pet":"carp"}': "new Fish()" },
      rejects: { '{"catLives":9}': "label at pet", '{"pet":"dog","dogTricks":[],"x":1}': "unknown_key at x" },
    },
    "AnyPet[]": { same: ['[{"pet":"Cat","catLives":9},{"pet":"newt"}]'] },
    "Exclude<Pet | null, Dog | null>": {
      same: ['{"pet":"Cat","catLives":9}'],
      rejects: { '{"pet":"dog"}': "label at pet" },
    },
    Thing: { same: ['{"realm":"Pet","pet":"dog","dogTricks":[]}', '{"realm":"Rock","rockMass":1}'] },
    "Option<Option<Int>>": {
      same: ['{"is":"Some","someValue":{"is":"Some","someValue":1}}', '{"is":"Some","someValue":{"is":"None"}}'],
      refuses: { "{ someValue: { someValue: NaN } }": "range at someValue.someValue" },
    },
  },
  { mangled: true },
);

test("subclasses are found across the project, and an issue lists their labels", async () => {
  const subclass = (name) =>
    `import { JsonClass } from "modelwire"; import { Shape } from "../barrel"; @JsonClass class ${name} extends Shape {}`;
  const { shapes } = await compile({
    "main.ts":
      'import { typeAdapter } from "modelwire"; export const shapes = typeAdapter<import("./barrel").Shape[]>();',
    "barrel.ts": 'export { default as Shape } from "./shape";',
    "shape.ts": '/** @json { discriminator: "type" } */ export default abstract class Shape {}',
    "shapes/box.ts": subclass("Box"),
    "shapes/disc.ts": subclass("Disc"),
    "shapes/fake.test.ts": subclass("Fake"),
  });
  expect(roundTrip(shapes, [{ type: "Disc" }, { type: "Box" }])).toEqual([{ type: "Disc" }, { type: "Box" }]);
  expect(() => shapes.fromJson('[{"type":"Fake"}]')).toThrow('$[0].type: expected one of "Box", "Disc", got "Fake"');
});

describeTypes(
  "labels from initialisers",
  `@JsonClass({ discriminator: "type" }) abstract class Animal { type: string = "animal"; }
   @JsonClass class Dog extends Animal { type = "dog"; }
   @JsonClass class Cat extends Animal { readonly type: string = "cat"; }
   @JsonClass class Newt extends Animal {}

   enum Sort { Open = 1, Shut = 2 }
   @JsonClass({ discriminator: "sort" }) abstract class Door { abstract sort: Sort; }
   @JsonClass class Open extends Door { sort = Sort.Open; }
   @JsonClass class Shut extends Door { sort = Sort.Shut; }`,
  {
    Animal: {
      pairs: { '{"type":"dog"}': "new Dog()", '{"type":"cat"}': "new Cat()" },
      same: ['{"type":"Newt"}'],
      rejects: { '{"type":"Dog"}': "label at type" },
    },
    Door: { pairs: { '{"sort":1}': "new Open()", '{"sort":2}': "new Shut()" } },
  },
  { mangled: true },
);

test("a label that the property at its key cannot hold is a build error", () => {
  const errors = diagnose(`
    @JsonClass({ discriminator: "code" }) abstract class Reply { code!: number; }
    @JsonClass({ label: 200 }) class Found extends Reply {}
    @JsonClass class Gone extends Reply {}`);
  expect(errors.map(({ code, line }) => [code, line])).toEqual([["option-mismatch", 5]]);
});

describeTypes(
  "operators over a labelled union",
  `interface Cat { livesLeft: number }
   /** @json { label: "dog" } */ interface Dog { trickCount: number; bestPal?: Pet & { palSince: number } }
   /** @json { discriminator: "pet" } */ type Pet = Cat | Dog;
   type Stored<T> = T & { rowId: number };
   type Frozen<T> = { readonly [K in keyof T]: Frozen<T[K]> };`,
  {
    "Stored<Pet | null>": {
      same: ['{"pet":"dog","trickCount":1,"bestPal":{"pet":"Cat","livesLeft":9,"palSince":2},"rowId":3}'],
      rejects: { '{"livesLeft":9,"rowId":3}': "label at pet" },
    },
    "Partial<Stored<Pet>>": { pairs: { '{"pet":"dog","trickCount":1}': "{ trickCount: 1 }" } },
    "Frozen<{ ownPet: Pet | null }>": { same: ['{"ownPet":{"pet":"Cat","livesLeft":9}}', '{"ownPet":null}'] },
  },
  { mangled: true },
);

describeTypes(
  "the type `this` in a base class",
  `class Tree { subTrees: this[] = []; }
   @JsonClass class Menu extends Tree { menuTitle = ""; }`,
  {
    Menu: {
      pairs: {
        '{"subTrees":[{"subTrees":[],"menuTitle":"a"}],"menuTitle":""}':
          'Object.assign(new Menu(), { subTrees: [Object.assign(new Menu(), { menuTitle: "a" })] })',
      },
    },
  },
);

test("an intersection with a class hierarchy is a build error, as a plain object would lose the subtype", () => {
  const errors = diagnose(`
    @JsonClass({ discriminator: "type" }) abstract class Shape {}
    @JsonClass class Disc extends Shape { radius = 1; }
    typeAdapter<Shape & { id: number }>();`);
  expect(errors.map(({ code }) => code)).toEqual(["unsupported-type"]);
});
