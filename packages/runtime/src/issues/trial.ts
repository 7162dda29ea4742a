import type { Key, PendingIssue, Run } from "../contract/protocol.js";
import { finish, report } from "./report.js";

/** A run that ends at its first issue, and changes neither the real run nor the input. */
export function trialOf(run: Run): Run {
  // Spelt out, since a spread copy that gets further properties is several times slower.
  return {
    issues: [],
    maxIssues: 0,
    maxDepth: run.maxDepth,
    owned: false,
    parsed: run.parsed,
    shareInput: false,
    coerce: run.coerce,
    unknownKeys: run.unknownKeys,
    omitNulls: run.omitNulls,
    unionMemo: run.unionMemo,
    ledger: run.ledger,
  };
}

/** Reports issues that another run found, as issues of the value at `key`. */
export function adopt(
  run: Run,
  key: Key,
  issues: readonly Readonly<Omit<PendingIssue, "path"> & { path: readonly (string | number)[] }>[],
): undefined {
  const mark = run.issues.length;
  for (const { code, path, message, cause } of issues) {
    const count = run.issues.length;
    report(run, undefined, code, message, cause);
    if (run.issues.length > count) run.issues[count]!.path = [...path];
  }
  return finish(undefined, run, key, mark);
}

/** For `skipInvalid`: the result of `read`, or `otherwise` if it has an issue. A limit is never skipped. */
export function unlessInvalid(run: Run, read: (trial: Run) => unknown, otherwise?: unknown): unknown {
  if (run.maxDepth < 0) return undefined;
  const trial = trialOf(run);
  const result = read(trial);
  const issue = trial.issues[0];
  if (!issue) return result;
  run.ledger?.push(1);
  return issue.code === "limit" ? adopt(run, undefined, [issue]) : otherwise;
}
