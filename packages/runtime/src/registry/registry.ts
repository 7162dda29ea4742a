import { createAdapter, type LinkedAdapter } from "../adapter.js";
import { servedBy } from "../custom/serving.js";
import { describe } from "../errors.js";
import { link } from "../link.js";
import type { Linker, Type } from "../protocol.js";
import { pinnedOf, variantOf } from "../type.js";
import type { AdapterFactory, Extension, JsonAdapter, ModelClass, Registry, TypeRef } from "../types.js";
import { classTypeOf } from "./absent.js";
import { createModelTable, type ModelEntry, type ModelTable } from "./model-table.js";

/** Lowest precedence first. */
type Layer = ModelTable | JsonAdapter<any> | AdapterFactory;

interface LayeredRegistry extends Registry {
  readonly layers: readonly Layer[];
  readonly linker: Linker;
  /** Drops what was built: a dev server has listed the models again. */
  reset(): void;
}

/** A registry of adapters, factories and other registries. Of two for one type, the later wins. */
export function createRegistry(...extensions: Extension[]): Registry {
  const id = extensions.find(isRegistry)?.id ?? "0".repeat(16);
  return registryOf(id, layersOf(extensions));
}

/** The registry of a project, before its models are known. */
export function projectRegistry(id: string): Registry {
  return registryOf(id, [createModelTable()]);
}

export function listModels(registry: Registry, entries: readonly ModelEntry[]): void {
  const { layers, reset } = registry as LayeredRegistry;
  (layers[0] as ModelTable).list(entries);
  reset();
}

function isRegistry(extension: unknown): extension is LayeredRegistry {
  return !!(extension as Partial<LayeredRegistry> | undefined)?.layers;
}

function isTable(layer: Layer): layer is ModelTable {
  return !!(layer as Partial<ModelTable>).hasPendingModels;
}

function layersOf(extensions: readonly Extension[]): Layer[] {
  return extensions.flatMap((extension) => {
    if (isRegistry(extension)) return extension.layers;
    if (typeof extension === "function" || (extension as Partial<JsonAdapter<unknown>> | undefined)?.fromJsonValue)
      return [extension as Layer];
    throw new TypeError(`modelwire: expected an adapter, a factory or a registry, got ${describe(extension)}`);
  });
}

function registryOf(id: string, layers: readonly Layer[]): Registry {
  const tables = layers.filter(isTable);
  let chosen = new WeakMap<Type, Type>();
  let adapters = new WeakMap<object, LinkedAdapter>();
  let models: Map<ModelClass, ModelEntry> | undefined;
  let names: Map<string | undefined, ModelClass[]> | undefined;
  let runningFactories = 0;

  const isLoading = (): boolean => tables.some((table) => table.hasPendingModels());
  const allModels = (): Map<ModelClass, ModelEntry> => {
    if (models) return models;
    const listed = new Map(tables.flatMap((table) => [...table.entries()].filter(([, entry]) => !entry[3])));
    if (!isLoading()) models = listed;
    return listed;
  };

  const serve = (layer: Layer, type: Type, next: Type): Type | undefined => {
    if (isTable(layer)) {
      const makeType = layer.entries().get(type.rawType!)?.[2];
      return makeType?.length === type.typeArguments.length ? makeType(...type.typeArguments) : undefined;
    }
    if (typeof layer !== "function") return type.equals(layer.type) ? servedBy(layer, pinnedOf(next)) : undefined;
    runningFactories++;
    try {
      const adapter = layer(type, registry);
      return adapter ? servedBy(adapter, pinnedOf(next)) : undefined;
    } finally {
      runningFactories--;
    }
  };

  const choose = (type: Type, isRoot?: boolean): Type => {
    if (type.isPinned || (type.primitive && !isRoot)) return type;
    let recipe = chosen.get(type);
    if (!recipe)
      chosen.set(type, (recipe = layers.reduce<Type>((next, layer) => serve(layer, type, next) ?? next, type)));
    return recipe;
  };

  const isGeneric = (model: ModelClass): boolean => {
    const entry = allModels().get(model);
    return !!entry && entry[2]?.length !== 0;
  };

  const typeOfClass = (model: ModelClass): Type => {
    const type = classTypeOf(model);
    const name = registry.nameOf(model) ?? `${type}`;
    if (!isGeneric(model)) return variantOf(type, { toString: () => name });
    const create = (): never => {
      throw new Error(`modelwire: ${name} is generic. Ask for registry.adapter(typeRef<${name}<…>>()).`);
    };
    return variantOf(type, { create, isPinned: true });
  };

  const lazyAdapter = (key: ModelClass | TypeRef): LinkedAdapter => {
    let type: Type | undefined;
    const adapter =
      adapters.get(key) ??
      createAdapter(() => (type ??= typeof key === "function" ? typeOfClass(key) : (key as Type)), linker);
    adapters.set(key, adapter);
    return adapter;
  };

  const adapterFor = (key: ModelClass | TypeRef): LinkedAdapter => {
    if (typeof key !== "function" && !(key as Partial<Type> | undefined)?.needs) {
      throw new TypeError(`modelwire: expected a class or a typeRef, got ${describe(key)}`);
    }
    // A missing adapter shows here rather than with the first document, unless it is too early to tell.
    if (!runningFactories && !isLoading()) {
      if (typeof key !== "function") link(key as Type, linker);
      else if (!isGeneric(key)) link(typeOfClass(key), linker);
    }
    return lazyAdapter(key);
  };

  const linker = {
    codecs: new WeakMap(),
    choose,
    hasOverrides: layers.length > 1 || tables.length < layers.length,
    get registry(): Registry {
      return registry;
    },
  };

  const registry: LayeredRegistry = {
    id,
    layers,
    linker,
    get size() {
      return allModels().size;
    },
    adapter: (key: ModelClass | TypeRef) => adapters.get(key) ?? adapterFor(key),
    has: (model) => allModels().has(model),
    nameOf: (model) => allModels().get(model)?.[1],
    byName(name) {
      if (!names || !models) {
        names = new Map();
        for (const [model, entry] of allModels()) {
          if (!names.has(entry[1])) names.set(entry[1], []);
          names.get(entry[1])!.push(model);
        }
      }
      const found = typeof name === "string" ? names.get(name) : undefined;
      if (!found || found.length === 1) return found?.[0];
      throw new Error(
        `modelwire: ${found.length} models are called ${describe(name)}. Give each its own with @JsonClass({ name }).`,
      );
    },
    with: (...extensions) => registryOf(id, [...layers, ...layersOf(extensions)]),
    *[Symbol.iterator]() {
      for (const model of allModels().keys()) yield [model, lazyAdapter(model)];
    },
    reset() {
      chosen = new WeakMap();
      adapters = new WeakMap();
      linker.codecs = new WeakMap();
      models = names = undefined;
    },
  };
  return registry;
}
