// Types for the property test, each with valid documents to start from.

export const DECLARATIONS = `
  enum Plan { Free = "free", Pro = "pro", /** @json { fallback: true } */ Other = "other" }
  /** @json { by: "name", naming: "snake_case" } */
  enum Level { VeryLow, /** @json { name: "hi", aliases: ["high"] } */ High }
  enum Mixed { A = 1, B = "b" }
  type Id = string & { readonly brand: "id" };

  @JsonClass({ naming: "snake_case" })
  class Person {
    @Json({ min: 0, max: 150 }) age: Uint8 = 30;
    @Json({ minLength: 2, maxLength: 4, pattern: /^[a-c\\_]+$/i }) nickName?: Id;
    @Json({ required: true }) partner!: Person | null;
    @Json({ nullAsAbsent: true }) level: Level = Level.High;
    @Json({ minLength: 1, maxLength: 2 }) tags: string[] = ["a"];
    constructor(readonly fullName: string, readonly email: string | null, readonly plan: Plan = Plan.Free) {}
  }
  /** @json { unknownKeys: "error", omitNulls: true } */
  interface Strict { a: number; b?: string; c: boolean | null; d?: never; e: unknown }
  interface Tree<T> { value: T; children: Tree<T>[] }
  interface Box<T> { item: T }
  type Nested = number | Nested[];

  @JsonClass({ discriminator: "type", unknownKeys: "error" }) abstract class Animal { name!: string }
  @JsonClass({ label: ["dog", "hound"] }) class Dog extends Animal { tricks!: Int }
  @JsonClass({ label: "bird", discriminator: "genus" }) abstract class Bird extends Animal {}
  @JsonClass({ label: 1 }) class Owl extends Bird { wise!: boolean }
  @JsonClass({ label: 2 }) class Hen extends Bird { eggs?: Int }
  @JsonClass({ discriminator: "op" }) abstract class Command {}
  @JsonClass({ label: "go" }) class Go extends Command { to!: string }
  @JsonClass({ fallback: true }) class Other extends Command { note?: string }
  type Shape = { kind: "circle"; r: number } | { kind: "square" | "box"; side: number };
  /** @json { unknownKeys: "error" } */ interface Card { last4: string }
  interface Cash { coins: Int }
  interface Tally { [name: string]: number }
  /** @json { discriminator: "via" } */ type Payment = Card | Cash | Tally;
  /** @json { discriminator: "via" } */ type Tender = Card | Cash;
  type Receipt = Tender & ({ shop: Capitalize<string> } | { site: Lowercase<string>[] & { __brand: 1 } });

  interface Address { city: string; zip?: string }
  /** @json { unknownKeys: "error" } */
  interface Customer {
    id: Int;
    /** @json { flatten: true } */ address: Address;
    /** @json { flatten: true } */ card?: Card;
  }
  interface Meta { depth: Int; child?: { /** @json { flatten: true } */ meta: Meta; note: string } }
  interface Folder { /** @json { flatten: true } */ meta: Meta }
  type Deep<T> = { [K in keyof T]?: Deep<T[K]> };
  interface Drawing { title: string; /** @json { flatten: true } */ shape: Shape }
  interface Loose { id: Int; /** @json { rest: true, maxLength: 9 } */ extra: Record<string, boolean> }
  interface Outer { top: string; /** @json { flatten: true } */ loose: Loose }
  interface Headers2 { "x-id": "a" | "b"; size: number; [name: \`x-\${string}\`]: string }
  interface Skips {
    /** @json { skipInvalid: true } */ list: number[];
    /** @json { skipInvalid: true } */ one?: Address;
    /** @json { skipInvalid: true } */ map: Map<number, string>;
  }
  interface Bounds {
    /** @json { min: 1, max: 5 } */ n: number | null;
    /** @json { minLength: 1, maxLength: 2 } */ either: string | number[];
    /** @json { maxLength: 1 } */ entries: Record<string, number>;
    /** @json { pattern: /1/ } */ px: \`\${number}px\`;
  }
  @JsonClass({ inline: true }) class Email { constructor(@Json({ pattern: /@/ }) readonly text: string) {} }

  class Point { constructor(readonly x: number, readonly y: number) {} }
  export const point = defineAdapter<Point, [number, number]>({
    register: true, decode: ([x, y]) => new Point(x, y), encode: ({ x, y }) => [x, y],
  });
  const length = defineAdapter<number, string>({ decode: (text) => text.length });
  const scaled = (by: number) => defineAdapter<number, Int>({ decode: (n) => n / by, encode: (n) => Math.round(n * by) });
  const Scaled = (by: number) => Json({ using: scaled(by) });
  class Bush { constructor(readonly twigs: Bush[]) {} }
  export const bush = defineAdapter<Bush, Bush[]>({ register: true, decode: (twigs) => new Bush(twigs), encode: (b) => b.twigs });
  interface Letter { to: Address }
  export const letter = defineAdapter<Letter, { v: 1; sealed: Box<Letter> }>({
    register: true, decode: ({ sealed }) => sealed.item, encode: (item) => ({ v: 1, sealed: { item } }),
  });
  @JsonClass({ using: defineAdapter<Tidy, Tidy>({ decode: (tidy) => tidy }) }) class Tidy { n!: number }
  @JsonClass class Custom {
    at!: Point | null;
    size!: Using<number, typeof length>;
    @Scaled(4) price!: number;
    @Json({ using: enumAdapter<Plan>({ strict: true }) }) plan!: Plan;
  }
`;

const person = { full_name: "Ada", email: null, partner: null };

export const SAMPLES = {
  Person: [
    person,
    { ...person, age: 7, nick_name: "A_b", level: "high", plan: "gold", tags: ["a", "b"], partner: person },
  ],
  Strict: [{ a: 1, b: "x", c: null, e: [1] }],
  "Tree<Level>": [{ value: "very_low", children: [{ value: "hi", children: [] }] }],
  "[Box<string | null>, Box<Mixed | undefined>, Box<unknown>, Box<Box<Int8>>]": [
    [{}, { item: 1 }, { item: null }, { item: { item: 127 } }],
  ],
  Nested: [[1, [2, [[]]]]],
  "Animal[]": [
    [
      { type: "hound", name: "Rex", tricks: 2 },
      { type: "bird", genus: 1, name: "Who", wise: true },
    ],
    [{ type: "bird", genus: 2, name: "Hen" }],
  ],
  Dog: [{ name: "Rex", tricks: 1, type: "dog" }],
  Command: [{ op: "go", to: "home" }, { op: "stay", note: "n" }, {}],
  "Shape | string | null": [{ kind: "circle", r: 1 }, { kind: "box", side: 2 }, "none"],
  Receipt: [
    { via: "Cash", coins: 3, shop: "Éa" },
    { via: "Card", last4: "1234", site: ["a"] },
    { coins: 3, site: [] },
  ],
  Payment: [
    { via: "Card", last4: "1234" },
    { via: "Cash", coins: 3 },
    { via: "Tally", a: 1 },
  ],
  Customer: [
    { id: 1, city: "Oslo", zip: "1", last4: "1234" },
    { id: 1, city: "Oslo" },
  ],
  Folder: [{ depth: 0, child: { note: "a", depth: 1, child: { note: "b", depth: 2 } } }],
  "Deep<Tree<string>> | null": [{ value: "a", children: [{ children: [{ value: "b" }] }] }],
  Drawing: [{ title: "t", kind: "circle", r: 2 }],
  Outer: [{ top: "t", id: 1, flag: true }],
  Headers2: [{ "x-id": "a", size: 1, "x-other": "b" }],
  Skips: [{ list: [1, "two"], one: { city: "Oslo" }, map: { 1: "a", b: "c" } }],
  Bounds: [
    { n: 1, either: "😀😀", entries: { a: 1 }, px: "10px" },
    { n: null, either: [1], entries: {}, px: "1px" },
  ],
  "{ to: Email; cc?: Set<Email> }": [{ to: "a@b", cc: ["c@d"] }],
  "[Bush, Letter, Tidy]": [[[[], [[]]], { v: 1, sealed: { item: { to: { city: "Oslo" } } } }, { n: 1 }]],
  Custom: [{ at: [1, 2], size: "abc", price: 8, plan: "pro" }],
  "[Char, boolean, (Uint16 | null)?]": [["😀", true, 65535]],
  "[string, ...Address[]]": [["a", { city: "Oslo" }]],
  "{ at: Date; ms: EpochMillis; url: URL; bytes: Uint8Array; any: object }": [
    { at: "2024-05-01T10:00:00+02:00", ms: 1, url: "https://example.com/", bytes: "AQID", any: [] },
  ],
  "{ a: Map<Level, number>; b: Record<number, string>; c: Partial<Record<Mixed, boolean>> }": [
    { a: { hi: 1, very_low: 2 }, b: { "1.5": "x" }, c: { 1: true } },
  ],
  "Address | Cash | Address[]": [{ city: "Oslo" }, { coins: 1 }, [{ city: "Oslo" }]],
};
