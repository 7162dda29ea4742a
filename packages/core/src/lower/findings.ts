// What lowering one definition or call found, beside the model: its faults, and the definitions that it reaches.
import { problem, type Problem, type Site } from "../diagnostics/problem.js";
import type { Definition, Reference, ValueRef } from "../model/model.js";
import type { ModelDefaults } from "../model/options.js";
import { isOpaque, type Ty } from "../types/ty.js";
import type { Context } from "./context.js";

/** The property or call through which something is reached. */
export interface Via {
  site: Site;
  /** `Line.price` */
  label?: string;
}

export interface Findings {
  /** A fault that `followsUse` is reported where the type is used, since only that use makes it one. */
  faults: { problem: Problem; via?: Via; followsUse: boolean }[];
  /** An edge that `isOptional` may lead to faults: a custom adapter serves the type. */
  edges: { reference: Reference; via?: Via; isOptional: boolean }[];
}

/** The circumstances in which a type is lowered. */
export interface Use {
  findings: Findings;
  via?: Via;
  /** What run-time messages call the property. */
  property?: string;
  /** The options that inline object types take. */
  inherited: ModelDefaults;
  /** `optional`: a type with no adapter is no fault. `identity`: the type is only named, and gets no code. */
  need: "required" | "optional" | "identity";
  /** The keys of the enclosing types that have no definition of their own. A type that is among them contains itself. */
  around: readonly string[];
  /** The type shares its object with a label or an owner, so even `{}` means an object. */
  isKeyed?: boolean;
  /** How many nested types one property or call has come to. Aliases can double that at each level. */
  nested: { count: number };
}

/** A definition, with its diagnostics beside it. */
export interface Lowered {
  definition: Definition;
  findings: Findings;
  /** Asked for only once the definition is known to be sound: that of a type which expands for ever has no end. */
  identity(): string | ValueRef;
}

/** `isCircular`: the definition was asked for while it was being made, as by a model that flattens itself. */
export type Recipe = (isCircular: boolean) => Lowered;

export function newUse(inherited: ModelDefaults = {}, via?: Via): Use {
  return {
    findings: { faults: [], edges: [] },
    via,
    property: undefined,
    inherited,
    need: "required",
    around: [],
    nested: { count: 0 },
  };
}

/** The use of a part of the type that has this key. */
export function inside({ findings, via, property, inherited, need, around, nested }: Use, key: string): Use {
  return { findings, via, property, inherited, need, around: [...around, key], nested };
}

export function addProblems({ findings, via }: Use, ...problems: Problem[]): void {
  for (const problem of problems) findings.faults.push({ problem, via, followsUse: false });
}

export function addTypeFault({ findings, via }: Use, problem: Problem): void {
  findings.faults.push({ problem, via, followsUse: true });
}

/** Whoever made a reference with this id has left its recipe in the cache. */
export function lowered({ cache }: Context, id: string): Lowered {
  const make = (isCircular: boolean): Lowered => cache.get<Recipe>("recipe", id)(isCircular);
  return cache.memo(
    "definition",
    id,
    () => make(false),
    () => make(true),
  );
}

export function findingsOf(cx: Context, { id }: Reference): Findings {
  return lowered(cx, id).findings;
}

/** Whether a definition and all that it reaches are free of faults. */
export function isSound(cx: Context, reference: Reference): boolean {
  return cx.cache.memo("sound", reference.id, () => !hasFaults(cx, findingsOf(cx, reference)));
}

/** Whether there is a fault in the findings, or behind the edges that are followed. */
export function hasFaults(
  cx: Context,
  start: Findings,
  follows: (reference: Reference) => boolean = () => true,
): boolean {
  const visited = new Set<string>();
  // Depth first: a type that expands for ever shows at the end of any one path.
  const stack = [start];
  for (let findings = stack.pop(); findings; findings = stack.pop()) {
    if (findings.faults.length > 0) return true;
    for (const { reference, isOptional } of findings.edges) {
      if (isOptional || visited.has(reference.id) || !follows(reference)) continue;
      visited.add(reference.id);
      stack.push(findingsOf(cx, reference));
    }
  }
  return false;
}

/** Why a type has no JSON form, if that shows without looking into it. */
export function faultOf(ty: Ty): Problem | undefined {
  if (ty.kind === "invalid") return ty.operand ? faultOf(ty.operand) : ty.problem;
  if (ty.kind === "function")
    return problem("no-json-form", ty.site, ty.node.type === "TSMethodSignature" ? "A method" : "A function");
  return isOpaque(ty) ? problem("no-json-form", ty.site, ty.kind === "foreign" ? ty.name : "A symbol") : undefined;
}
