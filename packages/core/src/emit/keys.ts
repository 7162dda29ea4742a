// An object's keys form a chain, from which its properties take theirs in turn.
// A variable for each key would be no faster, and would make every property a quarter larger once compressed.
import type { ObjectBody, Property } from "../model/model.js";
import type { Factory } from "./factory.js";

/** Its one key is looked up directly, and both `read` and `write` come to it. */
export function takesNextKey({ role, keys, isWrittenAsLabel }: Property): boolean {
  return role === "key" && keys.length === 1 && !isWrittenAsLabel && !(keys[0]! in Object.prototype);
}

/** The keys that the object itself reads, in the order in which they are written. */
export function ownKeys({ labels, properties }: ObjectBody): string[] {
  const ofProperties = properties.flatMap(({ role, keys }) => (role === "flatten" ? [] : keys));
  return [...new Set([...labels.map(({ key }) => key), ...ofProperties])];
}

/** The same, but those that are taken in turn come first. */
export function listedKeys(body: ObjectBody): string[] {
  return [...new Set([...body.properties.filter(takesNextKey).map(({ keys }) => keys[0]!), ...ownKeys(body)])];
}

/** The key to which `NEXT_KEY` has moved. */
export const CURRENT_KEY = "at.key";
export const NEXT_LINK = "at = at.next";
export const NEXT_KEY: string = `(${NEXT_LINK}).key`;

/**
 * Declares the working variables that a method's lines use: `at` for the place in the chain, `found` for a value.
 * With them the code of one property differs from the next in few places, and compresses well.
 */
export function withWorkingVariables({ factory, keys }: { factory: Factory; keys: string }, lines: string[]): string[] {
  const used: string[] = [];
  if (lines.some((line) => line.includes(NEXT_LINK)))
    used.push(`at = ${factory.constant("start", factory.call("chainOf", keys))}`);
  if (lines.some((line) => line.startsWith("found = "))) used.push("found");
  return used.length > 0 ? [`let ${used.join(", ")};`, ...lines] : lines;
}
