// A program that 0.2.0 built, and that reaches every export which `modelwire/internal` had then.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as publicApi from "modelwire";
import * as internal from "modelwire/internal";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const names = read("0.2.0/internal.txt").trim().split("\n");
const program = new Function(
  "module",
  "require",
  transformSync(read("0.2.0-exports/built.js"), { format: "cjs" }).code,
);

/** Loads the program anew, on today's runtime with some exports replaced. */
function checksWith(replacements) {
  const modules = {
    "node:assert/strict": assert,
    modelwire: publicApi,
    "modelwire/internal": { ...internal, ...replacements },
  };
  const module = {};
  program(module, (specifier) => modules[specifier]);
  return module.exports.checks;
}

function passesWith(replacements) {
  try {
    for (const check of Object.values(checksWith(replacements))) check();
    return true;
  } catch {
    return false;
  }
}

test.each(Object.entries(checksWith({})))("it runs on today's runtime: %s", (_, check) => check());

describe("it notices a broken runtime", () => {
  test("but passes when an export is only wrapped", () => {
    const forwarding = Object.entries(internal).map(([name, real]) => [name, (...args) => real(...args)]);
    expect(passesWith(Object.fromEntries(forwarding))).toBe(true);
  });

  test("when any one export throws", () => {
    const broken = () => {
      throw new Error("broken");
    };
    expect(names).toHaveLength(108);
    expect(names.filter((name) => passesWith({ [name]: broken }))).toEqual([]);
  });

  test("when any one export does nothing", () => {
    // False from these only sends a value the general way, which gives the same.
    const shortCuts = ["canConcatenate", "isInt", "isNumber", "isPlain"];
    const unnoticed = names.filter((name) => passesWith({ [name]: () => undefined }));
    expect(unnoticed.filter((name) => !shortCuts.includes(name))).toEqual([]);
  });

  const first = (value) => value;
  const yes = () => true;
  test.each([
    ["EpochSeconds is read as milliseconds", { epochSecondsType: internal.epochMillisType }],
    ["EpochMillis is read as seconds", { epochMillisType: internal.epochSecondsType }],
    ["BigIntString is written as a number", { bigintStringType: internal.bigintType }],
    ["Int8 has the range of Int16", { int8Type: internal.int16Type }],
    ["Uint32 has the range of Int32", { uint32Type: internal.int32Type }],
    ["Int takes fractions", { intType: internal.numberType }],
    ["Char takes any string", { charType: internal.stringType }],
    ["object takes any value", { objectType: internal.unknownType }],
    ["a Set is read as an array", { setOf: internal.arrayOf }],
    ["a Map is read as a record", { mapOf: internal.recordOf }],
    ["number keys stay strings", { numberRecordOf: internal.recordOf }],
    ["null hides an alias", { pickNonNullKey: internal.pickKey }],
    ["__proto__ is assigned", { setOwn: (object, key, value) => void (object[key] = value) }],
    ["inherited keys are read", { getOwn: (object, key) => object[key] }],
    ...["escaped", "nullableOf", "optionalOf", "skippingOf", "replaceableOf", "providedOf"]
      .concat("labelled", "lookalike", "fitOfLookalike", "claimLabel", "coerceLabel", "finish")
      .concat(names.filter((name) => name.startsWith("check")))
      .map((name) => [`${name} gives back its first argument`, { [name]: first }]),
    ...["canConcatenate", "canWrite", "closeObject", "hasAnyKey", "isInt", "isNumber", "isPlain", "isRecord"].map(
      (name) => [`${name} is always true`, { [name]: yes }],
    ),
  ])("when %s", (_, replacements) => {
    expect(passesWith(replacements)).toBe(false);
  });
});
