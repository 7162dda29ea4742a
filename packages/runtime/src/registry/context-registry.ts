import type { Getter } from "../contract/protocol.js";
import type { AdapterDefinition, JsonAdapter } from "../contract/public-types.js";
import { customAdapterOf } from "../custom/define-adapter.js";
import { createRegistry } from "./registry.js";

/**
 * What `defineAdapter` compiles to if its definition may read `context.registry`, which must never be undefined.
 * Other definitions use `customAdapterOf`, and so keep registries out of the bundle.
 */
export function customAdapterWithRegistryOf<T, Wire = unknown>(
  getType: Getter<any>,
  getWire: Getter<any>,
  definition: AdapterDefinition<T, Wire>,
): JsonAdapter<T> {
  return customAdapterOf(getType, getWire, definition, createRegistry);
}
