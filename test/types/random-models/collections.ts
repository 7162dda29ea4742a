// Random arrays, tuples, dictionaries and generic types. `inner` makes the type of their contents.
import { arraySample, NULL, objectSample, pairsOf } from "./samples.ts";

export function collectionType(maker, inner) {
  const { several, oneIn } = maker;
  const dictionary = (keyType, keys, wrap) => {
    const value = inner();
    const sample = () => {
      const entries = several(0, 2, (index) => [keys[index], value.sample()]);
      return objectSample(entries, wrap(pairsOf(entries)));
    };
    return { text: `${keyType}, ${value.text}>`, sample };
  };
  return maker.pick([
    (element = inner()) => ({
      text: `Array<${element.text}>`,
      sample: () => arraySample(several(0, 2, () => element.sample())),
    }),
    (element = inner()) => ({
      text: `Set<${element.text}>`,
      sample: () =>
        arraySample(
          several(0, 1, () => element.sample()),
          (code) => `new Set(${code})`,
        ),
    }),
    (parts = [inner(), inner()]) => ({
      text: `[${parts.map(({ text }) => text)}]`,
      sample: () => arraySample(parts.map((part) => part.sample())),
    }),
    // `unknown` has null already, and would swallow any union that it is put in.
    (present = inner()) =>
      present.isUntyped
        ? collectionType(maker, inner)
        : { text: `(${present.text} | null)`, sample: () => (oneIn(3) ? NULL : present.sample()) },
    () => dictionary("Map<Int", [0, 1], (pairs) => `new Map(${pairs})`),
    () => dictionary("Record<string", ["a b", "__proto__"], (pairs) => `Object.fromEntries(${pairs})`),
    () => dictionary("Record<number", [1e-7, 1e21], (pairs) => `Object.fromEntries(${pairs})`),
    (item = inner()) => {
      const name = maker.declare("Chain", (id) => `interface ${id}<T> { headItem: T; tailItems?: ${id}<T> }`);
      const sample = () => {
        const entries = [["headItem", item.sample()], ...(oneIn(2) ? [["tailItems", sample()]] : [])];
        return objectSample(entries, `{ ${entries.map(([key, { code }]) => `${key}: ${code}`)} }`);
      };
      return { text: `${name}<${item.text}>`, sample };
    },
  ])();
}
