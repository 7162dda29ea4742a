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

/** What a valid value passes: the name of its type, or a function of the runtime. */
const QUICK_TESTS: Partial<Record<BuiltinName, { typeOf: string } | { helper: string }>> = {
  string: { typeOf: "string" },
  boolean: { typeOf: "boolean" },
  number: { helper: "isNumber" },
  int: { helper: "isInt" },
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

export function hasQuickTest(type: TypeModel): boolean {
  return type.kind === "builtin" && type.name in QUICK_TESTS;
}

/** A condition under which the value needs no further check and no conversion, if the type has one. */
export function quickTest(factory: Factory, type: TypeModel, operand: string): string | undefined {
  const test = type.kind === "builtin" ? QUICK_TESTS[type.name] : undefined;
  return test && ("typeOf" in test ? `typeof ${operand} === "${test.typeOf}"` : factory.call(test.helper, operand));
}

/**
 * As `convert`, but a valid primitive passes with no call: engines inline only so many into one function.
 * `operand` must be a variable if the type is a primitive, nullable or not.
 */
export function readValue(factory: Factory, type: TypeModel, hint: string, operand: string, at: Position): string {
  if (isNullablePrimitive(type))
    return `${operand} === null ? null : ${readValue(factory, type.type, hint, operand, at)}`;
  const test = quickTest(factory, type, operand);
  return `${test ? `${test} ? ${operand} : ` : ""}${convert(factory, "read", type, hint, operand, at)}`;
}

/** The value at a JSON key. What every object inherits must not pass for one. */
export function jsonAt(factory: Factory, key: string): string {
  return key in Object.prototype ? factory.call("getOwn", "json", factory.key(key)) : `json[${factory.key(key)}]`;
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
