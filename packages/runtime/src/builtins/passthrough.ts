import type { Entries } from "../objects/objects.js";
import type { Codec, Convert, Key, Run } from "../contract/protocol.js";
import { finish, mismatch, withinDepth } from "../issues/report.js";

/** `unknown`, `any` and `JsonValue`. */
export function unknownCodec(): Codec {
  const pass =
    (isReading: boolean): Convert =>
    (value, run, key, depth) =>
      value === undefined || typeof value === "function" || typeof value === "symbol"
        ? mismatch(run, key, value, "a JSON value")
        : walk(value, run, key, depth, isReading && !!run.parsed);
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
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  let result = container;
  for (let index = 0; index < (keys ?? container).length; index++) {
    const childKey = keys ? keys[index]! : index;
    const child: unknown = container[childKey];
    if (typeof child !== "object" && typeof child !== "bigint") continue;
    const walked = walk(child, run, childKey, depth + 1, roundsBigints);
    if (walked === child || walked === undefined) continue;
    // A copy, since another member of a union may yet want the exact value.
    if (result === container) result = keys ? { ...container } : [...(value as unknown[])];
    result[childKey] = walked;
  }
  return finish(result, run, key, mark);
}
