import { createAdapter } from "../adapters/adapter.js";
import { enumCodec, type EnumCodec } from "../builtins/enums.js";
import { describe } from "../contract/errors.js";
import { plainLinker } from "../adapters/link.js";
import type { Getter, Type } from "../contract/protocol.js";
import { variantOf } from "../adapters/type.js";
import type { EnumAdapter, EnumAdapterOptions } from "../contract/public-types.js";

/** What `enumAdapter<E>(options)` compiles to. */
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
  return Object.defineProperties(adapter, {
    values: { enumerable: true, get: () => [...new Set(create().enumTable.map(([value]) => value))] },
    fallback: { enumerable: true, get: () => create().fallback },
  }) as unknown as EnumAdapter<E>;
}
