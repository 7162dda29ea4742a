import type { TextFormat } from "../protocol.js";
import { exactValue, hasLongDigits, hasLongExponent } from "./long-integers.js";
import { parseText } from "./parser.js";
import { Scanner } from "./scanner.js";

/** JSON whose integers are exact in both directions. */
export const exactText: TextFormat = {
  parse: parseExactly,
  stringify: stringifyExactly,
};

/** An integer beyond the safe range is a bigint, which the readers of `number` and `unknown` round again. */
function parseExactly(text: string): unknown {
  const isLong = (numeral: string): boolean => typeof exactValue(numeral) === "bigint";
  return hasLongDigits(text, isLong) || hasLongExponent(text, isLong)
    ? parseText(new Scanner(text), { number: exactValue })
    : JSON.parse(text);
}

/** Writes each bigint as a marked string, then takes the quotes and the mark away. */
function stringifyExactly(json: unknown, indent?: number | string, mark: string = "bigint:"): string {
  let marked = 0;
  const text = JSON.stringify(
    json,
    function (this: Record<string, unknown>, key: string, value: unknown): unknown {
      // Many programs give BigInt a `toJSON`, and `value` is then its result.
      const original = "toJSON" in BigInt.prototype ? this[key] : value;
      const integer = typeof original === "bigint" ? original : value;
      if (typeof integer !== "bigint") return value;
      marked++;
      return mark + integer;
    },
    indent,
  );
  if (!marked) return text;

  const exact = text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), (_, digits: string) => {
    marked--;
    return digits;
  });
  // More matches than bigints: a string in the data looks like a marked one.
  return marked ? stringifyExactly(json, indent, `${Math.random().toString(36).slice(2)}:`) : exact;
}
