// Unions of anything but literals.
import { problem, type Site } from "../../diagnostics/problem.js";
import type { Body, SubtypeCase, SubtypesBody, TypeModel } from "../../model/model.js";
import { literalKey } from "../../model/types.js";
import { bodyOf, keysOf, labelsOf, literalsOf } from "../../model/wire.js";
import type { Annotation } from "../annotations/annotation.js";
import type { ModelOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { isAmbientClass, ownAnnotations } from "../evaluate/class-members.js";
import { shapeOf } from "../evaluate/shapes.js";
import { union, type Ty } from "../evaluate/ty.js";
import { bare, resolved } from "../evaluate/unwrap.js";
import { isLiteralUnion, staysWhole } from "./enums.js";
import { addProblems, type Use } from "./findings.js";
import { fitOf } from "./fits.js";
import { checkCases } from "./hierarchy.js";
import { lowerType } from "./lower-type.js";
import { presentMembers } from "./union-members.js";

interface UnionMember {
  ty: Ty;
  type: TypeModel;
  options: ModelOptions;
}

export function unionBody(cx: Context, ty: Ty, tag: Annotation<ModelOptions> | undefined, use: Use): Body {
  const types = presentMembers(resolved(ty), staysWhole);
  const memberOf = (member: Ty): UnionMember => ({
    ty: member,
    type: lowerType(cx, member, use),
    options: optionsOf(cx, member),
  });
  const literals = types.filter((member) => resolved(member).kind === "literal");
  let members = [
    ...(literals.length > 0 ? [union(literals)] : []),
    ...types.filter((member) => !literals.includes(member)),
  ].map(memberOf);

  if (tag?.options.discriminator !== undefined)
    return subtypesBody(cx, members, tag.options.discriminator, tag.site, use);
  if (tag?.options.fallback !== undefined)
    addProblems(use, problem("option-mismatch", tag.site!, "fallback", "a union of literals, or to be on one member"));
  const objects = members.filter(({ type }) => keysOf(type));
  const key = objects.length > 1 ? inferredKey(objects) : undefined;
  if (key !== undefined) {
    if (objects.length === members.length) return subtypesBody(cx, members, key, undefined, use);
    members = [
      memberOf(union(objects.map((member) => member.ty))),
      ...members.filter((member) => !objects.includes(member)),
    ];
  }
  const names = [...new Set(types.map((member) => nameOf(cx, member)))];
  const expected =
    names.length > 8
      ? `one of ${types.length} types`
      : names.length > 1
        ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`
        : names[0]!;
  return {
    kind: "union",
    expected,
    members: members.map((member) => ({ type: member.type, fit: fitOf(cx, member.ty) })),
  };
}

function optionsOf(cx: Context, ty: Ty): ModelOptions {
  const target = bare(ty);
  if (target.kind === "class") return isAmbientClass(target) ? {} : ownAnnotations(cx, target).own.options;
  return shapeOf(cx, ty)?.options ?? {};
}

/** The first key at which every member has literals of its own. */
function inferredKey(members: UnionMember[]): string | undefined {
  const labels = members.filter(({ options }) => !options.fallback).map(({ type }) => labelsOf(type));
  return [...(labels[0]?.keys() ?? [])].find((key) => {
    const found = labels.map((own) => own.get(key));
    if (found.some((label) => !label || label.property?.isOptional || (label.property?.keys.length ?? 1) > 1))
      return false;
    const wires = found.flatMap((label) => [...new Set(label!.wires)]);
    return new Set(wires).size === wires.length && !wires.some((wire) => typeof wire === "bigint" || wire === null);
  });
}

/** `tagSite` is set if the key was asked for: members without it are then labelled by name. */
function subtypesBody(
  cx: Context,
  members: UnionMember[],
  key: string,
  tagSite: Site | undefined,
  use: Use,
): SubtypesBody {
  const cases = members.map(({ ty, type, options }): SubtypeCase => {
    const own = labelsOf(type).get(key);
    const declared = "declared" in ty ? ty.declared : undefined;
    const name = options.name ?? declared?.name;
    const labels =
      own?.wires ?? (options.label === undefined ? (name && tagSite ? [name] : []) : [options.label].flat());
    const isObject = ["object", "class", "invalid"].includes(bare(ty).kind)
      ? bodyOf(type)?.kind !== "object" || keysOf(type)
      : keysOf(type);
    if (tagSite && (labels.length === 0 || !isObject))
      addProblems(use, problem("missing-label", tagSite, name ?? "A member of this union", JSON.stringify(key)));
    const values = (own?.property && literalsOf(own.property.type)?.map(({ value }) => value)) ?? [];
    const needsLabel = !!tagSite && keysOf(type)?.keys[0] !== key;
    return {
      name: name ?? "member",
      type,
      labels,
      isFallback: !!options.fallback,
      needsLabel,
      classes: [],
      values,
      fit: fitOf(cx, ty),
    };
  });
  const siteOfMember = (index: number): Site | undefined =>
    tagSite ?? (members[index]!.ty as { declared?: { site: Site } }).declared?.site;
  checkCases(
    cases.flatMap((subtype, index) => (siteOfMember(index) ? [{ subtype, site: siteOfMember(index)! }] : [])),
    use,
  );

  const properties = members
    .filter(({ options }) => !options.fallback)
    .map(({ type }) => labelsOf(type).get(key)?.property);
  const [property] = properties;
  const values = cases.flatMap((subtype) => subtype.values);
  const isOneProperty =
    property &&
    property.access.kind !== "bridge" &&
    properties.every((other) => other?.name === property.name && !other.isOptional);
  return {
    kind: "subtypes",
    key,
    cases,
    chooser: isOneProperty && new Set(values).size === values.length ? { kind: "property", property } : { kind: "fit" },
  };
}

const BUILTIN_NAMES: Record<string, string | undefined> = {
  date: "a date",
  url: "a URL",
  bytes: "base64",
  char: "one character",
  epochMillis: "a timestamp",
  epochSeconds: "a timestamp",
};

function nameOf(cx: Context, type: Ty): string {
  const ty = bare(type);
  const name = cx.showsNames && "declared" in type ? type.declared?.name : undefined;
  switch (ty.kind) {
    case "literal":
      return literalKey(ty.value);
    case "keyword":
      return ty.name === "object" ? "an object" : `a ${ty.name}`;
    case "builtin":
      return BUILTIN_NAMES[ty.name] ?? "an integer";
    case "brand":
      return nameOf(cx, ty.base);
    case "template":
      return `a string like ${ty.spelling}`;
    case "array":
    case "set":
      return "an array";
    case "tuple":
      return ty.elements.every(({ form }) => form === "required") ? `an array of ${ty.elements.length}` : "a tuple";
    default:
      return name ?? (isLiteralUnion(ty) ? "an enum's value" : "an object");
  }
}
