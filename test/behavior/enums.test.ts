import { expect, test } from "vitest";
import { compile, issuesOf } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

describeTypes(
  "enums",
  `enum Mix { Lo = 1, Hi = "hi" }
   enum Flags { None, Read = 1 << 0, Write = 1 << 1, Both = Read | Flags.Write, Next, Minus = -1 }
   enum Split { First } enum Split { Second = 4 }
   /** @json { by: "name", naming: "SCREAMING_SNAKE_CASE" } */ enum Step { NotStarted, InReview }
   enum Money {
     /** @json "usd" */ Dollar,
     /** @json { name: "eur", aliases: ["euro"] } */ Euro,
     /** @json { name: "other", fallback: true } */ Other,
   }
   enum Code { Ok = 200, /** @json { fallback: true } */ Unknown = 0 }
   const Colour = { Red: "red", /** @json { fallback: true } */ Grey: "grey" } as const;
   type Colour = (typeof Colour)[keyof typeof Colour];
   /** @json { by: "name" } */ const Rank = { Gold: 1, Silver: 2 } as const;
   /** @json { fallback: "other" } */ type Kind = "bug" | "idea" | "other";
   /** @json { fallback: "other" } */ type MaybeKind = "bug" | "other" | null;
   @JsonClass class Task { taskStep = Step.InReview }`,
  {
    Mix: {
      same: ["1", '"hi"'],
      rejects: { '"Lo"': "enum at $", '"1"': "enum at $", 2: "enum at $", true: "type at $" },
      refuses: { 7: "enum at $" },
    },
    "Flags[]": { same: ["[0,1,2,3,4,-1]"], rejects: { '[5,"Read"]': "enum at 0, type at 1" } },
    Split: { same: ["0", "4"], rejects: { 1: "enum at $" } },
    Step: {
      pairs: { '"NOT_STARTED"': "0", '"IN_REVIEW"': "1" },
      rejects: { 0: "type at $", '"InReview"': "enum at $" },
    },
    "Step.InReview": { pairs: { '"IN_REVIEW"': "1" }, rejects: { '"NOT_STARTED"': "enum at $" } },
    "Exclude<Step, Step.InReview> | null": { same: ['"NOT_STARTED"', "null"], rejects: { '"IN_REVIEW"': "enum at $" } },
    Money: {
      pairs: { '"usd"': "0", '"eur"': "1", '"other"': "2" },
      reads: { '"euro"': "1", '"yen"': "2" },
      rejects: { 0: "type at $", null: "null at $" },
    },
    "Map<Code, 0>": { reads: { '{"200":0,"404":0}': "new Map([[200, 0], [0, 0]])" } },
    "Code | string": { reads: { 404: "0", '"404"': '"404"' } },
    "Money | Mix": { reads: { '"hi"': '"hi"', '"yen"': "2" } },
    Colour: { same: ['"red"'], reads: { '"blue"': '"grey"' }, rejects: { 1: "type at $" } },
    "(typeof Rank)[keyof typeof Rank]": { pairs: { '"Silver"': "2" }, rejects: { 2: "type at $" } },
    "Kind[]": { reads: { '["bug","chore"]': '["bug", "other"]' }, rejects: { "[1]": "type at 0" } },
    "{ issueKind?: Kind | null }": { reads: { '{"issueKind":"chore"}': '{ issueKind: "other" }' } },
    "NonNullable<MaybeKind>": { reads: { '"chore"': '"other"' }, rejects: { null: "null at $" } },
    'Exclude<Kind, "bug">': { reads: { '"bug"': '"other"' } },
    'Exclude<Kind, "other">': { rejects: { '"chore"': "enum at $" } },
    MaybeKind: { reads: { null: "null", '"chore"': '"other"' } },
    '"a" | 1 | true | null': { same: ['"a"', "1", "true", "null"], rejects: { false: "enum at $", "[]": "type at $" } },
    Task: { same: ['{"taskStep":"NOT_STARTED"}'] },
  },
  { mangled: true },
);

test("const and declared enums work from other files, and an issue lists the values", async () => {
  const { adapter } = await compile({
    "main.ts": `import { typeAdapter } from "modelwire"; import { Side } from "./side"; import type { Far } from "far";
      export const adapter = typeAdapter<[Side, Far]>();`,
    "side.ts": 'const PREFIX = "to-"; export const enum Side { Left = `${PREFIX}left`, Right = PREFIX + "right" }',
    "node_modules/far/index.d.ts": "export declare enum Far { Away = 3 }",
  });
  expect(issuesOf(adapter, ["to-right", 3])).toEqual([]);
  expect(() => adapter.fromJson('["up",3]')).toThrow('$[0]: expected one of "to-left", "to-right", got "up"');
});
