// Run briefly by the tests, and at length by `npm run fuzz`.
import assert from "node:assert/strict";
import fc from "fast-check";
import { JsonSyntaxError, parseJson } from "modelwire";
import { exactText } from "../../packages/runtime/dist/text/exact.js";
import { parseInput } from "../../packages/runtime/dist/text/input.js";
import { anyText, encode, encodings, numeral, validText } from "./arbitraries.js";
import { nativeOutcome, outcomeOf, withoutBigints } from "./outcome.js";

// Only the own parser sees a repeated key, so this option keeps `parseJson` off the native one.
const ownParser = (text) => parseJson(text, { duplicateKeys: "error" });
const readers = [parseJson, ownParser, (text) => parseInput(text, undefined, exactText.parse)];

function agreesWithNative(text) {
  const native = nativeOutcome(text);
  const located = outcomeOf(() => parseInput(text)).error;
  for (const read of readers) {
    const { value, error } = outcomeOf(() => read(text));
    if (read === ownParser && error?.issues[0].code === "duplicate_key") continue;
    assert.equal(!error, !native.error);
    assert.deepEqual(withoutBigints(value), native.value);
    if (!error) continue;
    assert(error instanceof JsonSyntaxError);
    assert.equal(error.message, located.message);
  }
  const lenient = outcomeOf(() => parseJson(text, { lenient: true }));
  if (!native.error) assert.deepEqual(withoutBigints(lenient.value), native.value);
}

/** The integer that a JSON number stands for, if it is one, by arithmetic alone. */
function integerOf(text) {
  const [mantissa, exponent = "0"] = text.split(/e/i);
  const power = BigInt(exponent) - BigInt(mantissa.split(".")[1]?.length ?? 0);
  const scaled = BigInt(mantissa.replace(".", ""));
  if (power >= 0) return scaled * 10n ** power;
  return scaled % 10n ** -power ? undefined : scaled / 10n ** -power;
}

const withBigints = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.bigInt({ min: 2n ** 53n }),
    fc.bigInt({ max: -(2n ** 53n) }),
    fc.constantFrom("bigint:1", '"bigint:-1', "\\", 1.5, null),
    fc.array(tie("value")),
    fc.dictionary(fc.constantFrom("a", "bigint:2", "__proto__"), tie("value"), { noNullPrototype: true }),
  ),
})).value;

export const textProperties = {
  "the parsers give the verdict and value of JSON.parse, and one error": fc.property(anyText, agreesWithNative),

  "text that is cut anywhere is refused as cut off, unless JSON.parse takes it": fc.property(validText, (inner) => {
    const text = `[${inner}]`;
    for (let end = 1; end < text.length; end++) agreesWithNative(text.slice(0, end));
    const bytes = Buffer.from(text);
    for (let end = 1; end < bytes.length; end++) {
      assert.match(outcomeOf(() => parseInput(bytes.subarray(0, end))).error.message, /cut off/);
    }
  }),

  "every encoding gives the same value, with or without a mark": fc.property(
    validText,
    fc.constantFrom(...encodings),
    fc.constantFrom("", "\ufeff"),
    (text, encoding, mark) => assert.deepEqual(parseInput(encode(mark + text, encoding)), JSON.parse(text)),
  ),

  "UTF-8 is refused where a strict decoder refuses it": fc.property(
    fc.array(fc.constantFrom(0x61, 0x80, 0x9f, 0xa0, 0xbd, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xff)),
    fc.constantFrom([0x22], []),
    (middle, closing) => {
      const bytes = Uint8Array.of(0x22, 0x61, ...middle, ...closing);
      const strict = new TextDecoder("utf-8", { fatal: true });
      const decodes = (end) => canDecode(strict, bytes.subarray(0, end));
      const valid = [...Array(bytes.length + 1).keys()].findLast(decodes);
      const message = outcomeOf(() => parseInput(bytes)).error?.message ?? "";
      assert.equal(/byte offset (\d+)/.exec(message)?.[1], valid < bytes.length ? `${valid}` : undefined);
    },
  ),

  "any bytes give a value or a JsonError": fc.property(
    fc.oneof(fc.uint8Array(), fc.uint8Array({ max: 1 }), fc.uint8Array({ min: 0xfe })),
    (bytes) => void outcomeOf(() => parseJson(bytes)),
  ),

  "a long integer is exact in any spelling": fc.property(numeral, (text) => {
    const integer = integerOf(text);
    const isLong = integer !== undefined && !Number.isSafeInteger(Number(text));
    const fits = isLong && `${integer}`.replace("-", "").length <= 1000;
    assert.deepEqual(exactText.parse(`{"${text}":[${text} ]}`), { [text]: [fits ? integer : Number(text)] });
  }),

  "bigints are written exactly, whatever strings are beside them": fc.property(
    withBigints,
    fc.constantFrom(undefined, 2, "\t"),
    (value, indent) => assert.deepEqual(exactText.parse(exactText.stringify(value, indent)), value),
  ),
};

function canDecode(decoder, bytes) {
  try {
    decoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}
