// Constraints hold for the decoded value, so they enter the schema only where that is also the JSON value.
import type { Constraints, TypeModel } from "../../model/model.js";
import type { SchemaDocument } from "./document.js";
import { instantiatedBody } from "./instances.js";
import { anyOf, orNull, type Schema } from "./keywords.js";
import { portablePattern } from "./patterns.js";
import { typeSchema } from "./types.js";

/** Undefined if the constraints add nothing to the type's schema. */
export function constrainedSchema(
  document: SchemaDocument,
  type: TypeModel,
  constraints: Constraints,
): Schema | undefined {
  const { min, max, minLength, maxLength, pattern } = constraints;
  if ([min, max, minLength, maxLength, pattern].every((value) => value === undefined)) return undefined;
  const constrain = (inner: TypeModel): Schema =>
    constrainedSchema(document, inner, constraints) ?? typeSchema(document, inner);
  const own = (): Schema => typeSchema(document, type, { isExpanded: true });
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
      return tightened(own(), { minLength, checks: [] });
    case "builtin":
      if (type.name === "bytes") return undefined;
      return type.name.startsWith("bigint")
        ? anyOf(own().anyOf!.map((form) => tightened(form, { min, max, checks: [] })))
        : tightened(own(), constraints);
    case "reference": {
      const body = instantiatedBody(type);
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

function tightened(schema: Schema, { min, max, minLength, maxLength, pattern }: Constraints): Schema {
  type Bound = keyof Schema & `${"min" | "max"}${string}`;
  const bounded = (lower: Bound, upper: Bound, from = -Infinity, to = Infinity): Schema => {
    const finite = (bound: number): number | undefined => (Number.isFinite(bound) ? bound : undefined);
    return {
      ...schema,
      [lower]: finite(Math.max(schema[lower] ?? -Infinity, from)),
      [upper]: finite(Math.min(schema[upper] ?? Infinity, to)),
    };
  };
  switch (schema.type) {
    case "number":
    case "integer":
      return bounded("minimum", "maximum", Number(min ?? -Infinity), Number(max ?? Infinity));
    case "array":
      return bounded("minItems", "maxItems", minLength, maxLength);
    case "object":
      return bounded("minProperties", "maxProperties", minLength, maxLength);
    case "string": {
      const text = bounded("minLength", "maxLength", minLength, maxLength);
      const source = pattern && "source" in pattern ? portablePattern(pattern.source, pattern.flags) : undefined;
      if (source === undefined) return text;
      return text.pattern === undefined ? { ...text, pattern: source } : { ...text, allOf: [{ pattern: source }] };
    }
    default:
      return schema;
  }
}
