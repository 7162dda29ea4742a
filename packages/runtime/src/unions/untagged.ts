// Unions that no label tells apart. Members are first ruled out without running any of the user's code.
import { describe } from "../contract/errors.js";
import type { Codec, Convert, Key, Owner, PendingIssue, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { adopt, trialOf } from "../issues/trial.js";
import type { Entries } from "../objects/objects.js";
import { choosing, type Attempts } from "./attempts.js";
import { readWithBest } from "./best-reader.js";
import { candidatesFor, writeWithBest } from "./best-writer.js";
import {
  absentKey,
  insertByRating,
  countUsedKeys,
  declares,
  hasLiteral,
  isOpen,
  valueAt,
  wrongLiteral,
  type Candidate,
  type Member,
} from "./members.js";
import { reportNearest } from "./nearest.js";

/** `members` come narrowest first. `expected` names them for messages. */
export function unionCodec(expected: string, members: readonly Member[]): Codec {
  const byKind = new Map<string, Member[]>();
  // Not before the first use: whether a codec is custom shows only once it is linked.
  const ofKind = (kind: string): Member[] => {
    if (!byKind.has(kind))
      byKind.set(
        kind,
        members.filter(([codec, kinds]) => codec.custom || kinds.includes(kind)),
      );
    return byKind.get(kind)!;
  };

  return {
    read: choosing((json, run, key, _depth, owner) => {
      const kind = kindOf(json);
      let left = json === undefined ? [] : ofKind(kind);
      if (kind === "object" && left.length > 1) return narrowObject(expected, left, json, run, key, owner);
      if (kind === "array" && left.length > 1) left = narrowArray(left, json, run);
      if (run.coerce && typeof json !== "object" && json !== undefined)
        left = [...new Set([left, ...["number", "boolean", "string"].map(ofKind)].flat())];
      if (!left.length) return mismatch(run, key, json, expected, "union");
      if (left.length === 1) return left[0]![0].read;
      return readWithBest(
        expected,
        left.map((member) => [1, member]),
        [],
        json,
        run,
        key,
        owner,
      );
    }),
    write: choosing((value, run, key) => {
      const candidates = candidatesFor(value, members);
      if (!candidates.length) return mismatch(run, key, value, expected, "union");
      return candidates.length === 1
        ? candidates[0]![1][0].write
        : writeWithBest(expected, candidates, value, run, key);
    }),
  };
}

function kindOf(json: unknown): string {
  if (json === null) return "null";
  return Array.isArray(json) ? "array" : typeof json === "bigint" ? "number" : typeof json;
}

/** By the length and the literals of tuples. A test that no member passes is skipped, so that the nearest can fail it. */
function narrowArray(members: Member[], json: unknown[], run: Run): Member[] {
  const named = members.filter((member) => !wrongLiteral(json, member, run));
  const left = named.length ? named : members;
  const fitting = left.filter(([codec, , , , length = json.length]) => codec.custom || length === json.length);
  return fitting.length ? fitting : left;
}

function narrowObject(
  expected: string,
  members: Member[],
  json: Entries,
  run: Run,
  key: Key,
  owner: Owner,
): Convert | Attempts | undefined {
  const matching = members.filter((member) => !wrongLiteral(json, member, run));
  const complete = matching.filter((member) => absentKey(json, member) === undefined);
  // The literals leave no doubt about what was meant, so that member's issues are the document's.
  const named = matching.length === 1 && hasLiteral(json, matching[0]!) ? matching[0]![0].read : undefined;
  if (!complete.length) {
    const withLiteral = matching.filter((member) => hasLiteral(json, member));
    return (
      named ?? reportNearest(run, key, expected, [obstacle(json, withLiteral.length ? withLiteral : members, run)])
    );
  }

  const ruledOut = complete.length < members.length ? possiblyMeant(json, members, complete, run, owner) : NONE;
  if (complete.length === 1 && !ruledOut.length) return named ?? tryOnly(expected, complete[0]![0].read);
  const candidates: Candidate[] = [];
  for (const member of complete) insertByRating(candidates, [countUsedKeys(json, member, owner), member]);
  return readWithBest(expected, candidates, ruledOut, json, run, key, owner);
}

const NONE: readonly Candidate[] = [];

/** The members that are ruled out, but use more keys than one that is not. */
function possiblyMeant(
  json: Entries,
  members: Member[],
  complete: Member[],
  run: Run,
  owner: Owner,
): readonly Candidate[] {
  let leastUsed = Infinity;
  for (const member of complete) leastUsed = Math.min(leastUsed, isOpen(member) ? 0 : countUsedKeys(json, member));
  let keyCount = 0;
  for (const _ in json) keyCount++;
  if (leastUsed >= keyCount) return NONE;

  const found: Candidate[] = [];
  for (const member of members) {
    if (complete.includes(member)) continue;
    const at = wrongLiteral(json, member, run)?.[0];
    // A literal that all the others read says that this member was not meant.
    if (typeof at === "string" && complete.every((other) => declares(other, at))) continue;
    const used = countUsedKeys(json, member, owner);
    if (used > leastUsed) insertByRating(found, [used, member]);
  }
  return found;
}

/** For the one member that is left, though the value may have been meant as another. */
function tryOnly(expected: string, read: Convert): Convert {
  return (json, run, key, depth, owner) => {
    const trial = trialOf(run);
    trial.owned = run.owned;
    trial.shareInput = run.shareInput;
    const result: unknown = read(json, trial, undefined, depth, owner);
    const { issues } = trial;
    if (!issues[0]) return result;
    return issues[0].code === "limit" ? adopt(run, key, issues) : reportNearest(run, key, expected, issues);
  };
}

/** Why the nearest of these members cannot be the object. */
function obstacle(json: Entries, members: readonly Member[], run: Run): PendingIssue {
  const nearest = members.reduce((a, b) => (countUsedKeys(json, b) > countUsedKeys(json, a) ? b : a));
  const [at, ...wires] = wrongLiteral(json, nearest, run) ?? [];
  if (at === undefined) return { code: "missing", path: [absentKey(json, nearest)!], message: "required, but absent" };
  const message = `expected ${wires.map(describe).join(" or ")}, got ${describe(valueAt(json, at))}`;
  return { code: "enum", path: [at].flat(), message };
}
