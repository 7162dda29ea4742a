// An object's keys form a chain, from which its properties take theirs in turn.
// A variable for each key would be no faster, and would make every property a quarter larger once compressed.
import { OBJECT_MEMBERS } from "../basics/engine.js";
import type { ObjectBody, Property } from "../model/model.js";
import type { Factory } from "./factory.js";
import { escapeCharacter, quote } from "./text.js";

/** Its one key is looked up directly, and both `read` and `write` come to it. */
export function takesNextKey({ role, keys, isWrittenAsLabel }: Property): boolean {
  return role === "key" && keys.length === 1 && !isWrittenAsLabel && !OBJECT_MEMBERS.has(keys[0]!);
}

/** Whether it takes the keys that nothing else claims. */
export function takesLeftovers({ role, isOpen }: Property): boolean {
  return role === "rest" || !!isOpen;
}

/** Whether the keys that a flattened model does not claim go to a `rest` or an index signature. */
export function sharesWithLeftovers({ properties, indexes }: ObjectBody, flattened: Property): boolean {
  return !takesLeftovers(flattened) && (indexes.length > 0 || properties.some(takesLeftovers));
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

/** The key to which `nextLink` has moved. */
export const CURRENT_KEY = "at.key";

/** An expression that moves on to the next key. `keys` is the array of them. */
export function nextLink({ factory, keys }: { factory: Factory; keys: string }): string {
  const at = factory.working("at", factory.constant("start", factory.call("chainOf", keys)));
  return `${at} = ${at}.next`;
}

const TOOL_COMMENT = /[@#](?=\s|_|lic|preserve|copyright|cc_on|jsx|ts-|vite|jest|source)/gi;

/** The code does not spell out the keys that a line reads or writes, so a comment does. */
export function showingKeys(line: string, ...keys: string[]): string {
  // Tools act on comments such as `@license` and `#__PURE__`, so their first character is escaped.
  const shown = keys.map((key) => quote(key).replace(TOOL_COMMENT, escapeCharacter));
  return `${line} // ${shown.join(", ")}`;
}
