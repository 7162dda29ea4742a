// The members that are left of a union once it is tidied up.
import { isKeyword, keyword, type Ty } from "../types/ty.js";
import { alternatives, distinctValues, isNullish, resolved, without } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { isPlainLiteral, wholeEnum } from "./enums.js";

/** The one type that a union comes to apart from null and undefined, if it does. */
export function simplified(cx: Context, ty: Ty, isTagged: boolean): Ty | undefined {
  const target = resolved(ty);
  const written = (target.kind === "union" ? target.members : []).filter((member) => !isNullish(member));
  const members = presentMembers(cx, ty);
  if (members.length === 0) return without(cx, ty, "null", "undefined");
  if (isTagged && (members.length > 1 || resolved(members[0]!).kind !== "keyword")) return undefined;
  if (written.length === 1) return written[0];
  return members.length === 1 ? members[0] : wholeEnum(members);
}

/** A union's members without null, undefined, and the literals that a wider member covers. */
export function presentMembers(cx: Context, ty: Ty, keeps?: (member: Ty) => boolean): Ty[] {
  const members = distinctValues(alternatives(ty, keeps)).filter((member) => !isNullish(member));
  const targets = members.map(resolved);
  const keywords = new Set<string>(targets.flatMap((target) => (target.kind === "keyword" ? [target.name] : [])));
  const booleans = targets.filter((target) => target.kind === "literal" && typeof target.value === "boolean");
  if (booleans.length > 1) keywords.add("boolean");
  const rest = members.filter((_, index) => {
    const target = targets[index]!;
    return target.kind === "literal"
      ? !(isPlainLiteral(cx, target) && keywords.has(typeof target.value))
      : !isKeyword(target, "boolean");
  });
  return keywords.has("boolean") ? [...rest, keyword("boolean")] : rest;
}
