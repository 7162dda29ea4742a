import { INTEGER_RANGES, isIntegerName, type IntegerName } from "../../model/integers.js";
import type { BuiltinName } from "../../model/model.js";
import type { Direction } from "./document.js";
import { ANYTHING, NOTHING, type Schema } from "./keywords.js";

const integer = (minimum: number, maximum: number): Schema => ({ type: "integer", minimum, maximum });
const DIGITS: Schema = { type: "string", pattern: "^-?[0-9]+$" };
/** The latest time that a Date can hold. */
const MAX_MILLIS = 8.64e15;

const WRITTEN: Record<Exclude<BuiltinName, IntegerName>, Schema> = {
  string: { type: "string" },
  number: { type: "number" },
  boolean: { type: "boolean" },
  never: NOTHING,
  char: { type: "string", minLength: 1, maxLength: 1 },
  bigint: { type: "integer" },
  bigintString: DIGITS,
  date: { type: "string", format: "date-time" },
  epochMillis: integer(-MAX_MILLIS, MAX_MILLIS),
  epochSeconds: { type: "number", minimum: -MAX_MILLIS / 1000, maximum: MAX_MILLIS / 1000 },
  url: { type: "string", format: "uri" },
  bytes: { type: "string", contentEncoding: "base64" },
  object: { anyOf: [{ type: "object" }, { type: "array" }] },
  unknown: ANYTHING,
};

const READ: typeof WRITTEN = {
  ...WRITTEN,
  bigint: { anyOf: [WRITTEN.bigint, DIGITS] },
  bigintString: { anyOf: [DIGITS, WRITTEN.bigint] },
  epochMillis: { ...WRITTEN.epochMillis, type: "number" },
  bytes: { ...WRITTEN.bytes, pattern: String.raw`^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$` },
};

export function builtinSchema(name: BuiltinName, direction: Direction): Schema {
  if (isIntegerName(name)) {
    const [minimum, maximum] = INTEGER_RANGES[name];
    return integer(minimum, maximum);
  }
  return (direction === "input" ? READ : WRITTEN)[name];
}
