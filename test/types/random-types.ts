// Pairs of types as source text. The second is mostly a small change of the first, so that both answers come up.

export const DECLARATIONS = `
  enum Level { Low, High }
  enum Tone { Red = "red", Blue = "blue" }
  interface Named { a: string }
  interface Loose { a?: string; b?: number }
  interface Nothing {}
  interface Dict { [key: string]: string }
  interface Tree { a: string; b?: Tree }
  interface Box<T> { a: T }
  interface Sink<T> { a: (value: T) => void }
  type Alias = { a: string };
  class Data { a = ""; }
  class Acting { a = ""; b(): void {} }
  class Heir extends Acting { c = 1; }
  class Secret { private c = 1; a = ""; }
  declare const mark: unique symbol;
  type Id = string & { __brand: "id" };
  type Flavoured = string & { __flavour?: "id" };
  type Marked = { a: string } & { readonly [mark]: true };
`;

const LEAVES = `string number boolean bigint symbol null undefined void unknown any never object Object {} true false
  "a" "b" "red" "1" 0 1 7 1n Level Level.Low Tone Tone.Red Named Loose Nothing Dict Tree Alias Data Acting Heir Secret Id
  Flavoured Marked Date RegExp Error Function String Uint8Array \`a\${string}\` \`\${number}\` Lowercase<string> []`.split(
  /\s+/,
);

const SHAPES = [
  "@[]",
  "readonly @[]",
  "Set<@>",
  "ReadonlySet<@>",
  "Map<@, @>",
  "Promise<@>",
  "[@]",
  "readonly [@]",
  "[@, @]",
  "[@, @?]",
  "[@?]",
  "[@, ...@[]]",
  "[...@[], @]",
  "@ | @",
  "@ | @ | @",
  "@ | null | undefined",
  "{ a: @ } & { b: @ }",
  "{ a: @ }",
  "{ a?: @ }",
  "{ b: @ }",
  "{ a: @; b: @ }",
  "{ a: @; b?: @ }",
  "{ a?: @; b?: @ }",
  "{ length: @ }",
  "{ 0: @ }",
  "{ a: @ } | { a: @ }",
  '{ a: "a"; b: @ } | { a: "b"; b: @ }',
  '{ a: "a" | "b"; b: @ }',
  "{ [key: string]: @ }",
  "{ [key: number]: @ }",
  "Record<string, @>",
  "Record<number, @>",
  'Record<"a", @>',
  "Partial<{ a: @; b: @ }>",
  "Box<@>",
  "Sink<@>",
  "() => @",
  "(value: @) => @",
  "(...values: any[]) => @",
];

function grow(random, depth) {
  if (depth === 0 || random.oneIn(3)) return { form: random.pick(LEAVES), parts: [] };
  const form = random.pick(SHAPES);
  return { form, parts: form.match(/@/g).map(() => grow(random, depth - 1)) };
}

function changed(random, type) {
  const { form, parts } = type;
  if (random.oneIn(6)) return { form: "@ | @", parts: [type, grow(random, 1)] };
  if (parts.length === 0) return grow(random, random.pick([0, 0, 1]));
  if (!random.oneIn(2)) {
    const chosen = random.pick(parts);
    return { form, parts: parts.map((part) => (part === chosen ? changed(random, part) : part)) };
  }
  const other = random.pick(SHAPES);
  return { form: other, parts: other.match(/@/g).map((_, index) => parts[index] ?? parts[0]) };
}

function spelt({ form, parts }) {
  let index = 0;
  return form.replaceAll("@", () => `(${spelt(parts[index++])})`);
}

export function randomPair(random) {
  const first = grow(random, 2);
  const pair = [first, changed(random, first)].map(spelt);
  return random.oneIn(2) ? pair : pair.reverse();
}
