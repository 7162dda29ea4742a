// The schema of a type.
import { BUILTINS } from "../../model/builtins.js";
import { anyOf, ANYTHING, kindOfLiteral, oneOfValues, orNull, type JsonSchema } from "../../model/json-schema.js";
import type { Body, EnumBody, Reference, TupleBody, TypeModel } from "../../model/model.js";
import { dictionarySchema } from "./dictionaries.js";
import type { SchemaDocument } from "./document.js";
import { instantiatedBody } from "./instances.js";
import { objectSchema } from "./objects.js";
import { portablePattern } from "./patterns.js";
import { subtypesSchema } from "./subtypes.js";
import { wireOf } from "./wires.js";

/** For a type that shares its JSON object: a flattened model, or a subtype whose label is not its own. */
export interface SharedObject {
  /** The keys that others read. */
  claimed: string[];
  /** The owner decides about unknown keys. */
  isFlattened: boolean;
}

/** With `sharing`, or `isExpanded`, a named type is described in place. */
export interface Embedding {
  sharing?: SharedObject;
  isExpanded?: boolean;
}

export function typeSchema(document: SchemaDocument, type: TypeModel, embedding: Embedding = {}): JsonSchema {
  switch (type.kind) {
    case "builtin":
      return (document.direction === "input" && BUILTINS[type.name].read) || BUILTINS[type.name].written;
    case "literal":
      return oneOfValues([type.value]);
    case "array":
    case "set":
      return { type: "array", items: typeSchema(document, type.element) };
    case "map":
    case "record":
    case "numberRecord":
      return dictionarySchema(document, type);
    case "nullable":
      return orNull(typeSchema(document, type.type, embedding));
    case "optional":
      return typeSchema(document, type.type, embedding);
    case "skipping":
      return skippingSchema(document, typeSchema(document, type.type));
    case "using":
    case "registered": {
      // A wire may hold the adapter's own type, as a tree that is written as the list of its children does.
      const describe = (): JsonSchema =>
        typeSchema(document, wireOf(document.model, type, document.direction), embedding);
      return embedding.isExpanded || embedding.sharing
        ? (document.expand(describe) ?? ANYTHING)
        : document.inline(type, describe);
    }
    case "reference":
      return referenceSchema(document, type, embedding);
    default:
      // A registry will supply the adapter, and the build cannot know its JSON.
      return ANYTHING;
  }
}

function referenceSchema(document: SchemaDocument, reference: Reference, embedding: Embedding): JsonSchema {
  const { body, isAnonymous } = document.model.definitions.get(reference.id)!;
  if (body.kind === "absent") return ANYTHING;
  if (embedding.isExpanded || embedding.sharing)
    return document.expand(() => definitionSchema(document, reference, embedding)) ?? ANYTHING;
  const describe = (): JsonSchema => definitionSchema(document, reference);
  return isAnonymous ? document.inline(reference, describe) : document.refer(reference, describe);
}

export function definitionSchema(
  document: SchemaDocument,
  reference: Reference,
  embedding: Embedding = {},
): JsonSchema {
  const { description } = document.model.definitions.get(reference.id)!;
  const schema = bodySchema(document, instantiatedBody(document.model, reference), embedding);
  return description === undefined ? schema : { ...schema, description };
}

function bodySchema(document: SchemaDocument, body: Body, embedding: Embedding): JsonSchema {
  switch (body.kind) {
    case "object":
      return objectSchema(document, body, embedding);
    case "subtypes":
      return subtypesSchema(document, body, embedding.sharing);
    case "union":
      return anyOf(body.members.map(({ type }) => typeSchema(document, type, embedding)));
    case "enum":
      return enumSchema(document, body);
    case "tuple":
      return tupleSchema(document, body);
    case "template":
      return { type: "string", pattern: portablePattern(body.pattern) };
    case "alias":
      return typeSchema(document, body.type, embedding);
    case "absent":
      return ANYTHING;
  }
}

function enumSchema({ direction }: SchemaDocument, { members, fallback }: EnumBody): JsonSchema {
  const wires = members.flatMap((member) => (direction === "input" ? member.wires : member.wires.slice(0, 1)));
  const others = direction === "input" && fallback !== undefined ? wires.map(kindOfLiteral) : [];
  return anyOf([oneOfValues(wires), ...others.map((type) => ({ type }))]);
}

function tupleSchema(document: SchemaDocument, { required, head, rest, tail }: TupleBody): JsonSchema {
  const describe = (type: TypeModel): JsonSchema => typeSchema(document, type);
  return {
    type: "array",
    prefixItems: head.length > 0 ? head.map(describe) : undefined,
    // No keyword counts from the end.
    items: rest && anyOf([rest, ...tail].map(describe)),
    minItems: required + tail.length || undefined,
    maxItems: rest ? undefined : head.length,
  };
}

/** Any element may be there. The schema of those that are kept stays, for whoever reads the document. */
function skippingSchema({ direction }: SchemaDocument, collection: JsonSchema): JsonSchema {
  if (direction === "output") return collection;
  const { type, items, additionalProperties } = collection;
  return items
    ? { type, items: anyOf([items, ANYTHING]) }
    : { type, additionalProperties: anyOf([additionalProperties || ANYTHING, ANYTHING]) };
}
