// A default is a value in memory. The schema holds the JSON that stands for it.
import type { Constant, Literal } from "../../basics/literals.js";
import { BUILTINS } from "../../model/builtins.js";
import { scalarOf } from "../../model/json-schema.js";
import type { Body, Model, Property, TypeModel } from "../../model/model.js";
import { instantiatedBody } from "./instances.js";

/** Undefined if there is no default, or only running code would tell its JSON. */
export function defaultOf(model: Model, { whenAbsent, languageDefault, type }: Property): unknown {
  const given = whenAbsent.kind === "constant" ? whenAbsent : whenAbsent.kind === "undefined" && languageDefault;
  return given ? written(model, given.value, type) : undefined;
}

function written(model: Model, value: Constant, type: TypeModel): unknown {
  switch (type.kind) {
    case "nullable":
      return value === null ? null : written(model, value, type.type);
    case "optional":
    case "skipping":
      return written(model, value, type.type);
    case "literal":
      return value === type.value ? value : undefined;
    case "builtin":
      return writtenAsBuiltin(value, type);
    case "array":
      return Array.isArray(value) ? complete(value.map((element) => written(model, element, type.element))) : undefined;
    case "record":
    case "numberRecord":
      return writtenEntries(value, (name, entry) => [
        type.key.kind === "builtin" ? name : written(model, name, type.key),
        written(model, entry, type.value),
      ]);
    case "reference":
      return writtenAsBody(model, value, instantiatedBody(model, type));
    default:
      return undefined;
  }
}

function writtenAsBuiltin(value: Constant, type: TypeModel & { kind: "builtin" }): unknown {
  if (typeof value === "bigint")
    return type.name === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return undefined;
  if (type.name === "unknown" || type.name === "object") {
    if (Array.isArray(value)) return complete(value.map((element) => writtenAsBuiltin(element, type)));
    return writtenEntries(value, (name, entry) => [name, writtenAsBuiltin(entry, type)]) ?? scalar(value);
  }
  return typeof value === BUILTINS[type.name].value ? value : undefined;
}

function writtenAsBody(model: Model, value: Constant, body: Body): unknown {
  const first = (types: { type: TypeModel }[]): unknown =>
    types.map(({ type }) => written(model, value, type)).find((json) => json !== undefined);
  switch (body.kind) {
    case "enum": {
      const member = body.members.find((candidate) => candidate.value === value);
      return member && scalarOf(member.wires[0]!);
    }
    case "template":
      return typeof value === "string" ? value : undefined;
    case "alias":
      return written(model, value, body.type);
    case "union":
      return first(body.members);
    case "subtypes":
      return first(body.cases.filter(({ needsLabel }) => !needsLabel));
    case "tuple": {
      if (!Array.isArray(value)) return undefined;
      const types = value.map((_, index) => body.tail[index - value.length + body.tail.length] ?? body.head[index]);
      return complete(types.map((type = body.rest, index) => type && written(model, value[index], type)));
    }
    case "object":
      if (body.construction || body.isInline) return undefined;
      return writtenEntries(value, (name, entry) => {
        const property = body.properties.find((candidate) => candidate.name === name);
        if (property)
          return [property.role === "key" ? property.keys[0] : undefined, written(model, entry, property.type)];
        const index = body.indexes.at(-1)?.type;
        return [name, index?.kind === "record" ? written(model, entry, index.value) : undefined];
      });
    default:
      return undefined;
  }
}

function scalar(value: Constant): Literal | undefined {
  return typeof value === "object" && value !== null ? undefined : value;
}

function complete(parts: unknown[]): unknown[] | undefined {
  return parts.includes(undefined) ? undefined : parts;
}

function writtenEntries(value: Constant, convert: (name: string, entry: Constant) => [unknown, unknown]): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  const entries = Object.entries(value).map(([name, entry]) => convert(name, entry));
  return entries.every(complete) ? Object.fromEntries(entries) : undefined;
}
