// An untagged union never picks a member that loses or invents data, when another was meant.
import { expect, test } from "vitest";
import { compilerInMemory } from "../support/memory-host.ts";
import { describeTypes } from "../support/tables.ts";

const EPOCH = '"1970-01-01T00:00:00.000Z"';

describeTypes(
  "a member does not win by ignoring where a better match fails",
  `interface Brief { itemId: Int }
   interface Full extends Brief { dueAt: Date }
   @JsonClass class Small { itemId!: Int }
   @JsonClass class Large { itemId!: Int; dueAt!: Date }
   @JsonClass class Span { constructor(readonly fromDay: Int, readonly toDay: Int) { if (fromDay > toDay) throw new RangeError("reversed"); } }
   @JsonClass({ inline: true }) class Boxed { heldValue!: { noteText?: string } }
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
    "{ [key: `x-${string}`]: Int; itemId: Int } | Full": {
      same: [`{"itemId":1,"dueAt":${EPOCH}}`, '{"itemId":1,"x-a":1}'],
      rejects: { '{"itemId":1,"dueAt":1}': "type at dueAt" },
    },
    'Boxed | { runState: "on"; runId: Int }': { rejects: { '{"runState":"idle","runId":1}': "enum at runState" } },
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
   interface Dated { dueAt: Date; /** @json { rest: true } */ otherKeys: Map<string, Int> }
   @JsonClass class Noted { rowId = 1; noteText?: string }`,
  {
    "{ rowId: Int; lockedBy: string | null } | { rowId: Int }": {
      pairs: { '{"rowId":1}': "{ rowId: 1 }", '{"rowId":1,"lockedBy":null}': "{ rowId: 1, lockedBy: null }" },
    },
    "{ lockedBy: string | null } | { noteText?: string }": { pairs: { "{}": "{}" } },
    "{ rowId: Int; lockedBy: string | null }[] | { rowId: Int }[]": { same: ['[{"rowId":1}]'] },
    "{ pageName: string; pageText: string; /** @json { flatten: true } */ pageRow: Ranked | Plain }": {
      same: ['{"pageName":"a","pageText":"b","rowId":1}'],
    },
    "{ pageName?: string; /** @json { flatten: true } */ pageRow: Dated | { dueAt?: string } }": {
      pairs: { [`{"dueAt":${EPOCH}}`]: "{ pageRow: { dueAt: new Date(0), otherKeys: new Map() } }" },
    },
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
    "{ rowId: bigint } | { rowId: string }": { same: ['{"rowId":"7"}', '{"rowId":7}'] },
    "{ rowId: BigIntString } | { rowId: number }": { same: ['{"rowId":"7"}', '{"rowId":7}'] },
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
    "{ itemId: Int }[] | { itemId: Int; heldPart: { dueAt: Date } }[]": {
      refuses: { "[{ itemId: 1, heldPart: { dueAt: 1 } }]": "type at 0.heldPart.dueAt" },
    },
    "{ noteText?: string }[] | { itemId: Int; /** @json { flatten: true } */ heldPart?: { page?: Int } }[]": {
      refuses: { "[{ itemId: 1, heldPart: {} }]": "missing at 0" },
    },
    "{ noteText?: string } | { dueAt: Date; /** @json { rest: true } */ otherKeys: Map<string, Int> }": {
      refuses: { "{ dueAt: 1, otherKeys: new Map() }": "type at dueAt" },
    },
    "{ itemId: Int }[] | { itemId: Int; dueAt: Date }[]": {
      refuses: { "[{ itemId: 1, dueAt: 1 }]": "type at 0.dueAt" },
    },
  },
  { mangled: true },
);

describeTypes(
  "what is written comes back as the same member, or is refused",
  `@JsonClass class Deposit { sumPaid = 1; @Json({ ignore: true }) wasSeen = false }
   @JsonClass class Withdrawal { sumPaid = 1; @Json({ ignore: true }) wasSeen = false }
   interface Open { /** @json { rest: true } */ otherKeys: Map<string, Int> }
   class Special extends Withdrawal {}
   const seen = (entry: Deposit) => Object.assign(entry, { wasSeen: true });
   /** @json { omitNulls: true } */ interface Left { leftSide: string | null; noteText?: string | null }
   /** @json { omitNulls: true } */ interface Right { rightSide: string | null }`,
  {
    "Deposit | Withdrawal": {
      pairs: { '{"sumPaid":1}': "new Deposit()" },
      refuses: {
        "new Withdrawal()": "union at $",
        "new Special()": "union at $",
        "seen(new Withdrawal())": "union at $",
        "seen(new Deposit())": "",
        "Object.assign(new Withdrawal(), { sumPaid: NaN })": "range at sumPaid",
      },
    },
    "Deposit[] | Withdrawal[]": {
      pairs: { "[]": "[]" },
      refuses: { "[new Withdrawal()]": "union at $", "[new Deposit()]": "" },
    },
    "Left | Right": { pairs: { "{}": "{ leftSide: null }", '{"rightSide":null}': "{ rightSide: null }" } },
    "Left | { noteText?: string }": { pairs: { '{"leftSide":null}': "{ leftSide: null }", "{}": "{}" } },
    "{ rowId: Int; /** @json { flatten: true } */ rowPart: Deposit | Open }": {
      pairs: { '{"rowId":1,"sumPaid":1}': "{ rowId: 1, rowPart: new Deposit() }" },
    },
    "Left[] | { leftSide: Int[] }[]": { pairs: { "[{}]": "[{ leftSide: null }]" } },
    "Deposit | { sumPaid: string }": {
      refuses: { 'Object.assign(new Deposit(), { sumPaid: "1" })': "type at sumPaid" },
    },
    "Date | string": { refuses: { '"2024-05-01"': "union at $", '"soon"': "" } },
    "URL | string": {
      refuses: { 'new URL("mailto:a@example.com")': "union at $", '"https://example.com"': "union at $" },
    },
    "Int[] | Set<Int>": { pairs: { "[1]": "[1]" }, refuses: { "new Set([1])": "union at $" } },
    "Map<string, Int> | Record<string, Int>": { refuses: { "{ 1: 1 }": "union at $", "new Map()": "" } },
    "number | bigint": { refuses: { 5: "", "5n": "" } },
    "{ at: EpochSeconds } | { at: EpochMillis }": { pairs: { '{"at":1}': "{ at: new Date(1000) }" } },
  },
  { mangled: true },
);

describeTypes(
  "a nested literal picks the member",
  `interface One { metaData: { apiVersion: 1 }; bodyText: string; rowCount: Int }
   interface Two { metaData: { apiVersion: 2 }; bodyText: string[] }`,
  {
    "One | Two | { errText: string }": {
      same: ['{"metaData":{"apiVersion":2},"bodyText":["a"]}', '{"errText":"a"}'],
    },
    "One | Two": {
      rejects: {
        '{"metaData":{"apiVersion":2},"bodyText":["a",1]}': "type at bodyText.1",
        '{"metaData":{"apiVersion":1},"bodyText":1}': "type at bodyText, missing at rowCount",
        '{"metaData":{"apiVersion":3},"bodyText":"a"}': "union at $",
        '{"metaData":null,"bodyText":[]}': "union at $",
      },
    },
    '{ a: { b: { c: "x" } }; d: Int } | { a: { b: { c: "y" } }; d: Date }': {
      rejects: { '{"a":{"b":{"c":"y"}},"d":1}': "type at d" },
    },
    '["add", Int] | ["drop", string]': { same: ['["drop","a"]'], rejects: { '["drop",1]': "type at 1" } },
  },
  { mangled: true },
);

function warningsFor(declarations, type) {
  const source = `import { JsonClass, typeAdapter } from "modelwire";\n${declarations}\ntypeAdapter<${type}>();`;
  return compilerInMemory(new Map([["main.ts", source]])).warnings();
}

test("a class whose JSON is always read as another gets a warning", () => {
  const classes = `@JsonClass class Deposit { amount = 0 } @JsonClass class Withdrawal { amount = 0 } @JsonClass class Note { amount = "" }`;
  expect(warningsFor(classes, "Deposit | Withdrawal")).toEqual([
    expect.stringMatching(/^main\.ts:3 .*JSON of Withdrawal is read as Deposit.*\nFix: .*discriminator/),
  ]);
  expect(warningsFor(classes, "Deposit | Note")).toEqual([]);
  expect(
    warningsFor(`${classes} /** @json { discriminator: "type" } */ type Entry = Deposit | Withdrawal;`, "Entry"),
  ).toEqual([]);
});

test("labelled interfaces of one shape get a warning", () => {
  const entry = (second) =>
    `interface Deposit { amount: number } interface Withdrawal { ${second} } /** @json { discriminator: "type" } */ type Entry = Deposit | Withdrawal;`;
  expect(warningsFor(entry("amount: number"), "Entry")).toEqual([
    expect.stringMatching(/Withdrawal can be written with the label of Deposit.*\nFix: .*"type"/),
  ]);
  for (const second of ["amount: string", "amount: number; fee: number"])
    expect(warningsFor(entry(second), "Entry")).toEqual([]);
});
