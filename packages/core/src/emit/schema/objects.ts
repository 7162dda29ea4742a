// The schema of a class or an object type.
import { escapedForPattern } from "../../basics/literals.js";
import { allOf, anyOf, ANYTHING, keywordsOf, oneOfValues, type JsonSchema } from "../../model/json-schema.js";
import type { ObjectBody, Property } from "../../model/model.js";
import type { SchemaDocument } from "./document.js";
import { portablePattern } from "./patterns.js";
import { isRequired, propertySchema } from "./properties.js";
import { typeSchema, type Embedding } from "./types.js";

/** What the readers of one JSON object ask of it. */
interface Parts {
  properties: Map<string, JsonSchema>;
  required: Set<string>;
  conditions: JsonSchema[];
  /** About the keys that `properties` does not name. */
  others: Pick<JsonSchema, "patternProperties" | "additionalProperties" | "propertyNames">;
}

export function objectSchema(document: SchemaDocument, body: ObjectBody, embedding: Embedding): JsonSchema {
  if (body.isInline)
    return propertySchema(
      document,
      body.properties.find(({ role }) => role === "key")!,
      embedding,
    );

  const { claimed = [], isFlattened = false } = embedding.sharing ?? {};
  const isInput = document.direction === "input";
  const parts: Parts = { properties: new Map(), required: new Set(), conditions: [], others: {} };
  for (const { key, labels, isOpen } of body.labels) {
    parts.properties.set(key, isInput && isOpen ? ANYTHING : oneOfValues(isInput ? labels : labels.slice(0, 1)));
    if (!isInput) parts.required.add(key);
  }
  const allKeys = [...claimed, ...parts.properties.keys(), ...body.properties.flatMap(({ keys }) => keys)];
  for (const property of body.properties) {
    if (property.role === "key") addKey(document, parts, body, property);
    else if (property.role === "flatten") addFlattened(document, parts, body, property, allKeys);
    else if (property.role === "rest") addEntries(parts, typeSchema(document, property.type));
  }
  for (const { type, pattern } of body.indexes) addEntries(parts, typeSchema(document, type), pattern);

  const isOpen = body.properties.some((property) => property.role === "rest" || property.isOpen);
  if (body.rejectsUnknownKeys && !isFlattened && !isOpen) parts.others.additionalProperties ??= false;
  if (keywordsOf(parts.others).length > 0) {
    for (const key of claimed) if (!parts.properties.has(key)) parts.properties.set(key, ANYTHING);
  }
  return assemble(parts);
}

function addKey(document: SchemaDocument, parts: Parts, body: ObjectBody, property: Property): void {
  const isInput = document.direction === "input";
  if (property.isWrittenAsLabel && !isInput) return;
  const keys = isInput ? property.keys : property.keys.slice(0, 1);
  const schema = propertySchema(document, property);
  // A property at a label's key is read beside the label, and written over it.
  for (const key of keys)
    parts.properties.set(key, isInput ? allOf([parts.properties.get(key) ?? ANYTHING, schema]) : schema);
  if (!isRequired(document, body, property)) return;
  if (keys.length === 1) parts.required.add(keys[0]!);
  else parts.conditions.push(hasAny(keys));
}

function addFlattened(
  document: SchemaDocument,
  parts: Parts,
  body: ObjectBody,
  property: Property,
  allKeys: string[],
): void {
  const claimed = allKeys.filter((key) => !property.keys.includes(key));
  const sharing = { claimed, isFlattened: true };
  const { description: _description, ...model } = typeSchema(document, property.type, { sharing });
  const isThere = document.direction === "input" ? isRequired(document, body, property) : isWritten(property);
  const { properties = {}, ...rest } = model;
  for (const key of property.keys) {
    if (Object.hasOwn(properties, key)) parts.properties.set(key, properties[key]!);
    else if (document.direction === "input" || !model.properties) parts.properties.set(key, ANYTHING);
  }
  if (!isThere) {
    // With other keys to judge, the model needs its `properties` to tell them from its own.
    const asked = property.isOpen ? model : rest;
    if (keywordsOf(asked).some((keyword) => keyword !== "type"))
      parts.conditions.push(anyOf([asked, { not: hasAny(property.keys) }]));
    return;
  }
  const { type: _type, required = [], allOf: conditions = [], ...remaining } = rest;
  for (const key of required) parts.required.add(key);
  parts.conditions.push(...conditions);
  if (model.properties || !(remaining.anyOf ?? remaining.oneOf)) Object.assign(parts.others, remaining);
  else parts.conditions.push(remaining);
}

function isWritten({ whenAbsent, isOptional }: Property): boolean {
  return whenAbsent.kind === "missing" && !isOptional;
}

/** `dictionary` is the schema of a `rest` property or an index signature, which takes the keys that match `pattern`. */
function addEntries({ others }: Parts, dictionary: JsonSchema, pattern?: string): void {
  const values = dictionary.additionalProperties || ANYTHING;
  if (pattern === undefined) {
    others.additionalProperties ??= values;
    if (!others.patternProperties) others.propertyNames = dictionary.propertyNames;
  } else {
    others.patternProperties = { ...others.patternProperties, [portablePattern(pattern)!]: values };
  }
}

function hasAny(keys: readonly string[]): JsonSchema {
  return anyOf(keys.map((key) => ({ required: [key] })));
}

function assemble({ properties, required, conditions, others }: Parts): JsonSchema {
  const keys = [...properties.keys()];
  const { propertyNames, patternProperties, additionalProperties } = others;
  return {
    type: "object",
    properties: keys.length > 0 ? Object.fromEntries(properties) : undefined,
    required: required.size > 0 ? [...required] : undefined,
    patternProperties: patternProperties && exclusive(patternProperties, keys),
    additionalProperties,
    propertyNames: propertyNames && anyOf([oneOfValues(keys), propertyNames]),
    allOf: conditions.length > 0 ? conditions : undefined,
  };
}

/** JSON Schema holds a key to every pattern that it matches. Here a named property wins, then the earlier pattern. */
function exclusive(patterns: Record<string, JsonSchema>, keys: readonly string[]): Record<string, JsonSchema> {
  const entries = Object.entries(patterns).map(([pattern, schema], index, all) => {
    const named = keys.filter((key) => new RegExp(pattern, "u").test(key));
    const taken = [
      ...named.map((key) => `${escapedForPattern(key)}$`),
      ...all.slice(0, index).map(([earlier]) => earlier),
    ];
    return [taken.length > 0 ? `^(?!${taken.join("|")})${pattern.slice(1)}` : pattern, schema];
  });
  return Object.fromEntries(entries);
}
