// For JSON objects that have several readers: labels, flattened models, `rest` and index signatures.
import { coercesTo } from "./builtins/primitives.js";
import { describe } from "./errors.js";
import { getOwn, setOwn, type Entries } from "./objects.js";
import type { Codec, Key, Owner, Run } from "./protocol.js";
import { finish, mismatch, report } from "./report.js";

export function claimedKeys(keys: readonly string[], owner: Owner): Set<string> {
  return new Set([...keys, ...(owner ?? [])]);
}

export function listOf(claimed: Set<string>): string[] {
  return [...claimed];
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

/** The owner for a subtype that does not know of its label. */
export function claimLabel(owner: Owner, label: readonly [key: string]): Owner {
  if (!owner) return label;
  return owner instanceof Set ? owner.add(label[0]) : [...owner, ...label];
}

export function unknownLabel(
  found: unknown,
  labels: readonly unknown[],
  run: Run,
  labelKey: string,
  key?: Key,
): undefined {
  const mark = run.issues.length;
  const expected = `one of ${labels.map(describe).join(", ")}`;
  report(
    run,
    labelKey,
    "label",
    `expected ${expected}, ${found === undefined ? "but it is absent" : `got ${describe(found)}`}`,
  );
  return finish(undefined, run, key, mark);
}

/** With `coerce`, the label that a value stands for. */
export function coerceLabel(found: unknown, labels: readonly unknown[], run: Run): unknown {
  return !run.coerce || labels.includes(found) ? found : (labels.find((label) => coercesTo(found, label)) ?? found);
}

/** For a subtype that is read directly: its label may be absent, but not another's. */
export function checkLabel(found: unknown, labels: readonly unknown[], run: Run, labelKey: string): void {
  if (found !== undefined && !labels.includes(coerceLabel(found, labels, run)))
    unknownLabel(found, labels, run, labelKey);
}

/** A subtype that puts its label first: always, or only when a custom adapter writes it. A label of its own stays. */
export function labelled(codec: Codec, labelKey: string, label: unknown, isAlways?: boolean): Codec {
  return {
    read: (json, run, key, depth, owner) => codec.read(json, run, key, depth, owner),
    write(value, run, key, depth) {
      const json: unknown = codec.write(value, run, key, depth);
      if (json === undefined || !(isAlways || codec.custom)) return json;
      if (typeof json === "object" && json !== null && !Array.isArray(json)) return { [labelKey]: label, ...json };
      return mismatch(run, key, json, "an object to put the label in");
    },
  };
}

export function unknownSubtype(value: unknown, run: Run, key: Key, expected: string): undefined {
  return typeof value === "object" && value !== null
    ? report(run, key, "label", `not a known subtype; expected ${expected}`)
    : mismatch(run, key, value, "an object");
}
