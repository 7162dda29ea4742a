// Conditional types and `infer`, with no TypeScript in the project to ask.
import { describeTypes } from "../support/tables.ts";

const is = (value) => ({ same: [String(value)], rejects: { [String(!value)]: "enum at $" } });

describeTypes(
  "the branch that TypeScript takes",
  `type Extends<A, B> = [A] extends [B] ? true : false;
  enum Level { Low, High }
  declare const mark: unique symbol;`,
  {
    "Extends<readonly string[], unknown[]>": is(false),
    "Extends<any, never>": is(false),
    "Extends<void, undefined>": is(false),
    "Extends<string, Object>": is(true),
    "Extends<string[], Record<number, string>>": is(true),
    'Extends<{ k: "a" | "b" }, { k: "a" } | { k: "b" }>': is(true),
    "Extends<number, Level>": is(true),
    "Extends<object, { a?: 1 }>": is(true),
    "Extends<unknown, {} | null | undefined>": is(true),
    "Extends<{ a: 1 }, { [mark]?: never }>": is(false),
    "Extends<{}, { [mark]?: never }>": is(true),
  },
);

describeTypes(
  "infer",
  `/** @json { naming: "snake_case" } */
  interface Author { authorId: Int }
  interface Page<T> { items: T[] }
  @JsonClass class Pet { name = ""; constructor(readonly legs: Int) {} }
  async function find(name: string, limit?: Int): Promise<Author[]> { return []; }
  type Element<T> = T extends readonly (infer E)[] ? E : T;
  type Data<T> = T extends { data: infer D } ? D : never;
  type ItemOf<T> = T extends Page<infer I> ? I : never;
  type Reversed<T> = T extends [infer First, ...infer Rest] ? [...Reversed<Rest>, First] : [];
  type Text<T> = T extends [infer S extends string] ? S : null;
  type PetMaker = new (legs: Int) => Pet;
  interface Row { made_at_utc: EpochSeconds }
  type Camel<S> = S extends \`\${infer A}_\${infer B}\` ? \`\${A}\${Capitalize<Camel<B>>}\` : S;
  type Trim<S> = S extends \`\${" " | "-"}\${infer Rest}\` ? Trim<Rest> : S;
  type Initial<S> = S extends \`\${infer First}\${string}\` ? First : null;
  type Copy<T> = keyof T extends infer Keys extends keyof T ? { [K in Keys]: T[K] } : never;
  type Simplify<T> = { [K in keyof T]: T[K] } & {};`,
  {
    "Element<Author[] | string>": { same: ['{"author_id":1}', '"a"'] },
    "Data<{ data: Int } | { error: string }>": { same: ["1"], rejects: { 1.5: "type at $" } },
    "ItemOf<Page<Date>>": { reads: { '"1970-01-01"': "new Date(0)" } },
    'Reversed<[1, "a", boolean]>': { same: ['[true,"a",1]'], rejects: { '[true,"a",2]': "enum at 2" } },
    '[Text<["a"]>, Text<[1]>]': { same: ['["a",null]'] },
    "Copy<{ a?: 1 }>": { same: ["{}", '{"a":1}'] },
    "Simplify<{ a: 1 } | null>": { same: ["null", '{"a":1}'] },
    "Awaited<ReturnType<typeof find>>": { pairs: { '[{"author_id":1}]': "[{ authorId: 1 }]" } },
    "Parameters<typeof find>": { same: ['["a"]', '["a",1]'], rejects: { '["a",1.5]': "type at 1" } },
    "InstanceType<PetMaker>": { reads: { '{"legs":4}': "new Pet(4)" } },
    "ConstructorParameters<PetMaker>": { same: ["[4]"] },
    "{ [K in keyof Row as Camel<K>]: Row[K] }": { pairs: { '{"madeAtUtc":1}': "{ madeAtUtc: new Date(1000) }" } },
    '[Trim<"  a b">, Trim<1>, Initial<"ab">, Initial<"">]': { same: ['["a b",1,"a",null]'] },
  },
);

describeTypes(
  "types that mean more than they show",
  `@JsonClass class A { a!: number } @JsonClass class B { b!: string }`,
  {
    "{ payload: {} }": {
      same: ['{"payload":{"a":[1]}}', '{"payload":""}'],
      rejects: { '{"payload":null}': "null at payload" },
    },
    "NonNullable<unknown>": { same: ['"a"', "0"] },
    "{ [key: `#${string}`]: string }": { reads: { '{"#a":"b","c":1}': '{ "#a": "b" }' } },
    'Record<"a" | (string & {}), number>': { same: ['{"a":1,"b":2}'], rejects: { '{"b":1}': "missing at a" } },
    "{ w: string[] } & { w: any[] }": { rejects: { '{"w":[null]}': "null at w.0" } },
    "A & B": { same: ['{"a":1,"b":""}'], rejects: { '{"a":1}': "missing at b" } },
    "`a${string}` & `${string}z`": { same: ['"abz"'], rejects: { '"ab"': "format at $", '"bz"': "format at $" } },
    Buffer: { pairs: { '"AQI="': "Buffer.from([1, 2])" } },
  },
);
