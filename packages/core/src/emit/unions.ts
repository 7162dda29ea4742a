// The codecs of labelled and of untagged unions.
import type { Fit, SubtypeCase, SubtypesBody, TypeModel, UnionBody } from "../model/model.js";
import { bodyOf, breadthOf, jsonKindsOf, keysOf, labelsOf, requiredKeysOf, unwrapped } from "../model/wire.js";
import type { Factory } from "./factory.js";
import { block, constant, list, quote } from "./text.js";
import { getProperty, jsonAt } from "./values.js";

export function subtypesCodec(factory: Factory, body: SubtypesBody): string[] {
  const labelKey = factory.key(body.key);
  const labels = body.cases.flatMap((subtype) => subtype.labels);
  const codecOf = (subtype: SubtypeCase): string => factory.codec(subtype.type, subtype.name);
  const fallback = body.cases.find(({ isFallback }) => isFallback);
  const owner = factory.call("claimLabel", "owner", factory.constant("labelKeys", list([labelKey])));
  const readAs = (subtype: SubtypeCase): string => `return ${codecOf(subtype)}.read(json, run, key, depth, ${owner});`;
  const unknown = `return ${factory.call("unknownLabel", jsonAt(factory, body.key), constant(labels), "run", labelKey, "key")};`;
  const read = [
    `const json = ${factory.call("openObject", "input", "run", "key", "depth")};`,
    "if (!json) return;",
    ...switchOf(
      jsonAt(factory, body.key),
      body.cases.map((subtype) => [subtype.labels.map(constant), readAs(subtype)]),
      fallback ? readAs(fallback) : unknown,
    ),
  ];

  const writerOf = (subtype: SubtypeCase): string =>
    subtype.labels.length === 0
      ? codecOf(subtype)
      : factory.constant(
          `labelled ${subtype.name}`,
          factory.call(
            "labelled",
            codecOf(subtype),
            labelKey,
            constant(subtype.labels[0]!),
            subtype.needsLabel ? "true" : undefined,
          ),
        );
  const writeAs = (subtype: SubtypeCase): string => `return ${writerOf(subtype)}.write(value, run, key, depth);`;
  const expected = quote(`one of ${labels.map(constant).join(", ")}`);
  const methods = block("read(input, run, key, depth, owner) {", read, "},");
  const { chooser } = body;
  if (chooser.kind === "fit") {
    const members = body.cases.map((subtype) =>
      list([writerOf(subtype), "[]", `(value) => ${fitExpression(factory, subtype.fit)}`]),
    );
    return [...methods, ...`write: ${factory.call("unionCodec", expected, multiline(members))}.write,`.split("\n")];
  }
  const testsOf = (subtype: SubtypeCase): string[] =>
    chooser.kind === "property"
      ? subtype.values.map(constant)
      : subtype.classes.map((model) => `${factory.getter(model)}()`);
  const subject =
    chooser.kind === "property" ? `value && ${getProperty(factory, "value", chooser.property)}` : "value?.constructor";
  const otherwise =
    chooser.kind === "property" && fallback
      ? writeAs(fallback)
      : `return ${factory.call("unknownSubtype", "value", "run", "key", expected)};`;
  const write = switchOf(
    subject,
    body.cases.map((subtype) => [testsOf(subtype), writeAs(subtype)]),
    otherwise,
  );
  return [...methods, ...block("write(value, run, key, depth) {", write, "},")];
}

function switchOf(subject: string, cases: [tests: string[], statement: string][], otherwise: string): string[] {
  const lines = cases.flatMap(([tests, statement]) =>
    tests.length > 0 ? [...tests.map((test) => `case ${test}:`), `  ${statement}`] : [],
  );
  return block(`switch (${subject}) {`, [...lines, "default:", `  ${otherwise}`]);
}

function multiline(items: string[]): string {
  return block(
    "[",
    items.map((item) => `${item},`),
    "]",
  ).join("\n");
}

export function unionCodec(factory: Factory, body: UnionBody): string {
  const members = body.members
    .map((member) => ({ ...member, breadth: breadthOf(member.type) }))
    .sort((a, b) => a.breadth - b.breadth);
  const kinds = members.map(({ type }) => jsonKindsOf(type));
  const entries = members.map(({ type, fit }, index) => {
    // A bigint reads both numbers and strings, but leaves the kind that it does not write to a member that does.
    const [written, tolerated] = kinds[index]!;
    const inner = unwrapped(type);
    const yields =
      inner.kind === "builtin" &&
      inner.name.startsWith("bigint") &&
      kinds.some((other, at) => at !== index && other.includes(tolerated!));
    const parts = [
      factory.codec(type, inner.kind === "reference" || inner.kind === "builtin" ? inner.name : inner.kind),
      constant(yields ? [written!] : kinds[index]!),
      `(value) => ${fitExpression(factory, fit)}`,
    ];
    return list([...parts, ...shapeOf(type)]);
  });
  return factory.call("unionCodec", quote(body.expected), multiline(entries));
}

function shapeOf(type: TypeModel): string[] {
  const body = bodyOf(type);
  if (body?.kind === "tuple" && !body.rest && body.required === body.head.length)
    return ["undefined", `${body.required}`];
  const known = keysOf(type);
  if (!known) return [];
  const literals = Array.from(labelsOf(type))
    .filter(([, { isOpen }]) => !isOpen)
    .map(([key, { wires }]) => [key, ...wires]);
  return [constant([requiredKeysOf(type), literals, ...(known.isOpen ? [] : [known.keys])])];
}

/** A number: 0 if the value is not of the type, else the higher the better it fits. */
function fitExpression(factory: Factory, fit: Fit): string {
  const isOneOf = (operand: string, values: readonly Parameters<typeof constant>[0][]): string =>
    values.length === 1
      ? `${operand} === ${constant(values[0]!)}`
      : `${factory.constant("values", constant(values))}.includes(${operand})`;
  switch (fit.kind) {
    case "typeof":
      return `(typeof value === "${fit.name}" ? 1 : 0)`;
    case "values":
      return `(${isOneOf("value", fit.values)} ? 2 : 0)`;
    case "instance":
      return factory.call("fitOfInstance", "value", `${factory.getter(fit.model)}()`);
    case "array":
      return `(Array.isArray(value)${fit.length === undefined ? "" : ` && value.length === ${fit.length}`} ? 1 : 0)`;
    case "record":
      return factory.call("fitOfRecord", "value");
    case "anything":
      return "(value === undefined ? 0 : 0.5)";
    case "some":
      return `Math.max(${fit.fits.map((part) => fitExpression(factory, part)).join(", ")})`;
    case "shape": {
      const conditions = fit.properties.flatMap((property) => {
        const operand = getProperty(factory, "value", property);
        if (!property.values) return property.isRequired ? [`${operand} !== undefined`] : [];
        if (property.isRequired) return [isOneOf(operand, property.values)];
        return [
          property.values.length > 0
            ? `(${operand} === undefined || ${isOneOf(operand, property.values)})`
            : `${operand} === undefined`,
        ];
      });
      const rating = fit.isOpen
        ? factory.call("fitOfRecord", "value")
        : factory.call("fitOfProperties", ...fit.properties.map((property) => getProperty(factory, "value", property)));
      return `(${[factory.call("isRecord", "value"), ...conditions].join(" && ")} ? ${rating} : 0)`;
    }
  }
}
