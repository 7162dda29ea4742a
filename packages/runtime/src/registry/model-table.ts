import type { Getter, Type } from "../contract/protocol.js";
import type { ModelClass } from "../contract/public-types.js";

/** `makeType` takes the type arguments. A generic class whose code depends on them has none. */
export type ModelEntry = readonly [
  getClass: Getter<ModelClass | undefined>,
  name?: string | undefined,
  makeType?: (...typeArguments: Type[]) => Type,
];

/** What one generated registry knows. */
export interface ModelTable {
  /** The models whose modules have loaded. */
  entries(): Map<ModelClass, ModelEntry>;
  /** The types that have a `register: true` adapter. */
  registered: Getter<readonly Type[]>;
  isLoading(): boolean;
  /** Without `registered`, these are only the first few. Returns whether they replace an earlier list. */
  list(entries: readonly ModelEntry[], registered?: Getter<readonly Type[]>): boolean;
}

export function createModelTable(): ModelTable {
  const loaded = new Map<ModelClass, ModelEntry>();
  let pending: readonly ModelEntry[] = [];
  let isListed = false;
  // A model's file may import the registry, and use it before other models are declared.
  const take = (entry: ModelEntry): boolean => {
    try {
      const model = entry[0]();
      return !!model && !!loaded.set(model, entry);
    } catch {
      return false;
    }
  };
  const table: ModelTable = {
    entries() {
      if (pending.length > 0) pending = pending.filter((entry) => !take(entry));
      return loaded;
    },
    registered: () => [],
    isLoading: () => table.entries() && (!isListed || pending.length > 0),
    list(entries, registered) {
      if (!registered) {
        if (!isListed) pending = [...pending, ...entries];
        return false;
      }
      const wasListed = isListed;
      loaded.clear();
      pending = entries;
      table.registered = registered;
      isListed = true;
      return wasListed;
    },
  };
  return table;
}
