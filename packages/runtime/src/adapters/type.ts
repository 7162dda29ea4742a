import type { Getter, Type } from "../contract/protocol.js";
import type { TypeRef } from "../contract/public-types.js";

interface Branch extends Map<unknown, Branch> {
  value?: unknown;
}

// The first key is held weakly, so that a registry which is dropped takes its adapters along.
const known = new WeakMap() as Branch;

/** Gives the same value for the same keys. Linking a recursive type ends because it meets the same object again. */
export const interned = <T>(keys: readonly [object, ...unknown[]], make: () => T): T => {
  let branch = known;
  for (const key of keys) branch = branch.get(key) ?? branch.set(key, new Map()).get(key)!;
  return (branch.value ??= make()) as T;
};

/**
 * @param origin The function that stands for the type, such as `PersonType`.
 * @param identity A string, or a getter of the class.
 */
export const defineType = (
  origin: object,
  identity: string | Getter<Function>,
  name: string,
  create: Type["create"],
  needs: Type["needs"] = () => typeArguments,
  typeArguments: readonly Type[] = [],
): Type => {
  return interned([origin, ...typeArguments], (): Type => ({
    get id() {
      return typeof identity === "string" ? identity : identity();
    },
    get rawType() {
      return typeof identity === "string" ? undefined : identity();
    },
    typeArguments,
    needs,
    create,
    equals(other) {
      return (
        this.id === (other as Type).id &&
        typeArguments.length === other.typeArguments.length &&
        typeArguments.every((type, index) => type.equals(other.typeArguments[index]!))
      );
    },
    toString: () => (typeArguments[0] ? `${name}<${typeArguments.join(", ")}>` : name),
  }));
};

/** The same type, with another recipe or other flags. */
export function variantOf(type: Type, changes: Partial<Type>): Type {
  return Object.assign(Object.create(type), changes);
}

/** The same type, but no registry may replace its adapter. */
export function pinnedOf(type: Type): Type {
  // Only the first key is held weakly. That must be the type, since it may belong to a registry that is dropped.
  return interned([type, pinnedOf], () => variantOf(type, { isPinned: true }));
}

/** For `adaptersForPrimitives`: the same primitive, but a registry may replace its adapter anywhere. */
export function replaceableOf(type: Type): Type {
  return type.primitive ? interned([replaceableOf, type], () => variantOf(type, { primitive: false })) : type;
}

/** What `typeRef<T>()` compiles to. */
export function typeRefFrom<T>(getType: Getter<any>): TypeRef<T> {
  return getType();
}
