import type { Getter, Type } from "../protocol.js";
import type { ModelClass } from "../types.js";

/**
 * `makeType` takes the type arguments. A generic class whose code depends on them has none.
 * An unlisted class has a `register: true` adapter, but is not a model.
 */
export type ModelEntry = readonly [
  getClass: Getter<ModelClass | undefined>,
  name: string | undefined,
  makeType: ((...typeArguments: Type[]) => Type) | undefined,
  isUnlisted?: boolean,
];

/** The models of one generated registry. */
export interface ModelTable {
  /** The models whose modules have loaded. */
  entries(): Map<ModelClass, ModelEntry>;
  hasPendingModels(): boolean;
  list(entries: readonly ModelEntry[]): void;
}

export function createModelTable(): ModelTable {
  let pending: readonly ModelEntry[] | undefined;
  const loaded = new Map<ModelClass, ModelEntry>();
  // A model's file may import the registry, and use it before other models are declared.
  const take = (entry: ModelEntry): boolean => {
    try {
      const model = entry[0]();
      return !!model && !!loaded.set(model, entry);
    } catch {
      return false;
    }
  };
  const entries = (): Map<ModelClass, ModelEntry> => {
    if (pending?.length) pending = pending.filter((entry) => !take(entry));
    return loaded;
  };
  return {
    entries,
    hasPendingModels() {
      entries();
      return pending?.length !== 0;
    },
    list(all) {
      loaded.clear();
      pending = all;
    },
  };
}
