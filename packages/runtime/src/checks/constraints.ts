// Each returns the value, or undefined after an issue. Null passes, and so does a value that has failed already.
import { describe } from "../contract/errors.js";
import type { Getter, Key, Run } from "../contract/protocol.js";
import { report, threw } from "../issues/report.js";

export function checkRange(
  value: number | bigint | null | undefined,
  run: Run,
  key: Key,
  min: number | bigint,
  max: number | bigint,
): unknown {
  if (typeof value !== "number" && typeof value !== "bigint") return value;
  if (value >= min && value <= max) return value;
  return report(
    run,
    key,
    "constraint",
    `expected ${value < min ? `at least ${min}` : `at most ${max}`}, got ${describe(value)}`,
  );
}

export function checkLength(value: unknown, run: Run, key: Key, min: number, max: number): unknown {
  // The property's type may be a type parameter, and so a number or a boolean.
  if (typeof value !== "string" && (typeof value !== "object" || value === null)) return value;
  const length = lengthOf(value);
  if (length >= min && length <= max) return value;
  const bound = length < min ? `at least ${min}` : `at most ${max}`;
  return report(run, key, "constraint", `expected a length of ${bound}, got ${length}`);
}

function lengthOf(value: {}): number {
  if (typeof value === "string") return countCodePoints(value);
  if (value instanceof Map || value instanceof Set) return value.size;
  return Array.isArray(value) || value instanceof Uint8Array ? value.length : Object.keys(value).length;
}

function countCodePoints(text: string): number {
  let count = text.length;
  const first = text.search(/[\ud800-\udbff]/);
  for (let at = first; at >= 0 && at < text.length; at++) if (text.codePointAt(at)! > 0xffff) count--;
  return count;
}

export function checkPattern(value: unknown, run: Run, key: Key, pattern: RegExp): unknown {
  // Unlike `test`, `search` has no memory when the pattern is global.
  if (typeof value !== "string" || value.search(pattern) >= 0) return value;
  return report(run, key, "constraint", `expected a match of ${pattern}, got ${describe(value)}`);
}

export function checkWith(
  value: unknown,
  run: Run,
  key: Key,
  getCheck: Getter<(value: unknown) => true | string>,
): unknown {
  if (value === undefined || value === null || run.maxDepth < 0) return value;
  try {
    const verdict: unknown = getCheck()(value);
    if (verdict === true) return value;
    const fault =
      verdict instanceof Promise ? "its check gave a promise, but reading is synchronous" : "failed its check";
    return report(run, key, "constraint", (typeof verdict === "string" && verdict) || fault);
  } catch (cause) {
    return threw(run, key, cause, "constraint");
  }
}
