// Whether a property's options fit its type.
import { builtinOf, engineType, unserved } from "../annotations/markers.js";
import type { Annotated } from "../annotations/members.js";
import type { PropertyOptions } from "../annotations/options.js";
import type { Constant } from "../basics/literals.js";
import { problem, type Problem } from "../diagnostics/problem.js";
import { CONSTRAINT_NAMES, CONSTRAINTS, rangeOf, type ConstraintSubject } from "../model/constraints.js";
import type { Constraint } from "../model/model.js";
import { isAssignable } from "../types/relation/relate.js";
import { shapeOf } from "../types/shapes.js";
import { globalOf, isKeyword, keyword, literal, union } from "../types/ty.js";
import type { Keyword, TupleElement, TupleTy, Ty } from "../types/ty.js";
import { alternatives, bare, withoutBrand } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { faultOf } from "./findings.js";

const isOf = (cx: Context, ty: Ty, ...names: Keyword[]): boolean =>
  !isKeyword(ty, "any") && isAssignable(cx, ty, union(names.map(keyword)));
const isDictionary = (ty: Ty): boolean => ty.kind === "map" || (ty.kind === "object" && ty.shape().indexes.length > 0);
const isCollection = (ty: Ty): boolean =>
  isDictionary(ty) || ["array", "set", "tuple"].includes(ty.kind) || ["Uint8Array", "Buffer"].includes(globalOf(ty)!);
const isFaulty = (ty: Ty): boolean => !!faultOf(ty.kind === "foreign" ? engineType(ty) : ty);

/** What each `subject` of a constraint asks of a type. */
const SUBJECTS: Record<ConstraintSubject, { needs: string; test(cx: Context, ty: Ty): boolean }> = {
  anything: { needs: "a value", test: () => true },
  number: { needs: "a number or a bigint", test: (cx, ty) => isOf(cx, ty, "number", "bigint") },
  length: { needs: "a string or a collection", test: (cx, ty) => isOf(cx, ty, "string") || isCollection(ty) },
  string: { needs: "a string", test: (cx, ty) => isOf(cx, ty, "string") },
};

export function constraintsOf(options: PropertyOptions): Constraint[] {
  return CONSTRAINT_NAMES.flatMap((name) => options[name]?.map((value) => ({ name, value })) ?? []);
}

export function checkOptions(cx: Context, member: Annotated, type: Ty): Problem[] {
  const { site, options } = member.annotation;
  // Most annotations only give a name, which suits any type.
  if (!site || Object.keys(options).every((name) => name === "name")) return [];
  const problems: Problem[] = [];
  const unmet = new Set<string>();
  const demand = (name: keyof PropertyOptions, isMet: () => boolean, needs: string): void => {
    const isGiven = options[name] !== undefined && options[name] !== false;
    // Of two options that fail for one reason, the first stands for both.
    if (isGiven && !unmet.has(needs) && !isMet()) {
      unmet.add(needs);
      problems.push(problem("option-mismatch", site, name, needs));
    }
  };
  const present = alternatives(bare(type))
    .map(withoutBrand)
    .filter((ty) => !isKeyword(ty, "null", "undefined"));
  // A faulty type has its own error, and a parameter could be anything.
  const each = (test: (ty: Ty) => boolean) => (): boolean =>
    present.every((ty) => isFaulty(ty) || ty.kind === "parameter" || test(ty));

  const constraints = constraintsOf(options);
  for (const name of CONSTRAINT_NAMES) {
    const { subject, limit, validator } = CONSTRAINTS[name];
    const { needs, test } = SUBJECTS[subject];
    demand(
      name,
      each((ty) => test(cx, ty)),
      needs,
    );
    const [lower, upper] = limit?.end === "lower" ? rangeOf(constraints, validator) : [];
    if (upper) demand(name, () => lower![1] <= upper[1], `to be at most \`${upper[0]}\``);
  }
  demand("rest", () => each(isDictionary)() && !options.flatten, "a Record or a Map that is not flattened");
  for (const name of ["name", "aliases"] as const)
    demand(name, () => !options.flatten && !options.rest, "a property with a key of its own");
  const constant = options.default?.constant;
  demand("default", () => !constant || isValueOf(cx, constant.value, type), "a value of the property's type");
  return problems;
}

export function isValueOf(cx: Context, value: Constant, type: Ty): boolean {
  return alternatives(unserved(type)).some((member) => {
    const ty = unserved(member);
    if (faultOf(ty) || ty.kind === "parameter" || isKeyword(ty, "unknown", "any")) return true;
    if (ty.kind === "brand") return isValueOf(cx, value, ty.base);
    if (ty.kind === "literal") return ty.value === value;
    if (typeof value !== "object" || value === null) {
      if (typeof value === "number" && !Number.isFinite(value)) return false;
      return builtinOf(ty)?.holds?.(value) ?? (ty.kind !== "object" && isAssignable(cx, literal(value), ty));
    }
    if (isKeyword(ty, "object")) return true;
    if (Array.isArray(value)) {
      if (ty.kind === "array") return value.every((element) => isValueOf(cx, element, ty.element));
      return ty.kind === "tuple" && fitsTuple(cx, value, ty);
    }
    const shape = ty.kind === "object" ? shapeOf(cx, ty) : undefined;
    if (!shape) return false;
    const entries = new Map(Object.entries(value));
    const typeAt = (name: string): Ty | undefined =>
      shape.members.find((candidate) => candidate.name === name)?.type() ?? shape.indexes[0]?.value;
    return (
      shape.members.every(({ name, isOptional }) => isOptional || entries.has(name)) &&
      [...entries].every(([name, entry]) => !!typeAt(name) && isValueOf(cx, entry, typeAt(name)!))
    );
  });
}

function fitsTuple(cx: Context, values: readonly Constant[], { elements }: TupleTy): boolean {
  const rest = elements.findIndex(({ form }) => form === "rest");
  const tailStart = values.length - (elements.length - rest - 1);
  const elementAt = (index: number): TupleElement | undefined => {
    if (rest < 0 || index < rest) return elements[index];
    return index < tailStart ? elements[rest] : elements.at(index - values.length);
  };
  return (
    values.length >= elements.filter(({ form }) => form === "required").length &&
    values.every((value, index) => !!elementAt(index) && isValueOf(cx, value, elementAt(index)!.type))
  );
}
