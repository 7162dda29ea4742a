// All that the compiler does only for the sake of older releases.
import type { SubtypesBody } from "../model/model.js";
import { bodyOf, type Definitions } from "../model/wire.js";
import { HOLDS_PROPERTIES } from "../types/brands.js";
import type { TypeContext } from "../types/context.js";
import { measure, union, type Ty } from "../types/ty.js";
import { bare } from "../types/unwrap.js";
import { labelKeyOf } from "./tagged-unions.js";
import { taggedAlias, type DerivedAlias } from "./tags.js";

/**
 * Release 0.1.0 wrote no label where a labelled union was intersected with another union, as in `Pet & (A | B)`.
 * This marks the labelled unions in such a type, so that they read those documents too.
 */
export function readingUnlabelled(cx: TypeContext, ty: Ty): Ty {
  if (ty.kind === "union") return union(ty.members.map((member) => readingUnlabelled(cx, member)));
  const alias = labelKeyOf(cx, ty) === undefined ? undefined : taggedAlias(cx, ty);
  if (!alias || alias.mayLackLabel) return ty;
  const declared = { ...alias.declared, address: undefined };
  return { ...alias, ...measure("unlabelled", [alias]), declared, mayLackLabel: true } as DerivedAlias;
}

/** The keys of the labels that a union's members are written with. A document of 0.1.0 has none of them either. */
export function innerLabelKeys(all: Definitions, { cases }: SubtypesBody): string[] {
  const keys = cases.flatMap(({ type }) => {
    const body = bodyOf(all, type);
    if (body?.kind !== "subtypes") return [];
    return [...(body.cases.every(({ needsLabel }) => needsLabel) ? [body.key] : []), ...innerLabelKeys(all, body)];
  });
  return [...new Set(keys)];
}

/** The brands whose symbols count for a type's identity. Libraries built by 0.1.0 know a primitive without them. */
export function brandsInIdentity(base: Ty, brands: Ty[]): Ty[] {
  return HOLDS_PROPERTIES.has(bare(base).kind) ? brands : [];
}
