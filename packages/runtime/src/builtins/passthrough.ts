import type { Codec, Convert, Key, Run, TextFormat } from "../contract/protocol.js";
import { finish, mismatch, report } from "../issues/report.js";
import { setOwn, type Entries } from "../objects/objects.js";
import { stringifyExactly } from "../text/stringify.js";
import { isMap, isSet } from "./collections.js";
import { rawCodec } from "./raw.js";

/** A bigint is rare here, so the native way is tried first. */
const bigintTolerant: TextFormat = {
  stringify(json, indent) {
    try {
      return JSON.stringify(json, undefined, indent);
    } catch {
      return stringifyExactly(json, indent);
    }
  },
};

/** `unknown`, `any` and `JsonValue`. */
export function unknownCodec(): Codec {
  return { ...rawCodec(collectionToData), text: bigintTolerant };
}

function collectionToData(value: object, run: Run, key: Key): object {
  if (isSet(value)) return [...value];
  return isMap(value) ? (objectOf(value, run, key) ?? {}) : value;
}

function objectOf(map: Map<unknown, unknown>, run: Run, key: Key): Entries | undefined {
  const mark = run.issues.length;
  const object: Entries = {};
  for (const [entryKey, value] of map) {
    if (!["string", "number", "bigint"].includes(typeof entryKey))
      mismatch(run, undefined, entryKey, "a key that is a string or a number");
    else if (Object.hasOwn(object, `${entryKey}`))
      report(run, `${entryKey}`, "duplicate_key", "the same key as an earlier one");
    else setOwn(object, `${entryKey}`, value);
  }
  return finish(object, run, key, mark);
}

/** `object`: any object or array. */
export function objectCodec(): Codec {
  return passing((value) => typeof value === "object" && value !== null, "an object or an array");
}

/** `{}`, as TypeScript means it. */
export function nonNullCodec(): Codec {
  return passing((value) => value !== null && value !== undefined, "any value but null");
}

function passing(accepts: (value: unknown) => boolean, expected: string): Codec {
  const only =
    (convert: Convert): Convert =>
    (value, run, key, depth) =>
      accepts(value) ? convert(value, run, key, depth) : mismatch(run, key, value, expected);
  const { read, write, text } = unknownCodec();
  return { read: only(read), write: only(write), text };
}
