// What the generated code of every object type calls.
import { describe } from "../contract/errors.js";
import type { Key, KeyList, Owner, Run } from "../contract/protocol.js";
import { finish, mismatch, report, withinDepth } from "../issues/report.js";

/** How many unknown keys are compared with a missing one, to name its near twin. */
const MOST_TWINS = 1000;

export type Entries = Record<string, any>;

/**
 * Generated code holds its keys as JSON text, which no minifier renames. Each is used once as an object's key, since
 * engines look such strings up faster.
 */
export const jsonKeys = (list: string): string[] =>
  (JSON.parse(list) as string[]).map((key) => Object.keys({ [key]: 0 })[0]!);

export interface KeyChain {
  readonly key?: string;
  readonly next?: KeyChain;
}

/** The keys as a chain, whose `next` is the first key. Engines fold its steps into constants, but not an array's indexes. */
export const chainOf = (keys: readonly string[]): KeyChain => ({
  next: keys.reduceRight<KeyChain>((next, key) => ({ key, next }), {}),
});

/**
 * Whether `openObject` would give the object as it is. Generated code reads the object's `constructor` before this call.
 * The engine then knows the object's shape, which makes `getPrototypeOf` nearly free.
 */
export const isPlain = (json: object, run: Run, depth: number): boolean =>
  depth < run.maxDepth && (run.owned || Object.getPrototypeOf(json) === Object.prototype);

/** The object to read keys from, or undefined after an issue. */
export const openObject = (json: any, run: Run, key: Key, depth: number): Entries | undefined => {
  if (!canWrite(json, run, key, depth)) return undefined;
  if (isPlain(json, run, depth)) return json;
  // A Map or a Date has no own keys, and would pass for an empty object.
  if (Object.prototype.toString.call(json) !== "[object Object]") return mismatch(run, key, json, "a plain object");
  // The getters of an instance are part of the input. What an object inherits from other data is not.
  return json.constructor === Object ? { ...json } : json;
};

/** False for a Date, a Map, a Promise and the like, whose data is not in their properties. */
export const isRecord = (value: unknown): value is Entries =>
  Object.prototype.toString.call(value) === "[object Object]";

/** Deals with the keys that no property took. Returns whether the object is free of issues. */
export const closeObject = (
  json: Entries,
  keys: KeyList,
  run: Run,
  key: Key,
  mark: number,
  owner: Owner,
  unknownKeys?: "error",
): boolean | undefined => {
  if (owner instanceof Set) {
    for (const known of keys) owner.add(known);
  } else {
    run.ledger?.push([json, keys, owner]);
    const isStrict = unknownKeys ? run.unknownKeys !== "ignore" : run.unknownKeys === "error";
    if (run.issues.length > mark || isStrict) {
      const unknown = Object.keys(json).filter((found) => !keys.includes(found) && !owner?.includes(found));
      const simplified = unknown.slice(0, MOST_TWINS).map(simplify);
      for (const issue of run.issues.slice(mark)) {
        const twin =
          issue.code === "missing" && issue.path.length === 1 && unknown[simplified.indexOf(simplify(issue.path))];
        if (twin) issue.message += `; found ${describe(twin)}`;
      }
      if (isStrict) for (const found of unknown) report(run, found, "unknown_key", "unknown key");
    }
  }
  return finish(true, run, key, mark);
};

/** Keys that differ only in their naming, such as `userId` and `user_id`, give the same text. */
const simplify = (key: unknown): string => `${key}`.slice(0, 1000).replace(/[-_ ]/g, "").toLowerCase();

/** Whether a value is an object that may be entered, for writing or for reading. */
export const canWrite = (value: unknown, run: Run, key: Key, depth: number): boolean | undefined =>
  value && typeof value === "object" && !Array.isArray(value)
    ? withinDepth(run, key, depth)
    : mismatch(run, key, value, "an object");

/**
 * An object that has all the keys, for a wide model to copy and fill. An object that gets some twenty keys one by one
 * becomes a hash table, which is slow to stringify.
 */
export function blankOf(keys: readonly string[]): Entries {
  const blank: Entries = JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:null`)}}`);
  for (const key of keys) blank[key] = undefined;
  return blank;
}

/** Reads a key, but never gives what all objects inherit, such as `constructor`. */
export function getOwn(object: Entries, key: string): unknown {
  const found: unknown = object[key];
  return found === undefined || Object.hasOwn(object, key) || !(key in Object.prototype) ? found : undefined;
}

/** Assigns, with `__proto__` as an ordinary key. */
export function setOwn(object: Entries, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

/** The first of a name and its aliases that the input has, else the name. */
export function pickKey(json: Entries, ...keys: string[]): string {
  return keys.find((key) => getOwn(json, key) !== undefined) ?? keys[0]!;
}

/** As `pickKey`, for a property whose null counts as absent. */
export function pickNonNullKey(json: Entries, ...keys: string[]): string {
  return keys.find((key) => (getOwn(json, key) ?? null) !== null) ?? pickKey(json, ...keys);
}

export function setDefined(object: Entries, key: string, value: unknown): void {
  if (value !== undefined) setOwn(object, key, value);
}
