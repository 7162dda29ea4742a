// Types whose adapter only a registry can supply.
import { forwardCodec } from "../builtins/wrappers.js";
import type { Codec, Type } from "../contract/protocol.js";
import { defineType, interned, variantOf } from "../adapters/type.js";
import type { ModelClass } from "../contract/public-types.js";

export function noAdapter(type: unknown, neededBy?: string): never {
  throw new Error(
    `modelwire: no adapter for ${type}${neededBy ? `, which ${neededBy} needs` : ""}. ` +
      "Supply one with registry.with(adapter), or with the registry of the library that has the type.",
  );
}

/** `Provided<T>`, and a class of a prebuilt library. */
export function providedOf(type: Type, property?: string): Type {
  return interned([providedOf, type, property], () =>
    variantOf(type, { isUnbound: true, primitive: false, needs: () => [], create: () => noAdapter(type, property) }),
  );
}

/** A class that is known at run time only. Its name serves messages, and may be minified. */
export function classTypeOf(model: ModelClass, typeArguments: readonly Type[] = []): Type {
  const create = (): never => {
    throw new Error(
      `modelwire: the registry has no adapter for ${type}. A model needs @JsonClass and a file within the plugin's ` +
        "`include`; any other class needs registry.with(adapter); a built-in or generic type needs typeRef<T>().",
    );
  };
  const type: Type = defineType(
    model,
    () => model,
    model.name,
    create,
    () => [],
    typeArguments,
  );
  return Object.assign(type, { isUnbound: true });
}

/** A flattened model's keys are fixed when its owner is generated, so no custom adapter can stand in for it. */
export function flattenedOf(type: Type, property: string): Type {
  return interned([flattenedOf, type, property], () =>
    variantOf(type, {
      isPinned: true,
      needs: () => [type],
      create(codec: Codec) {
        if (!this.choose(type).next) return forwardCodec(codec);
        throw new Error(
          `modelwire: ${property} flattens ${type}, so a custom adapter cannot serve that type. Remove one of the two.`,
        );
      },
    }),
  );
}
