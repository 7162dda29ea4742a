import { createAdapter, type LinkedAdapter } from "../adapters/adapter.js";
import { joiningAdapter, outerCall } from "../custom/joining.js";
import type { Override } from "../custom/serving.js";
import { describe } from "../contract/errors.js";
import { link } from "../adapters/link.js";
import type { Getter, Type } from "../contract/protocol.js";
import { interned } from "../adapters/type.js";
import type { AdapterFactory, Extension, ModelClass, Registry, TypeRef } from "../contract/public-types.js";
import { classTypeOf } from "./absent.js";
import { chooseAmong, isRegistry, isTable, layersOf, type Layer, type LayeredRegistry } from "./layers.js";
import { modelIndex } from "./model-index.js";
import { createModelTable, type ModelEntry, type ModelTable } from "./model-table.js";

/** A registry of adapters, factories and other registries. Of two for one type, the later wins. */
export function createRegistry(...extensions: Extension[]): Registry {
  return registryOf(extensions.find(isRegistry)?.id ?? "0".repeat(16), layersOf(extensions));
}

/** The registry of a project, before its models are known. */
export function projectRegistry(id: string): Registry {
  return registryOf(id, [createModelTable()]);
}

/** Without `registered`, these are the models that one file needs while the registry is still loading. */
export function listModels(registry: Registry, entries: readonly ModelEntry[], registered?: Getter<Type[]>): void {
  const { layers, reset } = registry as LayeredRegistry;
  if ((layers[0] as ModelTable).list(entries, registered)) reset();
}

function registryOf(id: string, layers: readonly Layer[]): Registry {
  let models = modelIndex(layers.filter(isTable));
  let chosen = new WeakMap<Type, Type>();
  let adapters = new WeakMap<object, LinkedAdapter>();
  let runningFactories = 0;

  /** A factory is asked once for a type, in however many places that is written. */
  const ask = (factory: AdapterFactory, type: Type): Override | undefined => {
    const [override] = interned([chosen, factory, type.id, ...type.typeArguments], () => {
      runningFactories++;
      try {
        return [factory(type, registry) as LinkedAdapter | undefined];
      } finally {
        runningFactories--;
      }
    });
    // A factory that gives back this registry's adapter for the same type has declined. Using it would loop.
    return override?.linker === linker && type.equals(override.type) ? undefined : override;
  };

  const choose = (type: Type, isRoot?: boolean): Type => {
    if (type.isPinned || (type.primitive && !isRoot)) return type;
    const recipe = chosen.get(type) ?? chooseAmong(layers, type, ask);
    if (recipe !== type || !type.isUnbound || !models.isLoading()) chosen.set(type, recipe);
    return recipe;
  };

  const typeOf = (key: ModelClass | TypeRef): Type => (typeof key === "function" ? models.typeOf(key) : (key as Type));

  const lazyAdapter = (key: ModelClass | TypeRef): LinkedAdapter =>
    adapters.get(key) ??
    adapters
      .set(
        key,
        createAdapter(() => typeOf(key), linker),
      )
      .get(key)!;

  const adapterFor = (key: ModelClass | TypeRef): LinkedAdapter => {
    if (typeof key !== "function" && !(key as Partial<Type> | undefined)?.needs)
      throw new TypeError(`modelwire: expected a class or a typeRef, got ${describe(key)}`);
    if (runningFactories || outerCall)
      return interned([adapters, key], () => joiningAdapter(() => typeOf(key), linker));
    const adapter = lazyAdapter(key);
    try {
      // A missing adapter shows here rather than with the first document, unless it is too early to tell.
      if (!models.isLoading() && !models.isGeneric(key)) link(typeOf(key), linker);
    } catch (error) {
      if (error instanceof ReferenceError) return adapter;
      adapters.delete(key);
      throw error;
    }
    return adapter;
  };

  const linker = {
    codecs: new WeakMap(),
    choose,
    hasOverrides: layers.length > 1 || !layers.every(isTable),
    get registry(): Registry {
      return registry;
    },
  };

  const registry: LayeredRegistry = {
    id,
    layers,
    linker,
    get size() {
      return models.all().size;
    },
    adapter: (key: ModelClass | TypeRef) => (!runningFactories && !outerCall && adapters.get(key)) || adapterFor(key),
    has: (model) =>
      !!models.entryOf(model) || (typeof model === "function" && choose(classTypeOf(model)) !== classTypeOf(model)),
    nameOf: (model) => models.entryOf(model)?.[1],
    byName: (name) => models.byName(name),
    with: (...extensions) => registryOf(id, layersOf([registry, ...extensions])),
    *[Symbol.iterator]() {
      for (const model of models.all()) yield [model, lazyAdapter(model)];
    },
    reset() {
      models = modelIndex(layers.filter(isTable));
      chosen = new WeakMap();
      adapters = new WeakMap();
      linker.codecs = new WeakMap();
    },
  };
  return registry;
}
