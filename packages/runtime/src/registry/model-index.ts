import { describe } from "../contract/errors.js";
import type { Type } from "../contract/protocol.js";
import { variantOf } from "../adapters/type.js";
import type { ModelClass } from "../contract/public-types.js";
import { classTypeOf } from "./absent.js";
import type { ModelEntry, ModelTable } from "./model-table.js";

/** The models of a registry's tables, as one. Only `all` and `byName` take time by their number, and only once. */
export interface ModelIndex {
  isLoading(): boolean;
  entryOf(model: unknown): ModelEntry | undefined;
  isGeneric(model: unknown): boolean;
  typeOf(model: ModelClass): Type;
  all(): Set<ModelClass>;
  byName(name: string): ModelClass | undefined;
}

export function modelIndex(tables: readonly ModelTable[]): ModelIndex {
  let all: Set<ModelClass> | undefined;
  let names: Map<string, ModelClass[]> | undefined;
  const index: ModelIndex = {
    isLoading: () => tables.some((table) => table.isLoading()),
    entryOf: (model) =>
      tables.reduce<ModelEntry | undefined>(
        (found, table) => table.entries().get(model as ModelClass) ?? found,
        undefined,
      ),
    isGeneric(model) {
      const entry = index.entryOf(model);
      return !!entry && entry[2]?.length !== 0;
    },
    typeOf(model) {
      const [, name = model.name, makeType] = index.entryOf(model) ?? [];
      if (!index.isGeneric(model)) return makeType?.() ?? classTypeOf(model);
      const create = (): never => {
        throw new Error(`modelwire: ${name} is generic. Ask for registry.adapter(typeRef<${name}<…>>()).`);
      };
      return variantOf(classTypeOf(model), { create, isPinned: true, toString: () => name });
    },
    all() {
      const found = all ?? new Set(tables.flatMap((table) => [...table.entries().keys()]));
      return index.isLoading() ? found : (all = found);
    },
    byName(name) {
      if (!names || !all) {
        names = new Map();
        for (const model of index.all()) {
          const own = index.entryOf(model)![1];
          if (own !== undefined) names.set(own, [...(names.get(own) ?? []), model]);
        }
      }
      const found = names.get(name) ?? [];
      if (found.length < 2) return found[0];
      throw new Error(
        `modelwire: ${found.length} models are called ${describe(name)}. Give each its own with @JsonClass({ name }).`,
      );
    },
  };
  return index;
}
