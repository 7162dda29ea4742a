// A random type is `{ text, sample }`: its source text, and a function that makes a sample of it.
// A sample is `{ code, json, leaves }`: a value as source text, a document that stands for it, and the paths of the
// declared scalars in that document.

export const leaf = (code, json) => ({ code, json, leaves: [[]] });

export const NULL = { code: "null", json: null, leaves: [] };

const under = (key, sample) => sample.leaves.map((path) => [key, ...path]);

export function arraySample(samples, wrap = (code) => code) {
  return {
    code: wrap(`[${samples.map(({ code }) => code)}]`),
    json: samples.map(({ json }) => json),
    leaves: samples.flatMap((sample, index) => under(index, sample)),
  };
}

/** `entries` pairs JSON keys with samples. */
export function objectSample(entries, code) {
  return {
    code,
    json: Object.fromEntries(entries.map(([key, sample]) => [key, sample.json])),
    leaves: entries.flatMap(([key, sample]) => under(key, sample)),
  };
}

/** One document with the keys of several. */
export function merged(samples, code) {
  return {
    code,
    json: Object.fromEntries(samples.flatMap(({ json }) => Object.entries(json))),
    leaves: samples.flatMap(({ leaves }) => leaves),
  };
}

/** The source of an array of pairs, whose keys no minifier renames. */
export function pairsOf(entries) {
  return `[${entries.map(([key, { code }]) => `[${JSON.stringify(key)}, ${code}]`)}]`;
}
