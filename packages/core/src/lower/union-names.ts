// What the issues of a union say was expected.
import { builtinOf, unserved } from "../annotations/markers.js";
import { literalKey } from "../basics/literals.js";
import { declaredOf, type Ty } from "../types/ty.js";
import type { Context } from "./context.js";
import { isLiteralUnion } from "./enums.js";

const MAX_NAMES = 8;

/** As in "a string, a number or Address". */
export function describeMembers(cx: Context, members: readonly Ty[]): string {
  const names = [...new Set(members.map((member) => nameOf(cx, member)))];
  const areAlike = names.length === 1 && members.length > 1;
  if (areAlike || names.length > MAX_NAMES) return `one of ${members.length} types`;
  const last = names.pop()!;
  return names.length > 0 ? `${names.join(", ")} or ${last}` : last;
}

function nameOf(cx: Context, type: Ty): string {
  const ty = unserved(type);
  const name = cx.showsNames ? declaredOf(type)?.name : undefined;
  switch (ty.kind) {
    case "literal":
      return literalKey(ty.value);
    case "keyword":
    case "marker":
      return builtinOf(ty)?.wording ?? `a ${ty.name}`;
    case "brand":
      return nameOf(cx, ty.base);
    case "template":
      return `a string like ${ty.spelling}`;
    case "array":
    case "set":
      return "an array";
    case "tuple":
      return ty.elements.every(({ form }) => form === "required") ? `an array of ${ty.elements.length}` : "a tuple";
    default:
      return name ?? (isLiteralUnion(cx, ty) ? "an enum's value" : "an object");
  }
}
