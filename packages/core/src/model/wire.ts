// What a type looks like in JSON, as far as the build can tell.
import type { Literal } from "../basics/literals.js";
import { ANY_KIND, BUILTINS, type JsonKind } from "./builtins.js";
import { kindOfLiteral } from "./json-schema.js";
import type { Body, Definition, ObjectBody, Property, TypeModel } from "./model.js";
import { acceptsNull } from "./type-models.js";

/** A closed model's definitions, or those that lowering makes as they are asked for. */
export interface Definitions {
  get(id: string): Definition | undefined;
}

/** The type without the wrappers that change nothing about its JSON. */
export function unwrapped(type: TypeModel): TypeModel {
  return type.kind === "pinned" || type.kind === "replaceable" || type.kind === "skipping" || type.kind === "flattened"
    ? unwrapped(type.type)
    : type;
}

export function bodyOf(all: Definitions, type: TypeModel): Body | undefined {
  const inner = unwrapped(type);
  return inner.kind === "reference" ? all.get(inner.id)!.body : undefined;
}

/** The body of an object type, with the type arguments put in for properties that are just a parameter. */
export function objectBodyOf(all: Definitions, type: TypeModel): ObjectBody | undefined {
  const inner = unwrapped(type);
  if (inner.kind !== "reference") return undefined;
  const { body, parameters } = all.get(inner.id)!;
  if (body.kind !== "object" || body.isInline) return undefined;
  const substitute = (property: Property): Property => {
    const argument =
      property.type.kind === "parameter" ? inner.arguments[parameters.indexOf(property.type.name)] : undefined;
    if (!argument) return property;
    const isRequired =
      property.whenAbsent.kind === "codec" &&
      !["parameter", "optional"].includes(argument.kind) &&
      !acceptsNull(argument);
    return { ...property, type: argument, whenAbsent: isRequired ? { kind: "missing" } : property.whenAbsent };
  };
  return { ...body, properties: body.properties.map(substitute) };
}

export function jsonKindsOf(all: Definitions, type: TypeModel, visited: Set<string> = new Set()): readonly JsonKind[] {
  const inner = unwrapped(type);
  switch (inner.kind) {
    case "builtin":
      return BUILTINS[inner.name].kinds;
    case "literal":
      return [kindOfLiteral(inner.value)];
    case "array":
    case "set":
      return ["array"];
    case "map":
    case "record":
    case "numberRecord":
      return ["object"];
    case "nullable":
    case "optional":
      return jsonKindsOf(all, inner.type, visited);
    case "reference":
      if (visited.has(inner.id)) return [];
      return kindsOfBody(all, all.get(inner.id)!.body, new Set(visited).add(inner.id));
    default:
      return ANY_KIND;
  }
}

function kindsOfBody(all: Definitions, body: Body, visited: Set<string>): readonly JsonKind[] {
  switch (body.kind) {
    case "object":
      return body.isInline && body.properties[0] ? jsonKindsOf(all, body.properties[0].type, visited) : ["object"];
    case "subtypes":
      return ["object"];
    case "tuple":
      return ["array"];
    case "template":
      return ["string"];
    case "enum":
      return [...new Set(body.members.flatMap(({ wires }) => wires.map(kindOfLiteral)))];
    case "union":
      return [...new Set(body.members.flatMap(({ type }) => jsonKindsOf(all, type, visited)))];
    case "alias":
      return jsonKindsOf(all, body.type, visited);
    case "absent":
      return ANY_KIND;
  }
}

/** The values of a type that has only so many, each with its JSON spellings. */
export function literalsOf(all: Definitions, type: TypeModel): { value: Literal; wires: Literal[] }[] | undefined {
  const inner = unwrapped(type);
  if (inner.kind === "literal") return [{ value: inner.value, wires: [inner.value] }];
  const body = inner.kind === "reference" && inner.isEnum ? all.get(inner.id)!.body : undefined;
  return body?.kind === "enum" && body.fallback === undefined ? body.members : undefined;
}

/** `isOpen`: a fallback reads other values too. */
export interface Labels {
  wires: Literal[];
  isOpen?: boolean;
  property?: Property;
}

/** The keys of an object type that can hold only certain values, with those values. */
export function labelsOf(all: Definitions, type: TypeModel): Map<string, Labels> {
  const found = new Map<string, Labels>();
  const subtypes = bodyOf(all, type);
  if (subtypes?.kind === "subtypes")
    return found.set(subtypes.key, {
      wires: subtypes.cases.flatMap(({ labels }) => labels),
      isOpen: subtypes.cases.some(({ isFallback }) => isFallback),
    });
  const body = objectBodyOf(all, type);
  for (const { key, labels, isOpen } of body?.labels ?? []) found.set(key, { wires: labels, isOpen });
  for (const property of body?.properties ?? []) {
    const literals =
      property.role === "key" && !found.has(property.keys[0]!) ? literalsOf(all, property.type) : undefined;
    if (literals) found.set(property.keys[0]!, { wires: literals.flatMap(({ wires }) => wires), property });
  }
  return found;
}

/** Every key that an object type may have. `isOpen`: it takes any other key too. Undefined for other types. */
export function keysOf(all: Definitions, type: TypeModel): { keys: string[]; isOpen: boolean } | undefined {
  const body = bodyOf(all, type);
  if (body?.kind === "object") {
    if (body.isInline) return undefined;
    const keys = [...body.labels.map(({ key }) => key), ...body.properties.flatMap((property) => property.keys)];
    return {
      keys: [...new Set(keys)],
      isOpen: body.indexes.length > 0 || body.properties.some(({ role, isOpen }) => role === "rest" || !!isOpen),
    };
  }
  if (body?.kind !== "subtypes" && body?.kind !== "union") return undefined;
  const parts = (body.kind === "subtypes" ? body.cases : body.members).map((part) => keysOf(all, part.type));
  if (parts.includes(undefined)) return undefined;
  const keys = [...(body.kind === "subtypes" ? [body.key] : []), ...parts.flatMap((part) => part!.keys)];
  return { keys: [...new Set(keys)], isOpen: parts.some((part) => part!.isOpen) };
}

/** For each property that must be there, the keys of which one is. */
export function requiredKeysOf(all: Definitions, type: TypeModel): string[][] {
  const subtypes = bodyOf(all, type);
  if (subtypes?.kind === "subtypes")
    return subtypes.unlabelled || subtypes.cases.some(({ isFallback }) => isFallback) ? [] : [[subtypes.key]];
  return (objectBodyOf(all, type)?.properties ?? []).flatMap((property) => {
    if (property.role === "flatten") return property.isOptional ? [] : requiredKeysOf(all, property.type);
    return property.role === "key" && property.whenAbsent.kind === "missing" ? [property.keys] : [];
  });
}

/** Whether an object type takes any key, and may have none of those that it declares. */
export function mayBeOnlyOpen(all: Definitions, type: TypeModel): boolean {
  const body = bodyOf(all, type);
  if (body?.kind === "union") return body.members.some((member) => mayBeOnlyOpen(all, member.type));
  return !!keysOf(all, type)?.isOpen && requiredKeysOf(all, type).length === 0;
}
