// `A & B`
import { problem, type Site } from "../../diagnostics/problem.js";
import { mergeAnnotations } from "../annotations/annotation.js";
import { inheritable } from "../annotations/options.js";
import type { Context } from "../context.js";
import { isAssignable } from "./assignable.js";
import { obstacle } from "./environment.js";
import { anonymousObject, emptyShape, shapeOf } from "./shapes.js";
import { collection, invalid, isKeyword, keyword, measure, union, type Member, type Shape, type Ty } from "./ty.js";
import { alternatives, bare, resolved, without } from "./unwrap.js";

const MAX_MEMBERS = 10_000;

export function intersection(cx: Context, types: readonly Ty[], site: Site): Ty {
  const distinct = [...new Map(types.map((ty) => [resolved(ty).key, ty])).values()].filter(
    (ty) => !isKeyword(resolved(ty), "unknown"),
  );
  const parts = distinct.filter((ty) => !isEmptyObject(ty));
  if (parts.length === 0) return distinct[0] ?? keyword("unknown");
  // `T & {}` only takes null and undefined away.
  const present = parts.length < distinct.length ? parts.map((ty) => without(ty, "null", "undefined")) : parts;
  const open = present.map(resolved).find((ty) => ty.kind === "parameter");
  if (open && distinct.length > 1) return obstacle(open, site, "this intersection");
  if (present.length === 1) return present[0]!;

  let combinations: Ty[][] = [[]];
  for (const ty of present) {
    combinations = combinations.flatMap((combination) => alternatives(ty).map((member) => [...combination, member]));
    if (combinations.length > MAX_MEMBERS)
      return invalid(problem("unsupported-type", site, `an intersection of more than ${MAX_MEMBERS} alternatives`));
  }
  const members = combinations.map((combination) => combine(cx, combination, site));
  return union(members.length > 1 ? members.filter((member) => !hasContradiction(member)) : members);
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
  const distinct = [...new Map(types.map((ty) => [resolved(ty).key, ty])).values()];
  const blocked = distinct
    .map(resolved)
    .find((ty) => ty.kind === "invalid" || ty.kind === "parameter" || isKeyword(ty, "any"));
  if (blocked) return blocked.kind === "parameter" ? obstacle(blocked, site, "this intersection") : blocked;
  const objects = distinct.filter((ty) => resolved(ty).kind === "object");
  const values = distinct.filter(
    (ty) => !objects.includes(ty) && !(objects.length > 0 && isKeyword(resolved(ty), "object")),
  );
  if (values.length === 0)
    return objects.length === 1
      ? objects[0]!
      : anonymousObject(cx, "intersection", site, objects, () => mergedShape(cx, objects, site));

  const value = values.reduce((a, b) => narrower(cx, a, b, site));
  const target = bare(value);
  if (objects.length === 0 || target.kind === "invalid") return value;
  if (isKeyword(target, "null", "undefined", "never")) return keyword("never");
  if (["class", "array", "tuple", "set", "map"].includes(target.kind)) {
    return invalid(
      problem(
        "unsupported-type",
        site,
        `an intersection of ${target.kind === "class" ? "a class" : "a collection"} with an object type`,
      ),
    );
  }
  return target.kind === "literal" || (value !== target && resolved(value) !== target)
    ? value
    : { kind: "brand", base: value, brands: objects, ...measure("brand", [value, ...objects]) };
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
  const type = (): Ty => intersection(cx, [first.type(), second.type()], site);
  return {
    ...first,
    type,
    isOptional,
    isMerged: true,
    model: first.model ?? second.model,
    annotation: mergeAnnotations(first.annotation, second.annotation),
  };
}

/** `{ kind: "a" } & { kind: "b" }` has no value. */
function hasContradiction(ty: Ty): boolean {
  if (ty.kind !== "object" || ty.declared) return false;
  return ty
    .shape()
    .members.some((member) => member.isMerged && !member.isOptional && isKeyword(resolved(member.type()), "never"));
}
