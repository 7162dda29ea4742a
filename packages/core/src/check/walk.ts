import { findingsOf, hasFaults, type Findings } from "../lower/definitions/findings.js";
import type { Definition } from "../model/model.js";

/** Every definition that gets code on behalf of the roots. What has faults is left out. */
export function reachedDefinitions(roots: readonly Findings[]): Definition[] {
  const reached = new Map<string, Definition | undefined>();
  const stack = [...roots];
  for (let findings = stack.pop(); findings; findings = stack.pop()) {
    for (const { reference, isOptional } of findings.edges) {
      if (reached.has(reference.key)) continue;
      const own = findingsOf(reference);
      const isFaulty = hasFaults(own, (next) => isOptional || !next.home);
      reached.set(reference.key, isFaulty ? undefined : reference.definition());
      if (!isFaulty) stack.push(own);
    }
  }
  return [...reached.values()].filter((definition) => definition !== undefined);
}
