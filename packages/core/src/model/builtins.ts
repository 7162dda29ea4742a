// Every type that the runtime reads by itself. The entry `x` is served by the runtime's function `xType`.
import type { Constant } from "../basics/literals.js";
import { ANYTHING, NOTHING, type JsonSchema } from "./json-schema.js";
import type { Helper } from "./runtime.js";

export type JsonKind = "string" | "number" | "boolean" | "null" | "array" | "object";

export interface Builtin {
  /** What it is in memory: one of TypeScript's keywords, or a global class. */
  value: string;
  /** The alias from "modelwire" that asks for it. Without one, `value` does. */
  marker?: string;
  /** What it is read from. The first kind is written. */
  kinds: readonly JsonKind[];
  /** What an issue says was expected. */
  wording: string;
  /** The members of a union are tried from the lowest to the highest. */
  breadth: number;
  written: JsonSchema;
  /** Where reading accepts more than is written. */
  read?: JsonSchema;
  /** Set if generated code checks it in place, with no codec between. */
  check?: { helper: Helper; bounds?: readonly [number, number] };
  /** A test that valid values pass, and that is cheaper than `check`. */
  quickTest?: Helper | "typeof";
  /** Whether a constant is one, where `value` does not tell. */
  holds?(value: Constant): boolean;
}

export const ANY_KIND: readonly JsonKind[] = ["string", "number", "boolean", "array", "object"];
const DIGITS: JsonSchema = { type: "string", pattern: "^-?[0-9]+$" };
const BASE64: JsonSchema = { type: "string", contentEncoding: "base64" };
/** The latest time that a Date can hold. */
const MAX_MILLIS = 8.64e15;

const between = (type: string, minimum: number, maximum: number): JsonSchema => ({ type, minimum, maximum });

function primitive(value: "string" | "number" | "boolean", helper: Helper, breadth: number): Builtin {
  const quickTest = value === "number" ? "isNumber" : "typeof";
  const written = { type: value };
  return { value, kinds: [value], wording: `a ${value}`, breadth, written, check: { helper }, quickTest };
}

function integer(marker: string, minimum: number, maximum: number): Builtin {
  return {
    ...asNumber("number", "an integer", between("integer", minimum, maximum)),
    marker,
    check: { helper: "checkIntIn", bounds: [minimum, maximum] },
    holds: (value) => Number.isInteger(value) && (value as number) >= minimum && (value as number) <= maximum,
  };
}

function asNumber(value: string, wording: string, written: JsonSchema): Builtin {
  return { value, kinds: ["number"], wording, breadth: 10, written };
}

function asString(value: string, wording: string, written: JsonSchema): Builtin {
  return { value, kinds: ["string"], wording, breadth: 10, written };
}

const BYTES: Builtin = {
  ...asString("Uint8Array", "base64", BASE64),
  breadth: 20,
  read: { ...BASE64, pattern: String.raw`^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$` },
};

const TABLE = {
  string: primitive("string", "checkString", 40),
  number: primitive("number", "checkNumber", 40),
  boolean: primitive("boolean", "checkBoolean", 10),
  never: { ...asString("never", "nothing", NOTHING), kinds: [], check: { helper: "checkNever" } },
  char: {
    ...asString("string", "one character", { type: "string", minLength: 1, maxLength: 1 }),
    marker: "Char",
    check: { helper: "checkChar" },
    holds: (value) => typeof value === "string" && [...value].length === 1,
  },
  int: {
    ...integer("Int", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    check: { helper: "checkInt" },
    quickTest: "isInt",
  },
  int8: integer("Int8", -(2 ** 7), 2 ** 7 - 1),
  int16: integer("Int16", -(2 ** 15), 2 ** 15 - 1),
  int32: integer("Int32", -(2 ** 31), 2 ** 31 - 1),
  uint8: integer("Uint8", 0, 2 ** 8 - 1),
  uint16: integer("Uint16", 0, 2 ** 16 - 1),
  uint32: integer("Uint32", 0, 2 ** 32 - 1),
  bigint: {
    ...asNumber("bigint", "a bigint", { type: "integer" }),
    kinds: ["number", "string"],
    breadth: 20,
    read: { anyOf: [{ type: "integer" }, DIGITS] },
  },
  bigintString: {
    ...asString("bigint", "an integer", DIGITS),
    marker: "BigIntString",
    kinds: ["string", "number"],
    read: { anyOf: [DIGITS, { type: "integer" }] },
  },
  date: asString("Date", "a date", { type: "string", format: "date-time" }),
  epochMillis: {
    ...asNumber("Date", "a timestamp", between("integer", -MAX_MILLIS, MAX_MILLIS)),
    marker: "EpochMillis",
    read: between("number", -MAX_MILLIS, MAX_MILLIS),
  },
  epochSeconds: {
    ...asNumber("Date", "a timestamp", between("number", -MAX_MILLIS / 1000, MAX_MILLIS / 1000)),
    marker: "EpochSeconds",
  },
  url: asString("URL", "a URL", { type: "string", format: "uri" }),
  bytes: BYTES,
  buffer: { ...BYTES, value: "Buffer" },
  nonNull: {
    value: "{}",
    kinds: ANY_KIND,
    wording: "any value but null",
    breadth: 1000,
    written: { not: { type: "null" } },
  },
  object: {
    value: "object",
    kinds: ["array", "object"],
    wording: "an object",
    breadth: 1000,
    written: { anyOf: [{ type: "object" }, { type: "array" }] },
  },
  unknown: { value: "unknown", kinds: ANY_KIND, wording: "any value", breadth: 1000, written: ANYTHING },
} satisfies Record<string, Builtin>;

export type BuiltinName = keyof typeof TABLE;
export const BUILTINS: Record<BuiltinName, Builtin> = TABLE;
export const BUILTIN_NAMES = Object.keys(TABLE) as BuiltinName[];

export function builtinHelper(name: BuiltinName): Helper {
  return `${name}Type`;
}
