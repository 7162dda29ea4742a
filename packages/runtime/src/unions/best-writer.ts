// Tries the members that could write a value, and takes the one that writes most of it.
import type { Key, PendingIssue, Run } from "../contract/protocol.js";
import { adopt } from "../issues/trial.js";
import { type Attempts, type Memo } from "./attempts.js";
import { sizeOf } from "./losses.js";
import { insertByRating, valueAt, type Candidate, type Member } from "./members.js";
import { faultOf, reportNearest } from "./nearest.js";

export type Written = readonly [json: unknown, member: Member];

const OTHER_TYPE = ["type", "null", "enum", "union"];
const BAD_VALUE = ["range", "format"];

export function candidatesFor(value: unknown, members: readonly Member[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const member of members) {
    const rating = member[2](value);
    if (rating) insertByRating(candidates, [rating, member]);
  }
  return candidates;
}

/** @param written Receives what each of the best-rated members that succeed writes, the largest first. */
export function* writeWithBest(
  expected: string,
  candidates: readonly Candidate[],
  value: unknown,
  run: Run,
  key: Key,
  memo: Memo = run.unionMemo ?? new Map(),
  written: Written[] = [],
): Attempts {
  let bestRating = 0;
  const failures: [rating: number, issue: PendingIssue][] = [];
  for (const [rating, member] of candidates) {
    if (rating < bestRating || (written.length && typeof value !== "object")) break;
    const outcome = yield [member[0].write, memo];
    const issue = outcome[1][0];
    if (issue?.code === "limit") return adopt(run, key, [issue]);
    if (issue) {
      failures.push([rating, issue]);
    } else {
      written.push([outcome[0], member]);
      bestRating = rating;
    }
  }
  if (!written.length)
    return reportNearest(
      run,
      key,
      expected,
      failures.map(([, issue]) => issue),
    );
  if (written.length > 1) written.sort(([a], [b]) => sizeOf(b, memo) - sizeOf(a, memo));
  const json = written[0]![0];
  if (!failures.length) return json;

  // A bad value, such as NaN, must not vanish because another member does without its property.
  const isOverlooked = ([rating, issue]: (typeof failures)[number]): boolean => {
    const { code, path } = faultOf(issue);
    const isLeftOut = code !== "missing" && path.length > 0 && valueAt(json, path) === undefined;
    if (rating > bestRating) return isLeftOut || !OTHER_TYPE.includes(issue.code);
    return (BAD_VALUE.includes(code) || (isLeftOut && path.length > 1)) && sizeOf(json, memo) < sizeOf(value, memo);
  };
  const overlooked = failures.find(isOverlooked);
  return overlooked ? adopt(run, key, [overlooked[1]]) : json;
}
