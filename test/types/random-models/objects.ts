// Random object types: interfaces, classes, operators over them, and index signatures.
import { declareClass } from "./classes.ts";
import { declarationOf, keysOf, sampleOf, tagOf } from "./properties.ts";
import { objectSample, pairsOf } from "./samples.ts";

const members = (properties) => properties.map((property) => `${declarationOf(property)};`).join(" ");

function typeOf(maker, text, shape, construct = ({ code }) => code) {
  const sample = () => {
    const made = sampleOf(maker, shape);
    return { ...made, code: construct(made) };
  };
  return { text, shape, sample, keys: keysOf(shape.properties), isOpen: shape.isOpen };
}

/** In one piece, merged from two, extending another, or as an intersection. */
export function interfaceType(maker, shape, isPlain) {
  const tag = tagOf(shape.options);
  const [first, others] = [members(shape.properties.slice(0, 1)), members(shape.properties.slice(1))];
  const styles = [
    (id) => `${tag}interface ${id} { ${first} ${others} }`,
    (id) => `${tag}interface ${id} { ${first} }\ninterface ${id} { ${others} }`,
    (id) => `${tag}interface ${id}Base { ${first} }\n${tag}interface ${id} extends ${id}Base { ${others} }`,
    (id) => `${tag}type ${id} = { ${first} } & { ${others} };`,
  ];
  const isSplittable = shape.properties.length > 1 && !isPlain;
  return typeOf(maker, maker.declare("Shape", isSplittable ? maker.pick(styles) : styles[0]), shape);
}

export function classType(maker, shape, base) {
  const { name, construct } = declareClass(maker, shape, base);
  return typeOf(maker, name, shape, construct);
}

export function inlineType(maker, held) {
  const declaration = (id) =>
    `@JsonClass({ inline: true }) class ${id} { constructor(readonly heldValue: NonNullable<${held.text}>) {} }`;
  const name = maker.declare("Wrapper", declaration);
  const sample = (made = held.sample()) =>
    made.json === null ? sample() : { ...made, code: `new ${name}(${made.code})` };
  return { text: name, sample: () => sample() };
}

export function operatorType(maker, { text, shape }) {
  const { properties } = shape;
  const chosen = properties.filter(() => maker.oneIn(2));
  const names = chosen.map(({ name }) => `"${name}"`).join(" | ") || "never";
  const changed = (spelling, list) =>
    typeOf(maker, spelling, {
      ...shape,
      properties: list,
      hasFreeNames: false,
      isOpen: list.some(({ role, type }) => role === "rest" || (role === "flatten" && type.isOpen)),
    });
  const optional = (property) => ({
    ...property,
    isOptional: true,
    byDefault: undefined,
  });
  const required = (property) => (property.role === "ignored" ? property : { ...property, isOptional: false });
  const kept = properties.filter((property) => !chosen.includes(property));
  return maker.pick([
    () => changed(`Partial<${text}>`, properties.map(optional)),
    () => changed(`Required<${text}>`, properties.map(required)),
    () =>
      chosen.length > 0 ? changed(`Pick<${text}, ${names}>`, chosen) : changed(`Omit<${text}, never>`, properties),
    () => (kept.length > 0 ? changed(`Omit<${text}, ${names}>`, kept) : changed(`Omit<${text}, never>`, properties)),
  ])();
}

/** A named property beside an index signature. Its keys are data, so its values are built from strings. */
export function indexedType(maker, named, value) {
  const [keyType, keys] = maker.pick([
    ["string", ["a b", "__proto__"]],
    ["number", [1e-7, 2 ** 53]],
    ["`x-${string}`", ["x-", "x-y"]],
  ]);
  const name = maker.fresh("namedField");
  const text = maker.declare(
    "Table",
    (id) => `interface ${id} { ${name}: ${named.text}; [key: ${keyType}]: ${value.text} }`,
  );
  const sample = () => {
    const entries = [[name, named.sample()], ...maker.several(0, 2, (index) => [`${keys[index]}`, value.sample()])];
    return objectSample(entries, `Object.fromEntries(${pairsOf(entries)})`);
  };
  return { text, sample, keys: [name], isOpen: true };
}
