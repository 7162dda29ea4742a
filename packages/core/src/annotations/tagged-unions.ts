// Keeps the tag of a union on what an operator makes of it, as in `Exclude<Pet, Cat>` or `Pet & Stamped`.
import type { Site } from "../diagnostics/problem.js";
import { inheritable } from "../model/options.js";
import type { TypeContext } from "../types/context.js";
import { combine, hasContradiction, intersection } from "../types/intersection.js";
import { declaredOf, isKeyword, keyword, measure, union, type Ty, type UnionTy } from "../types/ty.js";
import { alternatives, constituents, distribute, resolved } from "../types/unwrap.js";
import { readingUnlabelled } from "./compatibility.js";
import type { ModelOptions } from "./options.js";
import { taggedAlias, tagOf, type DerivedAlias } from "./tags.js";

/** A member of a labelled union that an operator has changed. It keeps the label of the one that it was. */
type Relabelled = Ty & { was?: Ty };

/** The type that gives a member of a labelled union its label. */
export function labelSource(member: Relabelled): Ty {
  return member.was ?? member;
}

/** The discriminator that the alias of a union names. */
export function labelKeyOf(cx: TypeContext, ty: Ty): string | undefined {
  const alias = resolved(ty).kind === "union" ? taggedAlias(cx, ty) : undefined;
  return alias && tagOf(cx, alias).options.discriminator;
}

/** Undefined if no union in the type has a tag. */
export function distributeTagged(
  cx: TypeContext,
  ty: Ty,
  change: (member: Ty) => Ty,
  keepsMembers: boolean,
): Ty | undefined {
  if (ty.kind !== "alias" && ty.kind !== "union") return undefined;
  const tagged = taggedAlias(cx, ty);
  // A faulty union may contain itself.
  let isSound: boolean | undefined;
  const isGroup = (member: Ty): boolean =>
    resolved(member).kind === "union" &&
    !!taggedAlias(cx, member) &&
    (isSound ??= alternatives(ty).every(({ kind }) => kind !== "invalid"));
  const parts = alternatives(ty, isGroup);
  if (!tagged && !parts.some(isGroup)) return undefined;

  const isLabelled = labelKeyOf(cx, ty) !== undefined;
  const outcomes = parts
    .flatMap((part) => (isGroup(part) ? [part] : constituents(part)))
    .map((member) => {
      const changed = isGroup(member) ? distribute(cx, member, change, keepsMembers) : change(member);
      const isKept = changed.key === member.key;
      const isGone = isKeyword(changed, "never");
      const isRelabelled = !isKept && !isGone && isLabelled && (keepsMembers || isPartOf(changed, member));
      return { changed, member, isKept, isRelabelled, isStillMember: isKept || isGone || isRelabelled };
    });
  if (outcomes.every(({ isKept }) => isKept)) return ty;
  const result = union(
    outcomes.map(({ changed, member, isRelabelled }) =>
      isRelabelled ? asCase(cx, changed, member, tagged!) : changed,
    ),
  );
  if (!tagged || result.kind !== "union" || !outcomes.every(({ isStillMember }) => isStillMember)) return result;
  const hasInnerUnion = outcomes.some(
    ({ changed, member, isRelabelled }) => isRelabelled && (changed.kind !== "object" || isGroup(member)),
  );
  const subset = taggedSubset(cx, ty, result);
  return hasInnerUnion ? readingUnlabelled(cx, subset) : subset;
}

function isPartOf(part: Ty, whole: Ty): boolean {
  const keys = new Set(alternatives(whole).map((member) => resolved(member).key));
  return alternatives(part).every((member) => keys.has(resolved(member).key));
}

/** What has become of one member of a labelled union. If that is a union, a tag keeps it whole, under the one label. */
function asCase(cx: TypeContext, changed: Ty, member: Ty, outer: DerivedAlias): Relabelled {
  const was = labelSource(member);
  const target = resolved(changed);
  if (target.kind !== "union" || taggedAlias(cx, changed)) return { ...changed, was };
  const alias = derivedAlias(cx, "case", outer, target, inheritable);
  return { ...alias, declared: { ...alias.declared, name: declaredOf(was)?.name ?? outer.declared.name }, was };
}

/** What is left of a union keeps the union's discriminator, and its fallback if that is left too. */
export function taggedSubset(cx: TypeContext, whole: Ty, part: UnionTy): Ty {
  const alias = taggedAlias(cx, whole);
  if (!alias) return part;
  return derivedAlias(cx, "subset", alias, part, (options) => {
    const isFallback = (ty: Ty): boolean => ty.kind === "literal" && ty.value === options.fallback;
    return part.members.map(resolved).some(isFallback) ? options : { ...options, fallback: undefined };
  });
}

function derivedAlias(
  cx: TypeContext,
  purpose: string,
  from: DerivedAlias,
  target: Ty,
  change: (options: ModelOptions) => ModelOptions,
): DerivedAlias {
  const tag = tagOf(cx, from);
  return {
    ...from,
    ...measure(purpose, [from, target]),
    declared: { ...from.declared, address: undefined },
    target: () => target,
    tag: { ...tag, options: change(tag.options) },
  };
}

/** Undefined if no operand is a labelled union. Otherwise the other operands go into each of its members. */
export function intersectLabelled(cx: TypeContext, operands: Ty[], site: Site): Ty | undefined {
  const unions = operands.filter((ty) => alternatives(ty).length > 1);
  const labelled = unions.find((ty) => labelKeysIn(cx, ty).length > 0);
  if (!labelled) return undefined;
  const withRest = (member: Ty): Ty => {
    const rest = operands.map((ty) => (ty === labelled ? member : underOneLabel(cx, ty, labelled, member)));
    const combined = unions.length > 1 ? intersection(cx, rest, site) : combine(cx, rest, site);
    return hasContradiction(cx, combined) ? keyword("never") : combined;
  };
  const result = distribute(cx, labelled, withRest, true);
  return unions.length > 1 ? readingUnlabelled(cx, result) : result;
}

/** The key of the labelled union that a type is, or those of the ones among its members. */
function labelKeysIn(cx: TypeContext, ty: Ty): string[] {
  const isLabelled = (part: Ty): boolean => labelKeyOf(cx, part) !== undefined;
  return (isLabelled(ty) ? [ty] : alternatives(ty, isLabelled)).flatMap((part) => labelKeyOf(cx, part) ?? []);
}

/** One key holds one label, so `other` loses its own if it has the same key. If it shares members, they must be the same one. */
function underOneLabel(cx: TypeContext, other: Ty, labelled: Ty, member: Ty): Ty {
  const keys = labelKeysIn(cx, labelled);
  if (!labelKeysIn(cx, other).some((key) => keys.includes(key))) return other;
  const sourceKey = (ty: Ty): string => resolved(labelSource(ty)).key;
  const own = new Set(alternatives(labelled).map(sourceKey));
  const members = alternatives(other);
  const isShared = members.some((part) => resolved(part).kind !== "keyword" && own.has(sourceKey(part)));
  return union(isShared ? members.filter((part) => sourceKey(part) === sourceKey(member)) : members);
}
