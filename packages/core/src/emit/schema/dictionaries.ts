// Maps, records and index signatures.
import { anyOf, ANYTHING, isAnything, keywordsOf, oneOfValues, type JsonSchema } from "../../model/json-schema.js";
import type { TypeModel } from "../../model/model.js";
import type { SchemaDocument } from "./document.js";
import { typeSchema } from "./types.js";

const INTEGER = "^-?[0-9]+$";
const NUMBER = String.raw`^-?[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?$`;

export function dictionarySchema(document: SchemaDocument, type: { key: TypeModel; value: TypeModel }): JsonSchema {
  const names = spelt(typeSchema(document, type.key, { isExpanded: true }));
  return {
    type: "object",
    propertyNames: isAnything(names) ? undefined : names,
    additionalProperties: typeSchema(document, type.value),
  };
}

/** A key is a string, whatever it stands for. */
function spelt({ description: _description, ...schema }: JsonSchema): JsonSchema {
  if (schema.anyOf) {
    const members = schema.anyOf.map(spelt);
    return members.some(isAnything) ? ANYTHING : anyOf(members);
  }
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return oneOfValues(values.map(String));
  switch (schema.type) {
    case "string":
      return keywordsOf(schema).length > 1 ? schema : ANYTHING;
    case "integer":
      return { type: "string", pattern: schema.minimum === 0 ? INTEGER.replace("-?", "") : INTEGER };
    case "number":
      return { type: "string", pattern: NUMBER };
    case "boolean":
      return oneOfValues(["true", "false"]);
    default:
      return ANYTHING;
  }
}
