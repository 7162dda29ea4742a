import { describeTypes } from "../support/tables.ts";

describeTypes(
  "flatten and rest",
  `@JsonClass({ naming: "snake_case" }) class Audit { constructor(readonly madeBy: string, readonly madeAt?: Int) {} }
   @JsonClass class Note { constructor(readonly noteText: string, @Json({ flatten: true }) readonly noteAudit: Audit) {} }
   interface Draft { draftId: Int; /** @json { flatten: true } */ draftAudit?: Audit }
   interface Filed { /** @json { flatten: true } */ filedNote: Note; /** @json { rest: true } */ otherKeys: Map<string, Int> }
   interface Open { openId: Int; /** @json { rest: true } */ otherKeys: Record<string, unknown> }
   interface Holder { /** @json { flatten: true } */ heldOpen: Open; holderId: Int }
   interface Stamped<T> { stampId: Int; /** @json { flatten: true } */ stampBody: T }

   @JsonClass({ discriminator: "type" }) abstract class Shape {}
   @JsonClass class Disc extends Shape { discRadius = 1 }
   @JsonClass class Box extends Shape { boxSide = 1 }
   /** @json { unknownKeys: "error" } */ interface Layer { layerId: Int; /** @json { flatten: true } */ layerShape: Shape }
   /** @json { unknownKeys: "error" } */
   interface Contact { /** @json { flatten: true } */ contactWay: { mailTo: string } | { phoneNo: string; phoneExt?: Int } }`,
  {
    Note: {
      pairs: { '{"noteText":"a","made_by":"b"}': 'new Note("a", new Audit("b"))' },
      rejects: { '{"noteText":1,"made_at":"x"}': "type at noteText, missing at made_by, type at made_at" },
    },
    Draft: {
      pairs: {
        '{"draftId":1}': "{ draftId: 1 }",
        '{"draftId":1,"made_by":"b"}': '{ draftId: 1, draftAudit: new Audit("b") }',
      },
      rejects: { '{"draftId":1,"made_at":1}': "missing at made_by" },
    },
    "Filed[]": {
      pairs: {
        '[{"noteText":"a","made_by":"b","x":1}]':
          '[{ filedNote: new Note("a", new Audit("b")), otherKeys: new Map([["x", 1]]) }]',
      },
      rejects: { '[{"noteText":"a","made_by":"b","x":"y"}]': "type at 0.x" },
      refuses: {
        '[{ filedNote: new Note("a", new Audit("b")), otherKeys: new Map([["made_at", 1]]) }]':
          "duplicate_key at 0.made_at",
      },
    },
    Open: {
      options: { unknownKeys: "error" },
      same: ['{"openId":1}', '{"openId":1,"__proto__":{"a":null},"otherKeys":2}'],
    },
    Holder: { same: ['{"openId":1,"x":3,"holderId":2}'] },
    "Stamped<Audit>": { same: ['{"stampId":1,"made_by":"b"}'] },
    "Stamped<{ sortKind: 1 } | { sortKind: 2; sortKey: string }>": {
      same: ['{"stampId":1,"sortKind":2,"sortKey":"a"}'],
    },
    Layer: {
      pairs: { '{"layerId":1,"type":"Disc","discRadius":1}': "{ layerId: 1, layerShape: new Disc() }" },
      rejects: {
        '{"layerId":1,"type":"Disc","boxSide":1}': "unknown_key at boxSide",
        '{"layerId":1}': "label at type",
      },
    },
    Contact: {
      same: ['{"mailTo":"a"}', '{"phoneNo":"1","phoneExt":2}'],
      rejects: { '{"mailTo":"a","phoneExt":2}': "unknown_key at phoneExt" },
    },
    "Note | Draft": { same: ['{"noteText":"a","made_by":"b"}', '{"draftId":1,"made_by":"b"}'] },
  },
  { mangled: true },
);

const skipping = (type) => `{ /** @json { skipInvalid: true } */ keptPart${type} }`;

describeTypes(
  "skipInvalid",
  `interface Counts { [name: string]: Int }
   type Ids = readonly Int[];
   type Pet = { petKind: "cat" } | { petKind: "dog" };
   @JsonClass class Prefs { @Json({ skipInvalid: true, min: 1 }) pageSize: Int = 10 }
   interface Lenient<T> { /** @json { skipInvalid: true } */ keptPart: T[] }`,
  {
    [skipping(": Ids | null")]: {
      reads: { '{"keptPart":[1,"a",null,2]}': "{ keptPart: [1, 2] }", '{"keptPart":5}': "{ keptPart: null }" },
    },
    [skipping(": Set<Int>")]: {
      reads: { '{"keptPart":[1,0.5]}': "{ keptPart: new Set([1]) }" },
      rejects: { '{"keptPart":5}': "missing at keptPart" },
    },
    [skipping(": Map<Int, string>")]: {
      reads: { '{"keptPart":{"1":"a","x":"b","y":"c","2":2}}': '{ keptPart: new Map([[1, "a"]]) }' },
    },
    [skipping(": Record<string, Int>")]: { reads: { '{"keptPart":{"1":1,"2":"a"}}': "{ keptPart: { 1: 1 } }" } },
    [skipping(": Counts")]: { reads: { '{"keptPart":{"1":1,"2":"a"}}': "{ keptPart: { 1: 1 } }" } },
    [skipping("?: Date")]: { reads: { '{"keptPart":"soon"}': "{}" } },
    "Lenient<Pet>": {
      reads: { '{"keptPart":[{"petKind":"newt"},{"petKind":"cat"}]}': '{ keptPart: [{ petKind: "cat" }] }' },
    },
    Prefs: { reads: { '{"pageSize":"a"}': "new Prefs()", '{"pageSize":0}': "new Prefs()" } },
  },
);

describeTypes(
  "keys that several parts of an object could take",
  `type Part = { partKind: "a"; partNote?: string } | { partKind: "b"; partSize: number };
   interface Tagged { /** @json { flatten: true } */ mainPart: Part; /** @json { rest: true } */ otherKeys: Map<string, unknown> }
   interface Untagged { /** @json { flatten: true } */ mainPart?: { a: Int } | { a: Int; b: Int } | { c: Int; d: Int }; /** @json { rest: true } */ otherKeys: Map<string, unknown> }
   interface Bag { bagName?: string; /** @json { rest: true } */ otherKeys: Map<string, Int> }
   interface Holder { holderId: Int; /** @json { flatten: true } */ heldBag?: Bag }
   /** @json { omitNulls: true } */ interface Sparse { noteText: string | null }
   interface Sized { bagSize: Int; /** @json { rest: true } */ otherKeys: Map<string, Int> }
   interface Indexed { /** @json { flatten: true } */ 0?: { page: Int }; [key: string]: unknown }`,
  {
    Tagged: {
      same: ['{"partKind":"a","partSize":2}', '{"partKind":"b","partSize":2,"partNote":3}'],
      refuses: {
        '{ mainPart: { partKind: "a" }, otherKeys: new Map([["partNote", "x"]]) }': "duplicate_key at partNote",
      },
    },
    "{ /** @json { flatten: true } */ mainPart: Part; /** @json { rest: true } */ otherKeys: Map<string, Date> }": {
      rejects: { '{"partKind":"c","partSize":2}': "label at partKind" },
    },
    "{ /** @json { flatten: true } */ mainPart: Part }": {
      options: { unknownKeys: "error" },
      rejects: { '{"partKind":"c","partSize":2,"x":1}': "label at partKind, unknown_key at x" },
    },
    "{ /** @json { flatten: true } */ mainPart?: Sparse }": {
      pairs: { '{"noteText":null}': "{ mainPart: { noteText: null } }" },
    },
    "Partial<{ /** @json { flatten: true } */ mainPart: { page?: Int } }>": {
      refuses: { "{ mainPart: {} }": "missing at $" },
    },
    Untagged: {
      same: ['{"a":1,"c":2}'],
      refuses: {
        '{ mainPart: { a: 1 }, otherKeys: new Map([["b", 2]]) }': "duplicate_key at b",
        '{ otherKeys: new Map([["c", 2]]) }': "duplicate_key at c",
      },
    },
    Holder: {
      pairs: {
        '{"holderId":1,"x":2}': '{ holderId: 1, heldBag: { otherKeys: new Map([["x", 2]]) } }',
        '{"holderId":1}': "{ holderId: 1 }",
      },
      rejects: { '{"holderId":1,"x":"y"}': "type at x" },
      refuses: { "{ holderId: 1, heldBag: { otherKeys: new Map() } }": "missing at $" },
    },
    "{ /** @json { flatten: true } */ heldBag?: Sized }": { reads: { '{"x":2}': "{}" } },
    Indexed: { refuses: { "JSON.parse('{\"page\":1}')": "duplicate_key at page" } },
    "{ unit: string; [key: number]: string }": {
      same: ['{"unit":"m","1e-7":"a","1e+21":"b","0.30000000000000004":"c","9007199254740992":"d"}'],
      reads: { '{"unit":"m","01":1,"1e3":1,"9007199254740993":1}': 'JSON.parse(\'{"unit":"m"}\')' },
    },
  },
  { mangled: true },
);
