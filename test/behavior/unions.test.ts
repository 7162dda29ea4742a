import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

const EPOCH = '"1970-01-01T00:00:00.000Z"';

describeTypes(
  "unions with a literal property",
  `interface Disc { shapeKind: "disc"; discRadius: number }
   interface Box { shapeKind: "box" | "cube"; boxSide: number }
   /** @json { by: "name" } */ enum Op { Add, Drop }
   @JsonClass({ naming: "snake_case" }) class Cat { readonly petKind = "cat"; catLives = 9 }
   @JsonClass({ naming: "snake_case" }) class Dog { readonly petKind = "dog" }
   /** @json { fallback: true } */ interface Unknown { shapeKind: string }
   type Twice = { msgKind: "text"; msgText: string } | { msgKind: "file"; isLocal: true; filePath: string } | { msgKind: "file"; isLocal: false; fileUrl: URL };`,
  {
    "Disc | Box": {
      same: ['{"shapeKind":"disc","discRadius":1}', '{"shapeKind":"cube","boxSide":1}'],
      rejects: {
        '{"shapeKind":"disc","boxSide":1}': "missing at discRadius",
        '{"shapeKind":"cone"}': "label at shapeKind",
        '{"discRadius":1}': "label at shapeKind",
        "[]": "type at $",
      },
      refuses: { '{ shapeKind: "cone" }': "label at $" },
    },
    "Record<string, Disc | Box>": {
      same: ['{"a":{"shapeKind":"disc","discRadius":1},"b":{"shapeKind":"box","boxSide":2}}'],
    },
    "{ ownShape?: Disc | Box | null }": {
      same: ["{}", '{"ownShape":null}', '{"ownShape":{"shapeKind":"box","boxSide":2}}'],
    },
    "Disc | Box | string | Disc[]": {
      same: ['"a"', '{"shapeKind":"box","boxSide":2}', "[]"],
      rejects: { '{"shapeKind":"cone"}': "label at shapeKind", 1: "union at $" },
    },
    "Disc | Box | Unknown": { same: ['{"shapeKind":"cone"}', '{"shapeKind":"box","boxSide":2}'] },
    "{ opCode: Op.Add; opSum: Int } | { opCode: Op.Drop }": {
      pairs: { '{"opCode":"Add","opSum":1}': "{ opCode: 0, opSum: 1 }" },
    },
    "{ apiVersion: 1; bigId: bigint } | { apiVersion: 2 }": { same: ['{"apiVersion":1,"bigId":9007199254740993}'] },
    "{ isOk: true; okCode: 1 } | { isOk: false }": {
      options: { coerce: true },
      reads: { '{"isOk":"false"}': "{ isOk: false }" },
    },
    "Cat | Dog": { pairs: { '{"pet_kind":"cat","cat_lives":9}': "new Cat()", '{"pet_kind":"dog"}': "new Dog()" } },
    Twice: {
      same: ['{"msgKind":"file","isLocal":false,"fileUrl":"https://example.com/"}', '{"msgKind":"text","msgText":"a"}'],
      rejects: {
        '{"msgKind":"file","isLocal":true,"filePath":1}': "type at filePath",
        '{"msgKind":"x"}': "union at $",
      },
    },
  },
  { mangled: true },
);

describeTypes(
  "untagged unions",
  `interface Brief { itemId: Int }
   interface Full extends Brief { itemPrice: number }
   @JsonClass class Base { baseId = 1 }
   @JsonClass class Derived extends Base { extraId = 2 }
   @JsonClass({ inline: true }) class Tag { constructor(readonly tagText: string) {} }
   type Either = { leftSide?: string } | { rightSide?: string };`,
  {
    "string | number | boolean | null": {
      same: ['"1"', "1", "true", "null"],
      rejects: { "[]": "union at $" },
      refuses: { "[]": "union at $" },
    },
    "string | Date": { pairs: { [EPOCH]: "new Date(0)", '"soon"': '"soon"' } },
    "string | bigint": { pairs: { '"1"': '"1"', "9007199254740993": "2n ** 53n + 1n" } },
    "number | Int8 | URL | `#${string}`": {
      same: ["300.5", "3", '"#a"', '"https://example.com/"'],
      rejects: { '"a"': "union at $" },
    },
    'number | "auto"': { options: { coerce: true }, reads: { '"12"': "12", '"auto"': '"auto"' } },
    "string | string[]": { same: ['"a"', '["a"]'], rejects: { '["a",1]': "type at 1" } },
    "Set<Int> | Map<string, Int> | Uint8Array": {
      pairs: { "[1]": "new Set([1])", '{"a":1}': 'new Map([["a", 1]])', '"AQ=="': "new Uint8Array([1])" },
    },
    "Date[] | [Int, Int] | Int[]": { same: [`[${EPOCH}]`, "[1,2]", "[1,2,3]", "[]"] },
    "Brief | Full": {
      same: ['{"itemId":1}', '{"itemId":1,"itemPrice":2}'],
      rejects: { "{}": "union at $", '{"itemId":"a"}': "union at $" },
      refuses: { "{ itemId: 1, itemPrice: NaN }": "range at itemPrice" },
    },
    "Brief[] | Full[]": {
      same: ['[{"itemId":1}]', '[{"itemId":1,"itemPrice":2}]'],
      refuses: { "[{ itemId: 1, itemPrice: NaN }]": "range at 0.itemPrice" },
    },
    "{ leftSide?: string }[] | { rightSide?: string }[]": { same: ['[{"leftSide":"a"}]', '[{"rightSide":"a"}]'] },
    "{ heldItem: Brief } | { heldItem: Full }": { same: ['{"heldItem":{"itemId":1,"itemPrice":2}}'] },
    "Record<string, Brief> | Record<string, Partial<Full>>": { same: ['{"a":{"itemId":1,"itemPrice":2}}'] },
    '{ runState: "on" | "off"; runId: Int } | Brief': { rejects: { '{"runState":"idle","runId":1}': "union at $" } },
    "[Int, Int] | [Int, Int, Date]": {
      same: ["[1,2]", `[1,2,${EPOCH}]`],
      rejects: { "[1,2,3]": "type at 2", "[1]": "union at $" },
    },
    "{ sizeCode: 1 | 2; leftSide: 0 } | { sizeCode: 2 }": {
      options: { coerce: true },
      reads: { '{"sizeCode":"2"}': "{ sizeCode: 2 }" },
    },
    Either: { same: ["{}", '{"leftSide":"a"}', '{"rightSide":"a"}'] },
    "{ dueAt: string } | { dueAt: Date }": {
      pairs: { [`{"dueAt":${EPOCH}}`]: "{ dueAt: new Date(0) }", '{"dueAt":"soon"}': '{ dueAt: "soon" }' },
    },
    "{ errText: null; okValue: Int } | { errText: string; okValue: null }": {
      same: ['{"errText":null,"okValue":1}', '{"errText":"e","okValue":null}'],
    },
    "Brief | Record<string, Int>": { same: ['{"itemId":1}', '{"itemId":1,"other":2}', "{}"] },
    "Brief | object": { same: ['{"itemId":1,"other":2}', "[1]"] },
    "Base | Derived | Brief": {
      pairs: {
        '{"baseId":1}': "new Base()",
        '{"baseId":1,"extraId":2}': "new Derived()",
        '{"itemId":1}': "{ itemId: 1 }",
      },
    },
    "Tag | Int": { pairs: { '"a"': 'new Tag("a")', 1: "1" } },
  },
  { mangled: true },
);

describe("trying members", () => {
  let module;
  beforeAll(async () => {
    module = await compile(`
      export const made = [];
      @JsonClass class Mail { constructor(readonly to: string, readonly subject: string) { made.push("mail"); } }
      @JsonClass class Call { constructor(readonly to: string) { made.push("call"); } }
      @JsonClass class Fax { constructor(readonly to: string) { made.push("fax"); } }
      export const message = typeAdapter<Call | Fax | Mail>();

      export const visits = { count: 0 };
      const counted = defineAdapter<Int, Int>({ decode: (n) => (visits.count++, n), encode: (n) => (visits.count++, n) });
      type Counted = Using<Int, typeof counted>;
      type Nest = { n: Counted; next?: Nest; end: string } | { n: Counted; next?: Nest; end: number };
      interface Flat { /** @json { flatten: true } */ part: { next?: Flat; n: Counted; end: string } | { next?: Flat; n: Counted; end: number } }
      export const flat = typeAdapter<Flat>();
      export const nest = typeAdapter<Nest>();`);
  });
  const nested = (levels, end) => {
    let json = { n: 0, end };
    while (--levels) json = { n: 0, next: json, end: 1 };
    return json;
  };

  test("runs only the constructor of the member that is chosen", () => {
    module.message.fromJson('{"to":"a","subject":"b"}');
    module.message.fromJson('{"to":"a","other":1}');
    expect(module.made).toEqual(["mail", "call"]);
  });

  test("says why the nearest one failed", () => {
    const fails = "$: expected Call, Fax or Mail; the nearest fails at to:";
    expect(() => module.message.fromJson('{"subject":"b"}')).toThrow(`${fails} required, but absent`);
    expect(() => module.message.fromJson('{"to":1}')).toThrow(`${fails} expected a string, got 1`);
  });

  test("visits a nested value once for each member of a flattened union", () => {
    const { flat, visits } = module;
    visits.count = 0;
    flat.fromJsonValue(nested(15, 1));
    expect(visits.count).toBe(2 * 15);
  });

  test("visits a nested value once for each member, down to the depth limit", () => {
    const { nest, visits } = module;
    const json = nested(999, 1);
    visits.count = 0;
    expect(nest.toJson(nest.fromJsonValue(json))).toBe(JSON.stringify(json));
    expect(nest.tryFromJsonValue(nested(40, true)).ok).toBe(false);
    expect(visits.count).toBeLessThanOrEqual(2 * (999 + 999 + 40));
  });
});
