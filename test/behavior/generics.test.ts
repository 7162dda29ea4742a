import { expect, test } from "vitest";
import { bundle, compile } from "../support/compile.ts";
import { describeTypes } from "../support/tables.ts";

const EPOCH = '"1970-01-01T00:00:00.000Z"';

describeTypes(
  "generics",
  `@JsonClass class Post { constructor(readonly postTitle: string) {} }
   @JsonClass class Page<T> { constructor(readonly pageItems: T[], readonly nextPage: Page<T> | null) {} }
   @JsonClass class Pair<A, B = A> { constructor(readonly leftPart: A, readonly rightPart: B) {} }
   class Reply<T> { replyData!: T }
   class Timed<T> extends Reply<T[]> { tookMs!: T extends Post ? Int : string }
   @JsonClass class PostReply extends Timed<Post> {}
   interface Ok<T> { isOk: true; okValue: T }
   interface Err { isOk: false; errText: string }
   type Result<T> = Ok<T> | Err;
   interface Slot<T> { slotValue: T }
   interface Swap<A, B> { swapped?: Swap<B, A>; ownPart: A }
   interface Shadow<T> { inner: Slot<Slot<T[]>>; plainPart: T }
   interface Phantom<T> { phantomId: string }
   @JsonClass class Patch<T> { constructor(readonly changedFields: Partial<T>) {} }
   @JsonClass class Either<T> { constructor(readonly eitherValue: T | T[] | false) {} }
   interface Signal<K extends string, P> { signalKind: K; signalLoad: P }
   type Keyed<K extends string, V> = Record<K, V>;
   type Chain = Pair<Int, Chain | null>;`,
  {
    "Page<Post>": {
      pairs: {
        '{"pageItems":[],"nextPage":{"pageItems":[{"postTitle":"a"}],"nextPage":null}}':
          'new Page([], new Page([new Post("a")], null))',
      },
      rejects: { '{"pageItems":[{}]}': "missing at pageItems.0.postTitle" },
    },
    "Pair<string, Pair<Date, Post[]>>": {
      pairs: {
        [`{"leftPart":"a","rightPart":{"leftPart":${EPOCH},"rightPart":[{"postTitle":"b"}]}}`]:
          'new Pair("a", new Pair(new Date(0), [new Post("b")]))',
      },
    },
    "Pair<Int>": { rejects: { '{"leftPart":1,"rightPart":"a"}': "type at rightPart" } },
    PostReply: {
      pairs: {
        '{"replyData":[{"postTitle":"a"}],"tookMs":1}':
          'Object.assign(new PostReply(), { replyData: [new Post("a")], tookMs: 1 })',
      },
    },
    "Result<Date>": {
      pairs: { [`{"isOk":true,"okValue":${EPOCH}}`]: "{ isOk: true, okValue: new Date(0) }" },
      same: ['{"isOk":false,"errText":"e"}'],
      rejects: { '{"isOk":true,"errText":"e"}': "missing at okValue" },
    },
    "Slot<string>": { rejects: { "{}": "missing at slotValue", '{"slotValue":null}': "null at slotValue" } },
    "Slot<string | null>": { reads: { "{}": "{ slotValue: null }" } },
    "Slot<string | undefined>": { pairs: { "{}": "{}" } },
    "Slot<void>": { pairs: { "{}": "{}" } },
    "Slot<unknown>": { same: ['{"slotValue":null}'], rejects: { "{}": "missing at slotValue" } },
    "Swap<Int, string>": {
      same: ['{"swapped":{"swapped":{"ownPart":1},"ownPart":"a"},"ownPart":1}'],
      rejects: { '{"swapped":{"ownPart":1},"ownPart":1}': "type at swapped.ownPart" },
    },
    "Shadow<Date>": { same: [`{"inner":{"slotValue":{"slotValue":[${EPOCH}]}},"plainPart":${EPOCH}}`] },
    "Phantom<() => void>": { same: ['{"phantomId":"a"}'] },
    "Patch<{ dueAt: Date }>": {
      pairs: { [`{"changedFields":{"dueAt":${EPOCH}}}`]: "new Patch({ dueAt: new Date(0) })" },
    },
    "Either<Post>": {
      same: ['{"eitherValue":false}', '{"eitherValue":[{"postTitle":"a"}]}', '{"eitherValue":{"postTitle":"a"}}'],
    },
    'Signal<"at", Date> | Signal<"count", Int>': {
      same: [`{"signalKind":"at","signalLoad":${EPOCH}}`, '{"signalKind":"count","signalLoad":1}'],
      rejects: { '{"signalKind":"x"}': "label at signalKind" },
    },
    "Slot<Post> | Slot<Date>": { same: [`{"slotValue":${EPOCH}}`, '{"slotValue":{"postTitle":"a"}}'] },
    'Keyed<"oneKey", Keyed<string, Int>>': { same: ['{"oneKey":{"x":1}}'], rejects: { "{}": "missing at oneKey" } },
    Chain: {
      pairs: { '{"leftPart":1,"rightPart":{"leftPart":2,"rightPart":null}}': "new Pair(1, new Pair(2, null))" },
    },
  },
  { mangled: true },
);

describeTypes(
  "operators over annotated models",
  `@JsonClass({ naming: "snake_case" })
   class Person {
     @Json({ name: "born", aliases: ["dob"] }) birthDate!: EpochMillis;
     @Json({ minLength: 1 }) fullName!: string;
     @Json({ required: true }) nickName!: string | null;
     @Json({ ignore: true }) onChange?: () => void;
     homeAddress?: { zipCode: string };
     pastJobs?: { jobTitle: string }[];
     get shownName(): string { return this.fullName; }
     greet() {}
   }
   /** @json { naming: "kebab-case" } */ interface Audit { changedBy: string }
   interface Entry { /** @json { flatten: true } */ entryAudit: Audit }
   /** @json { naming: "snake_case" } */ type Change = { changeKind: "add"; newText: string } | { changeKind: "drop" };
   @JsonClass class Token { #tokenText: string; constructor(tokenText: string) { this.#tokenText = tokenText; } get tokenText(): string { return this.#tokenText; } }
   type Wrapped<T> = { wrappedPart: Partial<T> };
   /** @json { naming: "snake_case" } */ interface Outer { outerPart: Wrapped<{ innerPart: 1 }>; outerList: { listPart: 1 }[] }
   type DeepPartial<T> = T extends Date ? T : { [K in keyof T]?: DeepPartial<T[K]> };
   type OrNull<T, Keys> = { [K in Extract<keyof T, Keys>]: T[K] | null };`,
  {
    "Partial<Person>": {
      pairs: {
        "{}": "{}",
        '{"born":0,"home_address":{"zip_code":"1"}}': '{ birthDate: new Date(0), homeAddress: { zipCode: "1" } }',
      },
      reads: { '{"dob":0}': "{ birthDate: new Date(0) }" },
      rejects: { '{"full_name":""}': "constraint at full_name" },
    },
    'Pick<Person, "fullName"> & Audit': {
      pairs: { '{"full_name":"a","changed-by":"b"}': '{ fullName: "a", changedBy: "b" }' },
    },
    'Omit<Person, "birthDate" | "greet">': { rejects: { '{"full_name":"a"}': "missing at nick_name" } },
    'OrNull<Person, "birthDate">': { same: ['{"born":null}', '{"born":5}'] },
    "DeepPartial<Person>": { same: ['{"born":0,"home_address":{"zip_code":"1"}}'] },
    "DeepPartial<Entry>": { same: ['{"changed-by":"a"}', "{}"] },
    'NonNullable<Person["homeAddress"]>': { same: ['{"zip_code":"1"}'] },
    'NonNullable<Person["pastJobs"]>[number]': { same: ['{"job_title":"a"}'] },
    'Outer["outerList"][number]': { same: ['{"list_part":1}'] },
    'Pick<Outer, "outerPart">': { same: ['{"outer_part":{"wrappedPart":{"inner_part":1}}}'] },
    'Extract<Change, { changeKind: "add" }>': { same: ['{"change_kind":"add","new_text":"a"}'] },
    "Change & Audit": { same: ['{"change_kind":"drop","changed-by":"a"}'] },
    'Pick<Person, "shownName">': { pairs: { '{"shown_name":"a"}': '{ shownName: "a" }' } },
    "Partial<Token>": { pairs: { '{"tokenText":"a"}': '{ tokenText: "a" }' } },
    "Readonly<Person>": {
      reads: {
        '{"born":0,"full_name":"a","nick_name":null}':
          'Object.assign(new Person(), { birthDate: new Date(0), fullName: "a", nickName: null })',
      },
    },
  },
  { mangled: true },
);

test("a registry serves a generic model by its typeRef", async () => {
  const { registry, Page, dates, sameDates, counts } = await compile(`
    @JsonClass export class Page<T> { items: T[] = [] }
    type Day = Date;
    export const dates = typeRef<Page<Date>>(), sameDates = typeRef<Page<Day>>(), counts = typeRef<Page<Int>>();`);
  expect(registry.adapter(dates).fromJson(`{"items":[${EPOCH}]}`).items).toEqual([new Date(0)]);
  expect([dates.rawType, dates.typeArguments[0].rawType]).toEqual([Page, Date]);
  expect([dates.equals(sameDates), dates.equals(counts)]).toEqual([true, false]);
});

test("one function serves every instantiation", async () => {
  const { code } = await bundle({
    "main.ts": `import { typeAdapter } from "modelwire";
      interface Envelope<T> { /** @json "only-once" */ body: T }
      export const all = typeAdapter<[Envelope<string>, Envelope<Date[]>, Envelope<Envelope<number>>]>();`,
  });
  expect(code.match(/only-once/g)).toHaveLength(1);
});
