// JSON Schema has no type parameters, so each instantiation is described by itself.
import type { Body, Reference, TypeModel } from "../../model/model.js";
import { withNullish } from "../../model/types.js";

/** The definition's body, with the reference's arguments in the place of its parameters. */
export function instantiatedBody(reference: Reference): Body {
  const { body, parameters } = reference.definition();
  const given = new Map(parameters.map((name, index) => [name, reference.arguments[index]!]));
  return withTypes(body, (type) => substitute(type, given));
}

export function withTypes(body: Body, put: (type: TypeModel) => TypeModel): Body {
  const putIn = <Part extends { type: TypeModel }>(part: Part): Part => ({ ...part, type: put(part.type) });
  switch (body.kind) {
    case "object":
      return { ...body, properties: body.properties.map(putIn), indexes: body.indexes.map(putIn) };
    case "tuple":
      return { ...body, head: body.head.map(put), rest: body.rest && put(body.rest), tail: body.tail.map(put) };
    case "subtypes":
      return { ...body, cases: body.cases.map(putIn), unlabelled: body.unlabelled && put(body.unlabelled) };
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
