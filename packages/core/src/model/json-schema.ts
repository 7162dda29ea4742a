// JSON Schema 2020-12, as far as it is used here, and the ways to combine it.
import { wordSet } from "../basics/engine.js";
import type { Literal } from "../basics/literals.js";
import type { JsonKind } from "./builtins.js";

export type Scalar = string | number | boolean | null;

export interface JsonSchema {
  $ref?: string;
  description?: string;
  default?: unknown;
  type?: string | string[];
  const?: Scalar;
  enum?: Scalar[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  contentEncoding?: string;
  prefixItems?: JsonSchema[];
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | false;
  propertyNames?: JsonSchema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  not?: JsonSchema;
}

/** Those of every target, for code that reads a schema in a mangled bundle. */
export const SCHEMA_KEYWORDS: ReadonlySet<string> = wordSet(`
  $schema $defs definitions $ref description default type nullable const enum minimum maximum minLength maxLength
  pattern format contentEncoding prefixItems items additionalItems minItems maxItems properties patternProperties
  additionalProperties propertyNames required minProperties maxProperties allOf anyOf oneOf not
`);

export const ANYTHING: JsonSchema = {};
export const NOTHING: JsonSchema = { not: {} };

export function keywordsOf(schema: JsonSchema): string[] {
  return Object.entries(schema).flatMap(([keyword, value]) => (value === undefined ? [] : [keyword]));
}

export function isAnything(schema: JsonSchema): boolean {
  return keywordsOf(schema).length === 0;
}

export function anyOf(schemas: JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((schema) => (keywordsOf(schema).join() === "anyOf" ? schema.anyOf! : [schema]));
  const distinct = new Map(flat.map((schema) => [JSON.stringify(schema), schema]));
  distinct.delete(JSON.stringify(NOTHING));
  const members = [...distinct.values()];
  return members.length > 1 ? { anyOf: members } : (members[0] ?? NOTHING);
}

export function allOf(schemas: JsonSchema[]): JsonSchema {
  const members = schemas.filter((schema) => !isAnything(schema));
  return members.length > 1 ? { allOf: members } : (members[0] ?? ANYTHING);
}

export function orNull(schema: JsonSchema): JsonSchema {
  const types = [schema.type ?? []].flat();
  if (isAnything(schema) || types.includes("null")) return schema;
  // Any other keyword says nothing about a value of another type.
  const isPlain = !keywordsOf(schema).some((keyword) => /^(?:\$ref|const|enum|not|\w+Of)$/.test(keyword));
  return isPlain && types.length > 0 ? { ...schema, type: [...types, "null"] } : anyOf([schema, { type: "null" }]);
}

export function kindOfLiteral(value: Literal): JsonKind {
  return value === null ? "null" : typeof value === "bigint" ? "number" : (typeof value as JsonKind);
}

/** Schemas are read with `JSON.parse`, which rounds a bigint in the same way. */
export function scalarOf(value: Literal): Scalar {
  return typeof value === "bigint" ? Number(value) : value;
}

export function oneOfValues(literals: readonly Literal[]): JsonSchema {
  const values = [...new Set(literals.map(scalarOf))];
  if (values.length === 0) return NOTHING;
  const [kind, other] = new Set(values.map(kindOfLiteral));
  if (other) return { enum: values };
  if (kind === "null") return { type: kind };
  const type = values.every(Number.isInteger) ? "integer" : kind;
  return values.length > 1 ? { type, enum: values } : { type, const: values[0] };
}
