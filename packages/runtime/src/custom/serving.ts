// How an adapter takes the place of another: each function gives the type with the adapter's recipe.
import type { LinkedAdapter } from "../adapters/adapter.js";
import { rawCodec } from "../builtins/raw.js";
import { forwardCodec, nullableCodec, optionalCodec } from "../builtins/wrappers.js";
import { describe } from "../contract/errors.js";
import { link } from "../adapters/link.js";
import type { Codec, Getter, Type } from "../contract/protocol.js";
import { defineType, pinnedOf, variantOf } from "../adapters/type.js";
import type { AdapterDefinition, JsonAdapter, Registry } from "../contract/public-types.js";
import { customCodec, lazyCodec } from "./codec.js";
import { unlessInWire, watched } from "./self-reference.js";

/** What `defineAdapter` was given. */
export type Custom = readonly [
  definition: AdapterDefinition<any, any>,
  getWire: Getter<Type>,
  getType: Getter<Type>,
  makeRegistry?: Getter<Registry>,
];

export type Override = JsonAdapter<any> | AdapterDefinition<any, any>;

/** The wire of an adapter that the compiler has not seen. Every registry holds it, so it converts no collections. */
const rawWire = (): Type => Object.assign(defineType(rawWire, "unknown", "unknown", rawCodec), { nullable: true });

/** @param isEverywhere It serves the type as such, not just one property, so it may be met again in its own wire. */
export function servedBy(override: Override, next: Type, isEverywhere: boolean): Type {
  const { custom, linker, fromJsonValue, toJsonValue, type } = override as Partial<LinkedAdapter & { custom: Custom }>;
  // A spread copy of our adapter has lost the getter. The user may have replaced its methods, so they must be called.
  const isOurs = Object.getOwnPropertyDescriptor(override, "type")?.get;
  if (isOurs && custom) return servedByCustom(custom, next, isEverywhere);
  if (isOurs && linker) return servedByLinked(override as LinkedAdapter, next);
  const definition: AdapterDefinition<any, any> =
    fromJsonValue && toJsonValue
      ? { decode: (json) => fromJsonValue.call(override, json), encode: (value) => toJsonValue.call(override, value) }
      : (override as AdapterDefinition<any, any>);
  if (definition.decode || definition.encode)
    return servedByCustom([definition, rawWire, () => type ?? next], next, isEverywhere);
  throw new TypeError(`modelwire: expected an adapter for ${next}, got ${describe(override)}`);
}

export function servedByCustom(
  [definition, getWire, getType, makeRegistry]: Custom,
  next: Type,
  isEverywhere?: boolean,
): Type {
  const wire = getWire();
  const writesNull = getType().nullable;
  // An `unknown` wire accepts null, but an adapter for `T` does not expect the null of a `T | null` property.
  const readsNull = wire.nullable && (writesNull || wire.id !== "unknown");
  const isLeaf = wire.primitive || wire.id === "unknown";
  return variantOf(next, {
    next,
    needs: () => [isEverywhere && !isLeaf && wire.equals(next) ? next : isLeaf ? pinnedOf(wire) : wire],
    create(wireCodec: Codec) {
      const registry = this.registry ?? makeRegistry?.();
      const own = customCodec(definition, isLeaf ? wireCodec : watched(definition, wireCodec), next, this, registry!);
      const codec = isEverywhere && !isLeaf ? unlessInWire(definition, wire, own, lazyCodec(next, this)) : own;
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

/** Lets an adapter for `T` serve `T | null` and `T | undefined`. Those two values pass it by, unless it takes them. */
function withNullish(codec: Codec, type: Type, readsNull?: boolean, writesNull?: boolean): Codec {
  const sparing = type.nullable ? nullableCodec(codec) : codec;
  const present = { ...sparing, read: (readsNull ? codec : sparing).read, write: (writesNull ? codec : sparing).write };
  const whole = type.id === "Optional" ? optionalCodec(present, type.nullable) : present;
  return { ...whole, text: codec.text, custom: true };
}
