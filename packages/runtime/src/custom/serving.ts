// How an adapter takes the place of another: each function gives the type with the adapter's recipe.
import type { LinkedAdapter } from "../adapter.js";
import { unknownType } from "../builtins/types.js";
import { forwardCodec, nullableCodec } from "../builtins/wrappers.js";
import { link } from "../link.js";
import type { Codec, Getter, Type } from "../protocol.js";
import { interned, pinnedOf, variantOf } from "../type.js";
import type { AdapterDefinition, JsonAdapter } from "../types.js";
import { customCodec } from "./codec.js";

export interface CustomAdapter<T = any> extends LinkedAdapter<T> {
  readonly custom: readonly [definition: AdapterDefinition<T, any>, getWire: Getter<Type>];
}

export function servedByDefinition(definition: AdapterDefinition<any, any>, getWire: Getter<Type>, next: Type): Type {
  return variantOf(next, {
    next,
    needs() {
      const wire = getWire();
      // An adapter whose wire is its own type must not be asked to read that wire.
      return [wire.equals(next) ? pinnedOf(wire) : wire];
    },
    create(wire: Codec) {
      return customCodec(definition, wire, next, this);
    },
  });
}

export function servedBy(adapter: JsonAdapter<any> | AdapterDefinition<any, any>, next: Type): Type {
  const { custom, linker, fromJsonValue, toJsonValue } = adapter as Partial<CustomAdapter>;
  if (custom) return servedByDefinition(custom[0], custom[1], next);
  if (linker) return servedByLinked(adapter as LinkedAdapter, next);
  const definition: AdapterDefinition<any, any> =
    fromJsonValue && toJsonValue
      ? { decode: (json) => fromJsonValue.call(adapter, json), encode: (value) => toJsonValue.call(adapter, value) }
      : (adapter as AdapterDefinition<any, any>);
  if (!definition.decode && !definition.encode)
    throw new TypeError(`modelwire: what was given for ${next} is not an adapter`);
  return servedByDefinition(definition, unknownType, next);
}

/** A generated adapter is linked anew, so that overrides reach into it, unless it has overrides of its own. */
function servedByLinked({ type, linker }: LinkedAdapter, next: Type): Type {
  const recipe = linker.choose(type, true);
  if (!linker.hasOverrides)
    return recipe.equals(next) ? recipe : variantOf(next, { next, needs: () => [pinnedOf(recipe)], create: asCustom });
  return variantOf(next, {
    next,
    needs: () => [],
    create() {
      const [codec, text] = link(type, linker);
      return { ...asCustom(codec), text };
    },
  });
}

function asCustom(codec: Codec): Codec {
  return { ...forwardCodec(codec), custom: true };
}

type Stack = JsonAdapter<any> | readonly JsonAdapter<any>[];

/** `using` on a property, and `Using<T, …>`. It beats every registry; its `next` does not. */
export function usingOf(getAdapters: Getter<Stack>, type: Type): Type {
  return stacked(usingOf, getAdapters, type, type, true);
}

/** `using` on a class, and `register: true`. A registry's own adapter beats it. */
export function registeredOf(getAdapters: Getter<Stack>, type: Type): Type {
  return stacked(registeredOf, getAdapters, type, pinnedOf(type), false);
}

function stacked(origin: object, getAdapters: Getter<Stack>, type: Type, next: Type, isPinned: boolean): Type {
  return interned([origin, getAdapters, type], () => {
    let top: Type | undefined;
    let passesNull = true;
    const serve = (): Type => {
      const adapters = [getAdapters()].flat();
      passesNull = !type.nullable || adapters.some(knowsNull);
      return adapters.reduceRight((inner, adapter) => {
        if (!adapter)
          throw new TypeError(
            `modelwire: the custom adapter for ${type} is ${adapter}. Is it used before its module has loaded?`,
          );
        return pinnedOf(servedBy(adapter, inner));
      }, next);
    };
    return variantOf(type, {
      isPinned,
      next,
      needs: () => [(top ??= serve())],
      create(codec: Codec) {
        return { ...(passesNull ? forwardCodec(codec) : nullableCodec(codec)), nullable: type.nullable, custom: true };
      },
    });
  });
}

/** An adapter for `T` serves a `T | null` too. It sees null only if it says that it can take one. */
function knowsNull(adapter: JsonAdapter<any> | undefined): boolean {
  const { type, custom } = (adapter ?? {}) as Partial<CustomAdapter>;
  return !!type?.nullable || custom?.[1]().id === "Nullable";
}
