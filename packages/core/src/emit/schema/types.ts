// The schema of a type.
import type { Body, EnumBody, Reference, TupleBody, TypeModel } from "../../model/model.js";
import { kindOfLiteral } from "../../model/wire.js";
import { builtinSchema } from "./builtins.js";
import { dictionarySchema } from "./dictionaries.js";
import type { SchemaDocument } from "./document.js";
import { instantiatedBody } from "./instances.js";
import { ANYTHING, anyOf, oneOfValues, orNull, type Schema } from "./keywords.js";
import { objectSchema } from "./objects.js";
import { portablePattern } from "./patterns.js";
import { subtypesSchema } from "./subtypes.js";
import { wireOf } from "./wires.js";

/** For a type that shares its JSON object: a flattened model, or a subtype whose label is not its own. */
export interface Sharing {
  /** The keys that others read. */
  claimed: string[];
  /** The owner decides about unknown keys. */
  isFlattened: boolean;
}

/** With `sharing`, or `isExpanded`, a named type is described in place. */
export interface Placement {
  sharing?: Sharing;
  isExpanded?: boolean;
}

export function typeSchema(document: SchemaDocument, type: TypeModel, placement: Placement = {}): Schema {
  switch (type.kind) {
    case "builtin":
      return builtinSchema(type.name, document.direction);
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
      return orNull(typeSchema(document, type.type, placement));
    case "optional":
      return typeSchema(document, type.type, placement);
    case "skipping":
      return skippingSchema(document, typeSchema(document, type.type));
    case "using":
    case "registered": {
      // A wire may hold the adapter's own type, as a tree that is written as the list of its children does.
      const describe = (): Schema => typeSchema(document, wireOf(type, document.direction), placement);
      return placement.isExpanded || placement.sharing
        ? (document.expand(describe) ?? ANYTHING)
        : document.inline(type, describe);
    }
    case "reference":
      return referenceSchema(document, type, placement);
    default:
      // A registry will supply the adapter, and the build cannot know its JSON.
      return ANYTHING;
  }
}

function referenceSchema(document: SchemaDocument, reference: Reference, placement: Placement): Schema {
  const { body, isAnonymous } = reference.definition();
  if (body.kind === "absent") return ANYTHING;
  if (placement.isExpanded || placement.sharing)
    return document.expand(() => definitionSchema(document, reference, placement)) ?? ANYTHING;
  const describe = (): Schema => definitionSchema(document, reference);
  return isAnonymous ? document.inline(reference, describe) : document.refer(reference, describe);
}

export function definitionSchema(document: SchemaDocument, reference: Reference, placement: Placement = {}): Schema {
  const { description } = reference.definition();
  const schema = bodySchema(document, instantiatedBody(reference), placement);
  return description === undefined ? schema : { ...schema, description };
}

function bodySchema(document: SchemaDocument, body: Body, placement: Placement): Schema {
  switch (body.kind) {
    case "object":
      return objectSchema(document, body, placement);
    case "subtypes":
      return subtypesSchema(document, body, placement.sharing);
    case "union":
      return anyOf(body.members.map(({ type }) => typeSchema(document, type, placement)));
    case "enum":
      return enumSchema(document, body);
    case "tuple":
      return tupleSchema(document, body);
    case "template":
      return { type: "string", pattern: portablePattern(body.pattern) };
    case "alias":
      return typeSchema(document, body.type, placement);
    case "absent":
      return ANYTHING;
  }
}

function enumSchema({ direction }: SchemaDocument, { members, fallback }: EnumBody): Schema {
  const wires = members.flatMap((member) => (direction === "input" ? member.wires : member.wires.slice(0, 1)));
  const others = direction === "input" && fallback !== undefined ? wires.map(kindOfLiteral) : [];
  return anyOf([oneOfValues(wires), ...others.map((type) => ({ type }))]);
}

function tupleSchema(document: SchemaDocument, { required, head, rest, tail }: TupleBody): Schema {
  const describe = (type: TypeModel): Schema => typeSchema(document, type);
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
function skippingSchema({ direction }: SchemaDocument, collection: Schema): Schema {
  if (direction === "output") return collection;
  const { type, items, additionalProperties } = collection;
  return items
    ? { type, items: anyOf([items, ANYTHING]) }
    : { type, additionalProperties: anyOf([additionalProperties || ANYTHING, ANYTHING]) };
}
