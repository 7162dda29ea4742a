// What a registry is made of, and which part of it serves a type.
import type { LinkedAdapter } from "../adapters/adapter.js";
import { servedBy, type Override } from "../custom/serving.js";
import { describe } from "../contract/errors.js";
import type { Type } from "../contract/protocol.js";
import { pinnedOf } from "../adapters/type.js";
import type { AdapterFactory, Extension, JsonAdapter, Registry } from "../contract/public-types.js";
import type { ModelTable } from "./model-table.js";

export type Layer = ModelTable | JsonAdapter<any> | AdapterFactory;

export interface LayeredRegistry extends Registry {
  /** Lowest precedence first. */
  readonly layers: readonly Layer[];
  readonly linker: LinkedAdapter["linker"];
  /** Drops what was built: a dev override has listed the models again. */
  reset(): void;
}

export function isRegistry(extension: unknown): extension is LayeredRegistry {
  return !!(extension as Partial<LayeredRegistry> | undefined)?.layers;
}

export function isTable(layer: Layer): layer is ModelTable {
  return !!(layer as Partial<ModelTable>).isLoading;
}

/** A layer that occurs twice is kept only in its later place. */
export function layersOf(extensions: readonly Extension[]): Layer[] {
  const layers = extensions.flatMap<Layer>((extension) => {
    if (isRegistry(extension)) return extension.layers;
    // A class is a function too, but one whose prototype is read-only.
    const isFactory =
      typeof extension === "function" && Object.getOwnPropertyDescriptor(extension, "prototype")?.writable !== false;
    if (isFactory || (extension as Partial<JsonAdapter<unknown>> | undefined)?.fromJsonValue)
      return [extension as Layer];
    const found = typeof extension === "function" ? "a class" : describe(extension);
    throw new TypeError(`modelwire: expected an adapter, a factory or a registry, got ${found}`);
  });
  return [...new Set(layers.reverse())].reverse();
}

/** The type with the recipe of the last layer that serves it. Each has the one before as its `next`. */
export function chooseAmong(
  layers: readonly Layer[],
  type: Type,
  ask: (factory: AdapterFactory, type: Type) => Override | undefined,
): Type {
  // No registry replaces a `Using<…>`, so none replaces a `Using<…> | null` either.
  if (type.id === "Nullable" && type.typeArguments[0]!.isPinned) return type;
  return layers.reduce<Type>((next, layer) => {
    if (isTable(layer)) return ((type.isUnbound || next !== type) && lookUp(layer, type)) || next;
    const override = typeof layer === "function" ? ask(layer, type) : type.equals(layer.type) && layer;
    return override ? servedBy(override, pinnedOf(next), true) : next;
  }, type);
}

/** A model that the compiler has bound keeps its adapter, so a library's registry never changes an app's JSON. */
function lookUp(table: ModelTable, type: Type): Type | undefined {
  const entry = table.entries().get(type.rawType!);
  if (entry && !type.isUnbound) return type;
  const makeType = entry?.[2];
  return (
    (makeType?.length === 0 ? undefined : table.registered().find((other) => other.equals(type))) ??
    (makeType?.length === type.typeArguments.length ? makeType(...type.typeArguments) : undefined)
  );
}
