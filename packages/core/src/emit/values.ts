// The expressions that convert one value, and that reach one property.
import { OBJECT_MEMBERS } from "../basics/engine.js";
import { BUILTINS } from "../model/builtins.js";
import type { ObjectBody, Property, TypeModel } from "../model/model.js";
import { isNullablePrimitive } from "../model/type-models.js";
import type { Factory } from "./factory.js";
import { call, constant, member, regExp } from "./text.js";

/** Where a value sits, as expressions. */
export interface Whereabouts {
  key: string;
  depth: string;
  owner?: string;
}

/** `operand` must be a variable if the type is a nullable primitive. */
export function convert(
  factory: Factory,
  direction: "read" | "write",
  type: TypeModel,
  operand: string,
  at: Whereabouts,
): string {
  if (isNullablePrimitive(type))
    return `${operand} === null ? null : ${convert(factory, direction, type.type, operand, at)}`;
  if (type.kind === "literal") return factory.call("checkLiteral", operand, "run", at.key, constant(type.value));
  const check = type.kind === "builtin" ? BUILTINS[type.name].check : undefined;
  if (check) return factory.call(check.helper, operand, "run", at.key, ...(check.bounds?.map(String) ?? []));
  return call(`${factory.codec(type)}.${direction}`, operand, "run", at.key, at.depth, at.owner);
}

export function hasQuickTest(type: TypeModel): boolean {
  return type.kind === "builtin" && !!BUILTINS[type.name].quickTest;
}

/** A condition under which the value needs no further check and no conversion, if the type has one. */
export function quickTest(factory: Factory, type: TypeModel, operand: string): string | undefined {
  const { quickTest: test, value } = type.kind === "builtin" ? BUILTINS[type.name] : {};
  return test && (test === "typeof" ? `typeof ${operand} === "${value}"` : factory.call(test, operand));
}

/**
 * As `convert`, but a valid primitive passes with no call: engines inline only so many into one function.
 * `operand` must be a variable if the type is a primitive, nullable or not.
 */
export function readValue(factory: Factory, type: TypeModel, operand: string, at: Whereabouts): string {
  if (isNullablePrimitive(type)) return `${operand} === null ? null : ${readValue(factory, type.type, operand, at)}`;
  const test = quickTest(factory, type, operand);
  return `${test ? `${test} ? ${operand} : ` : ""}${convert(factory, "read", type, operand, at)}`;
}

/** The value at a JSON key. What every object inherits must not pass for one. */
export function jsonAt(factory: Factory, key: string): string {
  return OBJECT_MEMBERS.has(key) ? factory.call("getOwn", "json", factory.key(key)) : `json[${factory.key(key)}]`;
}

/** What tests the keys that an index signature takes, if it does not take all. */
export function patternOf(factory: Factory, { type, pattern }: ObjectBody["indexes"][number]): string | undefined {
  return (
    pattern && factory.constant("pattern", type.kind === "numberRecord" ? factory.call("numberKeys") : regExp(pattern))
  );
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
  return OBJECT_MEMBERS.has(name)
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
