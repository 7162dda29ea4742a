import { distance } from "fastest-levenshtein";

/** The candidate that a misspelt word most likely stands for. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  const [best] = candidates
    .map((candidate) => [distance(lower, candidate.toLowerCase()), candidate] as const)
    .sort(([a], [b]) => a - b);
  return best && best[0] <= Math.max(2, word.length / 3) ? best[1] : undefined;
}
