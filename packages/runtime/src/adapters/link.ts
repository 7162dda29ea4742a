import type { Codec, Linker, TextFormat, Type } from "../contract/protocol.js";

/** For adapters that have no registry. */
export const plainLinker: Linker = { codecs: new WeakMap(), choose: (type) => type };

/**
 * Builds the codec of a type and of all that it reaches. Each starts as an empty object, so that types can refer to
 * each other in circles; a work list instead of recursion lets a chain of models have any length.
 */
export const link = (root: Type, linker: Linker): [codec: Codec, text: TextFormat | undefined] => {
  const reached = new Set<Type>();
  const reach = (type: Type): Codec => {
    reached.add(type);
    return linker.codecs.get(type) ?? linker.codecs.set(type, {} as Codec).get(type)!;
  };
  const rootCodec = reach(linker.choose(root, true));
  let text: TextFormat | undefined;
  for (const type of reached) {
    const codec = reach(type);
    const needs = type.needs().map((need) => (typeof need === "function" ? need : reach(linker.choose(need))));
    if (!(codec as Partial<Codec>).read) Object.assign(codec, type.create.apply(linker, needs));
    if (!text?.parse) text = codec.text ?? text;
  }
  return [rootCodec, text];
};
