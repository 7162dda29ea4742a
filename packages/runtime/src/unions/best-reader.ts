// Tries the members that could read a value, and takes the one that keeps it best.
import type { Key, Ledger, Owner, PendingIssue, Run } from "../contract/protocol.js";
import { adopt } from "../issues/trial.js";
import { getOwn } from "../objects/objects.js";
import { listOf } from "../objects/shared-keys.js";
import { MANY, type Attempts, type Memo, type Outcome } from "./attempts.js";
import { ignores, sizeOf, sizeOfRest, tally } from "./losses.js";
import { freeKeys, isOpen, shapeOf, type Candidate, type Member } from "./members.js";
import { faultOf, reportNearest } from "./nearest.js";

/**
 * @param candidates Best first. Among those of one rating, the winner loses least of the input, and then adds least.
 * @param ruledOut Members that lack a key or have a wrong literal. They cannot win, but may be what was meant.
 */
export function* readWithBest(
  expected: string,
  candidates: readonly Candidate[],
  ruledOut: readonly Candidate[],
  json: any,
  run: Run,
  key: Key,
  owner: Owner,
): Attempts {
  const memo: Memo = run.unionMemo ?? new Map();
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  let best: Outcome | undefined;
  let bestRating = 0;
  const failed: Candidate[] = [];
  const issues: PendingIssue[] = [];
  for (const candidate of candidates) {
    const rating = candidate[0];
    const member = candidate[1];
    if (best) {
      if (rating < bestRating) break;
      const [lost, added] = flawsOf(best, json, owner, memo);
      if (!lost && !added) break;
      // Spares the constructor of a member that cannot do better.
      if (!added && rating === bestRating && leastLoss(json, member, owner, memo) >= lost) continue;
    }
    const outcome = yield [member[0].read, memo];
    const issue = outcome[1][0];
    if (issue?.code === "limit") return adopt(run, key, [issue]);
    if (issue) {
      failed.push(candidate);
      issues.push(issue);
      continue;
    }
    const earned = isObject && isOpen(member) ? rating - countIgnoredKeys(outcome, json, owner, memo) : rating;
    if (
      !best ||
      earned > bestRating ||
      (earned === bestRating && isBetter(flawsOf(outcome, json, owner, memo), flawsOf(best, json, owner, memo)))
    ) {
      best = outcome;
      bestRating = earned;
    }
  }
  if (!best) return reportNearest(run, key, expected, issues);

  if (typeof json === "object" && (failed.length || ruledOut.length) && tally(ledgerOf(best, json), memo)[0]) {
    for (const [rating, [codec]] of [...ruledOut.filter(([used]) => used > bestRating), ...failed]) {
      if (rating < bestRating) continue;
      const faults = overlookedFaults(best, yield [codec.read, memo, MANY], rating > bestRating, json, memo);
      if (faults) return adopt(run, key, faults);
    }
  }

  if (best[3]) for (const claimed of best[3]) (owner as Set<string>).add(claimed);
  run.ledger?.push([json, undefined, undefined, best[2]]);
  return best[0];
}

function countIgnoredKeys(outcome: Outcome, json: any, owner: Owner, memo: Memo): number {
  const ledger = ledgerOf(outcome, json);
  return tally(ledger, memo)[0] && freeKeys(json, owner).filter((key) => ignores(ledger, json, [key], memo)).length;
}

/** The size of what a member lost of the input, and of what it made up for absent keys. */
type Flaws = [lost: number, added: number];

function flawsOf(outcome: Outcome, json: any, owner: Owner, memo: Memo): Flaws {
  const [lost, , absent] = tally(ledgerOf(outcome, json), memo);
  // The ledger of a flattened member lists its owner's keys too.
  const absentOfOwner = owner instanceof Set ? [...owner].filter((key) => getOwn(json, key) === undefined).length : 0;
  if (absent <= absentOfOwner) return [lost, 0];
  let kept = sizeOf(json, memo) - lost;
  for (const key of owner ?? []) kept -= sizeOf(getOwn(json, key), memo);
  return [lost, Math.max(sizeOf(outcome[0], memo) - kept, 0)];
}

function isBetter(a: Flaws, b: Flaws): boolean {
  return (a[0] - b[0] || a[1] - b[1]) < 0;
}

/** A member must not win by ignoring the very keys at which a better match fails. Gives that match's issues. */
function overlookedFaults(
  winner: Outcome,
  rival: Outcome,
  isRatedHigher: boolean,
  json: unknown,
  memo: Memo,
): PendingIssue[] | undefined {
  const ledger = ledgerOf(winner, json);
  const [lost, used] = tally(ledgerOf(rival, json), memo);
  const matchesBetter = isRatedHigher || !lost || used > tally(ledger, memo)[1];
  // Leaves out the issue that says that there are more.
  const issues = rival[1].slice(0, MANY);
  const isOverlooked = ({ code, path }: PendingIssue): boolean =>
    code === "constructor" || ignores(ledger, json, path, memo);
  return matchesBetter && issues.length && issues.map(faultOf).every(isOverlooked) ? issues : undefined;
}

/** A flattened member leaves the entry for its own object to its owner, so it is added here. */
function ledgerOf([, , ledger, claimed]: Outcome, json: any): Ledger {
  return claimed
    ? [
        [json, listOf(claimed)],
        [json, undefined, undefined, ledger],
      ]
    : ledger;
}

/** The size of the keys that the member does not declare. */
function leastLoss(json: any, member: Member, owner: Owner, memo: Memo): number {
  const known = shapeOf(member)?.[2];
  if (!known) return 0;
  const taken = new Set([...known, ...(owner ?? [])]);
  return sizeOfRest(json, (key) => taken.has(key), memo);
}
