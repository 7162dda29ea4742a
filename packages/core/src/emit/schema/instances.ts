// JSON Schema has no type parameters, so each instantiation is described by itself.
import type { Body, Model, Reference, TypeModel } from "../../model/model.js";
import { settled, withNullish, withTypes } from "../../model/type-models.js";

/** The definition's body, with the reference's arguments in the place of its parameters. */
export function instantiatedBody(model: Model, reference: Reference): Body {
  const { body, parameters } = model.definitions.get(reference.id)!;
  const given = new Map(parameters.map((name, index) => [name, reference.arguments[index]!]));
  return withTypes(body, (type) => substitute(model, type, given));
}

/** Also drops the wrappers that matter only to registries. */
export function substitute(
  model: Model,
  type: TypeModel,
  given: ReadonlyMap<string, TypeModel> = new Map(),
): TypeModel {
  const put = (part: TypeModel): TypeModel => substitute(model, part, given);
  switch (type.kind) {
    case "builtin":
    case "literal":
      return type;
    case "parameter":
      return given.get(type.name) ?? type;
    case "tentative":
      return put(settled(model, type));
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
