// Run briefly by the tests, and at length by `npm run fuzz`.
import assert from "node:assert/strict";
import fc from "fast-check";
import { anyText, mutated, numeral } from "./arbitraries.js";
import { outcomeOf } from "./outcome.js";

const keys = ["a", "b", "id", "plan", "entry", "next", "low", "high", "parts", "text", "kind", "n", "1", "01"];
const key = fc.constantFrom(...keys, "__proto__", "constructor", "\u2028\u009b\n");
const words = ["", "free", "transfer", "note", "12", "TRUE", "AQID", "a://b", "2024-02-29", "2024-05-01T10:00+02"];

/** Text with the models' own keys and words, so that it gets past the first check. */
const plausibleText = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      numeral,
      fc.constantFrom(...[...words, "\ud800\u001b", 1, 2, true, null].map((word) => JSON.stringify(word))),
    ),
    fc.array(tie("value"), { maxLength: 3 }).map((values) => `[${values}]`),
    { arbitrary: tie("object"), weight: 2 },
  ),
  object: fc
    .array(fc.tuple(key, tie("value")), { maxLength: 3 })
    .map((members) => `{${members.map(([name, value]) => `${JSON.stringify(name)}:${value}`)}}`),
})).value;

const anyValue = fc.anything({
  key,
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  withSparseArray: true,
});

const options = fc.record(
  {
    coerce: fc.boolean(),
    failFast: fc.boolean(),
    unknownKeys: fc.constant("error"),
    maxIssues: fc.nat(3),
    maxDepth: fc.nat(4),
  },
  { requiredKeys: [] },
);

function checked(work) {
  const outcome = outcomeOf(work);
  if (!outcome.error) return outcome;
  const { issues, message } = outcome.error;
  assert(issues.length > 0);
  const [, ...lines] = message.split("\n");
  assert.equal(lines.length, issues.length, message);
  for (const line of lines) assert.doesNotMatch(line, /[\p{Cc}\p{Cs}\u2028\u2029]/u);
  return outcome;
}

/** `models` is the compiled `MODELS`. */
export function modelProperties(models) {
  const adapters = Object.values(models).filter((value) => value.fromJson);
  return {
    "any text gives a JsonError, or a value that is written and read back unchanged": fc.property(
      fc.oneof({ arbitrary: plausibleText, weight: 4 }, mutated(plausibleText), anyText),
      options,
      (text, readOptions) => {
        for (const adapter of adapters) {
          const { value, error } = checked(() => adapter.fromJson(text, readOptions));
          // A fault of the runtime would be caught and reported as if the user's code had thrown.
          for (const { cause } of error?.issues ?? []) assert(!cause || cause.message === "reversed", cause);
          if (error) continue;
          const { value: written, error: refusal } = checked(() => adapter.toJson(value));
          // A number beyond the doubles is passed through as Infinity, which cannot be written.
          for (const { message } of refusal?.issues ?? []) assert.match(message, /finite number, got -?Infinity/);
          if (refusal) continue;
          assert.equal(adapter.toJson(adapter.fromJson(written)), written);
        }
        assert.deepEqual(Object.keys(Object.prototype), []);
      },
    ),

    "any value gives a result or a JsonError, and stays unchanged": fc.property(
      anyValue,
      options,
      (value, callOptions) => {
        const before = fc.stringify(value);
        for (const adapter of adapters) {
          checked(() => adapter.fromJsonValue(value, callOptions));
          checked(() => adapter.toJsonValue(value, callOptions));
          const { value: text, error } = checked(() => adapter.toJson(value, callOptions));
          if (!error) JSON.parse(text);
        }
        assert.equal(fc.stringify(value), before);
      },
    ),
  };
}
