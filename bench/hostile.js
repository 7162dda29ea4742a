// Inputs below the limits that are made to cost much. The limits benchmark times them, and a test runs them in a small heap.

/** Joins members until the text has this size. */
export function repeated(size, member) {
  const members = [];
  for (let length = 0; length < size; length += members.at(-1).length + 1) members.push(member(members.length));
  return members.join();
}

const lastCode = ({ error }) => error?.issues.at(-1).code;
const gives = (name, code) => (models, input) => lastCode(models[name].tryFromJson(input)) === code;
const nest = (open, inner, close, size) => {
  const levels = Math.floor(size / (open.length + close.length));
  return open.repeat(levels) + inner + close.repeat(levels);
};
const manyKeys = (size) => repeated(size, (index) => `"some_key_${index}":0`);
const multiple = (index) => `${BigInt(index) << 64n}`;
const invalidChain = nest('{"a":1,"next":', '{"a":true}', "}", 5400);

/** How to make an input of a size, and work that says whether it came out as it should. */
export const hostileCases = {
  "`[`, unbalanced": [
    (size) => "[".repeat(size),
    ({ anything }, input) => ["limit", "syntax"].includes(lastCode(anything.tryFromJson(input))),
  ],
  "`[`, balanced": [(size) => nest("[", "", "]", size), gives("anything", "limit")],
  "objects and arrays in turn": [(size) => nest('{"":[', "", "]}", size), gives("anything", "limit")],
  "emoji against `maxLength`": [(size) => `{"text":"${"😀".repeat(size)}"}`, gives("short", "constraint")],
  "base64url of `_`": [(size) => `"${"_".repeat(size)}"`, ({ bytes }, input) => bytes.fromJson(input)[0] === 255],
  "lenient text of escaped quotes": [
    (size) => `'${'"'.repeat(size)}'`,
    ({ parseJson }, input) => parseJson(input, { lenient: true }).length === input.length - 2,
  ],
  "a `Set` of multiples of 2⁶⁴": [(size) => `[${repeated(size, multiple)}]`, gives("bigintSet", "limit")],
  "a `Map` of multiples of 2⁶⁴": [
    (size) => `{${repeated(size, (index) => `"${multiple(index)}":0`)}}`,
    gives("bigintMap", "limit"),
  ],
  "`1e300` beside a `bigint`": [
    (size) => `{"other":[${repeated(size, () => "1e300")}]}`,
    ({ exact }, input) => exact.fromJson(input).other.every((number) => number === 1e300),
  ],
  "100 missing keys, many unknown": [(size) => `{${manyKeys(size)}}`, gives("wide", "missing")],
  "100 missing keys, one long unknown": [(size) => `{"${"_a".repeat(size / 2)}":0}`, gives("wide", "missing")],
  "a `rest` under `unknownKeys`": [
    (size) => `{"id":1,${manyKeys(size)}}`,
    ({ open }, input) => open.fromJson(input).others.has("some_key_1"),
  ],
  "union failures, 360 deep": [
    (size) => `[${repeated(size, () => invalidChain)}]`,
    ({ nested }, input) => nested.tryFromJson(input).error.message.length <= 10_001,
  ],
};
