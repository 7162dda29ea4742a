// Unions whose members one key tells apart.
import { unserved } from "../annotations/markers.js";
import type { ModelOptions } from "../annotations/options.js";
import { labelSource } from "../annotations/tagged-unions.js";
import type { Literal } from "../basics/literals.js";
import { problem, type Site } from "../diagnostics/problem.js";
import type { SubtypeCase, SubtypesBody, TypeModel } from "../model/model.js";
import { bodyOf, keysOf, labelsOf, literalsOf, type Labels } from "../model/wire.js";
import { declaredOf, type Ty } from "../types/ty.js";
import type { Context } from "./context.js";
import { addProblems, faultOf, type Use } from "./findings.js";
import { fitOf } from "./fits.js";
import { checkCases } from "./hierarchy.js";
import { markLookalikes } from "./lookalikes.js";

export interface UnionMember {
  ty: Ty;
  type: TypeModel;
  options: ModelOptions;
}

/** `tagSite` is set if the key was asked for: members without it are then labelled by name. */
export interface Discriminator {
  key: string;
  tagSite?: Site;
}

/** The first key at which every member has literals of its own. */
export function inferredKey(cx: Context, members: UnionMember[]): string | undefined {
  const labels = members.filter(({ options }) => !options.fallback).map(({ type }) => labelsOf(cx.definitions, type));
  return [...(labels[0]?.keys() ?? [])].find((key) => {
    const found = labels.map((own) => own.get(key));
    if (!found.every(isAlwaysAtItsKey)) return false;
    const wires = found.flatMap((label) => [...new Set(label.wires)]);
    return new Set(wires).size === wires.length && wires.every(canBeLabel);
  });
}

function isAlwaysAtItsKey(label: Labels | undefined): label is Labels {
  return !!label && (!label.property || (!label.property.isOptional && label.property.keys.length === 1));
}

/** A null may be left out, and a bigint has more than one spelling. */
function canBeLabel(wire: Literal): boolean {
  return wire !== null && typeof wire !== "bigint";
}

export function labelledBody(
  cx: Context,
  members: UnionMember[],
  discriminator: Discriminator,
  use: Use,
): SubtypesBody {
  const { key, tagSite } = discriminator;
  const cases = members.map((member) => caseOf(cx, member, discriminator, use));
  const located = cases.flatMap((subtype, index) => {
    const site = tagSite ?? declaredOf(members[index]!.ty)?.site;
    return site ? [{ subtype, site }] : [];
  });
  checkCases(located, use);
  const chooser = chooserOf(cx, members, cases, key);
  if (tagSite && chooser.kind === "fit") markLookalikes(cases);
  return { kind: "subtypes", key, cases, chooser };
}

function caseOf(cx: Context, member: UnionMember, { key, tagSite }: Discriminator, use: Use): SubtypeCase {
  const { ty, type, options } = member;
  const own = ownLabels(cx, type, key);
  const name = options.name ?? declaredOf(labelSource(ty))?.name;
  const given = options.label ?? (tagSite ? name : undefined);
  const labels = own?.wires ?? (given === undefined ? [] : [given].flat());
  if (tagSite && (labels.length === 0 || !canHoldLabel(cx, member)))
    addProblems(use, problem("missing-label", tagSite, name ?? "A member of this union", JSON.stringify(key)));
  const literals = own?.property && literalsOf(cx.definitions, own.property.type);
  const keys = keysOf(cx.definitions, type);
  const writesOwnLabel = !!own && !own.property?.isOptional && keys?.keys[0] === key;
  return {
    name: name ?? "member",
    type,
    labels,
    isFallback: !!options.fallback,
    needsLabel: !!tagSite && labels.length > 0 && !writesOwnLabel,
    mayChangeLabel: (!own || !!options.fallback) && (!keys || keys.isOpen || keys.keys.includes(key)),
    classes: [],
    values: literals?.map(({ value }) => value) ?? [],
    fit: fitOf(cx, ty),
  };
}

/** A member that is a union itself has labels of its own if all its members do. */
function ownLabels(cx: Context, type: TypeModel, key: string): Labels | undefined {
  const own = labelsOf(cx.definitions, type).get(key);
  const body = own ? undefined : bodyOf(cx.definitions, type);
  if (body?.kind !== "union" && body?.kind !== "subtypes") return own;
  const parts = (body.kind === "union" ? body.members : body.cases).map((part) => ownLabels(cx, part.type, key));
  return parts.every((part) => !!part) ? { wires: [...new Set(parts.flatMap(({ wires }) => wires))] } : undefined;
}

/** What a custom adapter makes of an object shows only at run time. */
function canHoldLabel(cx: Context, { ty, type }: UnionMember): boolean {
  const { kind } = unserved(ty);
  const mayBeCustom =
    (kind === "object" || kind === "class" || !!faultOf(unserved(ty))) &&
    bodyOf(cx.definitions, type)?.kind !== "object";
  return mayBeCustom || !!keysOf(cx.definitions, type);
}

/** Writing can switch on a property if all members have it, each with values of its own. */
function chooserOf(cx: Context, members: UnionMember[], cases: SubtypeCase[], key: string): SubtypesBody["chooser"] {
  const properties = members
    .filter(({ options }) => !options.fallback)
    .map(({ type }) => labelsOf(cx.definitions, type).get(key)?.property);
  const [property] = properties;
  if (!property || property.access.kind === "bridge") return { kind: "fit" };
  const values = cases.flatMap((subtype) => subtype.values);
  const isCommon = properties.every((other) => other?.name === property.name && !other.isOptional);
  return isCommon && new Set(values).size === values.length ? { kind: "property", property } : { kind: "fit" };
}
