// `A & B`
import { problem, type Site } from "../../diagnostics/problem.js";
import { mergeAnnotations } from "../annotations/annotation.js";
import { inheritable } from "../annotations/options.js";
import type { Context } from "../context.js";
import { hierarchyRoots } from "../definitions/classes.js";
import { isAssignable } from "./assignable.js";
import { behaviourOf } from "./behaviour.js";
import { HOLDS_PROPERTIES, isBrandOf, isSymbolBrand } from "./brands.js";
import { classInfo, isAmbientClass } from "./class-members.js";
import { obstacle } from "./environment.js";
import { anonymousObject, emptyShape, shapeOf } from "./shapes.js";
import { collection, invalid, isKeyword, keyword, measure, union, type Member, type Shape, type Ty } from "./ty.js";
import {
  alternatives,
  bare,
  distribute,
  isLabelled,
  labelKeyOf,
  originOf,
  resolved,
  taggedAlias,
  without,
} from "./unwrap.js";

const MAX_MEMBERS = 10_000;

export function intersection(cx: Context, types: readonly Ty[], site: Site): Ty {
  const distinct = withoutRepeats(types).filter((ty) => !isKeyword(resolved(ty), "unknown"));
  const parts = distinct.filter((ty) => !isEmptyObject(ty));
  if (parts.length === 0) return distinct[0] ?? keyword("unknown");
  // `T & {}` only takes null and undefined away.
  const present = parts.length < distinct.length ? parts.map((ty) => without(ty, "null", "undefined")) : parts;
  const open = present.map(resolved).find((ty) => ty.kind === "parameter");
  if (open && distinct.length > 1) return obstacle(open, site, "this intersection");
  if (present.length === 1) return present[0]!;

  const common = commonLiterals(present);
  if (common) return common;
  const lists = present.map((ty) => alternatives(ty));
  const unions = present.filter((_, index) => lists[index]!.length > 1);
  const labelled = unions.find((ty) => labelledParts(ty).length > 0);
  if (!(labelled && unions.length === 1) && lists.reduce((count, list) => count * list.length, 1) > MAX_MEMBERS)
    return invalid(problem("unsupported-type", site, `an intersection of more than ${MAX_MEMBERS} alternatives`));

  if (labelled) {
    const withRest = (member: Ty): Ty => {
      const rest = present.map((ty) => (ty === labelled ? member : underOneLabel(ty, labelled, member)));
      const combined = unions.length > 1 ? intersection(cx, rest, site) : combine(cx, rest, site);
      return hasContradiction(combined) ? keyword("never") : combined;
    };
    const result = distribute(labelled, withRest, true);
    return unions.length > 1 ? readingUnlabelled(result) : result;
  }

  let combinations: Ty[][] = [[]];
  for (const list of lists)
    combinations = combinations.flatMap((combination) => list.map((member) => [...combination, member]));
  const members = combinations.map((combination) => combine(cx, combination, site));
  return union(members.length > 1 ? members.filter((member) => !hasContradiction(member)) : members);
}

/** The labelled union that a type is, or those among its members. */
function labelledParts(ty: Ty): Ty[] {
  return isLabelled(ty) ? [ty] : alternatives(ty, isLabelled).filter(isLabelled);
}

/** One key holds one label, so `other` loses its own if it has the same key. If it shares members, they must be the same one. */
function underOneLabel(other: Ty, labelled: Ty, member: Ty): Ty {
  const keys = labelledParts(labelled).map(labelKeyOf);
  if (!labelledParts(other).some((part) => keys.includes(labelKeyOf(part)))) return other;
  const originKey = (ty: Ty): string => resolved(originOf(ty)).key;
  const own = new Set(alternatives(labelled).map(originKey));
  const members = alternatives(other);
  const isShared = members.some((part) => resolved(part).kind !== "keyword" && own.has(originKey(part)));
  return union(isShared ? members.filter((part) => originKey(part) === originKey(member)) : members);
}

function readingUnlabelled(ty: Ty): Ty {
  if (ty.kind === "union") return union(ty.members.map(readingUnlabelled));
  const alias = isLabelled(ty) ? taggedAlias(ty) : undefined;
  if (!alias) return ty;
  const declared = { ...alias.declared, address: undefined };
  return { ...alias, ...measure("unlabelled", [alias]), declared, mayLackLabel: true };
}

/** Two long lists of keys, as in `keyof A & keyof B`, need not be multiplied out. */
function commonLiterals(types: Ty[]): Ty | undefined {
  const lists = types.map((ty) => alternatives(ty).map(resolved));
  if (!lists.flat().every((ty) => ty.kind === "literal" && !ty.member)) return undefined;
  const keySets = lists.map((list) => new Set(list.map(({ key }) => key)));
  return union(lists[0]!.filter(({ key }) => keySets.every((keys) => keys.has(key))));
}

/** Judged by syntax, since asking for the members of a type that is being evaluated would go in a circle. */
function isEmptyObject(ty: Ty): boolean {
  const target = resolved(ty);
  return (
    target.kind === "object" &&
    !target.declared &&
    /^\{\s*\}$/.test(target.site.file.text.slice(target.site.start, target.site.end))
  );
}

function combine(cx: Context, types: Ty[], site: Site): Ty {
  const distinct = withoutRepeats(types.flatMap(unbranded));
  const blocked = distinct
    .map(resolved)
    .find((ty) => ty.kind === "invalid" || ty.kind === "parameter" || isKeyword(ty, "any"));
  if (blocked) return blocked.kind === "parameter" ? obstacle(blocked, site, "this intersection") : blocked;
  const hasClass = distinct.some((ty) => resolved(ty).kind === "class");
  const hasObject = hasClass && distinct.some((ty) => resolved(ty).kind === "object" && !isSymbolBrand(ty));
  const objects = distinct.filter((ty) => resolved(ty).kind === "object" || (hasObject && isPlainData(cx, ty)));
  const isImplied = (ty: Ty): boolean => objects.length > 0 && isKeyword(resolved(ty), "object");
  const values = distinct.filter((ty) => !objects.includes(ty) && !isImplied(ty));
  if (values.length > 0) {
    const value = values.reduce((a, b) => narrower(cx, a, b, site));
    return objects.length > 0 ? branded(value, objects, site) : value;
  }
  if (objects.length === 1) return objects[0]!;
  return anonymousObject(cx, "intersection", site, objects, () => mergedShape(cx, objects, site));
}

/** A plain object can stand for a class that has nothing but public fields, and no label or subtypes to lose. */
function isPlainData(cx: Context, type: Ty): boolean {
  const ty = resolved(type);
  if (ty.kind !== "class" || isAmbientClass(ty)) return false;
  return behaviourOf(cx, ty).length === 0 && hierarchyRoots(classInfo(cx, ty)).length === 0;
}

function withoutRepeats(types: readonly Ty[]): Ty[] {
  return [...new Map(types.map((ty) => [resolved(ty).key, ty])).values()];
}

function unbranded(ty: Ty): Ty[] {
  const target = resolved(ty);
  return target.kind === "brand" ? [target.base, ...target.brands] : [ty];
}

/** `string & { __brand: "Id" }`: no such value has the properties, so they only tell types apart. */
function branded(base: Ty, brands: Ty[], site: Site): Ty {
  const target = bare(base);
  if (isKeyword(target, "null", "undefined", "never")) return keyword("never");
  if (HOLDS_PROPERTIES.has(target.kind) && !brands.every((brand) => isBrandOf(target, brand))) {
    const what = target.kind === "class" ? "a class that is more than public fields" : "a collection";
    return invalid(problem("unsupported-type", site, `an intersection of an object type with ${what}`));
  }
  const hasOwnAdapter = ["using", "provided"].includes(resolved(base).kind);
  if (target.kind === "invalid" || target.kind === "literal" || hasOwnAdapter) return base;
  return { kind: "brand", base, brands, ...measure("brand", [base, ...brands]) };
}

function narrower(cx: Context, a: Ty, b: Ty, site: Site): Ty {
  const [first, second] = [resolved(a), resolved(b)];
  if (first.kind === "array" && second.kind === "array")
    return collection("array", intersection(cx, [first.element, second.element], site));
  // A marker such as `Int` is as wide as `number` to TypeScript, but says more.
  const [preferred, other] = first.kind === "keyword" ? [b, a] : [a, b];
  if (isAssignable(cx, preferred, other)) return preferred;
  if (isAssignable(cx, other, preferred)) return other;
  const isSimple = (ty: Ty): boolean => ty.kind === "keyword" || ty.kind === "literal";
  return isSimple(first) || isSimple(second) ? keyword("never") : obstacle(first, site, "this intersection");
}

function mergedShape(cx: Context, objects: Ty[], site: Site): Shape {
  const merged = emptyShape();
  const members = new Map<string, Member>();
  for (const shape of objects.map((ty) => shapeOf(cx, ty)!)) {
    for (const member of shape.members) {
      const twin = members.get(member.name);
      members.set(member.name, twin ? mergedMember(cx, twin, member, site) : member);
    }
    for (const index of shape.indexes) {
      const twin = merged.indexes.find(({ keyType }) => keyType.key === index.keyType.key);
      if (twin) twin.value = intersection(cx, [twin.value, index.value], site);
      else merged.indexes.push({ ...index });
    }
    merged.faults.push(...shape.faults);
    if (shape.options) merged.options = { ...merged.options, ...inheritable(shape.options) };
  }
  return { ...merged, members: [...members.values()] };
}

function mergedMember(cx: Context, first: Member, second: Member, site: Site): Member {
  const isOptional = first.isOptional && second.isOptional;
  const typeOf = (member: Member): Ty =>
    member.isOptional && !isOptional ? union([member.type(), keyword("undefined")]) : member.type();
  const type = (): Ty => intersection(cx, [typeOf(first), typeOf(second)], site);
  return {
    ...first,
    type,
    isOptional,
    merged: [...(first.merged ?? [first]), second],
    model: first.model ?? second.model,
    annotation: mergeAnnotations(first.annotation, second.annotation),
  };
}

/** `{ kind: "a" } & { kind: "b" }` has no value. */
function hasContradiction(ty: Ty): boolean {
  if (ty.kind !== "object" || ty.declared) return false;
  const isDiscriminant = ({ merged, isOptional }: Member): boolean =>
    !isOptional && !!merged?.some((part) => isUnit(part.type()));
  return ty.shape().members.some((member) => isDiscriminant(member) && isKeyword(resolved(member.type()), "never"));
}

/** It leaves generic aliases shut: their operators may need the type that is being evaluated. */
function isUnit(ty: Ty, depth = 0): boolean {
  if (ty.kind === "alias") return ty.declared.arguments.length === 0 && depth < 10 && isUnit(ty.target(), depth + 1);
  if (ty.kind === "union") return ty.members.every((member) => isUnit(member, depth));
  return ty.kind === "literal" || ty.kind === "enum" || isKeyword(ty, "null", "undefined", "never", "boolean");
}
