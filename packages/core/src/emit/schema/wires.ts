// What a type with custom adapters is in JSON.
import type { TypeModel } from "../../model/model.js";
import { acceptsNull, valueKey, withNullish } from "../../model/types.js";
import type { Direction } from "./document.js";
import { instantiatedBody, substitute, withTypes } from "./instances.js";

type Served = TypeModel & { kind: "using" | "registered" };

const ENVELOPE_DEPTH = 4;

/** The `Wire` of the outermost adapter that serves the direction. */
export function wireOf(served: Served, direction: Direction): TypeModel {
  const layers = served.adapter.layers?.() ?? [];
  const layer = layers.find(({ decodes, encodes }) => (direction === "input" ? decodes : encodes));
  if (!layer) return served.type;
  const wire = substitute(layer.wire);
  const adapter = valueKey(served.adapter);
  const isItself = "adapter" in wire && valueKey(wire.adapter) === adapter;
  const opened = isItself || layer.wire.kind === "pinned" ? withoutAdapter(wire, adapter, ENVELOPE_DEPTH) : wire;
  const bypassesNull = acceptsNull(served.type) && (direction === "input" || !layer.takesNull);
  return withNullish(opened, bypassesNull, false);
}

/** The `T` in the envelope of `defineAdapter<T, { data: T }>` goes to the next adapter. What has no such `T` stays as it is. */
function withoutAdapter(type: TypeModel, adapter: string, depth: number): TypeModel {
  if ("adapter" in type) return valueKey(type.adapter) === adapter ? type.type : type;
  if (type.kind !== "reference" || depth === 0) return type;
  let hasChanged = false;
  const body = withTypes(instantiatedBody(type), (part) => {
    const opened = withoutAdapter(part, adapter, depth - 1);
    hasChanged ||= opened !== part;
    return opened;
  });
  const definition = { ...type.definition(), parameters: [], body };
  return hasChanged ? { ...type, key: `${type.key} without ${adapter}`, definition: () => definition } : type;
}
