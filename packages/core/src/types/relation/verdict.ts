import type { Ty } from "../ty.js";

export type Verdict = "yes" | "no" | "unknown";

/** Compares two types within one comparison. */
export type Check = (source: Ty, target: Ty) => Verdict;

export function verdictOf(holds: boolean): Verdict {
  return holds ? "yes" : "no";
}

export function every<T>(items: readonly T[], judge: (item: T, index: number) => Verdict): Verdict {
  return firstOr("no", "yes", items, judge);
}

export function some<T>(items: readonly T[], judge: (item: T, index: number) => Verdict): Verdict {
  return firstOr("yes", "no", items, judge);
}

export function allOfThese(...judges: (() => Verdict)[]): Verdict {
  return every(judges, (judge) => judge());
}

function firstOr<T>(
  decisive: Verdict,
  otherwise: Verdict,
  items: readonly T[],
  judge: (item: T, index: number) => Verdict,
): Verdict {
  let result = otherwise;
  for (const [index, item] of items.entries()) {
    const verdict = judge(item, index);
    if (verdict === decisive) return verdict;
    if (verdict === "unknown") result = verdict;
  }
  return result;
}
