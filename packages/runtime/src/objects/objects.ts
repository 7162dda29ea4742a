// What the generated code of every object type calls.
import { describe } from "../contract/errors.js";
import type { Key, Owner, Run } from "../contract/protocol.js";
import { mismatch, prefixPaths, report, withinDepth } from "../issues/report.js";

export type Entries = Record<string, any>;

/**
 * Generated code holds its keys as JSON text, which no minifier renames. Each is used once as an object's key, since
 * engines look such strings up faster.
 */
export function jsonKeys(list: string): string[] {
  return (JSON.parse(list) as string[]).map((key) => Object.keys({ [key]: 0 })[0]!);
}

export interface KeyChain {
  readonly key?: string;
  readonly next?: KeyChain;
}

/** The keys as a chain, whose `next` is the first key. Engines fold its steps into constants, but not an array's indexes. */
export function chainOf(keys: readonly string[]): KeyChain {
  return { next: keys.reduceRight<KeyChain>((next, key) => ({ key, next }), {}) };
}

/**
 * Whether `openObject` would give the object as it is. Generated code reads the object's `constructor` before this call.
 * The engine then knows the object's shape, which makes `getPrototypeOf` nearly free.
 */
export function isPlain(json: object, run: Run, depth: number): boolean {
  return depth < run.maxDepth && (run.owned || Object.getPrototypeOf(json) === Object.prototype);
}

/** The object to read keys from, or undefined after an issue. Inherited keys are not part of the input. */
export function openObject(json: any, run: Run, key: Key, depth: number): Entries | undefined {
  if (!canWrite(json, run, key, depth)) return undefined;
  if (isPlain(json, run, depth)) return json;
  // A Map or a Date has no own keys, and would pass for an empty object.
  return Object.prototype.toString.call(json) === "[object Object]"
    ? Object.assign(Object.create(null), json)
    : report(run, key, "type", "expected a plain object");
}

/** Deals with the keys that no property took. Returns whether the object is free of issues. */
export function closeObject(
  json: Entries,
  keys: readonly string[],
  run: Run,
  key: Key,
  mark: number,
  owner: Owner,
  unknownKeys?: "error",
): boolean | undefined {
  if (owner instanceof Set) {
    for (const known of keys) owner.add(known);
  } else if ((run.unknownKeys ?? unknownKeys) === "error") {
    for (const found in json) {
      if (!keys.includes(found) && !owner?.includes(found)) report(run, found, "unknown_key", "unknown key");
    }
  }
  if (run.issues.length === mark) return true;
  const simplify = (name: unknown): string => `${name}`.replace(/[-_ ]/g, "").toLowerCase();
  for (const issue of run.issues.slice(mark)) {
    if (issue.code !== "missing" || issue.path.length > 1 || issue.message.includes(";")) continue;
    const twin = Object.keys(json).find(
      (found) => simplify(found) === simplify(issue.path[0]) && !keys.includes(found),
    );
    if (twin) issue.message += `; found ${describe(twin)}`;
  }
  return prefixPaths(run, key, mark);
}

/** Whether a value is an object that may be entered, for writing or for reading. */
export function canWrite(value: unknown, run: Run, key: Key, depth: number): boolean | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? withinDepth(run, key, depth)
    : mismatch(run, key, value, "an object");
}

/**
 * An object that has all the keys, for a wide model to copy and fill. An object that gets some twenty keys one by one
 * becomes a hash table, which is slow to stringify.
 */
export function blankOf(keys: readonly string[]): Entries {
  const blank: Entries = JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:null`)}}`);
  for (const key of keys) blank[key] = undefined;
  return blank;
}

/** Reads a key without looking at the prototype, which has keys such as `constructor` too. */
export function getOwn(object: Entries, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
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
