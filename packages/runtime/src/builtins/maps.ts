import { canWrite, isPlain, isRecord, openObject, setOwn, type Entries } from "../objects/objects.js";
import type { Codec, Key, Run } from "../contract/protocol.js";
import { finish, mismatch, report, withinDepth } from "../issues/report.js";
import { checkString } from "../checks/primitives.js";
import { collisionCheck, isMap } from "./collections.js";
import { isData } from "./raw.js";

export function mapCodec(keyCodec: Codec, valueCodec: Codec): Codec {
  return {
    read(input, run, key, depth) {
      const json = openObject(input, run, key, depth);
      if (!json) return undefined;
      const mark = run.issues.length;
      const map = new Map<unknown, unknown>();
      let spellings: Set<string> | undefined;
      const mayAdd = collisionCheck(run, undefined);
      for (const name of Object.keys(json)) {
        const entryKey = readKey(keyCodec, name, run, depth);
        if (!mayAdd(entryKey)) break;
        if (entryKey !== undefined && map.has(entryKey)) reportDuplicate(run, name);
        // Two equal dates or URLs are different objects, so `has` does not find the earlier one.
        if (typeof entryKey === "object" && (entryKey instanceof Date || entryKey instanceof URL)) {
          if ((spellings ??= new Set()).has(entryKey.toJSON())) reportDuplicate(run, name);
          spellings.add(entryKey.toJSON());
        }
        map.set(entryKey, valueCodec.read(json[name], run, name, depth + 1));
      }
      return finish(map, run, key, mark);
    },
    write(map, run, key, depth) {
      if (!isMap(map)) return mismatch(run, key, map, "a Map");
      if (!withinDepth(run, key, depth)) return undefined;
      const mark = run.issues.length;
      const json: Entries = {};
      const mayAdd = collisionCheck(run, undefined);
      for (const [entryKey, value] of map)
        if (mayAdd(entryKey)) writeEntry(json, keyCodec, entryKey, valueCodec, value, run, depth);
      return finish(json, run, key, mark);
    },
  };
}

/** With `hasNumberKeys`, writing turns each key back into a number, since an object holds its keys as strings. */
export function recordCodec(keyCodec: Codec, valueCodec: Codec, hasNumberKeys?: boolean): Codec {
  return {
    read(input, run, key, depth) {
      const json = openObject(input, run, key, depth);
      if (!json) return undefined;
      const mark = run.issues.length;
      if (keyCodec.read === checkString) {
        const mayKeep = run.owned || (run.shareInput && isPlain(input, run, depth));
        return finish(readValues(json, mayKeep ? json : {}, valueCodec, run, depth), run, key, mark);
      }
      const record: Entries = {};
      for (const name of Object.keys(json)) {
        const entryKey = readKey(keyCodec, name, run, depth);
        const value: unknown = valueCodec.read(json[name], run, name, depth + 1);
        if (entryKey === undefined) continue;
        const property = String(entryKey);
        if (Object.hasOwn(record, property)) reportDuplicate(run, name);
        setOwn(record, property, value);
      }
      return finish(record, run, key, mark);
    },
    write(record, run, key, depth) {
      if (!canWriteEntries(record, run, key, depth, valueCodec.isRaw)) return undefined;
      const mark = run.issues.length;
      const json: Entries = {};
      for (const name of Object.keys(record)) {
        const entryKey = hasNumberKeys && `${Number(name)}` === name ? Number(name) : name;
        writeEntry(json, keyCodec, entryKey, valueCodec, record[name], run, depth);
      }
      return finish(json, run, key, mark);
    },
  };
}

/** Whether an object's own keys are all its data. With `isRaw` values, its type also accepts a model, whose are not. */
export function canWriteEntries(value: any, run: Run, key: Key, depth: number, isRaw?: boolean): boolean | undefined {
  if (!canWrite(value, run, key, depth)) return undefined;
  return (
    isData(value) ||
    (!isRaw && isRecord(value) && !(Symbol.iterator in value)) ||
    mismatch(run, key, value, "a plain object")
  );
}

/** For plain string keys, which stay as they are. If `record` is `json` itself, only values that change are stored. */
function readValues(json: Entries, record: Entries, valueCodec: Codec, run: Run, depth: number): Entries {
  for (const name of Object.keys(json)) {
    const found: unknown = json[name];
    const value: unknown = valueCodec.read(found, run, name, depth + 1);
    if (record === json) {
      if (Object.is(value, found)) continue;
      if (!run.owned) record = { ...json };
    }
    setOwn(record, name, value);
  }
  return record;
}

/** JSON keys are strings whatever they stand for, so a key is always coerced. */
function readKey(keyCodec: Codec, name: string, run: Run, depth: number): unknown {
  const { coerce } = run;
  run.coerce = true;
  const entryKey: unknown = keyCodec.read(name, run, name, depth + 1);
  run.coerce = coerce;
  return entryKey;
}

function writeEntry(
  json: Entries,
  keyCodec: Codec,
  entryKey: unknown,
  valueCodec: Codec,
  value: unknown,
  run: Run,
  depth: number,
): void {
  const wire: unknown = keyCodec.write(entryKey, run, undefined, depth + 1);
  if (wire === undefined) return;
  if (typeof wire === "object") return mismatch(run, undefined, wire, "a key that is written as a string or a number");
  const name = String(wire);
  if (Object.hasOwn(json, name)) reportDuplicate(run, name);
  const written: unknown = valueCodec.write(value, run, name, depth + 1);
  if (written !== undefined) setOwn(json, name, written);
}

function reportDuplicate(run: Run, name: Key): void {
  report(run, name, "duplicate_key", "the same key as an earlier one");
}
