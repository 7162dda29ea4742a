// What the generated code of every object type calls.
import { describe } from "./errors.js";
import type { Getter, Key, Owner, Run } from "./protocol.js";
import { fail, mismatch, report, threw, withinDepth } from "./report.js";

export type Entries = Record<string, any>;

/** Keys travel as JSON text, which no minifier renames. The detour through an object interns them, for fast access. */
export function jsonKeys(list: string): string[] {
  return (JSON.parse(list) as string[]).map((key) => Object.keys({ [key]: 0 })[0]!);
}

export interface KeyLink {
  readonly key?: string;
  readonly next?: KeyLink;
}

/** The link before the first key. Engines fold the steps along a chain into constants, unlike the elements of an array. */
export function chainOf(keys: readonly string[]): KeyLink {
  return { next: keys.reduceRight<KeyLink>((next, key) => ({ key, next }), {}) };
}

/**
 * Whether `openObject` would give the object as it is. Generated code first looks at its `constructor`, which tells the
 * engine its shape, and with that the prototype: asked of an unknown object, that costs as much as several properties.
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
  return fail(run, key, mark);
}

/** Whether a value is an object that may be entered, for writing or for reading. */
export function canWrite(value: unknown, run: Run, key: Key, depth: number): boolean | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? withinDepth(run, key, depth)
    : mismatch(run, key, value, "an object");
}

/** To copy and fill. An object that gets some twenty keys one by one becomes a hash table, which is slow to stringify. */
export function blankOf(keys: readonly string[]): Entries {
  const blank: Entries = JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:null`)}}`);
  for (const key of keys) blank[key] = undefined;
  return blank;
}

/** For keys that `Object.prototype` has too, such as `constructor`. */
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

/** Likewise where null counts as absent. */
export function pickNonNullKey(json: Entries, ...keys: string[]): string {
  return keys.find((key) => (getOwn(json, key) ?? null) !== null) ?? pickKey(json, ...keys);
}

export function setDefined(object: Entries, key: string, value: unknown): void {
  if (value !== undefined) setOwn(object, key, value);
}

/** Runs the user's code for one property: a getter, or the expression of a default. Gives `failed` after an issue. */
export function guarded(get: Getter, run: Run, key: Key, failed?: unknown): unknown {
  try {
    if (run.maxDepth >= 0) return get();
  } catch (cause) {
    threw(run, key, cause, "custom");
  }
  return failed;
}

export function defaultOf(getDefault: Getter, run: Run, key: Key): unknown {
  return guarded(
    () => {
      const value: unknown = getDefault();
      return typeof value === "function" ? value() : value;
    },
    run,
    key,
  );
}
