// The adapters that the source names.
import type { Getter, Type } from "../contract/protocol.js";
import { interned, pinnedOf, variantOf } from "../adapters/type.js";
import type { JsonAdapter } from "../contract/public-types.js";
import { servedBy } from "./serving.js";

type Stack = JsonAdapter<any> | readonly JsonAdapter<any>[];

/** `using` on a property, and `Using<T, …>`. No registry replaces it, though a registry may supply its `next`. */
export function usingOf(getAdapters: Getter<Stack>, type: Type): Type {
  return interned([usingOf, getAdapters, type], () => stacked(getAdapters, type, false));
}

/** `using` on a class, and `register: true`. A registry's own adapter beats it. */
export function registeredOf(getAdapters: Getter<Stack>, type: Type): Type {
  return interned([registeredOf, getAdapters, type], () => stacked(getAdapters, pinnedOf(type), true));
}

function stacked(getAdapters: Getter<Stack>, next: Type, isEverywhere: boolean): Type {
  let top: Type | undefined;
  const serve = (inner: Type, adapter: JsonAdapter<any> | undefined): Type => {
    if (!adapter)
      throw new ReferenceError(`modelwire: the adapter for ${next} is ${adapter}. Has its module loaded yet?`);
    if (adapter.type && isCollectionOf(next, adapter.type as Type)) {
      throw new TypeError(
        `modelwire: an adapter for ${adapter.type} cannot serve ${next}. For its elements, write Using<${adapter.type}, typeof adapter>.`,
      );
    }
    return pinnedOf(servedBy(adapter, inner, isEverywhere));
  };
  return variantOf(next, {
    isPinned: !isEverywhere,
    isUnbound: false,
    next,
    needs: () => (top ??= [getAdapters()].flat().reduceRight(serve, next)).needs(),
    create(...needs) {
      return top!.create.apply(this, needs);
    },
  });
}

function isCollectionOf(type: Type, element: Type): boolean {
  const inner = type.typeArguments.at(-1);
  if (!inner || element.id === "unknown" || type.equals(element)) return false;
  if (type.id === "Nullable" || type.id === "Optional") return isCollectionOf(inner, element);
  return [Array, Set, Map, "Record"].includes(type.id as string) && inner.equals(element);
}
