// Run briefly by the tests, and at length by `npm run fuzz`.
import assert from "node:assert/strict";
import fc from "fast-check";
import { JsonError, JsonSyntaxError } from "modelwire";
import { adapterOf, unknownType } from "modelwire/internal";
import { readJsonArray, readJsonLines, writeJsonArray, writeJsonLines } from "modelwire/stream";
import { encode, encodings, mutated, validArrayText, validText } from "../text/arbitraries.js";
import { nativeOutcome, outcomeOf } from "../text/outcome.js";
import { chunked, collect } from "./collect.js";

const anything = adapterOf(unknownType);
const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 4 });
const form = fc.constantFrom("text", ...encodings);
const orMutated = (text) => fc.oneof(text, mutated(text));

/** A NUL or a character beyond ASCII at the start would speak for another encoding. */
const sourceOf = (text, encoding, chunkSizes) =>
  chunked(encoding === "text" || /^.?[^\t-~]/s.test(text) ? text : encode(text, encoding), chunkSizes);

function sameAsWhole(text, { values, error }, select) {
  const native = nativeOutcome(text);
  const array = native.error ? undefined : select(native.value);
  if (error) assert(error instanceof JsonError, error);
  assert.equal(!error, Array.isArray(array));
  if (!error) assert.deepEqual(values, array);
  if (!(error instanceof JsonSyntaxError)) return;
  const whole = outcomeOf(() => anything.fromJson(text)).error;
  assert.equal(error.line, whole.line);
  // A stream that ends inside a word is placed at its end, a whole text at the word's start.
  if (!/cut off/.test(error.message)) assert.equal(error.column, whole.column);
}

const envelope = fc
  .tuple(validText, validArrayText, validText, validText)
  .map(([a, array, b, c]) => `{"x":${a}, "d\\u0061ta" :{"list":${array},"y":${b}},"z":${c}}`);

const lines = fc
  .array(fc.tuple(validText, fc.constantFrom("\n", "\r\n", "\n\n", "\n \r\n")), { maxLength: 4 })
  .map((rows) => rows.map(([text, end]) => text.replaceAll("\n", " ") + end).join(""));

export const streamProperties = {
  "an array in any chunks reads as JSON.parse reads the whole": fc.asyncProperty(
    orMutated(validArrayText),
    form,
    sizes,
    async (text, encoding, chunkSizes) => {
      sameAsWhole(text, await collect(readJsonArray(sourceOf(text, encoding, chunkSizes), anything)), (root) => root);
    },
  ),

  "so does an array under keys": fc.asyncProperty(
    orMutated(envelope),
    form,
    sizes,
    async (text, encoding, chunkSizes) => {
      const read = await collect(
        readJsonArray(sourceOf(text, encoding, chunkSizes), anything, { at: ["data", "list"] }),
      );
      sameAsWhole(text, read, (root) => root?.data?.list);
    },
  ),

  "an array that is cut anywhere delivers only whole elements": fc.asyncProperty(validArrayText, async (text) => {
    const bytes = Buffer.from(text);
    for (let end = 1; end < bytes.length; end++) {
      const { values, error } = await collect(readJsonArray([bytes.subarray(0, end)], anything));
      assert(error instanceof JsonSyntaxError);
      assert.match(error.message, /cut off/);
      assert.deepEqual(values, JSON.parse(text).slice(0, values.length));
    }
  }),

  "lines read as JSON.parse reads each": fc.asyncProperty(
    orMutated(lines),
    form,
    sizes,
    async (text, encoding, chunkSizes) => {
      const { values, error } = await collect(readJsonLines(sourceOf(text, encoding, chunkSizes), anything));
      const rows = text
        .replace(/^\ufeff/, "")
        .split("\n")
        .map((row) => row.replace(/^[ \t\r]+/, ""))
        .filter(Boolean)
        .map(nativeOutcome);
      const bad = rows.findIndex((row) => row.error);
      assert.deepEqual(
        values,
        rows.slice(0, bad < 0 ? undefined : bad).map((row) => row.value),
      );
      assert.deepEqual(error?.issues[0].path, bad < 0 ? undefined : [bad]);
    },
  ),

  "the writers give the text of JSON.stringify": fc.asyncProperty(
    validArrayText,
    fc.constantFrom(undefined, 0, 2, "\t", 99),
    async (text, indent) => {
      // Leaves out the numbers that are beyond the doubles, which cannot be written.
      const array = JSON.parse(JSON.stringify(JSON.parse(text)));
      const written = async (write) => (await collect(write(array, anything, { indent }))).values.join("");
      assert.equal(await written(writeJsonArray), JSON.stringify(array, null, indent));
      assert.equal(await written(writeJsonLines), array.map((value) => `${JSON.stringify(value)}\n`).join(""));
    },
  ),
};
