// For a JSON object whose keys go to several codecs: flattened models, `rest` and index signatures.
import type { KeyList, Owner, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";
import { getOwn, setOwn, type Entries } from "./objects.js";

export function claimedKeys(keys: readonly string[], owner: Owner): Set<string> {
  return new Set([...keys, ...(owner ?? [])]);
}

/** Not an array, since a `rest` can claim any number of keys and each of them is looked up. */
export function listOf(claimed: Set<string>): KeyList {
  return { includes: (key) => claimed.has(key), [Symbol.iterator]: () => claimed.values() };
}

export function hasAnyKey(json: Entries, keys: readonly string[]): boolean {
  return keys.some((key) => getOwn(json, key) !== undefined);
}

/** A flattened union that fails has claimed no keys. They must not give further issues, as unknown keys or in a `rest`. */
export function claimIfFailed(value: unknown, claimed: Set<string>, keys: readonly string[]): unknown {
  if (value === undefined) for (const key of keys) claimed.add(key);
  return value;
}

export function hasUnclaimed(json: Entries, claimed: Set<string>): boolean {
  return Object.keys(json).some((key) => !claimed.has(key) && json[key] !== undefined);
}

/** The pattern of `[key: number]`. As for TypeScript, a key matches if it is how JavaScript spells some number. */
export function numberKeys(): Pick<RegExp, "test"> {
  return { test: (key) => `${Number(key)}` === key };
}

/** Takes the entries that nobody has claimed, or those of them whose key matches. */
export function takeUnclaimed(object: Entries, claimed: Set<string>, pattern?: Pick<RegExp, "test">): Entries {
  const taken: Entries = {};
  for (const key of Object.keys(object)) {
    if (claimed.has(key) || pattern?.test(key) === false) continue;
    claimed.add(key);
    setOwn(taken, key, object[key]);
  }
  return taken;
}

/** Adds entries to an object. A key that a property has, or that is there already, is an issue. */
export function mergeEntries(
  target: Entries,
  entries: Entries | undefined,
  run: Run,
  claimed?: readonly string[],
): void {
  for (const key of Object.keys(entries ?? {})) {
    if (claimed?.includes(key) || Object.hasOwn(target, key))
      report(run, key, "duplicate_key", "a property has this key");
    else setOwn(target, key, entries![key]);
  }
}
