// What lowering one definition or call found, beside the model: its faults, and the definitions that it reaches.
import type { ModelDefaults } from "../../api.js";
import type { Problem, Site } from "../../diagnostics/problem.js";
import type { Definition, Reference } from "../../model/model.js";

/** The property or call through which something is reached. */
export interface Place {
  site: Site;
  /** `Line.price` */
  label?: string;
}

export interface Findings {
  /** A fault that `followsUse` is reported where the type is used, since only that use makes it one. */
  faults: { problem: Problem; place?: Place; followsUse: boolean }[];
  /** An edge that `isOptional` may lead to faults: a custom adapter serves the type. */
  edges: { reference: Reference; place?: Place; isOptional: boolean }[];
}

/** The circumstances in which a type is lowered. */
export interface Use {
  findings: Findings;
  place?: Place;
  /** What run-time messages call the property. */
  property?: string;
  /** The options that inline object types take. */
  inherited: ModelDefaults;
  /** `optional`: a type with no adapter is no fault. `identity`: the type is only named, and gets no code. */
  need: "required" | "optional" | "identity";
  /** The types around this one that are no definitions, to notice one that contains itself. */
  around: readonly string[];
}

const findingsByDefinition = new WeakMap<Definition, Findings>();

export function newUse(inherited: ModelDefaults = {}, place?: Place): Use {
  return { findings: { faults: [], edges: [] }, place, property: undefined, inherited, need: "required", around: [] };
}

/** The use of a part of the type that has this key. */
export function inside({ findings, place, property, inherited, need, around }: Use, key: string): Use {
  return { findings, place, property, inherited, need, around: [...around, key] };
}

export function addProblems({ findings, place }: Use, ...problems: Problem[]): void {
  for (const problem of problems) findings.faults.push({ problem, place, followsUse: false });
}

export function addTypeFault({ findings, place }: Use, problem: Problem): void {
  findings.faults.push({ problem, place, followsUse: true });
}

export function withFindings(definition: Definition, findings: Findings): Definition {
  findingsByDefinition.set(definition, findings);
  return definition;
}

export function findingsOf(reference: Reference): Findings {
  return findingsByDefinition.get(reference.definition())!;
}

/** Whether there is a fault in the findings, or behind the edges that are followed. */
export function hasFaults(start: Findings, follows: (reference: Reference) => boolean = () => true): boolean {
  const visited = new Set<string>();
  // Depth first: a type that expands for ever shows at the end of any one path.
  const stack = [start];
  for (let findings = stack.pop(); findings; findings = stack.pop()) {
    if (findings.faults.length > 0) return true;
    for (const { reference, isOptional } of findings.edges) {
      if (isOptional || visited.has(reference.key) || !follows(reference)) continue;
      visited.add(reference.key);
      stack.push(findingsOf(reference));
    }
  }
  return false;
}
