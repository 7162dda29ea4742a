// Interfaces and object types, and the rules that span the properties of any object.
import { classModel } from "../annotations/classes.js";
import { annotatedMembers } from "../annotations/members.js";
import { objectModel } from "../annotations/models.js";
import type { ModelOptions } from "../annotations/options.js";
import { problem, type Site } from "../diagnostics/problem.js";
import type { ObjectBody, Property } from "../model/model.js";
import { shapeOf } from "../types/shapes.js";
import { declaredOf, type Member, type ObjectTy, type Ty } from "../types/ty.js";
import { resolved, withoutBrand } from "../types/unwrap.js";
import { slotsOf } from "./construction.js";
import type { Context } from "./context.js";
import { addProblems, addTypeFault, faultOf, newUse, type Use } from "./findings.js";
import { lowerType } from "./lower-type.js";
import { lowerProperty } from "./properties.js";
import { indexesOf, keyPattern, recordOf } from "./records.js";

export interface LoweredMember {
  member: Member;
  property: Property;
}

export function objectBody(cx: Context, ty: Ty, use: Use): ObjectBody {
  const shape = shapeOf(cx, ty)!;
  const declared = declaredOf(ty);
  const { options: own, problems } = objectModel(cx, ty);
  const options: ModelOptions = { ...use.inherited, ...own };
  for (const { type, site, brand } of shape.unnamed) {
    const fault = type
      ? faultOf(type)!
      : problem("no-json-form", site, "A property whose key is not a constant string");
    if (!brand) addTypeFault(use, fault);
  }
  addProblems(use, ...problems, ...shape.faults.map((fault) => faultOf(fault)!));
  const owner = { name: declared?.name, options, isClass: false, hasIndex: shape.indexes.length > 0, use };
  const entries = annotatedMembers(cx, ty).flatMap((member): LoweredMember[] => {
    const property = lowerProperty(cx, member, owner);
    if (!property) return [];
    // Beside an index signature, a renamed property could collide with the user's data.
    return [{ member, property: shape.indexes.length > 0 ? { ...property, access: { kind: "data" } } : property }];
  });

  if (shape.indexes.length > 0) claimIgnoredNames(entries.map(({ property }) => property));

  const signatures = indexesOf(shape);
  const indexes = signatures.map(({ keyType, value, site }) => {
    const indexUse = { ...use, inherited: options, via: { site, label: `${owner.name ?? ""}[key]` } };
    const type = recordOf(cx, keyType, lowerType(cx, value, indexUse), indexUse);
    return {
      type,
      pattern:
        signatures.length + entries.length > 1 || withoutBrand(keyType).kind === "template"
          ? keyPattern(keyType)
          : undefined,
    };
  });
  indexes.sort((a, b) => Number(a.pattern === undefined) - Number(b.pattern === undefined));
  const site = declared?.site ?? (resolved(ty) as ObjectTy).site;
  const body = checkedBody(cx, { name: owner.name ?? "This type", site }, entries, options, use, {
    indexes,
    labels: [],
  });
  if (!body.properties.some(({ role, isOpen }) => role === "rest" || isOpen)) return body;
  const kept = new Set(body.properties.flatMap(({ keys }) => keys));
  return { ...body, removedKeys: [...keysOfSources(cx, ty, use)].filter((key) => !kept.has(key)) };
}

/** The JSON keys of all the types that one was made from, however far back. */
function keysOfSources(cx: Context, ty: Ty, { inherited }: Use): Set<string> {
  const sources = new Map<string, Ty>();
  const add = (type: Ty): void => shapeOf(cx, type)!.sources.forEach((source) => sources.set(source.key, source));
  add(ty);
  for (const source of sources.values()) add(source);
  return new Set(
    [...sources.values()].flatMap((source) => {
      const target = withoutBrand(source);
      // Their faults do not count, as they are only asked for their keys.
      const owner = { options: {}, isClass: false, use: newUse(inherited) };
      const members =
        target.kind === "class" ? slotsOf(cx, target).slots.map(({ field }) => field) : annotatedMembers(cx, source);
      const labels = target.kind === "class" ? classModel(cx, target).roots.map(({ key }) => key) : [];
      return [...labels, ...members.flatMap((member) => lowerProperty(cx, member, owner)?.keys ?? [])];
    }),
  );
}

/** An index signature would otherwise read an ignored property's key into that property. */
function claimIgnoredNames(properties: Property[]): void {
  const claimed = new Set(properties.flatMap(({ keys }) => keys));
  for (const property of properties)
    if (property.role === "supplied" && !claimed.has(property.name)) property.keys = [property.name];
}

export function checkedBody(
  cx: Context,
  owner: { name: string; site: Site },
  entries: LoweredMember[],
  options: ModelOptions,
  use: Use,
  rest: Pick<ObjectBody, "indexes" | "labels" | "construction">,
): ObjectBody {
  const claimants = new Map<string, Member>();
  for (const { member, property } of entries) {
    for (const key of property.keys.length > 1 ? new Set(property.keys) : property.keys) {
      const isLabel = property.role === "flatten" && rest.labels.some((label) => label.key === key);
      const earlier = claimants.has(key) ? `"${claimants.get(key)!.name}"` : isLabel && "The label";
      if (earlier)
        addProblems(use, problem("duplicate-key", member.site, JSON.stringify(key), earlier, `"${member.name}"`));
      claimants.set(key, member);
    }
  }
  const properties = entries.map(({ property }) => property);
  const open = entries.filter(({ property }) => property.role === "rest" || property.isOpen);
  if (open.length + Math.min(rest.indexes.length, 1) > 1)
    addProblems(use, problem("duplicate-rest", open.at(-1)!.member.site, owner.name));
  const written = properties.filter(({ role }) => role !== "supplied");
  if (
    options.inline &&
    (written.length !== 1 || written[0]!.role !== "key" || rest.indexes.length + rest.labels.length > 0)
  ) {
    addProblems(
      use,
      problem("option-mismatch", owner.site, "inline", "a model with exactly one property, and no label"),
    );
  }
  return {
    kind: "object",
    indexes: rest.indexes,
    labels: rest.labels,
    construction: rest.construction,
    properties,
    removedKeys: [],
    rejectsUnknownKeys: (options.unknownKeys ?? cx.defaults.unknownKeys) === "error",
    omitsNulls: options.omitNulls ?? cx.defaults.omitNulls ?? false,
    isInline: !!options.inline,
  };
}
