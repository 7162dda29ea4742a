// Looking through aliases and unions.
import { problem } from "../diagnostics/problem.js";
import type { TypeContext } from "./context.js";
import { invalid, isKeyword, keyword, literal, union, valuesKey } from "./ty.js";
import type { AliasTy, TupleElement, Ty } from "./ty.js";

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

/** The type as TypeScript has it, without aliases, markers and wrappers. */
export function bare(ty: Ty): Ty {
  const target = resolved(ty);
  return target.kind === "wrapper" || target.kind === "marker" ? bare(target.base) : target;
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

/**
 * Applies `change` to each constituent. What does not change keeps its names.
 * With `keepsMembers`, a changed member still stands for the one that it was, as in `Partial<A | B>`.
 */
export function distribute(cx: TypeContext, ty: Ty, change: (member: Ty) => Ty, keepsMembers = false): Ty {
  const named = cx.conventions.distribute(cx, ty, change, keepsMembers);
  if (named) return named;
  const members = constituents(ty);
  const changed = members.map((member) => change(member));
  return changed.every((member, index) => member.key === members[index]!.key) ? ty : union(changed);
}

export function isNullish(ty: Ty): boolean {
  return isKeyword(resolved(ty), "null", "undefined");
}

export function without(cx: TypeContext, ty: Ty, ...names: ("null" | "undefined")[]): Ty {
  const isDropped = (member: Ty): boolean => isKeyword(resolved(member), ...names);
  if (!alternatives(ty).some(isDropped)) return ty;
  const target = resolved(ty);
  const result = union(target.kind === "union" ? target.members.map((member) => without(cx, member, ...names)) : []);
  return result.kind === "union" ? cx.conventions.subset(cx, ty, result) : result;
}

/** Without `undefined`, but with `void`, which an optional element or property does not absorb. */
export function definedPart(cx: TypeContext, ty: Ty): Ty {
  const voids = alternatives(ty).filter((member) => resolved(member).key === "void");
  return union([without(cx, ty, "undefined"), ...voids]);
}

export function orUndefined(type: Ty, isOptional = true): Ty {
  return isOptional ? union([type, keyword("undefined")]) : type;
}

/** Whoever meets such a type must stop searching: its other branches are endless too. */
export function isEndless(ty: Ty): boolean {
  return ty.kind === "invalid" && ty.problem.code === "infinite-type";
}

export function isSymbol(ty: Ty): boolean {
  return resolved(ty).kind === "symbol";
}

/** The elements that `...type` stands for. */
export function spreadOf(type: Ty): TupleElement[] | undefined {
  const spread = withoutBrand(type);
  if (spread.kind === "parameter") return [{ type: spread, form: "rest", isSpread: true }];
  return spread.kind === "tuple"
    ? spread.elements
    : spread.kind === "array"
      ? [{ type: spread.element, form: "rest" }]
      : undefined;
}

/** Without the later ones of types that differ only to TypeScript, as `T[]` and `readonly T[]` do. */
export function distinctValues(types: readonly Ty[]): Ty[] {
  const seen = new Set<string>();
  return types.filter((ty) => seen.size < seen.add(valuesKey(resolved(ty))).size);
}

/** `bare`, where a union with `any` or `unknown` among its members is just that. */
export function absorbed(ty: Ty): Ty {
  const target = bare(ty);
  const members = target.kind === "union" ? alternatives(target).map(bare) : [];
  return (
    members.find((member) => isKeyword(member, "any")) ??
    members.find((member) => isKeyword(member, "unknown")) ??
    target
  );
}
