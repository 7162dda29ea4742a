// Random models that combine every feature, with samples of each.
import { randomOf } from "../../support/random.ts";
import { collectionType } from "./collections.ts";
import { classType, indexedType, inlineType, interfaceType, operatorType } from "./objects.ts";
import { randomProperties } from "./properties.ts";
import { scalarType, untypedType } from "./scalars.ts";
import { hierarchy, labelledUnion, literalUnion, untaggedUnion } from "./unions.ts";

const DEPTH = 2;

function typesFrom(maker) {
  const { pick, oneIn } = maker;
  const shapeOf = (depth, context) =>
    randomProperties(
      maker,
      {
        any: () => (oneIn(10) ? untypedType(maker) : anyType(depth - 1, context.isAlike)),
        flat: (mayBeOpen) => depth > 0 && objectLike(depth - 1, { isFlattened: true, mayBeOpen }),
      },
      context,
    );

  function model(depth, context) {
    const type = pick([interfaceType, classType])(maker, shapeOf(depth, context));
    return oneIn(4) && type.shape.properties.length > 0 ? operatorType(maker, type) : type;
  }

  function objectLike(depth, context = {}) {
    // A flattened union must not have its owner's keys, so its members share new names.
    const names = context.isFlattened ? maker.several(3, 3, () => maker.fresh("sharedField")) : undefined;
    const ofMembers = { ...context, names, isAlike: !oneIn(4) };
    const member = () => shapeOf(depth, ofMembers);
    const key = context.isFlattened ? maker.fresh("kind") : "type";
    return pick([
      () => model(depth, context),
      () => model(depth, context),
      () => literalUnion(maker, member),
      () => hierarchy(maker, member, key),
      () => labelledUnion(maker, member, key),
      () => untaggedUnion(maker, () => model(depth, ofMembers)),
      () => untaggedUnion(maker, () => model(depth, ofMembers)),
    ])();
  }

  /** Below a member of a union, objects look alike too. */
  function anyType(depth, isAlike) {
    if (depth < 0 || oneIn(depth === 0 ? 2 : 5)) return scalarType(maker, isAlike && !oneIn(4));
    const inner = () => anyType(depth - 1, isAlike);
    return pick([
      () => objectLike(depth, { isAlike }),
      () => objectLike(depth, { isAlike }),
      () => collectionType(maker, () => (oneIn(10) ? untypedType(maker) : inner())),
      () => collectionType(maker, inner),
      () => untaggedUnion(maker, () => anyType(depth - 1, true)),
      () => untaggedUnion(maker, () => collectionType(maker, () => model(depth - 1, { isAlike: true }))),
      () => inlineType(maker, inner()),
      () => indexedType(maker, inner(), oneIn(3) ? untypedType(maker) : inner()),
    ])();
  }
  return anyType;
}

/**
 * Gives the source of a module whose export `built` lists each model's adapter and values, and the models' samples.
 * A sample `isDoubtful` if its value or its document may stand for another member of a union. If it `isSpoilt`, its
 * value cannot have a document, or not that one.
 */
export function randomModels(seed, count, samplesEach) {
  const declarations = [];
  let serial = 0;
  let flags = {};
  const maker = {
    ...randomOf(seed),
    fresh: (prefix) => `${prefix}${serial++}`,
    declare(prefix, make) {
      const name = maker.fresh(prefix);
      declarations.push(make(name));
      return name;
    },
    doubt: () => (flags.isDoubtful = true),
    spoil: () => (flags.isSpoilt = flags.isDoubtful = true),
  };
  const anyType = typesFrom(maker);
  const models = Array.from({ length: count }, () => {
    const start = declarations.length;
    const { text, sample } = anyType(maker.below(DEPTH + 1));
    const samples = Array.from({ length: samplesEach }, () => {
      flags = {};
      return { ...sample(), ...flags };
    });
    return { text, samples, declarations: declarations.slice(start).join("\n") };
  });
  const rows = models.map(({ text, samples }) => `[typeAdapter<${text}>(), [${samples.map(({ code }) => code)}]]`);
  return { source: `${declarations.join("\n")}\nexport const built = [\n${rows.join(",\n")}];`, models };
}
