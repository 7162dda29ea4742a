import type { TextFormat } from "../contract/protocol.js";
import { exactValue, hasLongDigits, hasLongExponent, MAX_DIGITS } from "./long-integers.js";
import { parseText } from "./parser.js";
import { Scanner } from "./scanner.js";
import { stringifyExactly } from "./stringify.js";

/** The five characters of `1e999` make a bigint of 400 bytes, so the digits that exponents imply are bounded. */
const MAX_IMPLIED_DIGITS = 1e7;

/** JSON whose integers are exact in both directions. */
export const exactText: TextFormat = {
  parse: parseExactly,
  stringify: stringifyExactly,
};

/** An integer beyond the safe range is a bigint, which the readers of `number` and `unknown` round again. */
function parseExactly(text: string): unknown {
  const isLong = (numeral: string): boolean => Math.abs(+numeral) > Number.MAX_SAFE_INTEGER;
  if (!hasLongDigits(text, isLong) && !hasLongExponent(text, isLong)) return JSON.parse(text);
  let spareDigits = MAX_IMPLIED_DIGITS + text.length;
  const number = (numeral: string): number | bigint => {
    const rounded = +numeral;
    if (Math.abs(rounded) <= Number.MAX_SAFE_INTEGER) return rounded;
    if (!/e/i.test(numeral)) return exactValue(numeral);
    spareDigits -= Math.min(Math.log10(Math.abs(rounded)), MAX_DIGITS);
    // A bigint refuses what stays a double, so nothing is rounded silently.
    return spareDigits < 0 ? rounded : exactValue(numeral);
  };
  return parseText(new Scanner(text), { number });
}
