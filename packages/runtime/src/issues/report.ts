import { describe, escapeControls, shorten, type IssueCode } from "../contract/errors.js";
import type { Key, PendingIssue, Run } from "../contract/protocol.js";

const LONGEST_ISSUE_MESSAGE = 1000;

export const report = (run: Run, key: Key, code: IssueCode, message: string, cause?: unknown): undefined => {
  if (run.maxDepth < 0) return;
  if (run.maxIssues && run.issues.length >= run.maxIssues) {
    code = "limit";
    message = `more than ${run.maxIssues} issues (maxIssues)`;
  }
  const issue: PendingIssue = {
    code,
    path: key === undefined ? [] : [key],
    message: escapeControls(shorten(message, LONGEST_ISSUE_MESSAGE)),
  };
  if (cause !== undefined) issue.cause = cause;
  run.issues.push(issue);
  if (!run.maxIssues || code === "limit") run.maxDepth = -1;
};

export const mismatch = (run: Run, key: Key, value: unknown, expected: string, code: IssueCode = "type"): undefined =>
  typeof key === "string" && value === undefined
    ? report(run, key, "missing", "required, but absent")
    : report(run, key, value === null ? "null" : code, `expected ${expected}, got ${describe(value)}`);

/** Reports what the user's code threw. */
export const threw = (run: Run, key: Key, cause: unknown, code: IssueCode = "constructor"): undefined => {
  const message = cause instanceof Error ? `${cause.message}` : `threw ${describe(cause)}`;
  return report(run, key, /call stack|much recursion/.test(message) ? "limit" : code, message, cause);
};

/** Whether a container at this depth may be entered. False also once the run has stopped. */
export const withinDepth = (run: Run, key: Key, depth: number): boolean | undefined =>
  depth < run.maxDepth || report(run, key, "limit", `circular, or deeper than ${run.maxDepth} (maxDepth)`);

/**
 * Ends the work on a container. `mark` is the number of issues that there were at its start. If there are more now,
 * their paths get the container's key, and the result is undefined.
 */
export const finish = <T>(result: T, run: Run, key: Key, mark: number): T | undefined =>
  run.issues.length > mark ? prefixPaths(run, key, mark) : result;

/** A function of its own, so that `finish` stays small enough for engines to inline. */
const prefixPaths = (run: Run, key: Key, mark: number): undefined => {
  if (key !== undefined) for (const issue of run.issues.slice(mark)) issue.path.unshift(key);
};
