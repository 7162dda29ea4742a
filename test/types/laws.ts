// What must hold for every model. The tests check it briefly, and `npm run fuzz` at length.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { compile } from "../support/compile.ts";
import { randomModels } from "./random-models/index.ts";

/** No declared leaf accepts it. */
const DAMAGE = [[[[[[["damaged"]]]]]]];
const REFUSALS = ["union", "label", "duplicate_key", "missing"];

/** Compiles random models twice. Each case is a sample, with its `adapter` and `value`, and those of the `mangled` build. */
export async function casesFor(seed, count) {
  const { source, models } = randomModels(seed, count, 6);
  const plain = (await compile(source)).built;
  const mangled = (await compile(source, { mangle: true })).built;
  const partsOf = (built, index, at) => ({ adapter: built[index][0], value: built[index][1][at] });
  return models.flatMap(({ text, samples, declarations }, index) =>
    samples.map((sample, at) => ({
      ...sample,
      ...partsOf(plain, index, at),
      hasUntyped: /\b(unknown|any|JsonValue)\b/.test(declarations),
      mangled: partsOf(mangled, index, at),
      description: `seed ${seed}\n${declarations}\ntype: ${text}\nvalue: ${sample.code}\ndocument: ${JSON.stringify(sample.json)}`,
    })),
  );
}

function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (!error.issues) throw error;
    return { issues: error.issues.map(({ code, path }) => ({ code, path })) };
  }
}

/** A value's classes and data. An undefined property counts as absent, and a symbol's as none. */
function essenceOf(value) {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date || value instanceof URL) return { [value.constructor.name]: value.toJSON() };
  if (value instanceof Map) return new Map([...value].map(([key, entry]) => [key, essenceOf(entry)]));
  if (Symbol.iterator in value) return { [value.constructor.name]: [...value].map(essenceOf) };
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return [Object.getPrototypeOf(value).constructor, new Map(entries.map(([key, entry]) => [key, essenceOf(entry)]))];
}

const instantOf = (json) =>
  typeof json === "number" ? json * 1000 : typeof json === "string" ? Date.parse(json) : NaN;

/** The paths at which `written` lacks what the document says. It may leave out a null, and add defaults. */
function lostPaths(json, written, path = []) {
  if (json === written || (json === null && written === undefined)) return [];
  // `Date | EpochSeconds` has two spellings for one instant.
  if (typeof json !== typeof written && instantOf(json) === instantOf(written)) return [];
  if (typeof json !== "object" || typeof written !== "object" || !json || !written) return [path];
  const own = (key) => (Object.hasOwn(written, key) ? written[key] : undefined);
  return Object.entries(json).flatMap(([key, part]) => lostPaths(part, own(key), [...path, key]));
}

function damaged(json, [key, ...rest]) {
  if (key === undefined) return DAMAGE;
  return Array.isArray(json) ? json.with(key, damaged(json[key], rest)) : { ...json, [key]: damaged(json[key], rest) };
}

const withoutPrototypes = (text) =>
  JSON.parse(text, (_, value) => (value?.constructor === Object ? Object.assign(Object.create(null), value) : value));

/** Each law takes a case, and gives the number of checks that it could make. */
export const laws = {
  "what is written reads back equal, as the same class and member, or writing is refused"({
    adapter,
    value,
    isDoubtful,
  }) {
    const { value: text, issues } = attempt(() => adapter.toJson(value));
    if (issues) {
      assert(isDoubtful && issues.every(({ code }) => REFUSALS.includes(code)), `refused: ${JSON.stringify(issues)}`);
      return 0;
    }
    assert.deepEqual(essenceOf(adapter.fromJson(text)), essenceOf(value), `written as ${text}`);
    return 1;
  },

  "each declared key of a document arrives, and is written back with the same meaning"({
    adapter,
    value,
    json,
    isDoubtful,
    isSpoilt,
  }) {
    if (isSpoilt) return 0;
    const read = adapter.fromJson(JSON.stringify(json));
    if (!isDoubtful) assert.deepEqual(essenceOf(read), essenceOf(value));
    const { value: text, issues } = attempt(() => adapter.toJson(read));
    // With its defaults filled in, the value may look like another member.
    if (isDoubtful && issues?.every(({ code }) => code === "union")) return 0;
    assert.equal(issues, undefined);
    assert.deepEqual(lostPaths(json, JSON.parse(text)), [], `written as ${text}`);
    return 1;
  },

  "a damaged leaf gives an issue, and never a success with less data"({ adapter, json, leaves, isDoubtful, isSpoilt }) {
    if (isSpoilt) return 0;
    for (const path of leaves) {
      const { value, issues } = attempt(() => adapter.fromJson(JSON.stringify(damaged(json, path))));
      if (!isDoubtful) assert.deepEqual(issues?.[0].path.join(), path.join(), `damaged at ${path}`);
      // Another member may take any value there.
      else if (!issues) assert.match(inspect(value, { depth: null }), /damaged/, `damaged at ${path}`);
    }
    return leaves.length;
  },

  "the fast paths, the general paths and a mangled build agree"({
    adapter,
    value,
    json,
    leaves,
    isDoubtful,
    isSpoilt,
    hasUntyped,
    mangled,
  }) {
    const written = attempt(() => adapter.toJson(value));
    assert.deepEqual(
      attempt(() => adapter.toJson(value, {})),
      written,
    );
    assert.deepEqual(
      attempt(() => JSON.stringify(adapter.toJsonValue(value))),
      written,
    );
    assert.deepEqual(
      attempt(() => JSON.stringify(adapter.toJsonValue(value, { shareInput: true }))),
      written,
    );
    // If a typed object is written by a member that passes it through, its keys are data, which a minifier renames.
    if (!(isDoubtful && hasUntyped))
      assert.deepEqual(
        attempt(() => mangled.adapter.toJson(mangled.value)),
        written,
        "mangled",
      );

    const texts = [json, ...leaves.slice(0, isSpoilt ? 0 : 2).map((path) => damaged(json, path))].map((each) =>
      JSON.stringify(each),
    );
    for (const text of texts) {
      const echo = (read, own = adapter) => attempt(() => own.toJson(read()));
      const expected = echo(() => adapter.fromJson(text));
      assert.deepEqual(
        echo(() => adapter.fromJsonValue(JSON.parse(text))),
        expected,
        text,
      );
      assert.deepEqual(
        echo(() => adapter.fromJsonValue(JSON.parse(text), { shareInput: true })),
        expected,
        text,
      );
      assert.deepEqual(
        echo(() => adapter.fromJsonValue(withoutPrototypes(text))),
        expected,
        text,
      );
      if (!isDoubtful)
        assert.deepEqual(
          echo(() => adapter.fromJson(text, { unknownKeys: "ignore" })),
          expected,
          text,
        );
      assert.deepEqual(
        echo(() => mangled.adapter.fromJson(text), mangled.adapter),
        expected,
        `mangled ${text}`,
      );
    }
    return texts.length;
  },
};

/** Gives the number of checks. A failure shows the model and the sample. */
export function checkLaw(law, cases) {
  let checks = 0;
  for (const each of cases) {
    try {
      checks += law(each);
    } catch (cause) {
      throw new Error(`${each.description}\n${cause.message}`, { cause });
    }
  }
  return checks;
}
