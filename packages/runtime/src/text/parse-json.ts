import { describe } from "../contract/errors.js";
import type { JsonValue } from "../contract/public-types.js";
import { isDeeperThan } from "./depth.js";
import { dataError, parseInput } from "./input.js";
import { LenientScanner } from "./lenient-scanner.js";
import { syntaxErrorAfter } from "./locate.js";
import { exactValue, hasLongDigits, isLongInteger, MAX_DIGITS } from "./long-integers.js";
import { parseText, type Hooks } from "./parser.js";
import { Scanner } from "./scanner.js";

/** Options of `parseJson`. */
export interface ParseOptions {
  /** Also accept comments, trailing commas, single quotes and bare keys. */
  lenient?: boolean;
  /** What two equal keys in one object mean. Default "last": the last one wins. */
  duplicateKeys?: "last" | "error";
  /** The deepest nesting of objects and arrays. Default 1000. */
  maxDepth?: number;
  /** The longest input, in characters or bytes. Default 256 Mi. */
  maxSize?: number;
}

/**
 * For text that `fromJson` refuses or cannot judge. The result goes to `fromJsonValue`.
 * An integer beyond the safe range is a bigint. Throws a `JsonError`.
 */
export function parseJson(json: string | Uint8Array, options?: ParseOptions): JsonValue {
  const maxDepth = options?.maxDepth ?? 1000;
  const uniqueKeys = options?.duplicateKeys === "error";
  const hooks: Hooks = {
    opened(path) {
      if (path.length >= maxDepth) throw dataError("limit", `deeper than ${maxDepth} (maxDepth)`, [...path]);
    },
    repeatedKey(path) {
      if (uniqueKeys) throw dataError("duplicate_key", `the key ${describe(path.at(-1))} occurs twice`, [...path]);
    },
    number(numeral, path) {
      // `6.02e23` stays a number: nothing here says that its reader wants an integer.
      const long = isLongInteger(numeral);
      const value = long ? exactValue(numeral) : +numeral;
      if (!long || typeof value === "bigint") return value;
      throw dataError("limit", `an integer of more than ${MAX_DIGITS} digits`, [...path]);
    },
  };

  const parse = (text: string): unknown => {
    if (options?.lenient) return parseLeniently(text, hooks);
    const native = !uniqueKeys && !hasLongDigits(text, isLongInteger) && !isDeeperThan(text, maxDepth);
    return native ? JSON.parse(text) : parseText(new Scanner(text), hooks);
  };
  // The depth is checked here, where comments are understood and the issue gets a path.
  return parseInput(json, options?.maxSize, parse, Infinity) as JsonValue;
}

function parseLeniently(text: string, hooks: Hooks): unknown {
  const scanner = new LenientScanner(text);
  const value = parseText(scanner, hooks);
  if (scanner.unclosedComment) throw syntaxErrorAfter(text, "the text is cut off inside a comment");
  return value;
}
