// `A & B`
import { MAX_WIDTH } from "../basics/budget.js";
import { problem, type Site } from "../diagnostics/problem.js";
import { behaviourOf } from "./behaviour.js";
import { HOLDS_PROPERTIES, isBrandOf, isSymbolBrand } from "./brands.js";
import { isAmbientClass } from "./classes.js";
import type { TypeContext } from "./context.js";
import { obstacle } from "./environment.js";
import { isAssignable, relate } from "./relation/relate.js";
import { isScalar } from "./relation/scalars.js";
import { anonymousObject, shapeOf, takenShape } from "./shapes.js";
import { templateOfBoth } from "./templates.js";
import {
  collection,
  emptyShape,
  invalid,
  isKeyword,
  isOpaque,
  isReadonly,
  keyword,
  measure,
  union,
  withReadonly,
} from "./ty.js";
import type { Member, Shape, Ty } from "./ty.js";
import { alternatives, bare, orUndefined, resolved, without } from "./unwrap.js";

export function intersection(cx: TypeContext, types: readonly Ty[], site: Site): Ty {
  const distinct = withoutRepeats(types).filter((ty) => !isKeyword(resolved(ty), "unknown"));
  const parts = distinct.filter((ty) => !isEmptyObject(ty));
  if (parts.length === 0) return distinct[0] ?? keyword("unknown");
  // `T & {}` only takes null and undefined away.
  const present = parts.length < distinct.length ? parts.map((ty) => without(cx, ty, "null", "undefined")) : parts;
  const open = present.map(resolved).find((ty) => ty.kind === "parameter");
  if (open && distinct.length > 1) return obstacle(open, site, "this intersection");
  if (present.length === 1) return present[0]!;

  const common = commonLiterals(present);
  if (common) return common;
  const lists = present.map((ty) => alternatives(ty));
  const count = lists.reduce((product, list) => product * list.length, 1);
  if (count > MAX_WIDTH && lists.every((list) => list.length < count))
    return invalid(problem("unsupported-type", site, `an intersection of more than ${MAX_WIDTH} alternatives`));
  const named = cx.conventions.intersect(cx, present, site);
  if (named) return named;

  let combinations: Ty[][] = [[]];
  for (const list of lists)
    combinations = combinations.flatMap((combination) => list.map((member) => [...combination, member]));
  const members = combinations.map((combination) => combine(cx, combination, site));
  return union(members.length > 1 ? members.filter((member) => !hasContradiction(cx, member)) : members);
}

/** Two long lists of keys, as in `keyof A & keyof B`, need not be multiplied out. */
function commonLiterals(types: Ty[]): Ty | undefined {
  const lists = types.map((ty) => alternatives(ty).map(resolved));
  if (!lists.flat().every((ty) => ty.kind === "literal" && !ty.member)) return undefined;
  const keySets = lists.map((list) => new Set(list.map(({ key }) => key)));
  return union(lists[0]!.filter(({ key }) => keySets.every((keys) => keys.has(key))));
}

/** Judged by syntax, since asking for the members of a type that is being evaluated would go in a circle. */
export function isEmptyObject(ty: Ty): boolean {
  const target = resolved(ty);
  return target.kind === "object" && target.signatures?.length === 0;
}

/** The intersection of types that are no unions. */
export function combine(cx: TypeContext, types: Ty[], site: Site): Ty {
  const distinct = withoutRepeats(types.flatMap(unbranded));
  const blocked = distinct
    .map(resolved)
    .find((ty) => ty.kind === "invalid" || ty.kind === "parameter" || isOpaque(ty) || isKeyword(ty, "any"));
  if (blocked?.kind === "symbol" && distinct.some((ty) => isScalar(bare(ty)))) return keyword("never");
  const isInTheWay = blocked?.kind === "parameter" || (blocked?.kind === "function" && distinct.length > 1);
  if (blocked) return isInTheWay ? obstacle(blocked, site, "this intersection") : blocked;
  const classes = distinct.filter((ty) => resolved(ty).kind === "class");
  const isRelated = (a: Ty): boolean => classes.every((b) => isAssignable(cx, a, b));
  const hasObject =
    classes.length > 0 &&
    (distinct.some((ty) => resolved(ty).kind === "object" && !isSymbolBrand(ty)) || !classes.some(isRelated));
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

/** A plain object can stand for a class that has nothing but public fields. */
function isPlainData(cx: TypeContext, type: Ty): boolean {
  const ty = resolved(type);
  if (ty.kind !== "class" || isAmbientClass(ty)) return false;
  return behaviourOf(cx, ty).length === 0 && !cx.conventions.isNominal(cx, ty);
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
  if (target.kind === "invalid" || target.kind === "literal" || resolved(base).kind === "wrapper") return base;
  return { kind: "brand", base, brands, ...measure("brand", [base, ...brands]) };
}

function narrower(cx: TypeContext, a: Ty, b: Ty, site: Site): Ty {
  const [first, second] = [resolved(a), resolved(b)];
  if (first.kind === "array" && second.kind === "array")
    return withReadonly(
      collection("array", bothOf(cx, first.element, second.element, site)),
      isReadonly(first) && isReadonly(second),
    );
  if (first.kind === "template" && second.kind === "template") return templateOfBoth(first, second);
  // A marker such as `Int` is as wide as `number` to TypeScript, but says more.
  const [preferred, other] = first.kind === "keyword" ? [b, a] : [a, b];
  // Though `number` may be assigned to an enum, the enum is the narrower.
  const verdicts = [relate(cx, preferred, other).verdict, relate(cx, other, preferred).verdict];
  if (verdicts.includes("yes")) return verdicts[0] === "yes" ? preferred : other;
  const isDisjoint =
    !verdicts.includes("unknown") && [first, second].some((ty) => ty.kind === "keyword" || ty.kind === "literal");
  return isDisjoint ? keyword("never") : obstacle(first, site, "this intersection");
}

/** The type of a value that two types both have. `any` would make an intersection `any`, but the other type still holds. */
function bothOf(cx: TypeContext, a: Ty, b: Ty, site: Site): Ty {
  const known = [a, b].filter((ty) => !isKeyword(resolved(ty), "any"));
  return known.length > 0 ? intersection(cx, known, site) : a;
}

function mergedShape(cx: TypeContext, objects: Ty[], site: Site): Shape {
  const merged = emptyShape();
  const members = new Map<string, Member>();
  for (const shape of objects.map((ty) => takenShape(ty, shapeOf(cx, ty)!))) {
    for (const member of shape.members) {
      const namesake = members.get(member.name);
      members.set(member.name, namesake ? mergedMember(cx, namesake, member, site) : member);
    }
    for (const index of shape.indexes) {
      const namesake = merged.indexes.find(({ keyType }) => keyType.key === index.keyType.key);
      if (namesake) namesake.value = bothOf(cx, namesake.value, index.value, site);
      else merged.indexes.push({ ...index });
    }
    merged.hasOptionalSymbolKey ||= shape.hasOptionalSymbolKey;
    merged.faults.push(...shape.faults);
    merged.unnamed.push(...shape.unnamed);
    merged.sources.push(...shape.sources);
  }
  return { ...merged, members: [...members.values()] };
}

function mergedMember(cx: TypeContext, first: Member, second: Member, site: Site): Member {
  const isOptional = first.isOptional && second.isOptional;
  const typeOf = (member: Member): Ty => orUndefined(member.type(), member.isOptional && !isOptional);
  const type = (): Ty => bothOf(cx, typeOf(first), typeOf(second), site);
  return { ...first, type, isOptional, origin: { kind: "intersected", members: [first, second] } };
}

/** `{ kind: "a" } & { kind: "b" }` has no value. */
export function hasContradiction(cx: TypeContext, ty: Ty): boolean {
  if (ty.kind !== "object" || ty.declared) return false;
  const isDiscriminant = (member: Member): boolean =>
    !member.isOptional && intersectedIn(member).some((part) => isUnit(cx, part.type()));
  return ty.shape().members.some((member) => isDiscriminant(member) && isKeyword(resolved(member.type()), "never"));
}

function intersectedIn({ origin }: Member): Member[] {
  if (origin.kind === "taken") return intersectedIn(origin.member);
  return origin.kind === "intersected" ? [...origin.members, ...origin.members.flatMap(intersectedIn)] : [];
}

/** It leaves generic aliases shut: their operators may need the type that is being evaluated. */
function isUnit(cx: TypeContext, ty: Ty): boolean {
  if (ty.kind === "alias")
    return (
      ty.declared.arguments.length === 0 &&
      cx.budget.spend(
        () => isUnit(cx, ty.target()),
        () => false,
      )
    );
  if (ty.kind === "union") return ty.members.every((member) => isUnit(cx, member));
  return ty.kind === "literal" || ty.kind === "enum" || isKeyword(ty, "null", "undefined", "never", "boolean");
}
