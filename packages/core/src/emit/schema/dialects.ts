// A 2020-12 schema in the words of each target.
import { anyOf, ANYTHING, keywordsOf, type JsonSchema } from "../../model/json-schema.js";
import type { Runtime } from "../../model/runtime.js";
import { DEFINITIONS } from "./document.js";

export type SchemaTarget = Runtime.SchemaTarget;

interface Dialect {
  uri?: string;
  definitions: string;
  /** Rewrites one schema, whose subschemas have been rewritten already. */
  translate(schema: JsonSchema): object;
}

/** In the order in which the runtime counts them. */
export const DIALECTS: Record<SchemaTarget, Dialect> = {
  "draft-2020-12": {
    uri: "https://json-schema.org/draft/2020-12/schema",
    definitions: "$defs",
    translate: (schema) => schema,
  },
  "draft-07": { uri: "http://json-schema.org/draft-07/schema#", definitions: "definitions", translate: toDraft07 },
  "openapi-3.0": { definitions: "definitions", translate: toOpenApi },
};

export function translated(schema: JsonSchema, dialect: Dialect): JsonSchema {
  const one = (part: JsonSchema | undefined): JsonSchema | undefined => part && translated(part, dialect);
  const list = (parts: JsonSchema[] | undefined): JsonSchema[] | undefined =>
    parts?.map((part) => translated(part, dialect));
  const named = (parts: Record<string, JsonSchema> | undefined): Record<string, JsonSchema> | undefined =>
    parts && Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, translated(part, dialect)]));
  return dialect.translate({
    description: undefined,
    ...schema,
    $ref: schema.$ref?.replace(DEFINITIONS, () => `#/${dialect.definitions}/`),
    prefixItems: list(schema.prefixItems),
    items: one(schema.items),
    properties: named(schema.properties),
    patternProperties: named(schema.patternProperties),
    additionalProperties: schema.additionalProperties && one(schema.additionalProperties),
    propertyNames: one(schema.propertyNames),
    allOf: list(schema.allOf),
    anyOf: list(schema.anyOf),
    oneOf: list(schema.oneOf),
    not: one(schema.not),
  });
}

/** Before 2019, whatever stood beside a `$ref` was ignored. */
function withLoneReference(schema: JsonSchema): JsonSchema {
  const { $ref, ...others } = schema;
  return $ref && keywordsOf(others).length > 0 ? { ...others, allOf: [{ $ref }, ...(others.allOf ?? [])] } : schema;
}

function toDraft07(schema: JsonSchema): object {
  const { prefixItems, ...others } = withLoneReference(schema);
  return prefixItems ? { ...others, items: prefixItems, additionalItems: others.items } : others;
}

/** OpenAPI 3.0 has no null type, no `const`, no tuples, and no rules for keys. What it cannot say, it allows. */
function toOpenApi(schema: JsonSchema): object {
  const {
    const: only,
    prefixItems = [],
    patternProperties,
    propertyNames: _names,
    contentEncoding,
    ...others
  } = withLoneReference(schema);
  const types = [others.type ?? []].flat();
  const type = types.find((candidate) => candidate !== "null");
  const result = { ...others, type, nullable: types.includes("null") || undefined };
  // `nullable` counts only beside a type.
  if (result.nullable && !type) return { ...result, type: "object", enum: [null] };
  if (only !== undefined) result.enum = [only];
  if (contentEncoding) result.format = "byte";
  if (type === "array") {
    const elements = [...prefixItems, ...(others.items ? [others.items] : [])];
    result.items = elements.length > 0 ? anyOf(elements) : ANYTHING;
  }
  if (patternProperties && others.additionalProperties !== undefined) {
    const rest = others.additionalProperties ? [others.additionalProperties] : [];
    result.additionalProperties = anyOf([...Object.values(patternProperties), ...rest]);
  }
  return result;
}
