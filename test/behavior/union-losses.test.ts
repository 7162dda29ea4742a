// An untagged union never picks a member that loses or invents data, when another was meant.
import { describeTypes } from "../support/tables.ts";

const EPOCH = '"1970-01-01T00:00:00.000Z"';

describeTypes(
  "a member does not win by ignoring where a better match fails",
  `interface Brief { itemId: Int }
   interface Full extends Brief { dueAt: Date }
   @JsonClass class Small { itemId!: Int }
   @JsonClass class Large { itemId!: Int; dueAt!: Date }
   @JsonClass class Span { constructor(readonly fromDay: Int, readonly toDay: Int) { if (fromDay > toDay) throw new RangeError("reversed"); } }
   interface Flat { rowId: Int; /** @json { flatten: true } */ rowPart: Brief | Full }`,
  {
    "{ allData: number[] } | { errText?: string }": {
      same: ['{"allData":[1]}', '{"errText":"a"}', "{}"],
      reads: { '{"unheardOf":1}': "{}" },
      rejects: { '{"allData":[1,"x",null]}': "type at allData.1, null at allData.2" },
    },
    "Brief | Full": { rejects: { '{"itemId":1,"dueAt":"soon"}': "format at dueAt" } },
    "Brief[] | Full[]": { rejects: { '[{"itemId":1,"dueAt":"soon","other":1}]': "format at 0.dueAt" } },
    "{ held: Small } | { held: Large }": {
      same: [`{"held":{"itemId":1,"dueAt":${EPOCH}}}`, '{"held":{"itemId":1}}'],
      rejects: { '{"held":{"itemId":1,"dueAt":1}}': "type at held.dueAt" },
    },
    "{ held: Brief | string[] } | { held: Full | { itemId: string; dueAt: Date } }": {
      rejects: { '{"held":{"itemId":1,"dueAt":"soon"}}': "union at held" },
    },
    Flat: { rejects: { '{"rowId":1,"itemId":1,"dueAt":"soon"}': "format at dueAt" } },
    "{ allData: number[]; rowCount: Int } | { errText?: string }": {
      rejects: { '{"allData":[1]}': "missing at rowCount" },
    },
    '{ runState: "on" | "off"; itemId: Int } | Brief': {
      rejects: { '{"runState":"idle","itemId":1}': "enum at runState" },
    },
    "Span | { fromDay: Int }": { rejects: { '{"fromDay":2,"toDay":1}': "constructor at $" } },
    // In these, the member that fails is no better a match.
    "{ itemId: string; dueAt: Date } | Brief": { reads: { '{"itemId":1,"dueAt":"soon"}': "{ itemId: 1 }" } },
    "Full | { itemId: Int; noteText: string }": {
      reads: { '{"itemId":1,"dueAt":[1,2,3],"noteText":"a"}': '{ itemId: 1, noteText: "a" }' },
    },
    "Full | Record<string, unknown>": { same: ['{"itemId":1,"dueAt":"soon"}'] },
  },
  { mangled: true },
);

describeTypes(
  "a member does not win by keys that the input lacks",
  `@JsonClass class Plain { rowId = 1 }
   @JsonClass class Ranked { rowId = 1; rowRank = 5 }
   @JsonClass class Noted { rowId = 1; noteText?: string }`,
  {
    "{ rowId: Int; lockedBy: string | null } | { rowId: Int }": {
      pairs: { '{"rowId":1}': "{ rowId: 1 }", '{"rowId":1,"lockedBy":null}': "{ rowId: 1, lockedBy: null }" },
    },
    "{ lockedBy: string | null } | { noteText?: string }": { pairs: { "{}": "{}" } },
    "{ rowId: Int; lockedBy: string | null }[] | { rowId: Int }[]": { same: ['[{"rowId":1}]'] },
    "Ranked | Plain": { pairs: { '{"rowId":1}': "new Plain()", '{"rowId":1,"rowRank":5}': "new Ranked()" } },
    "Noted | Plain": { pairs: { '{"rowId":1}': "new Noted()" } },
  },
  { mangled: true },
);

describeTypes(
  "a member does not win by altering a value",
  "interface Sieve { /** @json { skipInvalid: true } */ allParts: Int[] }",
  {
    "string | URL": {
      pairs: {
        '"Note: buy milk"': '"Note: buy milk"',
        '"See: https://example.com"': '"See: https://example.com"',
        '"https://example.com/ is down"': '"https://example.com/ is down"',
        '"https://example.com/"': 'new URL("https://example.com/")',
      },
    },
    "number | URL | `#${string}`": { pairs: { '"mailto:a@example.com"': 'new URL("mailto:a@example.com")' } },
    "string | Uint8Array": {
      pairs: { '"abc"': '"abc"', '"a-b_"': '"a-b_"', '"AR=="': '"AR=="', '"AQ=="': "new Uint8Array([1])" },
    },
    "string | BigIntString": { pairs: { '"007"': '"007"', '"-0"': '"-0"', '"7"': "7n" } },
    "URL[] | string[]": { same: ['["Note: buy milk"]'] },
    "{ linkTo: URL } | { linkTo: string }": { same: ['{"linkTo":"Note: buy milk"}'] },
    "Set<Int> | Int[]": { pairs: { "[1,1]": "[1, 1]", "[1,2]": "new Set([1, 2])" } },
    "Sieve | { allParts: string[] }": { same: ['{"allParts":["a"]}', '{"allParts":[1]}'] },
  },
  { mangled: true },
);

describeTypes(
  "writing takes the member that keeps the value",
  "",
  {
    "{ dueAt: { fromDay?: Date } } | { dueAt: Date }": {
      pairs: { [`{"dueAt":${EPOCH}}`]: "{ dueAt: new Date(0) }", '{"dueAt":{}}': "{ dueAt: {} }" },
    },
    "{ itemId: Int } | { itemId: Int; dueAt: Date }": { refuses: { '{ itemId: 1, dueAt: "soon" }': "type at dueAt" } },
    "{ itemId: Int }[] | { itemId: Int; dueAt: Date }[]": {
      refuses: { "[{ itemId: 1, dueAt: 1 }]": "type at 0.dueAt" },
    },
  },
  { mangled: true },
);
