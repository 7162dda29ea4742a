// The statements that take one property out of the JSON and check it.
import type { Constraints, Property } from "../model/model.js";
import { acceptsNull, withoutNullish } from "../model/types.js";
import type { Factory } from "./factory.js";
import { constant, quote, regExp } from "./text.js";
import { convert, hasQuickTest, isNullablePrimitive, readValue, type Position } from "./values.js";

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
  at: Position,
): string[] {
  const { type, whenAbsent, name } = property;
  const checked = (operand: string, present = type): string =>
    constrained(factory, property.constraints, readValue(factory, present, name, operand, at), at.key);
  const dropsNull = property.nullAsAbsent && !acceptsNull(type);

  if (!dropsNull && !property.skipsInvalid) {
    // A codec that cannot take null reports an absent key by itself.
    const isRequired = whenAbsent.kind === "missing" && !acceptsNull(type) && !hasParameterType(type);
    if (isRequired && hasQuickTest(type)) return [`found = ${source};`, `const ${variable} = ${checked("found")};`];
    if (isRequired || whenAbsent.kind === "codec") return [`const ${variable} = ${checked(source)};`];
    if (whenAbsent.kind === "null" && !isNullablePrimitive(type))
      return [`const ${variable} = ${checked(`${source} ?? null`)};`];
    if (whenAbsent.kind === "null")
      return [
        `found = ${source};`,
        `const ${variable} = found == null ? null : ${checked("found", withoutNullish(type))};`,
      ];
    const absent = absentValue(factory, property, at) ?? "undefined";
    return [`found = ${source};`, `const ${variable} = found === undefined ? ${absent} : ${checked("found")};`];
  }

  const lines = [`let ${variable} = ${source};`];
  if (dropsNull) {
    const unlessNullable = hasParameterType(type) ? ` && !${factory.codec(type, name)}.nullable` : "";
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
export function absentValue(factory: Factory, { whenAbsent, type, name }: Property, at: Position): string | undefined {
  switch (whenAbsent.kind) {
    case "missing":
      return factory.call("mismatch", "run", at.key, "undefined", quote("a value"));
    case "null":
      return "null";
    case "codec":
      return convert(factory, "read", type, name, "undefined", at);
    case "constant":
      return constant(whenAbsent.value);
    case "provider":
      return factory.call("defaultOf", factory.getter(whenAbsent.value), "run", at.key);
    case "undefined":
      return undefined;
  }
}

export function constrained(
  factory: Factory,
  { min, max, minLength, maxLength, pattern, checks }: Constraints,
  value: string,
  key: string,
): string {
  let result = value;
  const wrap = (helper: string, ...args: string[]): void => {
    result = factory.call(helper, result, "run", key, ...args);
  };
  if (min !== undefined || max !== undefined) wrap("checkRange", constant(min ?? -Infinity), constant(max ?? Infinity));
  if (minLength !== undefined || maxLength !== undefined)
    wrap("checkLength", constant(minLength ?? 0), constant(maxLength ?? Infinity));
  if (pattern)
    wrap(
      "checkPattern",
      factory.constant(
        "pattern",
        "source" in pattern ? regExp(pattern.source, pattern.flags) : `${factory.getter(pattern)}()`,
      ),
    );
  for (const check of checks) wrap("checkWith", factory.getter(check));
  return result;
}
