// JSON Schema has no type parameters, so each instantiation is described by itself.
import type { Direction } from "./document.js";
import type { Body, Reference, TypeModel } from "../../model/model.js";
import { acceptsNull, withNullish } from "../../model/types.js";

/** The definition's body, with the reference's arguments in the place of its parameters. */
export function instantiatedBody(reference: Reference): Body {
  const { body, parameters } = reference.definition();
  const given = new Map(parameters.map((name, index) => [name, reference.arguments[index]!]));
  const put = (type: TypeModel): TypeModel => substitute(type, given);
  const putIn = <Part extends { type: TypeModel }>(part: Part): Part => ({ ...part, type: put(part.type) });
  switch (body.kind) {
    case "object":
      return { ...body, properties: body.properties.map(putIn), indexes: body.indexes.map(putIn) };
    case "tuple":
      return { ...body, head: body.head.map(put), rest: body.rest && put(body.rest), tail: body.tail.map(put) };
    case "subtypes":
      return { ...body, cases: body.cases.map(putIn) };
    case "union":
      return { ...body, members: body.members.map(putIn) };
    case "alias":
      return putIn(body);
    default:
      return body;
  }
}

/** Also drops the wrappers that matter only to registries. */
export function substitute(type: TypeModel, given: ReadonlyMap<string, TypeModel> = new Map()): TypeModel {
  const put = (part: TypeModel): TypeModel => substitute(part, given);
  switch (type.kind) {
    case "builtin":
    case "literal":
      return type;
    case "parameter":
      return given.get(type.name) ?? type;
    case "deferred":
      return put(type.type());
    case "pinned":
    case "replaceable":
    case "flattened":
      return put(type.type);
    case "nullable":
    case "optional":
      return withNullish(put(type.type), type.kind === "nullable", type.kind === "optional");
    case "reference":
      return { ...type, arguments: type.arguments.map(put) };
    case "array":
    case "set":
      return { ...type, element: put(type.element) };
    case "map":
    case "record":
    case "numberRecord":
      return { ...type, key: put(type.key), value: put(type.value) };
    default:
      return { ...type, type: put(type.type) };
  }
}

/** What a type with custom adapters is in JSON: the `Wire` of the outermost that serves the direction. */
export function wireOf(served: TypeModel & { kind: "using" | "registered" }, direction: Direction): TypeModel {
  const layers = served.adapter.layers?.() ?? [];
  const layer = layers.find(({ decodes, encodes }) => (direction === "input" ? decodes : encodes));
  if (!layer) return served.type;
  const bypassesNull = acceptsNull(served.type) && (direction === "input" || !layer.takesNull);
  return withNullish(substitute(layer.wire), bypassesNull, false);
}
