// Unions that no label tells apart.
import { describe } from "../contract/errors.js";
import { getOwn, type Entries } from "../objects/objects.js";
import type { Codec, Convert, Key, Owner, PendingIssue, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { coercesTo } from "../checks/primitives.js";
import { narrowing, reportNearest, tryInTurn, tryOnly, type Candidate, type Trials } from "./trials.js";

type LiteralKey = readonly [key: string, ...wires: unknown[]];

/** What the build knows of an object member's keys. Without `known`, it takes every key. */
type Shape = readonly [
  required: readonly (readonly string[])[],
  literals: readonly LiteralKey[],
  known?: readonly string[],
];

/** `fit` rates a value that is to be written: 0 for "not mine", else the higher the better. */
export type UnionMember = readonly [
  codec: Codec,
  kinds: readonly string[],
  fit: (value: any) => number,
  shape?: Shape,
  tupleLength?: number,
];

/** `members` come narrowest first. `expected` names them for messages. */
export function unionCodec(expected: string, members: readonly UnionMember[]): Codec {
  const byKind = new Map<string, UnionMember[]>();
  // Not before the first use: whether a codec is custom shows only once it is linked.
  const ofKind = (kind: string): UnionMember[] => {
    if (!byKind.has(kind))
      byKind.set(
        kind,
        members.filter(([codec, kinds]) => codec.custom || kinds.includes(kind)),
      );
    return byKind.get(kind)!;
  };

  const narrowObject = (json: Entries, run: Run, key: Key, owner: Owner): Convert | Trials | undefined => {
    const objects = ofKind("object");
    const matching = objects.filter((member) => !wrongLiteral(json, member, run));
    // The literals leave no doubt about what was meant, so its issues are the document's.
    if (matching.length === 1 && hasLiteral(json, matching[0]!)) return matching[0]![0].read;
    const complete = matching.filter((member) => !absentKey(json, member));
    if (complete.length === 1) return tryOnly(expected, complete[0]![0].read);
    if (complete.length === 0) {
      const named = matching.filter((member) => hasLiteral(json, member));
      return reportNearest(run, key, expected, obstacle(json, named.length ? named : objects, run));
    }
    const candidates = complete.map((member): Candidate => [keysUsed(json, member), member[0].read]);
    return tryInTurn(expected, candidates.sort(bestFirst), false, json, run, key, owner);
  };

  return {
    read: narrowing((json, run, key, owner) => {
      const kind = kindOf(json);
      let left = json === undefined ? [] : ofKind(kind);
      if (kind === "object" && left.length > 1) return narrowObject(json, run, key, owner);
      if (kind === "array" && left.length > 1) left = ofLength(json.length, left);
      if (run.coerce && typeof json !== "object" && json !== undefined)
        left = [...new Set([left, ...["number", "boolean", "string"].map(ofKind)].flat())];
      if (!left.length) return mismatch(run, key, json, expected, "union");
      if (left.length === 1) return left[0]![0].read;
      const candidates = left.map(([codec]): Candidate => [1, codec.read]);
      return tryInTurn(expected, candidates, false, json, run, key, owner);
    }),
    write: narrowing((value, run, key) => {
      const candidates: Candidate[] = [];
      for (const [codec, , fit] of members) {
        const rating = fit(value);
        if (rating) candidates.push([rating, codec.write]);
      }
      if (!candidates.length) return mismatch(run, key, value, expected, "union");
      if (candidates.length === 1) return candidates[0]![1];
      return tryInTurn(expected, candidates.sort(bestFirst), true, value, run, key);
    }),
  };
}

/** If none has that length, all stay, so that the nearest can say so. */
function ofLength(length: number, members: UnionMember[]): UnionMember[] {
  const fitting = members.filter(([codec, , , , fixed = length]) => codec.custom || fixed === length);
  return fitting.length ? fitting : members;
}

function bestFirst([a]: Candidate, [b]: Candidate): number {
  return b - a;
}

function kindOf(json: unknown): string {
  if (json === null) return "null";
  return Array.isArray(json) ? "array" : typeof json === "bigint" ? "number" : typeof json;
}

function keysUsed(json: Entries, [codec, , , shape]: UnionMember): number {
  const known = codec.custom ? [] : shape?.[2];
  return known ? known.filter((key) => getOwn(json, key) !== undefined).length : Object.keys(json).length;
}

function absentKey(json: Entries, [codec, , , shape]: UnionMember): readonly string[] | undefined {
  return codec.custom ? undefined : shape?.[0].find((keys) => keys.every((key) => getOwn(json, key) === undefined));
}

function hasLiteral(json: Entries, [, , , shape]: UnionMember): boolean {
  return !!shape?.[1].some((literal) => getOwn(json, literal[0]) !== undefined);
}

function wrongLiteral(json: Entries, [codec, , , shape]: UnionMember, run: Run): LiteralKey | undefined {
  if (codec.custom) return undefined;
  return shape?.[1].find((literal) => {
    const found = getOwn(json, literal[0]);
    if (found === undefined || literal.includes(found, 1)) return false;
    return !run.coerce || !literal.slice(1).some((wire) => coercesTo(found, wire));
  });
}

/** Why the nearest of these members cannot be the object, as far as that shows without running the user's code. */
function obstacle(json: Entries, members: readonly UnionMember[], run: Run): PendingIssue {
  const nearest = members.reduce((a, b) => (keysUsed(json, b) > keysUsed(json, a) ? b : a));
  const [key, ...wires] = wrongLiteral(json, nearest, run) ?? [];
  if (key === undefined)
    return { code: "missing", path: [absentKey(json, nearest)![0]!], message: "required, but absent" };
  return {
    code: "enum",
    path: [key],
    message: `expected ${wires.map(describe).join(" or ")}, got ${describe(json[key])}`,
  };
}
