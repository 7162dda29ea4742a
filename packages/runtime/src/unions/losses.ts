// Works out from its ledger what a member of a union loses of the input.
import type { Ledger } from "../contract/protocol.js";
import { isMap, isSet } from "../builtins/collections.js";
import { getOwn, isRecord, type Entries } from "../objects/objects.js";
import { tableOf, type Memo } from "./attempts.js";
import { valueAt } from "./members.js";

/** How much data a value holds. An empty container counts for less than a date or a string. */
export function sizeOf(value: unknown, memo: Memo): number {
  if (typeof value !== "object" || value === null) return value === undefined ? 0 : 1;
  const sizes = tableOf(memo, sizeOf);
  let size: number | undefined = sizes.get(value);
  if (size !== undefined) return size;
  const isCollection = Array.isArray(value) || isMap(value) || isSet(value);
  if (!isCollection && !isRecord(value)) return 1;
  // Set before the parts are measured, which ends a cycle.
  sizes.set(value, (size = 0.5));
  for (const part of isCollection ? value.values() : Object.values(value)) size += sizeOf(part, memo);
  sizes.set(value, size);
  return size;
}

/** The size of the values whose keys are not taken. */
export function sizeOfRest(json: Entries, isTaken: (key: string) => unknown, memo: Memo): number {
  let size = 0;
  for (const key in json) if (!isTaken(key)) size += sizeOf(json[key], memo);
  return size;
}

/** `lost` is the size of what was dropped or altered. `used` and `absent` count the declared keys, at every depth. */
export function tally(ledger: Ledger, memo: Memo): [lost: number, used: number, absent: number] {
  if (!ledger.length) return [0, 0, 0];
  const tallies = tableOf(memo, tally);
  if (tallies.has(ledger)) return tallies.get(ledger);
  let lost = 0;
  let used = 0;
  let absent = 0;
  for (const entry of ledger) {
    if (typeof entry === "number") {
      lost += entry;
    } else if (entry[1]) {
      const [json, keys, labelKeys] = entry;
      lost += sizeOfRest(json, (key) => keys.includes(key) || labelKeys?.includes(key), memo);
      for (const key of keys) {
        if (getOwn(json, key) === undefined) absent++;
        else used++;
      }
    } else {
      const inner = tally(entry[3], memo);
      lost += inner[0];
      used += inner[1];
      absent += inner[2];
    }
  }
  tallies.set(ledger, [lost, used, absent]);
  return [lost, used, absent];
}

/** Whether the path leads through a key that the member does not read. */
export function ignores(ledger: Ledger, json: unknown, path: readonly (string | number)[], memo: Memo): boolean {
  const ledgers = [ledger];
  for (const step of path) {
    for (const each of ledgers) {
      for (const [, keys, labelKeys, inner] of entriesByObject(each, memo).get(json) ?? []) {
        if (inner) ledgers.push(inner);
        else if (!keys.includes(step) && !labelKeys?.includes(step)) return true;
      }
    }
    json = valueAt(json, [step]);
  }
  return false;
}

function entriesByObject(ledger: Ledger, memo: Memo): Map<unknown, any[]> {
  const index = tableOf(tableOf(memo, entriesByObject), ledger);
  if (!index.size)
    for (const entry of ledger)
      if (typeof entry !== "number") (index.get(entry[0]) ?? index.set(entry[0], []).get(entry[0])).push(entry);
  return index;
}
