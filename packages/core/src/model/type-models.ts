// Building and comparing type models.
import { literalKey } from "../basics/literals.js";
import { BUILTINS } from "./builtins.js";
import type { Body, Model, ObjectBody, Property, TypeModel, ValueRef } from "./model.js";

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
    case "provided":
    case "flattened":
      return `${type.kind}(${JSON.stringify(type.property)},${typeKey(type.type)})`;
    case "using":
    case "registered":
      return `${type.kind}(${valueKey(type.adapter)},${typeKey(type.type)})`;
    default:
      return `${type.kind === "reference" ? type.id : type.kind}(${innerTypes(type).map(typeKey).join()})`;
  }
}

/** The types that one is made of. It does not look into definitions. */
export function innerTypes(type: TypeModel): TypeModel[] {
  if (type.kind === "reference") return type.arguments;
  if ("element" in type) return [type.element];
  if ("key" in type) return [type.key, type.value];
  return "type" in type ? [type.type] : [];
}

/** The types that a body holds. */
export function typesIn(body: Body): TypeModel[] {
  const types: TypeModel[] = [];
  if (body.kind === "object") return [...body.properties, ...body.indexes].map(({ type }) => type);
  withTypes(body, (type) => types[types.push(type) - 1]!);
  return types;
}

/** A copy of a body, with `change` applied to each type that it holds. */
export function withTypes(body: Body, change: (type: TypeModel) => TypeModel): Body {
  const changed = <Part extends { type: TypeModel }>(part: Part): Part => ({ ...part, type: change(part.type) });
  switch (body.kind) {
    case "object":
      return { ...body, properties: body.properties.map(changed), indexes: body.indexes.map(changed) };
    case "tuple":
      return {
        ...body,
        head: body.head.map(change),
        rest: body.rest && change(body.rest),
        tail: body.tail.map(change),
      };
    case "subtypes":
      return { ...body, cases: body.cases.map(changed), unlabelled: body.unlabelled && changed(body.unlabelled) };
    case "union":
      return { ...body, members: body.members.map(changed) };
    case "alias":
      return changed(body);
    default:
      return body;
  }
}

/** What a `tentative` type comes to. Any other stays as it is. */
export function settled({ faulty }: Model, type: TypeModel): TypeModel {
  return type.kind !== "tentative" ? type : faulty.has(type.type.id) ? type.otherwise : type.type;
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

/** Checked in place, with no codec between. */
export function isPrimitive(type: TypeModel): boolean {
  return type.kind === "literal" || (type.kind === "builtin" && !!BUILTINS[type.name].check);
}

export function isNullablePrimitive(type: TypeModel): type is TypeModel & { kind: "nullable" } {
  return type.kind === "nullable" && isPrimitive(type.type);
}

/** Whether a null is left out when the call does not say. It never is where the absent key would read as undefined. */
export function omitsNullByDefault({ omitsNulls }: ObjectBody, { mayOmitNull, whenAbsent }: Property): boolean {
  return omitsNulls && mayOmitNull && whenAbsent.kind !== "undefined";
}
