// Building and comparing type models.
import type { Literal, TypeModel, ValueRef } from "./model.js";

export function literalKey(value: Literal): string {
  return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
}

export function valueKey({ from, exportName, members }: ValueRef): string {
  if (from.kind === "file" && members.length === 0) return `${from.path}\0${exportName}`;
  return JSON.stringify([from, exportName, members]);
}

/** Equal for equal types. */
export function typeKey(type: TypeModel): string {
  switch (type.kind) {
    case "builtin":
    case "parameter":
      return `${type.kind} ${type.name}`;
    case "literal":
      return literalKey(type.value);
    case "deferred":
      return `deferred ${type.key}`;
    case "provided":
    case "flattened":
      return `${type.kind}(${JSON.stringify(type.property)},${typeKey(type.type)})`;
    case "using":
    case "registered":
      return `${type.kind}(${valueKey(type.adapter)},${typeKey(type.type)})`;
    default:
      return `${type.kind === "reference" ? type.key : type.kind}(${partsOf(type).map(typeKey).join()})`;
  }
}

/** The types that one is made of, short of definitions and of what is deferred. */
export function partsOf(type: TypeModel): TypeModel[] {
  if (type.kind === "reference") return type.arguments;
  if ("element" in type) return [type.element];
  if ("key" in type && typeof type.key === "object") return [type.key, (type as { value: TypeModel }).value];
  return "type" in type && typeof type.type === "object" ? [type.type] : [];
}

export function acceptsNull(type: TypeModel): boolean {
  switch (type.kind) {
    case "nullable":
      return true;
    case "literal":
      return type.value === null;
    case "builtin":
      return type.name === "unknown";
    case "optional":
    case "replaceable":
    case "provided":
    case "using":
    case "registered":
      return acceptsNull(type.type);
    default:
      return false;
  }
}

/** Undefined goes outside null, and neither is there twice. */
export function withNullish(type: TypeModel, isNullable: boolean, isOptional: boolean): TypeModel {
  const present = withoutUndefined(type);
  const inner: TypeModel = isNullable && !acceptsNull(present) ? { kind: "nullable", type: present } : present;
  return isOptional || present !== type ? { kind: "optional", type: inner } : inner;
}

export function withoutUndefined(type: TypeModel): TypeModel {
  return type.kind === "optional" ? type.type : type;
}

export function withoutNullish(type: TypeModel): TypeModel {
  return type.kind === "optional" || type.kind === "nullable" ? withoutNullish(type.type) : type;
}

const PRIMITIVES = new Set([
  "string",
  "number",
  "boolean",
  "never",
  "char",
  "int",
  "int8",
  "int16",
  "int32",
  "uint8",
  "uint16",
  "uint32",
]);

/** Read inline, with no codec between. */
export function isPrimitive(type: TypeModel): boolean {
  return type.kind === "literal" || (type.kind === "builtin" && PRIMITIVES.has(type.name));
}

/** Only the pattern of a template that asks for a letter case is in Unicode mode. Its own text has every brace escaped. */
export function flagsOfTemplate(pattern: string): string {
  return pattern.includes("\\P{") ? "u" : "";
}
