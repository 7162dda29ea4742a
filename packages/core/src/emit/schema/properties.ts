// The schema of one property's value, and whether its key must be there.
import { anyOf, ANYTHING, orNull, type JsonSchema } from "../../model/json-schema.js";
import type { ObjectBody, Property } from "../../model/model.js";
import { acceptsNull, omitsNullByDefault, withoutNullish } from "../../model/type-models.js";
import { constrainedSchema } from "./constraints.js";
import { defaultOf } from "./defaults.js";
import type { SchemaDocument } from "./document.js";
import { typeSchema, type Embedding } from "./types.js";

export function propertySchema(document: SchemaDocument, property: Property, embedding?: Embedding): JsonSchema {
  const { type, constraints, description } = property;
  const isInput = document.direction === "input";
  // Writing does not check constraints.
  let schema = (isInput && constrainedSchema(document, type, constraints)) || typeSchema(document, type, embedding);
  if (isInput && mayBeAbsent(property)) {
    if (property.nullAsAbsent && !acceptsNull(type)) schema = orNull(schema);
    if (property.skipsInvalid) schema = anyOf([schema, ANYTHING]);
  }
  return { ...schema, description: description ?? schema.description, default: defaultOf(document.model, property) };
}

export function isRequired({ direction }: SchemaDocument, body: ObjectBody, property: Property): boolean {
  if (direction === "input") return !mayBeAbsent(property);
  const { type, isOptional } = property;
  const omitsNull = omitsNullByDefault(body, property) && acceptsNull(type) && mayBeAbsent(property);
  return !isOptional && type.kind !== "optional" && !omitsNull;
}

function mayBeAbsent({ whenAbsent, type }: Property): boolean {
  if (whenAbsent.kind !== "codec") return whenAbsent.kind !== "missing";
  return withoutNullish(type) !== type || (acceptsNull(type) && type.kind !== "builtin" && type.kind !== "literal");
}
