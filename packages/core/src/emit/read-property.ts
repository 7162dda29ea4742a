// The statements that take one property out of the JSON and check it.
import { CONSTRAINTS, rangeOf, type ConstraintName } from "../model/constraints.js";
import type { Constraint, Property } from "../model/model.js";
import { acceptsNull, isNullablePrimitive, withoutNullish } from "../model/type-models.js";
import type { Factory } from "./factory.js";
import { constant, quote, regExp } from "./text.js";
import { convert, hasQuickTest, readValue, type Whereabouts } from "./values.js";

/** The variable may stay undefined, and the property must then be left alone. */
export function mayStayUndefined({ whenAbsent, type }: Property): boolean {
  return whenAbsent.kind === "undefined" || whenAbsent.kind === "codec" || hasParameterType(type);
}

export function hasParameterType(type: Property["type"]): boolean {
  const inner = withoutNullish(type);
  return inner.kind === "parameter" || (inner.kind === "replaceable" && inner.type.kind === "parameter");
}

/** `source` is the expression of the raw value. */
export function readProperty(
  factory: Factory,
  property: Property,
  variable: string,
  source: string,
  at: Whereabouts,
): string[] {
  const { type, whenAbsent } = property;
  const checked = (operand: string, present = type): string =>
    constrained(factory, property.constraints, readValue(factory, present, operand, at), at.key);
  const find = (): string => `${factory.working("found")} = ${source};`;
  const dropsNull = property.nullAsAbsent && !acceptsNull(type);

  if (!dropsNull && !property.skipsInvalid) {
    // A codec that cannot take null reports an absent key by itself.
    const isRequired = whenAbsent.kind === "missing" && !acceptsNull(type) && !hasParameterType(type);
    if (isRequired && hasQuickTest(type)) return [find(), `const ${variable} = ${checked("found")};`];
    if (isRequired || whenAbsent.kind === "codec") return [`const ${variable} = ${checked(source)};`];
    if (whenAbsent.kind === "null" && !isNullablePrimitive(type))
      return [`const ${variable} = ${checked(`${source} ?? null`)};`];
    if (whenAbsent.kind === "null")
      return [find(), `const ${variable} = found == null ? null : ${checked("found", withoutNullish(type))};`];
    const absent = absentValue(factory, property, at) ?? "undefined";
    return [find(), `const ${variable} = found === undefined ? ${absent} : ${checked("found")};`];
  }

  const lines = [`let ${variable} = ${source};`];
  if (dropsNull) {
    const unlessNullable = hasParameterType(type) ? ` && !${factory.codec(type)}.nullable` : "";
    lines.push(`if (${variable} === null${unlessNullable}) ${variable} = undefined;`);
  }
  const absent = absentValue(factory, property, at);
  if (property.skipsInvalid) {
    lines.push(
      `if (${variable} !== undefined) ${variable} = ${factory.call("unlessInvalid", "run", `(run) => ${checked(variable)}`)};`,
    );
    return absent ? [...lines, `if (${variable} === undefined) ${variable} = ${absent};`] : lines;
  }
  lines.push(`if (${variable} !== undefined) ${variable} = ${checked(variable)};`);
  return absent ? [...lines, `else ${variable} = ${absent};`] : lines;
}

/** Undefined if the variable stays undefined. */
export function absentValue(factory: Factory, { whenAbsent, type }: Property, at: Whereabouts): string | undefined {
  switch (whenAbsent.kind) {
    case "missing":
      return factory.call("mismatch", "run", at.key, "undefined", quote("a value"));
    case "null":
      return "null";
    case "codec":
      return convert(factory, "read", type, "undefined", at);
    case "constant":
      return constant(whenAbsent.value);
    case "provider":
      return factory.call("defaultOf", factory.getter(whenAbsent.value), "run", at.key);
    case "undefined":
      return undefined;
  }
}

/** The expression of a value, inside a call of each validator. */
export function constrained(factory: Factory, constraints: readonly Constraint[], value: string, key: string): string {
  let result = value;
  for (const [index, { name, value: given }] of constraints.entries()) {
    const { validator, limit } = CONSTRAINTS[name];
    // One call checks both ends of a range.
    if (limit && index > 0 && CONSTRAINTS[constraints[index - 1]!.name].validator === validator) continue;
    const bounds = limit && rangeOf(constraints, validator).map(([, bound]) => constant(bound));
    result = factory.call(validator, result, "run", key, ...(bounds ?? [argumentOf(factory, name, given)]));
  }
  return result;
}

function argumentOf(factory: Factory, name: ConstraintName, value: Constraint["value"]): string {
  if (typeof value !== "object") return constant(value);
  if ("source" in value) return factory.constant(name, regExp(value.source, value.flags));
  // A function is fetched when it is called, since its file may still be loading now.
  return CONSTRAINTS[name].rule.form === "function"
    ? factory.getter(value)
    : factory.constant(name, `${factory.getter(value)}()`);
}
