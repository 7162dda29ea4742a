// The texts to read: seeded ones, or the three standard documents from a folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { shapes, translate } from "./shapes.js";

export const DOCUMENTS = ["twitter", "citm_catalog", "canada"];

const WORDS = [
  "river",
  "concert",
  "http://example.com/a/b",
  "tonight",
  "größer",
  "0084B4",
  "東京の天気",
  '"quoted"',
  "and",
];

const MESSAGE = {
  message_id: 48151623,
  channel_name: "general",
  author_id: 4242,
  author_name: "Ada",
  body_text: "Lunch at noon?",
  reply_to: null,
  is_pinned: false,
  is_edited: true,
  like_count: 3,
  spam_score: 0.125,
};

function seeded(shape) {
  let state = 1;
  const random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const times = (size, make) => Array.from({ length: Math.floor(size + random()) }, make);
  const make = translate(shape, {
    string: () => () => times(1 + below(4), () => pick(WORDS)).join(" "),
    number: (_, { isFloat }) => (isFloat ? () => random() * 360 - 180 : () => below(10 ** (2 + below(8)))),
    boolean: () => () => random() < 0.3,
    date: () => () => new Date(1.7e12 + below(1e10)).toISOString(),
    oneOf: (values) => () => pick(values),
    nullable: (of) => () => (random() < 0.7 ? null : of()),
    optional: (of) => () => (random() < 0.4 ? undefined : of()),
    array:
      (of, { size }) =>
      () =>
        times(size, of),
    record:
      (of, { size }) =>
      () =>
        Object.fromEntries(times(size, () => [1e8 + below(1e8), of()])),
    tuple: (members) => () => members.map((member) => member()),
    object: (fields) => () => Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field()])),
    labelled: (members) => () => pick(members)(),
  });
  return make();
}

/** Minified, by name. */
export function loadTexts(folder) {
  const valueOf = (name) => {
    if (name === "message") return MESSAGE;
    return folder && DOCUMENTS.includes(name)
      ? JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"))
      : seeded(shapes[name]);
  };
  // Through bytes, so that each is one flat string, as from a file or a socket.
  return new Map(Object.keys(shapes).map((name) => [name, Buffer.from(JSON.stringify(valueOf(name))).toString()]));
}

/** The same document with its last number as a word, so that a reader which stops at the first fault reads it all. */
export function spoil(text) {
  const { index, 0: found, 1: before } = [...text.matchAll(/(":|\[)-?\d[\d.e-]*(?=[,\]}])/g)].at(-1);
  return Buffer.from(`${text.slice(0, index)}${before}"many"${text.slice(index + found.length)}`).toString();
}
