// The members that are left of a union once it is tidied up.
import { isKeyword, keyword, type Ty } from "../evaluate/ty.js";
import { alternatives, resolved, without } from "../evaluate/unwrap.js";
import { isPlainLiteral, wholeEnum } from "./enums.js";

/** The one type that a union comes to apart from null and undefined, if it does. */
export function simplified(ty: Ty, isTagged: boolean): Ty | undefined {
  const target = resolved(ty);
  const isNullish = (member: Ty): boolean => isKeyword(resolved(member), "null", "undefined");
  const written = (target.kind === "union" ? target.members : []).filter((member) => !isNullish(member));
  const members = presentMembers(ty);
  if (members.length === 0) return without(ty, "null", "undefined");
  if (isTagged && (members.length > 1 || resolved(members[0]!).kind !== "keyword")) return undefined;
  if (written.length === 1) return written[0];
  return members.length === 1 ? members[0] : wholeEnum(members);
}

/** A union's members without null, undefined, and the literals that a wider member covers. */
export function presentMembers(ty: Ty, keeps?: (member: Ty) => boolean): Ty[] {
  const members = alternatives(ty, keeps).filter((member) => !isKeyword(resolved(member), "null", "undefined"));
  const targets = members.map(resolved);
  const keywords = new Set<string>(targets.flatMap((target) => (target.kind === "keyword" ? [target.name] : [])));
  const booleans = targets.filter((target) => target.kind === "literal" && typeof target.value === "boolean");
  if (booleans.length > 1) keywords.add("boolean");
  const rest = members.filter((_, index) => {
    const target = targets[index]!;
    return target.kind === "literal"
      ? !(isPlainLiteral(target) && keywords.has(typeof target.value))
      : !isKeyword(target, "boolean");
  });
  return keywords.has("boolean") ? [...rest, keyword("boolean")] : rest;
}
