// What `defineAdapter` and `enumAdapter` compile to.
import { createAdapter } from "../adapter.js";
import { enumCodec, type EnumCodec } from "../builtins/enums.js";
import { describe } from "../errors.js";
import { plainLinker } from "../link.js";
import type { Getter, Type } from "../protocol.js";
import { variantOf } from "../type.js";
import type { AdapterDefinition, EnumAdapter, EnumAdapterOptions, JsonAdapter } from "../types.js";
import { servedByDefinition } from "./serving.js";

export function customAdapterOf<T, Wire = unknown>(
  getType: Getter<any>,
  getWire: Getter<any>,
  definition: AdapterDefinition<T, Wire>,
): JsonAdapter<T> {
  if (typeof definition?.decode !== "function" && typeof definition?.encode !== "function") {
    throw new TypeError("modelwire: defineAdapter needs a decode function, an encode function, or both");
  }
  const adapter = createAdapter<T>(() => servedByDefinition(definition, getWire, getType()), plainLinker);
  const own = {
    get type(): Type {
      return getType();
    },
    custom: [definition, getWire],
  };
  return Object.defineProperties(adapter, Object.getOwnPropertyDescriptors(own));
}

export function enumAdapterOf<E>(getType: Getter<any>, options: EnumAdapterOptions<E> = {}): EnumAdapter<E> {
  let codec: EnumCodec | undefined;
  let type: Type | undefined;
  const create = (): EnumCodec => {
    if (codec) return codec;
    const { enumTable: members, fallback } = getType().create() as EnumCodec;
    if (options.fallback !== undefined && !members.some(([value]) => value === options.fallback)) {
      throw new TypeError(`modelwire: the fallback ${describe(options.fallback)} is not a member of ${getType()}`);
    }
    return (codec = enumCodec(members, options.fallback ?? (options.strict ? undefined : fallback)));
  };
  const adapter = createAdapter<E>(() => (type ??= variantOf(getType(), { create })), plainLinker);
  const own = {
    get values(): unknown[] {
      return [...new Set(create().enumTable.map(([value]) => value))];
    },
    get fallback(): unknown {
      return create().fallback;
    },
  };
  return Object.defineProperties(adapter, Object.getOwnPropertyDescriptors(own)) as unknown as EnumAdapter<E>;
}
