// Types that are easy to get wrong, each with JSON texts of which TypeScript accepts some and rejects some.

export const DECLARATIONS = `
interface User { id: number; name: string; mail?: string }
interface Admin extends User { level: 1 | 2 }
interface Circle { kind: "circle"; radius: number }
interface Square { kind: "square"; side: number }
interface Poly { kind: "tri" | "quad"; sides: number[] }
type Shape = Circle | Square | Poly;
/** @json { discriminator: "type" } */ abstract class Vehicle { wheels = 0 }
/** @json */ class Bicycle extends Vehicle { bell = false }
interface Box<T = string> { value: T }
interface Pair<A, B = A[]> { first: A; second: B }
interface Outer<T> { inner: Box<T[]>; swapped: Pair<number, T> }
interface Reply<T> { data: T }
interface Timed<U> extends Reply<U[]> { ms: number }
interface UserReply extends Timed<User> { ok: true }
type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
type Maybe<T> = T | null;
type OneOrMany<T> = T | T[];
type Tree<T> = { value: T; children: Tree<T>[] };
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Nested = Nested[];
type NestedList<T> = (T | NestedList<T>)[];
type Dictionary = { [key: string]: Dictionary | number };
type Cons = [number, Cons | null];
type Expr = number | ["neg", Expr] | ["add", Expr, Expr];
interface Branch<T> { kids: T[] }
type Knot = Branch<Knot>;
interface Picked<T> { keys: Array<keyof T> }
interface Loose<T> { one?: OneOrMany<T> }
type Ping = Loose<Pong>;
type Pong = Loose<Ping>;
type Filter<T> = Partial<T> & { and?: Filter<T>[]; not?: Filter<T> };
type Menu = (Circle | Square) & { items?: Menu[] };
interface Linked { next?: this }
interface Labelled extends Linked { label: string }
interface Merged { a: string }
interface Merged { b?: number }
interface Names extends Array<string> {}
type Point = readonly [number, number];
interface Place extends Point {}
interface Corner extends Place {}
interface Counts extends Record<string, number> { total: number }
interface Config { db: { host: string; pool: { min: number; max?: number } }; tags: string[]; child?: Config }
interface Api { schemas: { Pet: { name: string; owner?: Api["schemas"]["Owner"] }; Owner: { pets: Api["schemas"]["Pet"][] } } }
interface WithMethods { id: number; save(): void; load: () => void }
type DeepPartial<T> = T extends object ? { [K in keyof T]?: DeepPartial<T[K]> } : T;
type DeepRequired<T> = { [K in keyof T]-?: DeepRequired<T[K]> };
type DeepReadonly<T> = T extends Function ? T : { readonly [K in keyof T]: DeepReadonly<T[K]> };
type Nullable<T> = { [K in keyof T]: T[K] | null };
type Prettify<T> = { [K in keyof T]: T[K] } & {};
type Optional<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
type WithRequired<T, K extends keyof T> = T & { [P in K]-?: T[P] };
type AtLeastOne<T> = { [K in keyof T]-?: Required<Pick<T, K>> & Partial<Omit<T, K>> }[keyof T];
type Without<T, U> = { [P in Exclude<keyof T, keyof U>]?: never };
type Xor<T, U> = (Without<T, U> & U) | (Without<U, T> & T);
type EachOmit<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never;
type EachList<T> = T extends any ? T[] : never;
interface Lists<T> { list: EachList<T> }
type KeysOfType<T, V> = { [K in keyof T]-?: T[K] extends V ? K : never }[keyof T];
type RequiredKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T];
type Data<T> = { [K in keyof T as T[K] extends Function ? never : K]: T[K] };
type Prefixed<T> = { [K in keyof T & string as \`my\${Capitalize<K>}\`]: T[K] };
type Renamed<T> = { [K in keyof T as Uppercase<K & string>]: T[K] };
type Paths<T> = { [K in keyof T & string]: T[K] extends Record<string, unknown> ? K | \`\${K}.\${Paths<T[K]>}\` : K }[keyof T & string];
type Actions<M> = { [K in keyof M]: { type: K; payload: M[K] } }[keyof M];
type Is<A, B> = [A] extends [B] ? "yes" : "no";
type Element<T> = T extends readonly unknown[] ? Element<T[number]> : T;
type Override<A, B> = Omit<A, keyof B> & B;
const SIZES = ["s", "m", "l"] as const;
const MORE = [...SIZES, "xl"] as const;
const STATUS = { Ok: 200, Gone: 410, Odd: -1 } as const satisfies Record<string, number>;
const ROUTES = [{ path: "/", auth: false }, { path: "/me", auth: true }] as const;
const KEY = "the-key";
const FROZEN = Object.freeze({ a: "x", b: "y" });
const defaults: User = { id: 1, name: "" };
let mutable = "start";
class Barker { name = ""; bark() {} }
class Puppy extends Barker {}
class Hider { name = ""; private secret = 1 }
class Limits { static readonly SIZES = [1, 2] as const; top = 1 }
type Loop = ({ k: 1; next: NonNullable<Loop> } | { k: 2 }) & { next?: Loop };
enum Level { Low, High = 5, Higher }
enum Tone { Warm = "warm", Cold = "cold" }
namespace Outside { export namespace Inside { export interface Leaf { up?: Stem } } export interface Stem { leaf: Inside.Leaf } }
`;

const USER = '{"id":1,"name":"a"}';
const CIRCLE = '{"kind":"circle","radius":1}';
const SQUARE = '{"kind":"square","side":1}';
const CONFIG = '{"db":{"host":"h","pool":{"min":1}},"tags":[]}';
const USERS = [USER, '{"id":1}', '{"name":"a"}', "{}", '{"id":1,"name":"a","mail":"m"}', '{"id":"1"}', '{"mail":null}'];
const SHAPES = [CIRCLE, SQUARE, '{"kind":"tri","sides":[1]}', '{"kind":"circle","side":1}', '{"radius":1}', "{}"];
const SCALARS = ['"a"', '"b"', '"id"', '"name"', '"mail"', "1", "2", "true", "false", "null", "[]"];
const VERDICTS = ['"yes"', '"no"'];

const each = (texts, ...types) => types.map((type) => [type, ...texts]);

export const CASES = [
  // Generics
  ["Box", '{"value":"a"}', '{"value":1}'],
  ["Box<Box<number>>", '{"value":{"value":1}}', '{"value":1}', '{"value":{"value":"a"}}'],
  ["Pair<string>", '{"first":"a","second":["b"]}', '{"first":"a","second":"b"}'],
  [
    "Outer<string>",
    '{"inner":{"value":["a"]},"swapped":{"first":1,"second":"a"}}',
    '{"inner":{"value":"a"},"swapped":{"first":1,"second":"a"}}',
    '{"inner":{"value":[]},"swapped":{"first":"a","second":1}}',
  ],
  [
    "UserReply",
    `{"data":[${USER}],"ms":1,"ok":true}`,
    `{"data":${USER},"ms":1,"ok":true}`,
    '{"data":[],"ms":1,"ok":false}',
  ],
  [
    "Result<Result<number>, 404>",
    '{"ok":true,"value":{"ok":false,"error":"e"}}',
    '{"ok":false,"error":404}',
    '{"ok":false,"error":"e"}',
  ],
  ["Maybe<Maybe<OneOrMany<number>>>", "null", "1", "[1]", "[null]", '"a"'],
  ["OneOrMany<OneOrMany<string>>", '"a"', '["a",["b"]]', '[[["a"]]]'],
  ["Picked<User>", '{"keys":["id"]}', '{"keys":["age"]}'],
  ["Lists<string | number>", '{"list":[1]}', '{"list":["a"]}', '{"list":[1,"a"]}'],

  // Recursion
  [
    "Tree<number>",
    '{"value":1,"children":[{"value":2,"children":[]}]}',
    '{"value":1,"children":[{"value":"2","children":[]}]}',
  ],
  ["Json[]", '[1,{"a":[null,{"b":true}]}]', "1"],
  ["Nested", "[[],[[]]]", "[[1]]"],
  ["NestedList<string>", '["a",["b",["c"]]]', '["a",["b",[1]]]'],
  ["Dictionary", '{"a":{"b":1}}', '{"a":{"b":"c"}}'],
  ["Cons", "[1,[2,null]]", "[1,[2]]"],
  ["Expr", '["add",1,["neg",2]]', '["add",1]', '["neg",["neg","x"]]'],
  ["Knot", '{"kids":[{"kids":[]}]}', '{"kids":[{"kids":[1]}]}'],
  ["Ping", '{"one":[{"one":{}}]}', '{"one":[{"one":1}]}'],
  ["Filter<User>", '{"and":[{"id":1},{"not":{"name":"a"}}]}', '{"and":[{"not":{"name":1}}]}'],
  [
    "Menu",
    `{"kind":"circle","radius":1,"items":[${SQUARE}]}`,
    '{"kind":"circle","radius":1,"items":[{"kind":"square"}]}',
  ],
  ["Labelled", '{"label":"a","next":{"label":"b"}}', '{"label":"a","next":{}}'],
  ['Api["schemas"]["Pet"]', '{"name":"a","owner":{"pets":[{"name":"b"}]}}', '{"name":"a","owner":{"pets":[{}]}}'],
  ["Outside.Stem", '{"leaf":{"up":{"leaf":{}}}}', '{"leaf":{"up":{}}}'],

  // Interfaces and index signatures
  ["Admin", '{"id":1,"name":"a","level":2}', '{"id":1,"name":"a","level":3}', USER],
  ["Merged", '{"a":"x","b":1}', '{"a":"x"}', '{"b":1}'],
  ["Corner", "[1,2]", "[1]"],
  ["Names", '["a"]', "[1]", "{}"],
  ["Counts", '{"total":1,"x":2}', '{"x":2}', '{"total":1,"x":"2"}'],
  [
    '{ "content-type": string; 404?: true }',
    '{"content-type":"a","404":true}',
    '{"content-type":"a","404":false}',
    "{}",
  ],
  ["{ [KEY]: number; [Tone.Warm]?: string }", '{"the-key":1,"warm":"a"}', '{"KEY":1}'],
  ["{ id: number; [key: `x-${string}`]: string }", '{"id":1,"x-a":"b"}', '{"id":1,"x-a":2}', '{"id":1,"y":"b"}'],
  ["{ [key: string]: string | number; [key: number]: number }", '{"a":"b","1":2,"1.50":"c"}', '{"1":"b"}'],
  ["Record<string | number, boolean>", '{"a":true,"01":false}', '{"a":1}'],
  ["Record<number, string>", '{"1":"a","-2.5":"b"}', '{"x":"a"}'],
  ["Record<string, never>", "{}", '{"a":1}'],
  ['Record<"a" | "b", number>', '{"a":1,"b":2}', '{"a":1}', '{"a":1,"b":2,"c":3}'],
  ["Partial<Record<Tone, number>>", '{"warm":1}', "{}", '{"Warm":1}'],
  ["Record<Level, string>", '{"0":"a","5":"b","6":"c"}', '{"0":"a","5":"b"}'],
  ['Record<`${"a" | "b"}${1 | 2}`, 0>', '{"a1":0,"a2":0,"b1":0,"b2":0}', '{"a1":0}'],

  // Utility and mapped types
  ...each(
    USERS,
    "Partial<User>",
    "Required<User>",
    "Readonly<User>",
    'Pick<User, "id" | "mail">',
    'Omit<User, "id">',
    'Omit<Admin, "level" | "nothing">',
    "Required<Partial<User>>",
    "Prettify<User>",
    'Optional<User, "id">',
    'WithRequired<User, "mail">',
    "AtLeastOne<User>",
    "Pick<User, RequiredKeys<User>>",
    "Override<User, { id: string; name?: never }>",
    "typeof defaults",
    "NonNullable<Maybe<User> | undefined>",
    "Data<WithMethods>",
    'Omit<WithMethods, "save" | "load">',
    'Pick<User | Admin, "id">',
    "Required<{ id: number; name: string | undefined }> & { name: string }",
  ),
  ["Partial<Nullable<User>>", '{"mail":null}', '{"id":"1"}'],
  ["Xor<{ a: 1 }, { b: 2 }>", '{"a":1}', '{"b":2}', '{"a":1,"b":2}', "{}"],
  [
    "DeepPartial<Config>",
    '{"db":{"pool":{}},"child":{"child":{"tags":["a"]}}}',
    '{"child":{"db":{"pool":{"min":"1"}}}}',
  ],
  ['DeepRequired<Config["db"]>', '{"host":"h","pool":{"min":1,"max":2}}', '{"host":"h","pool":{"min":1}}'],
  ["DeepReadonly<Config>", CONFIG, '{"db":{"host":"h","pool":{}},"tags":[]}'],
  ["Prefixed<Box<number>>", '{"myValue":1}', '{"value":1}'],
  ["Renamed<Circle | Square>", '{"KIND":"circle","RADIUS":1}', '{"KIND":"circle"}'],
  ['{ [K in keyof User as "all"]-?: User[K] }', '{"all":1}', '{"all":"a"}', '{"all":true}'],
  ['{ [S in Circle | Square as S["kind"]]?: S }', `{"circle":${CIRCLE}}`, `{"circle":${SQUARE}}`],
  ["Actions<{ add: number; say: string }>", '{"type":"add","payload":1}', '{"type":"say","payload":1}'],
  ["Partial<[string, number]>", "[]", '["a"]', '["a",1]', "[1]"],
  ["Required<[string, number?]>", '["a"]', '["a",1]'],
  ["Nullable<string[]>", '["a",null]', "[1]"],

  // Unions and intersections
  ["Limits & { name: string }", '{"top":1,"name":"a"}', '{"top":1}'],
  ["Loop", '{"k":1,"next":{"k":2}}', '{"k":1,"next":{"k":1}}'],
  ...each(
    SHAPES,
    "Shape",
    "Exclude<Shape, Circle>",
    'Extract<Shape, { kind: "square" | "circle" }>',
    'Extract<Shape, { kind: "tri" }> | Circle',
    'Shape & { kind: "square" }',
    'EachOmit<Circle | Square, "kind">',
    "Partial<Circle | Poly>",
    "(Circle | Square) & (Square | Poly)",
  ),
  ['Omit<Shape, "radius">', '{"kind":"quad"}', CIRCLE],
  ["{ a: { x: 1 } } & { a: { y: 2 } }", '{"a":{"x":1,"y":2}}', '{"a":{"x":1}}'],
  ["{ a?: string | number } & { a: number | boolean }", '{"a":1}', '{"a":"x"}', "{}"],
  ["{ a: 1 }[] & { b: 2 }[]", '[{"a":1,"b":2}]', '[{"a":1}]'],
  ["{ id: number } & Record<string, number>", '{"id":1,"x":2}', '{"id":1,"x":"2"}'],
  ["string[] | number[] | { a: 1 }", '["a"]', "[1]", '{"a":1}', '[1,"a"]'],

  // keyof, indexed access and conditional types
  ...each(
    SCALARS,
    "keyof User",
    "keyof (User | Omit<User, 'id'>)",
    "keyof User & keyof Pick<Admin, 'id' | 'level'>",
    "keyof { 1: 0; a: 0 }",
    "keyof Record<string, 0>",
    "keyof { [key: string]: 0 }",
    'User["id" | "name"]',
    'NonNullable<User["mail"]>',
    'Config["tags"][number]',
    '[1, "a"][number]',
    '[1, "a"][1]',
    '[0, 0]["length"]',
    'Record<string, boolean>["x"]',
    "KeysOfType<User, string>",
    'Exclude<"a" | "b" | 1 | null, string>',
    "Exclude<boolean, true>",
    "Extract<string | number | null, 1 | string>",
    "Element<number[][]>",
    '"a" | (string & {})',
    '("a" | "b" | 1) & string',
    "typeof mutable",
  ),
  ['Shape["kind"]', '"tri"', '"circle"', '"oval"'],
  ['Paths<Config["db"]>', '"pool.min"', '"host"', '"pool.host"'],
  ...each(
    VERDICTS,
    "Is<Admin, User>",
    "Is<User, Admin>",
    "Is<never, 1>",
    "Is<Puppy, Barker>",
    "Is<User, Barker>",
    "Is<Barker, Hider>",
    "Is<Hider, { name: string }>",
    "Is<1 | 2, number>",
    "Is<boolean, true>",
    "Is<Tone, string>",
    'Is<"warm", Tone>',
    "Is<User, Record<string, unknown>>",
    "Is<User, Record<string, any>>",
    "Is<{ a: 1 }, Record<string, number>>",
    "Is<string[], Record<string, any>>",
    "Is<{ a: 1 }, { b?: 1 }>",
    "Is<[1, 2], [number, ...number[]]>",
    "Is<number[], [number, ...number[]]>",
    "Is<[1], [1, 2?]>",
    "Is<[1, 2], [1]>",
    "Is<Date, object>",
    "Is<null, {}>",
    "Is<string, {}>",
    "Is<undefined, void>",
    'Is<"a-1", `${string}-${number}`>',
    "Is<Tree<1>, Tree<number>>",
    "Is<Tree<number>, Tree<1>>",
    "Is<() => void, Function>",
    "Is<(a: 1) => 2, (...args: any[]) => unknown>",
  ),

  // Constants and enums
  ["(typeof Limits.SIZES)[number]", "2", "3"],
  ["(typeof MORE)[number]", '"s"', '"xl"', '"xs"'],
  ["typeof SIZES", '["s","m","l"]', '["s","m"]'],
  ["(typeof STATUS)[keyof typeof STATUS]", "200", "-1", "201", '"Ok"'],
  ["keyof typeof STATUS", '"Ok"', "200"],
  ['Extract<(typeof ROUTES)[number], { auth: true }>["path"]', '"/me"', '"/"'],
  ["(typeof FROZEN)[keyof typeof FROZEN]", '"x"', '"a"'],
  ["typeof KEY", '"the-key"', '"KEY"'],
  ["Level", "0", "6", "1", '"Low"'],
  ["Exclude<Level, Level.Low>", "0", "5"],
  ["keyof typeof Level", '"Higher"', "0"],
  ["`${Tone}`", '"warm"', '"Warm"'],
  ["Lowercase<keyof typeof Tone>", '"cold"', '"Cold"'],

  // Templates and tuples
  ["Lowercase<string>", '"é-1ß"', '""', '"aB"', '"É"', '"𐐀"'],
  ["Uppercase<string>", '"É-1"', '"Ab"', '"ß"'],
  ["Capitalize<string>", '"Ab"', '"AB"', '"1a"', '""', '"aB"'],
  ["Uncapitalize<string>", '"aB"', '"Ab"'],
  ["Capitalize<Lowercase<string>>", '"Ab"', '"AB"', '"ab"'],
  ["Uppercase<`id-${string}`>", '"ID-A"', '"ID-a"', '"id-A"'],
  ["Capitalize<`${string}-x`>", '"Ab-x"', '"ab-x"', '"Ab-X"'],
  ["Uppercase<`${number}`>", '"1E3"', '"1e3"', '"A"'],
  ["`${Lowercase<string>}_${Uppercase<string>}`", '"en_GB"', '"en_GB_X"', '"en_gb"', '"En_GB"'],
  ["Extract<'a' | 'B', Lowercase<string>>", '"a"', '"B"'],
  ["Record<Lowercase<string>, number>", '{"a":1}', '{"A":1}'],
  ["{ Id: string; [key: Lowercase<string>]: number }", '{"Id":"a","b":1}', '{"Id":"a","B":1}'],
  ["Partial<Vehicle>", '{"wheels":2}', '{"wheels":2,"bell":true}'],
  ["`${number}px`", '"1.5px"', '"-1e3px"', '"px"', '"1em"'],
  ["`${string}@${string}.${string}`", '"a@b.c"', '"@."', '"a.b@c"'],
  ["`${string}-${number}`", '"a-1"', '"a--1"', '"a-b-1"'],
  ["`${string}.json`", '"a.json.json"', '"ajson"'],
  ["`v${bigint}/${boolean}`", '"v12/true"', '"v1.5/true"'],
  ["`(${`[${string}]`})`", '"([a])"', '"(a)"'],
  ["[a: string, b?: number]", '["a"]', '["a",1]', "[]", '["a",null]', '["a",1,2]'],
  ["readonly [string, ...number[], boolean]", '["a",true]', '["a",1,2,true]', '["a",1]', "[true]"],
  ["[...[1, 2], ...Cons]", "[1,2,3,null]", "[1,2,3]"],
  ["[]", "[]", "[1]"],
];
