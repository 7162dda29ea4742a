// An object's keys stand in one array, from which its properties take theirs in turn.
// A variable for each would read a little faster, but make every property a quarter larger once compressed.
import type { ObjectBody, Property } from "../model/model.js";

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

/** Moves on to the next key of the array `keys`, and leaves it in `at`. */
export function nextKey(keys: string): string {
  return `at = ${keys}[next++]`;
}
