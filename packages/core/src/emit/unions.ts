// The codecs of labelled and of untagged unions.
import type { Outline, SubtypeCase, SubtypesBody, UnionBody } from "../model/model.js";
import type { Factory } from "./factory.js";
import { fitFunction } from "./fits.js";
import { showingKeys } from "./keys.js";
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
    readWith(subtype.isLookalike ? writerOf(factory, body, subtype) : factory.codec(subtype.type));
  const branches = body.cases.map((subtype): Branch => [subtype.labels.map(constant), readAs(subtype)]);
  const found = jsonAt(factory, body.key);
  const unknown = `return ${factory.call("unknownLabel", found, constant(labels), "run", labelKey, "key")};`;
  if (body.unlabelled) {
    // With some of its labels, a document is not one that was written with none.
    const hasOthers = body.unlabelled.innerKeys.map((key) => `${jsonAt(factory, key)} !== undefined`);
    const guard = hasOthers.length > 0 ? `if (${hasOthers.join(" || ")}) ${unknown} ` : "";
    branches.push([["undefined"], guard + readWith(factory.codec(body.unlabelled.type))]);
  }
  const mayCoerce = labels.some((label) => typeof label !== "string" || /^-?\d/.test(label));
  const label = mayCoerce
    ? factory.call("coerceLabel", found, factory.constant("labels", constant(labels)), "run")
    : found;
  const [head, ...choices] = switchOf(label, branches, fallback ? readAs(fallback) : showingKeys(unknown, body.key));
  const read = [
    `const json = ${factory.call("openObject", "input", "run", "key", "depth")};`,
    "if (!json) return;",
    showingKeys(head!, body.key),
    ...choices,
  ];
  return block("read(input, run, key, depth, owner) {", read, "},");
}

function subtypesWrite(factory: Factory, body: SubtypesBody): string[] {
  const { key, cases, chooser } = body;
  const expected = quote(`one of ${cases.flatMap(({ labels }) => labels.map(constant)).join(", ")}`);
  if (chooser.kind === "fit") {
    const members = cases.map((subtype) =>
      list([writerOf(factory, body, subtype), "[]", fitOfCase(factory, key, subtype)]),
    );
    return `write: ${factory.call("unionCodec", expected, multiline(members))}.write,`.split("\n");
  }
  const writeAs = (subtype: SubtypeCase): string =>
    `return ${writerOf(factory, body, subtype)}.write(value, run, key, depth);`;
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

function fitOfCase(factory: Factory, key: string, subtype: SubtypeCase): string {
  if (!subtype.isLookalike) return fitFunction(factory, subtype.fit);
  return factory.call("fitOfLookalike", namedFit(factory, subtype), factory.key(key), constant(subtype.labels[0]!));
}

function namedFit(factory: Factory, { name, fit }: SubtypeCase): string {
  return factory.constant(`fit of ${name}`, fitFunction(factory, fit));
}

function writerOf(factory: Factory, { key, cases, chooser }: SubtypesBody, subtype: SubtypeCase): string {
  const { type, name, labels, needsLabel, isLookalike, isFallback } = subtype;
  const codec = factory.codec(type);
  const labelKey = factory.key(key);
  let writer = codec;
  if (labels.length > 0)
    writer = factory.call("labelled", writer, labelKey, constant(labels[0]!), needsLabel ? "true" : undefined);
  if (subtype.mayChangeLabel && chooser.kind !== "property") {
    const checked = isFallback ? cases.flatMap((other) => (other === subtype ? [] : other.labels)) : labels;
    writer = factory.call("checkingLabel", writer, labelKey, constant(checked), isFallback ? "true" : undefined);
  }
  if (isLookalike) {
    const earlier = cases.slice(0, cases.indexOf(subtype)).filter((other) => other.isLookalike);
    const fits =
      earlier.length > 0 ? [namedFit(factory, subtype), list(earlier.map((other) => namedFit(factory, other)))] : [];
    writer = factory.call("lookalike", writer, labelKey, constant(labels[0]!), ...fits);
  }
  return writer === codec ? codec : factory.constant(`labelled ${name}`, writer);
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

export function unionCodec(factory: Factory, { members, expected }: UnionBody, outlines: readonly Outline[]): string {
  const entries = outlines.map(({ member: index, kinds, keys, length }) => {
    const { type, fit } = members[index]!;
    const contents = keys && constant([keys.required, keys.literals, ...(keys.known ? [keys.known] : [])]);
    const outline = length === undefined ? (contents ?? []) : [contents ?? "undefined", `${length}`];
    return list([factory.codec(type), constant(kinds), fitFunction(factory, fit)].concat(outline));
  });
  const doubtful = outlines.flatMap(({ isDoubtful }, index) => (isDoubtful ? [index] : []));
  return doubtful.length > 0
    ? factory.call("ambiguousUnionCodec", quote(expected), multiline(entries), constant(doubtful))
    : factory.call("unionCodec", quote(expected), multiline(entries));
}
