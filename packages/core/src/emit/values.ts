// The expressions that convert one value, and that reach one property.
import { INTEGER_RANGES, isIntegerName } from "../model/integers.js";
import type { BuiltinName, Property, TypeModel } from "../model/model.js";
import { isPrimitive } from "../model/types.js";
import type { Factory } from "./factory.js";
import { call, constant, member } from "./text.js";

const CHECKS: Partial<Record<BuiltinName, string>> = {
  string: "checkString",
  number: "checkNumber",
  boolean: "checkBoolean",
  never: "checkNever",
  char: "checkChar",
  int: "checkInt",
};

/** Where a value sits, as expressions. */
export interface Position {
  key: string;
  depth: string;
  owner?: string;
}

export function isNullablePrimitive(type: TypeModel): type is TypeModel & { kind: "nullable" } {
  return type.kind === "nullable" && isPrimitive(type.type);
}

/** `operand` must be a variable if the type is a nullable primitive. */
export function convert(
  factory: Factory,
  direction: "read" | "write",
  type: TypeModel,
  hint: string,
  operand: string,
  at: Position,
): string {
  if (isNullablePrimitive(type))
    return `${operand} === null ? null : ${convert(factory, direction, type.type, hint, operand, at)}`;
  if (type.kind === "literal") return factory.call("checkLiteral", operand, "run", at.key, constant(type.value));
  if (type.kind === "builtin") {
    const helper = CHECKS[type.name];
    if (helper) return factory.call(helper, operand, "run", at.key);
    if (isIntegerName(type.name))
      return factory.call("checkIntIn", operand, "run", at.key, ...INTEGER_RANGES[type.name].map(String));
  }
  return call(`${factory.codec(type, hint)}.${direction}`, operand, "run", at.key, at.depth, at.owner);
}

/** The value at a JSON key. What every object inherits must not pass for one. */
export function jsonAt(factory: Factory, key: string): string {
  return key in Object.prototype ? factory.call("getOwn", "json", factory.key(key)) : `json[${factory.key(key)}]`;
}

/**
 * Declares the working variables that a method's lines use: `at` for the current key, `found` for its value.
 * With them the code of one property differs from the next in fewer places, and compresses by a fifth more.
 */
export function withWorkingVariables(lines: string[]): string[] {
  const used = ["at", "found"].filter((name) =>
    lines.some((line) => line.startsWith(`${name} = `) || line.includes(`[${name} = `)),
  );
  return used.length > 0 ? [`let ${used.join(", ")};`, ...lines] : lines;
}

export function setAt(factory: Factory, object: string, key: string, value: string): string {
  return key === "__proto__"
    ? `${factory.call("setOwn", object, factory.key(key), value)};`
    : `${object}[${factory.key(key)}] = ${value};`;
}

type Accessible = Pick<Property, "name" | "access">;

/** `model` is the class, which holds the bridges. */
export function getProperty(
  factory: Factory,
  object: string,
  { name, access }: Accessible,
  model?: () => string,
): string {
  if (access.kind === "bridge") return `${model!()}.${access.method}(${object})`;
  if (access.kind !== "data") return member(object, name);
  return name in Object.prototype
    ? factory.call("getOwn", object, factory.key(name))
    : `${object}[${factory.key(name)}]`;
}

export function setProperty(
  factory: Factory,
  object: string,
  { name, access }: Accessible,
  value: string,
  model?: () => string,
): string {
  if (access.kind === "bridge") return `${model!()}.${access.method}(${object}, ${value});`;
  return access.kind === "data" ? setAt(factory, object, name, value) : `${member(object, name)} = ${value};`;
}
