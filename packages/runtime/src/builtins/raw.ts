// Values that no type describes. They are passed through, if JSON can hold them.
import type { Codec, Convert, Key, Run } from "../contract/protocol.js";
import { finish, mismatch, withinDepth } from "../issues/report.js";
import type { Entries } from "../objects/objects.js";

/** Whether an object is an array or belongs to no class, in whichever realm it was made. */
export function isData(value: object): boolean {
  if (value.constructor === Object || Array.isArray(value)) return true;
  const prototype: object | null = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** @param toData Replaces an object that is about to be written. */
export function rawCodec(toData?: (value: object, run: Run, key: Key) => object): Codec {
  const read: Convert = (json, run, key, depth) => {
    // What `fromJsonValue` is given may hold instances. They stay as they are.
    if (typeof json === "object" && json)
      return run.parsed || isData(json) ? convertParts(read, json, run, key, depth) : json;
    // The exact parser ran for a bigint elsewhere, which must not change this value.
    return run.parsed && typeof json === "bigint" ? Number(json) : checkLeaf(json, run, key);
  };
  const write: Convert = (value, run, key, depth) => {
    if (typeof value === "object" && value) {
      if (isData(value) && !value.toJSON) return convertParts(write, value, run, key, depth);
      if (toData) value = toData(value, run, key);
      // The `toJSON` of an invalid Date gives null.
      if (typeof value.toJSON === "function") value = value.toJSON(`${key ?? ""}`) ?? (value.getTime ? NaN : null);
    }
    // The properties of an instance may be secret or renamed, and only the adapter of its class knows which.
    if (typeof value === "object" && value)
      return isData(value)
        ? convertParts(write, value, run, key, depth)
        : mismatch(run, key, value, "plain data (an instance needs its type declared)");
    return (typeof value === "number" || typeof value === "bigint") && !Number.isFinite(Number(value))
      ? mismatch(run, key, value, "a finite number", "range")
      : checkLeaf(value, run, key);
  };
  return { read, write, nullable: true, isRaw: true };
}

function checkLeaf(value: unknown, run: Run, key: Key): unknown {
  return value === undefined || typeof value === "function" || typeof value === "symbol"
    ? mismatch(run, key, value, "a JSON value")
    : value;
}

/** Gives a copy if a part changes, since the value is the user's, or another member of a union may yet read it. */
function convertParts(convert: Convert, container: Entries, run: Run, key: Key, depth: number): unknown {
  if (!withinDepth(run, key, depth)) return undefined;
  const mark = run.issues.length;
  const keys = Array.isArray(container) ? undefined : Object.keys(container);
  let result = container;
  for (let index = 0; index < (keys ?? container).length; index++) {
    const partKey = keys ? keys[index]! : index;
    const part: unknown = container[partKey];
    if (typeof part === "string" || Number.isFinite(part) || (keys && part === undefined)) continue;
    const converted: unknown = convert(part, run, partKey, depth + 1);
    if (Object.is(converted, part)) continue;
    if (result === container) result = keys ? { ...container } : [...(container as unknown[])];
    result[partKey] = converted;
  }
  return finish(result, run, key, mark);
}
