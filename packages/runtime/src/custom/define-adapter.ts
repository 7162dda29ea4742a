import { createAdapter } from "../adapters/adapter.js";
import { plainLinker } from "../adapters/link.js";
import type { Getter, Type } from "../contract/protocol.js";
import type { AdapterDefinition, JsonAdapter, Registry } from "../contract/public-types.js";
import { servedByCustom, type Custom } from "./serving.js";

/** What `defineAdapter<T, Wire>(definition)` compiles to. */
export function customAdapterOf<T, Wire = unknown>(
  getType: Getter<any>,
  getWire: Getter<any>,
  definition: AdapterDefinition<T, Wire>,
  makeRegistry?: Getter<Registry>,
): JsonAdapter<T> {
  if (typeof definition?.decode !== "function" && typeof definition?.encode !== "function") {
    throw new TypeError("modelwire: defineAdapter needs a decode function, an encode function, or both");
  }
  const custom: Custom = [definition, getWire, getType, makeRegistry];
  let type: Type | undefined;
  const adapter = createAdapter<T>(() => (type ??= servedByCustom(custom, getType())), plainLinker);
  return Object.defineProperty(Object.assign(adapter, { custom }), "type", { get: getType });
}
