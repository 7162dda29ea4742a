// The codecs of labelled and of untagged unions.
import type { SubtypeCase, SubtypesBody, TypeModel, UnionBody } from "../model/model.js";
import {
  bodyOf,
  breadthOf,
  innerLabelKeys,
  jsonKindsOf,
  keysOf,
  labelsOf,
  requiredKeysOf,
  unwrapped,
} from "../model/wire.js";
import type { Factory } from "./factory.js";
import { fitFunction } from "./fits.js";
import { block, constant, list, quote } from "./text.js";
import { getProperty, jsonAt } from "./values.js";

export function subtypesCodec(factory: Factory, body: SubtypesBody): string[] {
  return [...subtypesRead(factory, body), ...subtypesWrite(factory, body)];
}

function subtypesRead(factory: Factory, body: SubtypesBody): string[] {
  const labelKey = factory.key(body.key);
  const labels = body.cases.flatMap((subtype) => subtype.labels);
  const fallback = body.cases.find(({ isFallback }) => isFallback);
  const owner = factory.call("claimLabel", "owner", factory.constant("labelKeys", list([labelKey])));
  const readWith = (codec: string): string => `return ${codec}.read(json, run, key, depth, ${owner});`;
  const readAs = (subtype: SubtypeCase): string =>
    readWith(subtype.isLookalike ? writerOf(factory, body.key, subtype) : factory.codec(subtype.type, subtype.name));
  const branches = body.cases.map((subtype): Branch => [subtype.labels.map(constant), readAs(subtype)]);
  const found = jsonAt(factory, body.key);
  const unknown = `return ${factory.call("unknownLabel", found, constant(labels), "run", labelKey, "key")};`;
  if (body.unlabelled) {
    // With some of its labels, a document is not one that was written with none.
    const hasOthers = innerLabelKeys(body).map((key) => `${jsonAt(factory, key)} !== undefined`);
    const guard = hasOthers.length > 0 ? `if (${hasOthers.join(" || ")}) ${unknown} ` : "";
    branches.push([["undefined"], guard + readWith(factory.codec(body.unlabelled, "unlabelled"))]);
  }
  const mayCoerce = labels.some((label) => typeof label !== "string" || /^-?\d/.test(label));
  const label = mayCoerce
    ? factory.call("coerceLabel", found, factory.constant("labels", constant(labels)), "run")
    : found;
  const read = [
    `const json = ${factory.call("openObject", "input", "run", "key", "depth")};`,
    "if (!json) return;",
    ...switchOf(label, branches, fallback ? readAs(fallback) : unknown),
  ];
  return block("read(input, run, key, depth, owner) {", read, "},");
}

function subtypesWrite(factory: Factory, { key, cases, chooser }: SubtypesBody): string[] {
  const expected = quote(`one of ${cases.flatMap(({ labels }) => labels.map(constant)).join(", ")}`);
  if (chooser.kind === "fit") {
    const members = cases.map((subtype) =>
      list([writerOf(factory, key, subtype), "[]", fitOfCase(factory, key, subtype)]),
    );
    return `write: ${factory.call("unionCodec", expected, multiline(members))}.write,`.split("\n");
  }
  const writeAs = (subtype: SubtypeCase): string =>
    `return ${writerOf(factory, key, subtype)}.write(value, run, key, depth);`;
  const isByProperty = chooser.kind === "property";
  const testsOf = ({ values, classes }: SubtypeCase): string[] =>
    isByProperty ? values.map(constant) : classes.map((model) => `${factory.getter(model)}()`);
  const subject = isByProperty ? `value && ${getProperty(factory, "value", chooser.property)}` : "value?.constructor";
  const fallback = isByProperty && cases.find(({ isFallback }) => isFallback);
  const otherwise = fallback
    ? writeAs(fallback)
    : `return ${factory.call("unknownSubtype", "value", "run", "key", expected)};`;
  const write = switchOf(
    subject,
    cases.map((subtype) => [testsOf(subtype), writeAs(subtype)]),
    otherwise,
  );
  return block("write(value, run, key, depth) {", write, "},");
}

function fitOfCase(factory: Factory, key: string, { fit, labels, isLookalike }: SubtypeCase): string {
  const rate = fitFunction(factory, fit);
  return isLookalike ? factory.call("fitOfLookalike", rate, factory.key(key), constant(labels[0]!)) : rate;
}

function writerOf(factory: Factory, key: string, { type, name, labels, needsLabel, isLookalike }: SubtypeCase): string {
  const codec = factory.codec(type, name);
  if (labels.length === 0) return codec;
  const always = needsLabel ? "true" : undefined;
  const label = [factory.key(key), constant(labels[0]!)];
  const labelled = factory.call("labelled", codec, ...label, always);
  return factory.constant(`labelled ${name}`, isLookalike ? factory.call("lookalike", labelled, ...label) : labelled);
}

type Branch = [tests: string[], statement: string];

function switchOf(subject: string, cases: Branch[], otherwise: string): string[] {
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
      fitFunction(factory, fit),
    ];
    return list([...parts, ...outlineOf(type)]);
  });
  return factory.call("unionCodec", quote(body.expected), multiline(entries));
}

/** What lets reading rule a member out: the keys of an object, or the length of a tuple. */
function outlineOf(type: TypeModel): string[] {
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
