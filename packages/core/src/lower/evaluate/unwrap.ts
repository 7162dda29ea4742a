// Looking through aliases and unions.
import { problem } from "../../diagnostics/problem.js";
import { inheritable } from "../annotations/options.js";
import { declaredOf, invalid, isKeyword, literal, measure, union, type AliasTy, type Ty, type UnionTy } from "./ty.js";

const MAY_HIDE_MEMBERS = new Set<Ty["kind"]>(["alias", "union", "enum", "invalid"]);

/** The aliases that a type goes through, outermost first, and the type behind them. */
export function aliasChain(ty: Ty): { aliases: AliasTy[]; target: Ty } {
  const aliases: AliasTy[] = [];
  let target = ty;
  while (target.kind === "alias") {
    const { key, declared } = target;
    if (aliases.some((alias) => alias.key === key))
      return { aliases: [], target: invalid(problem("circular-type", declared.site, declared.name)) };
    aliases.push(target);
    target = target.target();
  }
  return { aliases, target };
}

export function resolved(ty: Ty): Ty {
  return ty.kind === "alias" ? aliasChain(ty).target : ty;
}

/** The type as TypeScript has it, where `Using<T, …>` and `Provided<T>` are just `T`. */
export function bare(ty: Ty): Ty {
  const target = resolved(ty);
  return target.kind === "using" || target.kind === "provided" ? bare(target.base) : target;
}

/** `bare`, and also without a brand. */
export function withoutBrand(ty: Ty): Ty {
  const target = bare(ty);
  return target.kind === "brand" ? withoutBrand(target.base) : target;
}

/** The members of a union, however they are nested. One that is no union keeps its alias, and so does one that `keeps`. */
export function alternatives(ty: Ty, keeps: (ty: Ty) => boolean = () => false): Ty[] {
  // Nearly every type is no union, or one of plain members.
  if (ty.kind === "union" ? ty.members.every(isSingle) : isSingle(ty))
    return ty.kind === "union" ? [...ty.members] : [ty];
  const found = new Map<string, Ty>();
  const finished = new Set<string>();
  let endless: Ty | undefined;
  const visit = (member: Ty, around: string[]): void => {
    if (endless) return;
    const target = resolved(member);
    if (isEndless(target)) endless = target;
    const parts = target.kind === "union" ? target.members : target.kind === "enum" ? target.members() : undefined;
    if (!parts || (around.length > 0 && keeps(member))) {
      if (!isKeyword(target, "never") && !found.has(target.key)) found.set(target.key, member);
    } else if (around.includes(target.key)) {
      const { site, name } = (member as AliasTy).declared;
      found.set(target.key, invalid(problem("circular-type", site, name)));
    } else if (!finished.has(target.key)) {
      const within = [...around, target.key];
      for (const part of parts) visit(part, within);
      finished.add(target.key);
    }
  };
  visit(ty, []);
  return endless ? [endless] : [...found.values()];
}

function isSingle(ty: Ty): boolean {
  return ty.kind === "keyword" ? ty.name !== "never" : !MAY_HIDE_MEMBERS.has(ty.kind);
}

/** `alternatives`, with `boolean` as its two values: what a conditional type distributes over. */
export function constituents(ty: Ty): Ty[] {
  return alternatives(ty).flatMap((member) =>
    isKeyword(resolved(member), "boolean") ? [literal(true), literal(false)] : [member],
  );
}

/** The outermost alias of a type that has a `@json` tag. */
export function taggedAlias(ty: Ty): AliasTy | undefined {
  return aliasChain(ty).aliases.find((alias) => alias.annotation().site && alias.declared.binding);
}

/** The discriminator that the alias of a union names. */
export function labelKeyOf(ty: Ty): string | undefined {
  return resolved(ty).kind === "union" ? taggedAlias(ty)?.annotation().options.discriminator : undefined;
}

export function isLabelled(ty: Ty): boolean {
  return labelKeyOf(ty) !== undefined;
}

/** The type that gives a member of a labelled union its label. */
export function originOf(member: Ty): Ty {
  return member.origin ?? member;
}

/**
 * Applies `change` to each constituent. What does not change keeps its names.
 * With `keepsLabels`, a changed member is still the member that it was of a labelled union.
 */
export function distribute(ty: Ty, change: (member: Ty) => Ty, keepsLabels = false): Ty {
  // A faulty union may contain itself.
  const isSound = alternatives(ty).every((member) => member.kind !== "invalid");
  const isGroup = (member: Ty): boolean => isSound && resolved(member).kind === "union" && !!taggedAlias(member);
  const members = alternatives(ty, isGroup).flatMap((member) => (isGroup(member) ? [member] : constituents(member)));
  const changed = members.map((member) => (isGroup(member) ? distribute(member, change, keepsLabels) : change(member)));
  const isKept = (member: Ty, index: number): boolean => member.key === members[index]!.key;
  if (changed.every(isKept)) return ty;
  const tagged = taggedAlias(ty);
  const isGone = (member: Ty): boolean => isKeyword(member, "never");
  const isRelabelled = (member: Ty, index: number): boolean =>
    !isKept(member, index) && !isGone(member) && isLabelled(ty) && (keepsLabels || isPartOf(member, members[index]!));
  const result = union(
    changed.map((member, index) => (isRelabelled(member, index) ? asCase(member, members[index]!, tagged!) : member)),
  );
  const isSubset = changed.every(
    (member, index) => isKept(member, index) || isGone(member) || isRelabelled(member, index),
  );
  if (!tagged || !isSubset || result.kind !== "union") return result;
  const hasGroups = changed.some(
    (member, index) => isRelabelled(member, index) && (member.kind !== "object" || isGroup(members[index]!)),
  );
  return { ...withTag(result, tagged), mayLackLabel: tagged.mayLackLabel || hasGroups };
}

function isPartOf(part: Ty, whole: Ty): boolean {
  const keys = new Set(alternatives(whole).map((member) => resolved(member).key));
  return alternatives(part).every((member) => keys.has(resolved(member).key));
}

/** What has become of one member of a labelled union. If that is a union, a tag keeps it whole, under the one label. */
function asCase(changed: Ty, member: Ty, outer: AliasTy): Ty {
  const origin = originOf(member);
  const target = resolved(changed);
  if (target.kind !== "union" || taggedAlias(changed)) return { ...changed, origin };
  const annotation = outer.annotation();
  return {
    ...outer,
    ...measure("case", [outer, target]),
    declared: { ...outer.declared, name: declaredOf(origin)?.name ?? outer.declared.name, address: undefined },
    target: () => target,
    annotation: () => ({ ...annotation, options: inheritable(annotation.options) }),
    origin,
  };
}

/** What `Exclude` leaves of a union keeps the union's discriminator, and its fallback if that is left too. */
function withTag(subset: UnionTy, alias: AliasTy): AliasTy {
  const annotation = alias.annotation();
  const isFallback = (ty: Ty): boolean => ty.kind === "literal" && ty.value === annotation.options.fallback;
  const fallback = subset.members.map(resolved).some(isFallback) ? annotation.options.fallback : undefined;
  return {
    ...alias,
    ...measure("subset", [alias, subset]),
    declared: { ...alias.declared, address: undefined },
    target: () => subset,
    annotation: () => ({ ...annotation, options: { ...annotation.options, fallback } }),
  };
}

export function without(ty: Ty, ...names: ("null" | "undefined")[]): Ty {
  const isDropped = (member: Ty): boolean => isKeyword(resolved(member), ...names);
  if (!alternatives(ty).some(isDropped)) return ty;
  const target = resolved(ty);
  const result = union(target.kind === "union" ? target.members.map((member) => without(member, ...names)) : []);
  const tagged = taggedAlias(ty);
  return tagged && result.kind === "union" ? withTag(result, tagged) : result;
}

/** Whoever meets such a type must stop searching: its other branches are endless too. */
export function isEndless(ty: Ty): boolean {
  return ty.kind === "invalid" && ty.problem.code === "infinite-type";
}

export function isSymbol(ty: Ty): boolean {
  const target = resolved(ty);
  return target.kind === "invalid" && target.global === "Symbol";
}
