// Random unions: by a literal property, by a label, and untagged. `shapeOf` makes the properties of one member.
import { classType, interfaceType } from "./objects.ts";
import { leaf, merged, objectSample } from "./samples.ts";

function unionOf(maker, text, members, ownKeys = []) {
  return {
    text,
    sample: () => maker.pick(members).sample(),
    keys: [...ownKeys, ...members.flatMap(({ keys }) => keys ?? [])],
    isOpen: members.some(({ isOpen }) => isOpen),
  };
}

function withLabel(member, key, label) {
  const sample = () => {
    const made = member.sample();
    return merged([objectSample([[key, leaf("", label)]]), made], made.code);
  };
  return { ...member, sample };
}

/** Which member a value or a document stands for may then be open to doubt. */
function doubtful(maker, union) {
  return { ...union, sample: () => (maker.doubt(), union.sample()) };
}

const declareUnion = (maker, members, tag = "") =>
  maker.declare("Choice", (id) => `${tag}type ${id} = ${members.map(({ text }) => text).join(" | ")};`);

export function literalUnion(maker, shapeOf) {
  const name = maker.fresh("tag").toLowerCase();
  const members = maker.several(2, 3, (index) => {
    const shape = shapeOf();
    const tag = {
      name,
      key: name,
      role: "key",
      options: {},
      type: { text: `${index}`, sample: () => leaf(`${index}`, index) },
    };
    return interfaceType(maker, { ...shape, properties: [tag, ...shape.properties] });
  });
  return unionOf(maker, declareUnion(maker, members), members);
}

export function hierarchy(maker, shapeOf, key) {
  const base = maker.declare("Base", (id) => `@JsonClass({ discriminator: "${key}" }) abstract class ${id} {}`);
  const members = maker.several(2, 3, () => classType(maker, shapeOf(), base));
  return unionOf(
    maker,
    base,
    members.map((member) => withLabel(member, key, member.text)),
    [key],
  );
}

export function labelledUnion(maker, shapeOf, key) {
  const members = maker.several(2, 3, () =>
    maker.oneIn(4) ? classType(maker, shapeOf()) : interfaceType(maker, shapeOf(), true),
  );
  const text = declareUnion(maker, members, `/** @json { discriminator: "${key}" } */ `);
  return doubtful(
    maker,
    unionOf(
      maker,
      text,
      members.map((member) => withLabel(member, key, member.text)),
      [key],
    ),
  );
}

export function untaggedUnion(maker, memberOf) {
  const members = maker.several(2, 3, memberOf);
  return doubtful(maker, unionOf(maker, declareUnion(maker, members), members));
}
