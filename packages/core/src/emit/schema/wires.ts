// What a type with custom adapters is in JSON.
import { ENVELOPE_DEPTH, type Model, type TypeModel } from "../../model/model.js";
import { acceptsNull, typeKey, valueKey, withNullish, withTypes } from "../../model/type-models.js";
import type { Direction } from "./document.js";
import { instantiatedBody, substitute } from "./instances.js";

type Served = TypeModel & { kind: "using" | "registered" };

/** The `Wire` of the outermost adapter that serves the direction. */
export function wireOf(model: Model, served: Served, direction: Direction): TypeModel {
  const layers = model.layers.get(served.adapter.id)!;
  const layer = layers.find(({ decodes, encodes }) => (direction === "input" ? decodes : encodes));
  if (!layer) return served.type;
  const wire = substitute(model, layer.wire);
  const adapter = valueKey(served.adapter);
  const isItself = "adapter" in wire && valueKey(wire.adapter) === adapter;
  const opened = isItself || layer.wire.kind === "pinned" ? withoutAdapter(model, wire, adapter, ENVELOPE_DEPTH) : wire;
  const bypassesNull = acceptsNull(served.type) && (direction === "input" || !layer.takesNull);
  return withNullish(opened, bypassesNull, false);
}

/** The `T` in the envelope of `defineAdapter<T, { data: T }>` goes to the next adapter. What has no such `T` stays as it is. */
function withoutAdapter(model: Model, type: TypeModel, adapter: string, depth: number): TypeModel {
  if ("adapter" in type) return valueKey(type.adapter) === adapter ? type.type : type;
  if (type.kind !== "reference" || depth === 0) return type;
  let hasChanged = false;
  const body = withTypes(instantiatedBody(model, type), (part) => {
    const opened = withoutAdapter(model, part, adapter, depth - 1);
    hasChanged ||= opened !== part;
    return opened;
  });
  if (!hasChanged) return type;
  const id = `${typeKey(type)} without ${adapter}`;
  model.definitions.set(id, { ...model.definitions.get(type.id)!, parameters: [], body });
  return { ...type, id };
}
