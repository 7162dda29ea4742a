// Reads and writes the key that tells subtypes apart.
import { coercesTo } from "../checks/primitives.js";
import { describe } from "../contract/errors.js";
import type { Codec, Key, Owner, Run } from "../contract/protocol.js";
import { finish, mismatch, report } from "../issues/report.js";
import { getOwn, type Entries } from "../objects/objects.js";

/** Adds the label's key to those that are taken, so that the subtype does not treat it as an unknown key. */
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

/** Writes the label before a subtype's keys. Without `isAlways`, only a custom adapter needs that. */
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

/**
 * For a member that can put any value at the label's key, as by a property, a `rest` or an index signature.
 * @param labels Its own labels. For the fallback, those of all other members, which it must not write.
 */
export function checkingLabel(codec: Codec, labelKey: string, labels: readonly unknown[], isFallback?: boolean): Codec {
  return {
    read: (json, run, key, depth, owner) => codec.read(json, run, key, depth, owner),
    write(value, run, key, depth) {
      const json: Entries | undefined = codec.write(value, run, key, depth);
      const found = json && getOwn(json, labelKey);
      if (!json || labels.includes(found) !== !!isFallback) return json;
      if (!isFallback) return unknownLabel(found, labels, run, labelKey, key);
      const mark = run.issues.length;
      report(run, labelKey, "label", `${describe(found)} is the label of another subtype`);
      return finish(undefined, run, key, mark);
    },
  };
}

export function unknownSubtype(value: unknown, run: Run, key: Key, expected: string): undefined {
  return typeof value === "object" && value !== null
    ? report(run, key, "label", `not a known subtype; expected ${expected}`)
    : mismatch(run, key, value, "an object");
}
