// Tries the members of a union that narrowing has left.
import { formatIssue } from "../contract/errors.js";
import type { Convert, Key, Owner, PendingIssue, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";
import { adopt, trialOf } from "../issues/trial.js";
import { isRecord } from "./fits.js";

/** The higher the rating, the more of the value's own keys the member takes. */
export type Candidate = readonly [rating: number, convert: Convert];

/** The last entry holds the keys that a flattened member took. */
type Outcome = [result: unknown, issue: PendingIssue | undefined, claimed?: Set<string>];

type Failure = [rating: number, issue: PendingIssue];

export type Trials = Generator<[convert: Convert, trial: Run, owner: Owner], unknown, unknown>;

const OTHER_TYPE = ["type", "null", "enum", "union"];
const BAD_VALUE = ["range", "format"];

export function reportNearest(run: Run, key: Key, expected: string, issue: PendingIssue): undefined {
  const reason = formatIssue(issue).replace(/^\$(?:: |\.)?/, issue.path.length ? " at " : ": ");
  return report(run, key, "union", `expected ${expected}; the nearest fails${reason}`, issue.cause);
}

/** For the one member that is left, though the value may have been meant as another. */
export function tryOnly(expected: string, convert: Convert): Convert {
  return (value, run, key, depth, owner) => {
    if (run.maxDepth < 0) return undefined;
    const trial = trialOf(run);
    trial.owned = run.owned;
    trial.shareInput = run.shareInput;
    const result: unknown = convert(value, trial, undefined, depth, owner);
    const issue = trial.issues[0];
    if (!issue) return result;
    return issue.code === "limit" ? adopt(run, key, [issue]) : reportNearest(run, key, expected, issue);
  };
}

/**
 * The first success counts, unless it left something out that a member of the same rating keeps: the difference
 * between `A[]` and `B[]` lies below what ratings see.
 *
 * It yields each conversion for the caller to make, so that its own frame is not on the stack of a deep document.
 */
export function* tryInTurn(
  expected: string,
  candidates: readonly Candidate[],
  isWriting: boolean,
  value: unknown,
  run: Run,
  key: Key,
  owner?: Owner,
): Trials {
  if (run.maxDepth < 0) return undefined;
  // A member meets an object once, however many outer members lead to it: nested unions stay linear.
  const memos = run.unionMemo ?? new Map();
  const weigh = (data: unknown): number => weightOf(data, mapAt(memos, weightOf));
  let chosen: Outcome | undefined;
  let chosenRating = 0;
  const failures: Failure[] = [];
  for (const [index, [rating, convert]] of candidates.entries()) {
    let memo = typeof value === "object" ? mapAt(memos, convert) : undefined;
    // What a flattened or labelled member makes of an object depends on the keys that are taken.
    if (owner) memo &&= mapAt(memo, JSON.stringify([owner instanceof Set, ...owner]));
    let outcome: Outcome | undefined = memo?.get(value);
    if (!outcome) {
      const trial = trialOf(run);
      trial.unionMemo = memos;
      const claimed = owner instanceof Set ? new Set(owner) : undefined;
      outcome = [yield [convert, trial, claimed ?? owner], trial.issues[0], claimed];
      memo?.set(value, outcome);
    }
    const [result, issue] = outcome;
    if (issue?.code === "limit") return adopt(run, key, [issue]);
    if (issue) failures.push([rating, issue]);
    else if (!chosen || weigh(result) > weigh(chosen[0])) [chosen, chosenRating] = [outcome, rating];
    if (!chosen) continue;
    if (candidates[index + 1]?.[0] !== rating || !weigh(value)) break;
    if (!isWriting && (isInstance(chosen[0]) || weigh(chosen[0]) >= weigh(value))) break;
  }
  if (!chosen) return reportNearest(run, key, expected, nearestOf(failures));
  const isLossy = (): boolean => weigh(chosen[0]) < weigh(value);
  // A NaN must not vanish because another member does without its property.
  const hidden =
    isWriting &&
    failures.find(([rating, { code }]) =>
      rating > chosenRating ? !OTHER_TYPE.includes(code) : BAD_VALUE.includes(code) && isLossy(),
    );
  if (hidden) return adopt(run, key, [hidden[1]]);
  for (const claimed of chosen[2] ?? []) (owner as Set<string>).add(claimed);
  return chosen[0];
}

/** `narrow` gives the one member to use, the trials to run, or undefined after an issue. */
export function narrowing(
  narrow: (value: any, run: Run, key: Key, owner: Owner) => Convert | Trials | undefined,
): Convert {
  return (value, run, key, depth, owner) => {
    const left = narrow(value, run, key, owner);
    if (typeof left !== "object") return left?.(value, run, key, depth, owner);
    let step = left.next();
    while (!step.done) step = left.next(step.value[0](value, step.value[1], undefined, depth, step.value[2]));
    return step.value;
  };
}

function mapAt(parent: Map<unknown, any>, key: unknown): Map<unknown, any> {
  return parent.get(key) ?? parent.set(key, new Map()).get(key);
}

/** The one that got furthest. A wrong literal says that another member was meant. */
function nearestOf(failures: Failure[]): PendingIssue {
  const progressOf = ({ code, path }: PendingIssue): number => path.length - (code === "enum" ? 0.5 : 0);
  const indexOf = ({ path: [first] }: PendingIssue): number => (typeof first === "number" ? first : 0);
  return failures
    .map(([, issue]) => issue)
    .sort((a, b) => progressOf(b) - progressOf(a) || indexOf(b) - indexOf(a))[0]!;
}

/** Its fields say little about the keys that it was made from. */
function isInstance(result: unknown): boolean {
  return isRecord(result) && Object.getPrototypeOf(result) !== Object.prototype;
}

/** How many values there are inside. Nulls do not count, since they may stand for absent keys. */
function weightOf(data: unknown, known: Map<unknown, number>): number {
  const isCollection = Array.isArray(data) || data instanceof Map || data instanceof Set;
  if (!isCollection && !isRecord(data)) return 0;
  let weight = known.get(data);
  if (weight !== undefined) return weight;
  // This also ends a cycle.
  known.set(data, (weight = 0));
  for (const part of isCollection ? data.values() : Object.values(data)) {
    if (part !== null && part !== undefined) weight += 1 + weightOf(part, known);
  }
  known.set(data, weight);
  return weight;
}
