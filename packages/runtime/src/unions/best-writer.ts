// Tries the members that could write a value, and takes the one that writes most of it.
import type { Key, PendingIssue, Run } from "../contract/protocol.js";
import { adopt } from "../issues/trial.js";
import { isRecord } from "../objects/objects.js";
import type { Attempts, Memo } from "./attempts.js";
import { sizeOf } from "./losses.js";
import { insertByRating, valueAt, type Candidate, type Member } from "./members.js";
import { faultOf, reportNearest } from "./nearest.js";

export type Written = readonly [json: unknown, member: Member];

type Failure = readonly [rating: number, member: Member, issue: PendingIssue];

/** Only a class rates a value as high as this. */
const BY_CLASS = 2 ** 52;
const OTHER_TYPE = ["type", "null", "enum", "union"];
const BAD_VALUE = ["range", "format", "duplicate_key", "missing"];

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
  const failures: Failure[] = [];
  for (const [rating, member] of candidates) {
    if (rating < bestRating || (written.length && typeof value !== "object")) break;
    const outcome = yield [member[0].write, memo];
    const issue = outcome[1][0];
    if (issue?.code === "limit") return adopt(run, key, [issue]);
    if (issue) {
      failures.push([rating, member, issue]);
    } else {
      written.push([outcome[0], member]);
      bestRating = rating;
    }
  }
  if (!written.length) {
    const byClass = failures.filter(([rating]) => rating > BY_CLASS);
    return reportNearest(
      run,
      key,
      expected,
      (byClass.length ? byClass : failures).map(([, , issue]) => issue),
    );
  }
  if (written.length > 1) written.sort(([a], [b]) => sizeOf(b, memo) - sizeOf(a, memo));
  const json = written[0]![0];
  const overlooked = failures.find((failure) => isOverlooked(failure, bestRating, value, json, memo));
  return overlooked ? adopt(run, key, [overlooked[2]]) : json;
}

/** A bad value, such as NaN, must not vanish because the winner does without its property. */
function isOverlooked(
  [rating, member, issue]: Failure,
  winnerRating: number,
  value: unknown,
  json: unknown,
  memo: Memo,
): boolean {
  const { code, path } = faultOf(issue);
  const absentAt = firstAbsentStep(json, path);
  // The value lacks that property, so it was not meant as this member.
  if (code === "missing" && !isRecord(valueAt(json, path)))
    return rating > winnerRating && (rating > BY_CLASS || issue.code === code);
  // A record's path starts with a property's name, not its JSON key. A record has kinds, but no shape.
  const isLeftOut = absentAt >= (!member[3] && member[1].length ? 1 : 0);
  if (rating > winnerRating) return rating > BY_CLASS || isLeftOut || !OTHER_TYPE.includes(issue.code);
  // The winner may declare a null property too, and leave it out.
  const isOmittedNull = code === "null" && absentAt === path.length - 1;
  const isBad = BAD_VALUE.includes(code) || (absentAt > 0 && !isOmittedNull);
  return isBad && sizeOf(json, memo) < sizeOf(value, memo);
}

/** The index of the first key of the path that an object in the JSON lacks, or -1. */
function firstAbsentStep(json: unknown, path: PendingIssue["path"]): number {
  return path.findIndex((step) => {
    const parent = json;
    json = valueAt(parent, [step]);
    return json === undefined && isRecord(parent);
  });
}
