import { setOwn, type Entries } from "../objects.js";
import type { Codec, Convert, Key, Run } from "../protocol.js";
import { finish, mismatch, withinDepth } from "../report.js";

/** `unknown`, `any` and `JsonValue`. */
export function unknownCodec(): Codec {
  const pass =
    (isReading: boolean): Convert =>
    (value, run, key, depth) =>
      value === undefined || typeof value === "function" || typeof value === "symbol"
        ? mismatch(run, key, value, "a JSON value")
        : walk(value, run, key, depth, isReading && run.owned);
  return { read: pass(true), write: pass(false), nullable: true };
}

/** `object`: any object or array. */
export function objectCodec(): Codec {
  const only =
    (convert: Convert): Convert =>
    (value, run, key, depth) =>
      typeof value === "object" && value !== null
        ? convert(value, run, key, depth)
        : mismatch(run, key, value, "an object or an array");
  const { read, write } = unknownCodec();
  return { read: only(read), write: only(write) };
}

/** Holds the value to `maxDepth`. With `roundsBigints`, undoes the exact parsing that a bigint elsewhere asked for. */
function walk(value: unknown, run: Run, key: Key, depth: number, roundsBigints: boolean): unknown {
  if (typeof value !== "object" || value === null)
    return roundsBigints && typeof value === "bigint" ? Number(value) : value;
  if (!withinDepth(run, key, depth)) return undefined;
  const container = value as Entries;
  if (typeof container.toJSON === "function") return value;
  const mark = run.issues.length;
  for (const childKey of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const child: unknown = container[childKey];
    const result = walk(child, run, childKey, depth + 1, roundsBigints);
    if (roundsBigints && result !== child) setOwn(container, `${childKey}`, result);
  }
  return finish(value, run, key, mark);
}
