import {
  arrayOf,
  bigintType,
  booleanType,
  bytesType,
  dateType,
  mapOf,
  numberType,
  setOf,
  stringType,
  urlType,
} from "../builtins/types.js";
import { describe } from "../contract/errors.js";
import type { Type } from "../contract/protocol.js";
import { interned, variantOf } from "../adapters/type.js";
import type { ModelClass, TypeRef } from "../contract/public-types.js";
import { classTypeOf } from "./absent.js";

/** Builds a type at run time, for generic code: `typeRefOf<Page<T>>(Page, item)`. A registry gives its adapter. */
export function typeRefOf<T>(rawType: ModelClass, ...typeArguments: TypeRef[]): TypeRef<T> {
  const types = typeArguments as Type[];
  if (typeof rawType !== "function")
    throw new TypeError(`modelwire: typeRefOf needs a class, got ${describe(rawType)}`);
  if (types.some((type) => !type?.needs))
    throw new TypeError("modelwire: each type argument of typeRefOf must be a typeRef");
  const builtin = new Map<unknown, (...typeArguments: Type[]) => Type>([
    [Array, arrayOf],
    [Set, setOf],
    [Map, mapOf],
    [String, stringType],
    [Number, numberType],
    [Boolean, booleanType],
    [BigInt, bigintType],
    [Date, dateType],
    [URL, urlType],
    [Uint8Array, bytesType],
  ]).get(rawType);
  if (!builtin) return classTypeOf(rawType, types);
  if (builtin.length !== types.length)
    throw new TypeError(`modelwire: ${rawType.name} takes ${builtin.length} type arguments, got ${types.length}`);
  const type = builtin(...types);
  // No build has seen it, so the registry must look for a `register: true` adapter.
  return interned([type, typeRefOf], () => variantOf(type, { isUnbound: true }));
}
