// What the issues of a union say was expected.
import { literalKey } from "../../model/types.js";
import type { Context } from "../context.js";
import { declaredOf, type Ty } from "../evaluate/ty.js";
import { bare } from "../evaluate/unwrap.js";
import { isLiteralUnion } from "./enums.js";

const MAX_NAMES = 8;

const BUILTIN_NAMES: Record<string, string | undefined> = {
  date: "a date",
  url: "a URL",
  bytes: "base64",
  char: "one character",
  epochMillis: "a timestamp",
  epochSeconds: "a timestamp",
};

/** As in "a string, a number or Address". */
export function describeMembers(cx: Context, members: readonly Ty[]): string {
  const names = [...new Set(members.map((member) => nameOf(cx, member)))];
  const areAlike = names.length === 1 && members.length > 1;
  if (areAlike || names.length > MAX_NAMES) return `one of ${members.length} types`;
  const last = names.pop()!;
  return names.length > 0 ? `${names.join(", ")} or ${last}` : last;
}

function nameOf(cx: Context, type: Ty): string {
  const ty = bare(type);
  const name = cx.showsNames ? declaredOf(type)?.name : undefined;
  switch (ty.kind) {
    case "literal":
      return literalKey(ty.value);
    case "keyword":
      return ty.name === "object" ? "an object" : `a ${ty.name}`;
    case "builtin":
      return BUILTIN_NAMES[ty.name] ?? "an integer";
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
      return name ?? (isLiteralUnion(ty) ? "an enum's value" : "an object");
  }
}
