// These serve both directions. They are kept small, so that engines inline them.
import { describe } from "../contract/errors.js";
import type { Key, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";

// Generated code imports these, since a class in its file may be called `Number`.
export const isNumber: (value: unknown) => boolean = Number.isFinite;
export const isInt: (value: unknown) => boolean = Number.isSafeInteger;

export const checkString = (value: unknown, run: Run, key: Key): string | undefined => {
  if (typeof value === "string") return value;
  if (!run.coerce || !(typeof value === "bigint" || isNumber(value))) return mismatch(run, key, value, "a string");
  // Parsing may have rounded a longer number, and the string would then be another id.
  return typeof value === "bigint" || Math.abs(value as number) < 2 ** 53
    ? `${value}`
    : mismatch(run, key, value, "a string or a safe number", "range");
};

export const checkBoolean = (value: unknown, run: Run, key: Key): boolean | undefined => {
  if (typeof value === "boolean") return value;
  if (run.coerce && typeof value === "string" && /^(true|false)$/i.test(value)) return value.length === 4;
  return mismatch(run, key, value, "a boolean");
};

export const checkNumber = (value: unknown, run: Run, key: Key): number | undefined =>
  isNumber(value) ? (value as number) : otherThanNumber(value, run, key);

const otherThanNumber = (value: unknown, run: Run, key: Key, expected: string = "a number"): number | undefined => {
  const number = typeof value === "bigint" || (run.coerce && isNumeral(value)) ? Number(value) : value;
  if (typeof number !== "number") return mismatch(run, key, value, expected);
  return isNumber(number) ? number : mismatch(run, key, value, "a finite number", "range");
};

const isNumeral = (value: unknown): boolean =>
  typeof value === "string" && /^-?\d+(\.\d+)?([eE][+-]?\d+)?$/.test(value);

export function checkInt(value: unknown, run: Run, key: Key): number | undefined {
  return isInt(value)
    ? (value as number)
    : otherThanInt(value, run, key, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

export function checkIntIn(value: unknown, run: Run, key: Key, min: number, max: number): number | undefined {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max
    ? (value as number)
    : otherThanInt(value, run, key, min, max);
}

function otherThanInt(value: unknown, run: Run, key: Key, min: number, max: number): number | undefined {
  const number = otherThanNumber(value, run, key, "an integer");
  if (number === undefined) return undefined;
  if (number % 1) return mismatch(run, key, value, "an integer");
  return number >= min && number <= max
    ? number
    : mismatch(run, key, value, `an integer from ${min} to ${max}`, "range");
}

export function checkChar(value: unknown, run: Run, key: Key): string | undefined {
  const text = checkString(value, run, key);
  return text === undefined || /^.$/su.test(text) ? text : mismatch(run, key, value, "one character", "format");
}

export function checkLiteral(value: unknown, run: Run, key: Key, literal: string | number | boolean | null): unknown {
  if (value === literal || (run.coerce && coercesTo(value, literal))) return literal;
  return mismatch(
    run,
    key,
    value,
    describe(literal),
    typeof value === typeof literal && literal !== null ? "enum" : "type",
  );
}

/** Whether `coerce` turns the value into the literal. */
export function coercesTo(value: unknown, literal: unknown): boolean {
  if (typeof literal === "number") return isNumeral(value) && Number(value) === literal;
  if (typeof literal === "string") return typeof value === "number" && `${value}` === literal;
  return typeof literal === "boolean" && typeof value === "string" && value.toLowerCase() === `${literal}`;
}

/** `a?: never` forbids a key. */
export function checkNever(value: unknown, run: Run, key: Key): undefined {
  return mismatch(run, key, value, "no value");
}
