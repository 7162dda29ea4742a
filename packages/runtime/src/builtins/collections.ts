// What Maps and Sets have in common.
import type { Key, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";

const MAX_ALIKE = 1000;

/** Unlike `instanceof`, the tag also finds the Maps of another realm, and those that MobX observes. */
export function isMap(value: any): value is Map<unknown, unknown> {
  return value instanceof Map || value?.[Symbol.toStringTag] === "Map";
}

export function isSet(value: any): value is Set<unknown> {
  return value instanceof Set || value?.[Symbol.toStringTag] === "Set";
}

/**
 * Gives a check to call with each key of one Map or Set. V8 hashes a bigint by its lowest 64 bits alone, so keys that
 * share them would take quadratic time. Past the limit, the check reports an issue and gives false.
 */
export function collisionCheck(run: Run, key: Key): (entryKey: unknown) => boolean {
  let counts: Map<bigint, number> | undefined;
  return (entryKey) => {
    if (typeof entryKey !== "bigint") return true;
    const magnitude = entryKey < 0 ? -entryKey : entryKey;
    const low = BigInt.asUintN(64, magnitude);
    if (low === magnitude) return true;
    const count = ((counts ??= new Map()).get(low) ?? 0) + 1;
    counts.set(low, count);
    return (
      count <= MAX_ALIKE || !!report(run, key, "limit", `more than ${MAX_ALIKE} integers share their lowest 64 bits`)
    );
  };
}
