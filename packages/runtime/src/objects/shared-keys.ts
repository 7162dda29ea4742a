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

/** Takes the entries that nobody has claimed, or those of them whose key matches. */
export function takeUnclaimed(object: Entries, claimed: Set<string>, pattern?: RegExp): Entries {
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
