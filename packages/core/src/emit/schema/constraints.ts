// Constraints hold for the decoded value, so they enter the schema only where that is also the JSON value.
import { CONSTRAINTS } from "../../model/constraints.js";
import { anyOf, orNull, type JsonSchema } from "../../model/json-schema.js";
import type { Constraint, TypeModel } from "../../model/model.js";
import type { SchemaDocument } from "./document.js";
import { instantiatedBody } from "./instances.js";
import { portablePattern } from "./patterns.js";
import { typeSchema } from "./types.js";

/** Undefined if the constraints add nothing to the type's schema. */
export function constrainedSchema(
  document: SchemaDocument,
  type: TypeModel,
  constraints: readonly Constraint[],
): JsonSchema | undefined {
  if (constraints.every(({ name }) => Object.keys(CONSTRAINTS[name].keywords).length === 0)) return undefined;
  const constrain = (inner: TypeModel): JsonSchema =>
    constrainedSchema(document, inner, constraints) ?? typeSchema(document, inner);
  const own = (): JsonSchema => typeSchema(document, type, { isExpanded: true });
  switch (type.kind) {
    case "nullable":
      return orNull(constrain(type.type));
    case "optional":
      return constrain(type.type);
    case "using":
    case "registered":
      return undefined;
    case "skipping":
      // Elements are counted after the invalid ones are dropped.
      return tightened(
        own(),
        constraints.filter(({ name }) => CONSTRAINTS[name].limit?.end === "lower"),
      );
    case "builtin": {
      const schema = own();
      // The length of encoded text is not that of the value.
      if (schema.contentEncoding) return undefined;
      return schema.anyOf
        ? anyOf(schema.anyOf.map((form) => tightened(form, constraints)))
        : tightened(schema, constraints);
    }
    case "reference": {
      const body = instantiatedBody(document.model, type);
      if (body.kind === "alias") return constrain(body.type);
      if (body.kind === "union") return anyOf(body.members.map((member) => constrain(member.type)));
      const isRespelt =
        body.kind === "enum" &&
        (body.fallback !== undefined || body.members.some(({ value, wires }) => wires.some((wire) => wire !== value)));
      return isRespelt ? undefined : tightened(own(), constraints);
    }
    default:
      return tightened(own(), constraints);
  }
}

function tightened(schema: JsonSchema, constraints: readonly Constraint[]): JsonSchema {
  const result: Record<string, unknown> = { ...schema };
  for (const { name, value } of constraints) {
    const { keywords, limit } = CONSTRAINTS[name];
    const keyword = keywords[String(schema.type)];
    const isPattern = typeof value === "object" && "source" in value;
    const given = isPattern ? portablePattern(value.source, value.flags) : Number(value);
    if (!keyword || (typeof given !== "string" && !Number.isFinite(given))) continue;
    if (result[keyword] === undefined) result[keyword] = given;
    else if (limit)
      result[keyword] = (limit.end === "lower" ? Math.max : Math.min)(result[keyword] as number, given as number);
    else result.allOf = [...((result as JsonSchema).allOf ?? []), { [keyword]: given }];
  }
  return result;
}
