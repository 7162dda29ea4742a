import { outerTag } from "../annotations/tags.js";
import type { Body, TupleBody } from "../model/model.js";
import type { TupleTy, Ty } from "../types/ty.js";
import { bare, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { enumBody, isLiteralUnion } from "./enums.js";
import type { Use } from "./findings.js";
import { classBody } from "./hierarchy.js";
import { lowerType, lowerUnserved } from "./lower-type.js";
import { objectBody } from "./object-types.js";
import { unionBody } from "./unions.js";

/** The definition of a type that needs code of its own. A union's null and undefined are not part of it. */
export function bodyOfType(cx: Context, ty: Ty, use: Use): Body {
  const target = resolved(ty);
  const tag = outerTag(cx, ty);
  if (isLiteralUnion(cx, ty)) return enumBody(cx, ty, tag, use);
  switch (target.kind) {
    case "class":
      return classBody(cx, target, use);
    case "object":
      return tag?.options.discriminator === undefined ? objectBody(cx, ty, use) : unionBody(cx, ty, tag, use);
    case "tuple":
      return tupleBody(cx, target, use);
    case "template":
      return { kind: "template", pattern: target.pattern, spelling: target.spelling };
    case "brand":
      // A class may have no adapter but a custom one.
      return {
        kind: "alias",
        type: (bare(target.base).kind === "class" ? lowerType : lowerUnserved)(cx, target.base, use),
      };
    default:
      return unionBody(cx, ty, tag, use);
  }
}

function tupleBody(cx: Context, { elements }: TupleTy, use: Use): TupleBody {
  const types = elements.map(({ type }) => lowerType(cx, type, use));
  const restIndex = elements.findIndex(({ form }) => form === "rest");
  const headLength = restIndex < 0 ? elements.length : restIndex;
  const required = elements.slice(0, headLength).filter(({ form }) => form === "required").length;
  return {
    kind: "tuple",
    required,
    head: types.slice(0, headLength),
    rest: types[restIndex],
    tail: types.slice(headLength + 1),
  };
}
