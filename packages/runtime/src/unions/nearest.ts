// The one issue of a union that no member fits.
import { formatIssue } from "../contract/errors.js";
import type { Key, PendingIssue, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";

const LONGEST_PATH = 20;

/** For each `union` issue, the fault behind it, with a path from the union's value. */
const faults = /* @__PURE__ */ new WeakMap<PendingIssue, PendingIssue>();

/** Looks through a nested union's issue, so that a message holds one fault and not a message for each level. */
export function faultOf(issue: PendingIssue): PendingIssue {
  const inner = faults.get(issue);
  return inner
    ? {
        code: inner.code,
        path: issue.path.concat(inner.path).slice(0, LONGEST_PATH),
        message: inner.message,
        cause: inner.cause,
      }
    : issue;
}

export function reportNearest(run: Run, key: Key, expected: string, issues: PendingIssue[]): undefined {
  const fault = issues.map(faultOf).sort((a, b) => progressOf(b) - progressOf(a) || indexOf(b) - indexOf(a))[0]!;
  const count = run.issues.length;
  // Most issues of an attempt are thrown away, so there the message is made on demand.
  report(run, key, "union", run.ledger ? "" : messageOf(expected, fault), fault.cause);
  const issue = run.issues[count];
  if (issue?.code !== "union") return;
  faults.set(issue, fault);
  if (run.ledger) Object.defineProperty(issue, "message", { get: () => messageOf(expected, fault) });
}

function messageOf(expected: string, fault: PendingIssue): string {
  const place = formatIssue({ ...fault, message: "" })
    .slice("$".length, -": ".length)
    .replace(/^\./, "");
  const cut = fault.path.length === LONGEST_PATH ? "…" : "";
  return `expected ${expected}; the nearest fails${place && ` at ${place}${cut}`}: ${fault.message}`;
}

/** How far a member got. A wrong literal says that another member was meant. */
function progressOf({ code, path }: PendingIssue): number {
  return path.length - (code === "enum" ? 0.5 : 0);
}

function indexOf({ path: [first] }: PendingIssue): number {
  return typeof first === "number" ? first : 0;
}
