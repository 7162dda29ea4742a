// How writing tells the members of a union apart.
import { annotatedMembers } from "../annotations/members.js";
import type { Literal } from "../basics/literals.js";
import type { Fit } from "../model/model.js";
import { globalValue, valueOf } from "../resolve/values.js";
import { shapeOf } from "../types/shapes.js";
import { globalOf, isKeyword, type Ty } from "../types/ty.js";
import { alternatives, bare } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { accessOf } from "./properties.js";

const PRIMITIVES = ["string", "number", "boolean", "bigint"];

export function fitOf(cx: Context, type: Ty): Fit {
  const ty = bare(type);
  const instanceOf = (name: string): Fit => ({ kind: "instance", model: globalValue(name) });
  switch (ty.kind) {
    case "keyword":
      if (ty.name === "null") return { kind: "values", values: [null] };
      if (ty.name === "object") return { kind: "some", fits: [{ kind: "record" }, { kind: "anything" }] };
      return PRIMITIVES.includes(ty.name) ? { kind: "typeof", name: ty.name as "string" } : { kind: "anything" };
    case "foreign":
    case "symbol":
      return instanceOf(globalOf(ty)!);
    case "set":
    case "map":
      return instanceOf(ty.kind === "set" ? "Set" : "Map");
    case "template":
      return { kind: "typeof", name: "string" };
    case "brand":
      return fitOf(cx, ty.base);
    case "array":
      return { kind: "array" };
    case "tuple":
      return {
        kind: "array",
        length: ty.elements.every(({ form }) => form === "required") ? ty.elements.length : undefined,
      };
    case "class": {
      const model = valueOf(cx, ty.declared.binding);
      return model ? { kind: "instance", model } : { kind: "anything" };
    }
    case "object": {
      const { members, indexes } = shapeOf(cx, type)!;
      if (members.length === 0 && indexes.length > 0) return { kind: "record" };
      const properties = annotatedMembers(cx, type).flatMap((member) => {
        if (member.annotation.options.ignore) return [];
        const memberType = member.type();
        const mayBeUndefined = alternatives(memberType)
          .map(bare)
          .some((part) => isKeyword(part, "undefined") || part.kind === "parameter");
        const access = indexes.length > 0 ? { kind: "data" as const } : accessOf(member, false);
        return [
          {
            name: member.name,
            access,
            isRequired: !member.isOptional && !mayBeUndefined,
            values: valuesOf(memberType),
            typeOf: primitiveOf(memberType),
          },
        ];
      });
      return { kind: "shape", properties, isOpen: indexes.length > 0 };
    }
    case "literal":
    case "enum":
    case "union": {
      const values = valuesOf(ty);
      return values
        ? { kind: "values", values }
        : { kind: "some", fits: alternatives(ty).map((member) => fitOf(cx, member)) };
    }
    default:
      return { kind: "anything" };
  }
}

function primitiveOf(type: Ty): string | undefined {
  const ty = bare(type);
  return ty.kind === "keyword" && PRIMITIVES.includes(ty.name) ? ty.name : undefined;
}

function valuesOf(ty: Ty): Literal[] | undefined {
  const members = alternatives(ty)
    .map(bare)
    .filter((member) => !isKeyword(member, "undefined"));
  const values = members.map((member) =>
    member.kind === "literal" ? member.value : isKeyword(member, "null") ? null : undefined,
  );
  return values.includes(undefined) ? undefined : (values as Literal[]);
}
