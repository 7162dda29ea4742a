// Runs one member of a union on one value, in a trial.
import type { Convert, Key, Ledger, Owner, PendingIssue, Run } from "../contract/protocol.js";
import { trialOf } from "../issues/trial.js";

/** What the unions within one outermost union have worked out: by the function that did, then by its argument. */
export type Memo = Map<unknown, Map<unknown, any>>;

/** `claimed` holds the keys that are taken after a flattened member. */
export type Outcome = [result: unknown, issues: PendingIssue[], ledger: Ledger, claimed?: Set<string>];

/** `maxIssues` is zero unless it is given, so that the attempt ends at its first issue. */
type Attempt = [convert: Convert, memo: Memo, maxIssues?: number];

/** Work that yields each attempt for `choosing` to make, so that it has no frame on the stack of a deep document. */
export type Attempts<T = unknown> = Generator<Attempt, T, Outcome>;

/** How many issues an attempt collects when the first is not enough. */
export const MANY = 100;

export function tableOf(memo: Map<unknown, any>, key: unknown): Map<unknown, any> {
  return memo.get(key) ?? memo.set(key, new Map()).get(key);
}

/** `choose` gives the one conversion to use, the attempts to make, or undefined after an issue. */
export function choosing(
  choose: (value: any, run: Run, key: Key, depth: number, owner: Owner) => Convert | Attempts | undefined,
): Convert {
  return (value, run, key, depth, owner) => {
    if (run.maxDepth < 0) return undefined;
    const chosen = choose(value, run, key, depth, owner);
    if (typeof chosen !== "object") return chosen?.(value, run, key, depth, owner);
    let step = chosen.next();
    while (!step.done) {
      const outcomes = typeof value === "object" && run.unionMemo ? outcomesOf(step.value, owner) : undefined;
      let outcome = outcomes?.get(value);
      if (!outcome) {
        const trial = trialFor(step.value, run);
        const claimed = owner instanceof Set ? new Set(owner) : undefined;
        const convert = step.value[0];
        outcome = [convert(value, trial, undefined, depth, claimed ?? owner), trial.issues, trial.ledger!, claimed];
        outcomes?.set(value, outcome);
      }
      step = chosen.next(outcome);
    }
    return step.value;
  };
}

/** An inner union's member meets an object once, however many outer members lead to it. That keeps nesting linear. */
function outcomesOf([convert, memo, maxIssues]: Attempt, owner: Owner): Map<unknown, Outcome> {
  const outcomes = tableOf(tableOf(memo, maxIssues), convert);
  // What a flattened or labelled member makes of an object depends on the keys that are taken.
  return owner ? tableOf(outcomes, JSON.stringify([owner instanceof Set, ...owner])) : outcomes;
}

function trialFor([, memo, maxIssues = 0]: Attempt, run: Run): Run {
  const trial = trialOf(run);
  trial.maxIssues = maxIssues;
  trial.unionMemo = memo;
  trial.unknownKeys ??= "model";
  trial.ledger = [];
  return trial;
}
