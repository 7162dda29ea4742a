// The ways to declare a class. Each takes its name, its properties, and the text between its name and its body.
import { declarationOf } from "./properties.ts";

const fields = (properties) => properties.map((property) => `${declarationOf(property, { isClass: true })};`).join(" ");
const callSuper = (heritage) => (heritage ? "super();" : "");
const halves = (list) => [list.slice(0, list.length >> 1), list.slice(list.length >> 1)];
const filled =
  (name, args = "") =>
  ({ code }) =>
    `Object.assign(new ${name}(${args}), ${code})`;
const requiredFirst = (properties) => {
  const rank = ({ isOptional, byDefault }) => Number(!!isOptional || byDefault !== undefined);
  return properties.toSorted((a, b) => rank(a) - rank(b));
};

/** Each gives the declaration, with `TAG` in the place of the annotation, and a function from a sample to an instance. */
const STYLES = {
  fields: (name, properties, heritage) => [`TAG class ${name} ${heritage} { ${fields(properties)} }`, filled(name)],

  "parameter properties"(name, properties, heritage) {
    const taken = requiredFirst(properties.filter(({ role }) => role !== "ignored"));
    const parameters = taken.map((property) => declarationOf(property, { isClass: true, prefix: "readonly " }));
    const others = fields(properties.filter((property) => !taken.includes(property)));
    return [
      `TAG class ${name} ${heritage} { ${others} constructor(\n${parameters.join(",\n")}) { ${callSuper(heritage)} } }`,
      ({ values }) => `new ${name}(${taken.map((property) => values.get(property.name) ?? "undefined")})`,
    ];
  },

  "an object parameter"(name, properties, heritage) {
    const body = `${callSuper(heritage)} Object.assign(this, init);`;
    return [
      `TAG class ${name} ${heritage} { ${fields(properties)} constructor(init: Partial<${name}>) { ${body} } }`,
      filled(name, "{}"),
    ];
  },

  "an object parameter that the base takes"(name, properties, heritage) {
    const base = `class ${name}Base ${heritage} { constructor(init: object) { ${callSuper(heritage)} Object.assign(this, init); } }`;
    const own = `TAG class ${name} extends ${name}Base { ${fields(properties)} constructor(init: Partial<${name}>) { super(init); } }`;
    return [`${base}\n${own}`, filled(name, "{}")];
  },

  "a factory"(name, properties, heritage) {
    const factory = `@JsonConstructor static of(init: Partial<${name}>): ${name} { return Object.assign(new ${name}(), init); }`;
    return [`TAG class ${name} ${heritage} { ${fields(properties)} ${factory} }`, filled(name)];
  },

  "a base with half of the properties"(name, properties, heritage, options) {
    // A base that extends a model takes that model's naming.
    const [inherited, own] = heritage && options.naming ? [[], properties] : halves(properties);
    const base = `class ${name}Base ${heritage} { ${fields(inherited)} }`;
    return [`${base}\nTAG class ${name} extends ${name}Base { ${fields(own)} }`, filled(name)];
  },

  "merged with an interface"(name, properties, heritage, options) {
    // An interface has no initialisers, and its own naming.
    const added =
      options.naming || options.omitNulls
        ? []
        : halves(properties)[0].filter(({ byDefault }) => byDefault === undefined);
    const own = properties.filter((property) => !added.includes(property));
    const extra = `interface ${name}Extra { ${fields(added)} }\ninterface ${name} extends ${name}Extra {}`;
    return [`${extra}\nTAG class ${name} ${heritage} { ${fields(own)} }`, filled(name)];
  },
};

/** Declares a class, and gives its name and the function from a sample to an instance. */
export function declareClass(maker, { properties, options }, base) {
  const style = properties.some(({ role }) => role !== "ignored") ? maker.pick(Object.values(STYLES)) : STYLES.fields;
  let construct;
  const name = maker.declare("Model", (id) => {
    const [text, make] = style(id, properties, base ? `extends ${base}` : "", options);
    construct = make;
    return text.replace("TAG", () => `@JsonClass(${JSON.stringify(options)})`);
  });
  return { name, construct };
}
