// What the compiler knows of the members of an untagged union, and what that tells about a JSON object.
import { coercesTo } from "../checks/primitives.js";
import type { Codec, Owner, Run } from "../contract/protocol.js";
import { getOwn, type Entries } from "../objects/objects.js";

/** A key, or a path of keys and indexes, and the only values that it can hold. */
export type Literal = readonly [at: string | readonly string[], ...wires: unknown[]];

/** Each entry of `required` lists a key and its aliases. Without `known`, the member takes every key. */
type Shape = readonly [
  required: readonly (readonly string[])[],
  literals: readonly Literal[],
  known?: readonly string[],
];

/** `fit` rates a value that is to be written: 0 if it is not of this member, else the higher the better. */
export type Member = readonly [
  codec: Codec,
  kinds: readonly string[],
  fit: (value: any) => number,
  shape?: Shape,
  tupleLength?: number,
];

/** A member and its rating. The higher that is, the more of the value's keys the member takes. */
export type Candidate = readonly [rating: number, member: Member];

/** Keeps the best first, and equals in their order. For lists this short it is much faster than `sort`. */
export function insertByRating(candidates: Candidate[], candidate: Candidate): void {
  let at = candidates.length;
  for (; at > 0 && candidates[at - 1]![0] < candidate[0]; at--) candidates[at] = candidates[at - 1]!;
  candidates[at] = candidate;
}

/** What the compiler knew no longer holds if a custom adapter serves the member. */
export function shapeOf(member: Member): Shape | undefined {
  return member[0].custom ? undefined : member[3];
}

/** Whether it may take any key. Only a trial shows which of them it does take. */
export function isOpen(member: Member): boolean {
  return !member[0].custom && !member[3]?.[2];
}

/** At most, for an open member. A custom adapter counts as using none, so that it is tried last. */
export function countUsedKeys(json: Entries, member: Member, owner?: Owner): number {
  const known = member[0].custom ? [] : member[3]?.[2];
  if (!known) return freeKeys(json, owner).length;
  let count = 0;
  for (const key of known) if (getOwn(json, key) !== undefined) count++;
  return count;
}

/** The keys that no label and no outer model has taken. */
export function freeKeys(json: Entries, owner: Owner): string[] {
  const keys = Object.keys(json);
  return owner ? keys.filter((key) => !(owner instanceof Set ? owner.has(key) : owner.includes(key))) : keys;
}

export function declares(member: Member, key: string): boolean {
  const shape = shapeOf(member);
  return !!shape && (shape[2]?.includes(key) ?? shape[1].some(([at]) => at === key));
}

export function absentKey(json: Entries, member: Member): string | undefined {
  return shapeOf(member)?.[0].find((keys) => keys.every((key) => getOwn(json, key) === undefined))?.[0];
}

export function valueAt(json: any, at: string | readonly (string | number)[]): unknown {
  if (typeof at === "string") return getOwn(json, at);
  return at.reduce(
    (parent, key) => (parent && typeof parent === "object" ? getOwn(parent, `${key}`) : undefined),
    json,
  );
}

export function hasLiteral(json: Entries, [, , , shape]: Member): boolean {
  return !!shape?.[1].some((literal) => valueAt(json, literal[0]) !== undefined);
}

export function wrongLiteral(json: Entries, member: Member, run: Run): Literal | undefined {
  return shapeOf(member)?.[1].find((literal) => {
    const found = valueAt(json, literal[0]);
    if (found === undefined || literal.includes(found, 1)) return false;
    return !run.coerce || !literal.slice(1).some((wire) => coercesTo(found, wire));
  });
}
