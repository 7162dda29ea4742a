// What a type looks like in JSON, as far as the build can tell.
import type { Body, BuiltinName, Literal, ObjectBody, Property, SubtypesBody, TypeModel } from "./model.js";
import { acceptsNull } from "./types.js";

export type JsonKind = "string" | "number" | "boolean" | "null" | "array" | "object";

const ANY_KIND: JsonKind[] = ["string", "number", "boolean", "array", "object"];
const BUILTIN_KINDS: Partial<Record<BuiltinName, JsonKind[]>> = {
  string: ["string"],
  char: ["string"],
  date: ["string"],
  url: ["string"],
  bytes: ["string"],
  boolean: ["boolean"],
  never: [],
  bigint: ["number", "string"],
  bigintString: ["string", "number"],
  object: ["array", "object"],
  unknown: ANY_KIND,
};

/** The type without the wrappers that change nothing about its JSON. */
export function unwrapped(type: TypeModel): TypeModel {
  return type.kind === "pinned" || type.kind === "replaceable" || type.kind === "skipping" || type.kind === "flattened"
    ? unwrapped(type.type)
    : type;
}

export function bodyOf(type: TypeModel): Body | undefined {
  const inner = unwrapped(type);
  return inner.kind === "reference" ? inner.definition().body : undefined;
}

/** The body of an object type, with the type arguments put in for properties that are just a parameter. */
export function objectBodyOf(type: TypeModel): ObjectBody | undefined {
  const inner = unwrapped(type);
  if (inner.kind !== "reference") return undefined;
  const { body, parameters } = inner.definition();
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

export function kindOfLiteral(value: Literal): JsonKind {
  return value === null ? "null" : typeof value === "bigint" ? "number" : (typeof value as JsonKind);
}

export function jsonKindsOf(type: TypeModel, visited: Set<string> = new Set()): JsonKind[] {
  const inner = unwrapped(type);
  switch (inner.kind) {
    case "builtin":
      return BUILTIN_KINDS[inner.name] ?? ["number"];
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
      return jsonKindsOf(inner.type, visited);
    case "reference":
      if (visited.has(inner.key)) return [];
      return kindsOfBody(inner.definition().body, new Set(visited).add(inner.key));
    default:
      return ANY_KIND;
  }
}

function kindsOfBody(body: Body, visited: Set<string>): JsonKind[] {
  switch (body.kind) {
    case "object":
      return body.isInline && body.properties[0] ? jsonKindsOf(body.properties[0].type, visited) : ["object"];
    case "subtypes":
      return ["object"];
    case "tuple":
      return ["array"];
    case "template":
      return ["string"];
    case "enum":
      return [...new Set(body.members.flatMap(({ wires }) => wires.map(kindOfLiteral)))];
    case "union":
      return [...new Set(body.members.flatMap(({ type }) => jsonKindsOf(type, visited)))];
    case "alias":
      return jsonKindsOf(body.type, visited);
    case "absent":
      return ANY_KIND;
  }
}

/** The values of a type that has only so many, each with its JSON spellings. */
export function literalsOf(type: TypeModel): { value: Literal; wires: Literal[] }[] | undefined {
  const inner = unwrapped(type);
  if (inner.kind === "literal") return [{ value: inner.value, wires: [inner.value] }];
  const body = inner.kind === "reference" && inner.isEnum ? inner.definition().body : undefined;
  return body?.kind === "enum" && body.fallback === undefined ? body.members : undefined;
}

/** `isOpen`: a fallback reads other values too. */
export interface Labels {
  wires: Literal[];
  isOpen?: boolean;
  property?: Property;
}

/** The keys of an object type that can hold only certain values, with those values. */
export function labelsOf(type: TypeModel): Map<string, Labels> {
  const found = new Map<string, Labels>();
  const subtypes = bodyOf(type);
  if (subtypes?.kind === "subtypes")
    return found.set(subtypes.key, {
      wires: subtypes.cases.flatMap(({ labels }) => labels),
      isOpen: subtypes.cases.some(({ isFallback }) => isFallback),
    });
  const body = objectBodyOf(type);
  for (const { key, labels, isOpen } of body?.labels ?? []) found.set(key, { wires: labels, isOpen });
  for (const property of body?.properties ?? []) {
    const literals = property.role === "key" && !found.has(property.keys[0]!) ? literalsOf(property.type) : undefined;
    if (literals) found.set(property.keys[0]!, { wires: literals.flatMap(({ wires }) => wires), property });
  }
  return found;
}

/** Every key that an object type may have. `isOpen`: it takes any other key too. Undefined for other types. */
export function keysOf(type: TypeModel): { keys: string[]; isOpen: boolean } | undefined {
  const body = bodyOf(type);
  if (body?.kind === "object") {
    if (body.isInline) return undefined;
    const keys = [...body.labels.map(({ key }) => key), ...body.properties.flatMap((property) => property.keys)];
    return {
      keys: [...new Set(keys)],
      isOpen: body.indexes.length > 0 || body.properties.some(({ role, isOpen }) => role === "rest" || !!isOpen),
    };
  }
  if (body?.kind !== "subtypes" && body?.kind !== "union") return undefined;
  const parts = (body.kind === "subtypes" ? body.cases : body.members).map((part) => keysOf(part.type));
  if (parts.includes(undefined)) return undefined;
  const keys = [...(body.kind === "subtypes" ? [body.key] : []), ...parts.flatMap((part) => part!.keys)];
  return { keys: [...new Set(keys)], isOpen: parts.some((part) => part!.isOpen) };
}

/** For each property that must be there, the keys of which one is. */
export function requiredKeysOf(type: TypeModel): string[][] {
  const subtypes = bodyOf(type);
  if (subtypes?.kind === "subtypes")
    return subtypes.unlabelled || subtypes.cases.some(({ isFallback }) => isFallback) ? [] : [[subtypes.key]];
  return (objectBodyOf(type)?.properties ?? []).flatMap((property) => {
    if (property.role === "flatten") return property.isOptional ? [] : requiredKeysOf(property.type);
    return property.role === "key" && property.whenAbsent.kind === "missing" ? [property.keys] : [];
  });
}

/** A rank for trying the members of a union: the lower, the fewer documents the type accepts. */
export function breadthOf(type: TypeModel, depth = 0): number {
  const inner = unwrapped(type);
  if (depth > 2) return 50;
  switch (inner.kind) {
    case "literal":
      return 0;
    case "builtin":
      return BUILTIN_BREADTHS[inner.name] ?? 10;
    case "array":
    case "set":
      return 20 + breadthOf(inner.element, depth + 1);
    case "map":
    case "record":
    case "numberRecord":
      return 60 + breadthOf(inner.value, depth + 1);
    case "nullable":
    case "optional":
      return 1 + breadthOf(inner.type, depth);
    case "reference": {
      const { body } = inner.definition();
      if (body.kind === "enum") return body.fallback === undefined ? 0 : 45;
      if (body.kind === "alias") return breadthOf(body.type, depth + 1);
      if (body.kind === "union")
        return 1 + Math.max(...body.members.map((member) => breadthOf(member.type, depth + 1)));
      if (body.kind === "tuple") return 5 + meanBreadth(body.head, depth) / 1000;
      return body.kind === "template" ? 5 : 30 + objectBreadth(inner, depth);
    }
    default:
      return 35;
  }
}

/** Below 2. More required keys make an object narrower, and after that narrower values. */
function objectBreadth(type: TypeModel, depth: number): number {
  const required = objectBodyOf(type)?.properties.filter(({ whenAbsent }) => whenAbsent.kind === "missing") ?? [];
  const scalars = required.map((property) => property.type).filter(({ kind }) => kind !== "reference");
  return 1 / (1 + requiredKeysOf(type).length) + meanBreadth(scalars, depth) / 1e9;
}

function meanBreadth(types: readonly TypeModel[], depth: number): number {
  return types.reduce((sum, type) => sum + breadthOf(type, depth + 1), 0) / (types.length || 1);
}

const BUILTIN_BREADTHS: Partial<Record<BuiltinName, number>> = {
  bigint: 20,
  bytes: 20,
  string: 40,
  number: 40,
  object: 1000,
  unknown: 1000,
};

/** The keys of the labels that a union's members are written with, besides its own. */
export function innerLabelKeys({ cases }: SubtypesBody): string[] {
  const keys = cases.flatMap(({ type }) => {
    const body = bodyOf(type);
    if (body?.kind !== "subtypes") return [];
    return [...(body.cases.every(({ needsLabel }) => needsLabel) ? [body.key] : []), ...innerLabelKeys(body)];
  });
  return [...new Set(keys)];
}
