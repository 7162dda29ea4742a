// How an adapter takes the place of another: each function gives the type with the adapter's recipe.
import type { LinkedAdapter } from "../adapter.js";
import { unknownType } from "../builtins/types.js";
import { forwardCodec, nullableCodec, optionalCodec } from "../builtins/wrappers.js";
import { describe } from "../errors.js";
import { link } from "../link.js";
import type { Codec, Getter, Type } from "../protocol.js";
import { pinnedOf, variantOf } from "../type.js";
import type { AdapterDefinition, JsonAdapter, Registry } from "../types.js";
import { customCodec, lazyCodec } from "./codec.js";
import { unlessInWire, watched } from "./self-reference.js";

/** What `defineAdapter` was given. */
export type Custom = readonly [
  definition: AdapterDefinition<any, any>,
  getWire: Getter<Type>,
  getType: Getter<Type>,
  makeRegistry?: Getter<Registry>,
];

export type Server = JsonAdapter<any> | AdapterDefinition<any, any>;

/** @param isEverywhere It serves the type as such, not just one property, so it may be met again in its own wire. */
export function servedBy(server: Server, next: Type, isEverywhere: boolean): Type {
  const { custom, linker, fromJsonValue, toJsonValue, type } = server as Partial<LinkedAdapter & { custom: Custom }>;
  // A copy made by spreading may have methods of the user's own, so it counts as written by hand.
  const isOurs = Object.getOwnPropertyDescriptor(server, "type")?.get;
  if (isOurs && custom) return servedByCustom(custom, next, isEverywhere);
  if (isOurs && linker) return servedByLinked(server as LinkedAdapter, next);
  const definition: AdapterDefinition<any, any> =
    fromJsonValue && toJsonValue
      ? { decode: (json) => fromJsonValue.call(server, json), encode: (value) => toJsonValue.call(server, value) }
      : (server as AdapterDefinition<any, any>);
  if (definition.decode || definition.encode)
    return servedByCustom([definition, unknownType, () => type ?? next], next, isEverywhere);
  throw new TypeError(`modelwire: expected an adapter for ${next}, got ${describe(server)}`);
}

export function servedByCustom(
  [definition, getWire, getType, makeRegistry]: Custom,
  next: Type,
  isEverywhere?: boolean,
): Type {
  const wire = getWire();
  const writesNull = getType().nullable;
  // A raw wire could take null, but the author of an adapter for `T` does not reckon with the null of a `T | null`.
  const readsNull = wire.nullable && (writesNull || wire.id !== "unknown");
  const isPlain = wire.primitive || wire.id === "unknown";
  return variantOf(next, {
    next,
    needs: () => [isEverywhere && !isPlain && wire.equals(next) ? next : isPlain ? pinnedOf(wire) : wire],
    create(wireCodec: Codec) {
      const registry = this.registry ?? makeRegistry?.();
      const own = customCodec(definition, isPlain ? wireCodec : watched(definition, wireCodec), next, this, registry!);
      const codec = isEverywhere && !isPlain ? unlessInWire(definition, wire, own, lazyCodec(next, this)) : own;
      return withNullish(codec, next, readsNull, writesNull);
    },
  });
}

/** A generated adapter is linked anew, so that overrides reach into it, unless it has overrides of its own. */
function servedByLinked({ type, linker }: LinkedAdapter, next: Type): Type {
  const standIn = (codec: Codec): Codec => withNullish(codec, next, type.nullable, type.nullable);
  if (!linker.hasOverrides) {
    const recipe = linker.choose(type, true);
    if (recipe.equals(next)) return recipe;
    return variantOf(next, { next, needs: () => [pinnedOf(recipe)], create: (codec) => standIn(forwardCodec(codec)) });
  }
  let isLinking = false;
  return variantOf(next, {
    next,
    needs: () => [],
    create() {
      // The other adapter may reach the very type that it serves.
      if (isLinking) return standIn(lazyCodec(type, linker));
      isLinking = true;
      try {
        const [codec, text] = link(type, linker);
        return standIn({ ...forwardCodec(codec), text });
      } finally {
        isLinking = false;
      }
    },
  });
}

/** An adapter for `T` serves a `T | null` or a `T | undefined` too, and is spared what it cannot take. */
function withNullish(codec: Codec, type: Type, readsNull?: boolean, writesNull?: boolean): Codec {
  const sparing = type.nullable ? nullableCodec(codec) : codec;
  const present = { ...sparing, read: (readsNull ? codec : sparing).read, write: (writesNull ? codec : sparing).write };
  const whole = type.id === "Optional" ? optionalCodec(present, type.nullable) : present;
  return { ...whole, text: codec.text, custom: true };
}
