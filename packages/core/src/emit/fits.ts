// The expressions by which writing rates a value for each member of a union.
import type { Literal } from "../basics/literals.js";
import type { Fit } from "../model/model.js";
import type { Factory } from "./factory.js";
import { constant } from "./text.js";
import { getProperty } from "./values.js";

type ShapeFit = Extract<Fit, { kind: "shape" }>;

/** It gives 0 if the value is not of the type, else the higher the better it fits. */
export function fitFunction(factory: Factory, fit: Fit): string {
  return `(value) => ${fitExpression(factory, fit)}`;
}

function fitExpression(factory: Factory, fit: Fit): string {
  switch (fit.kind) {
    case "typeof":
      return `(typeof value === "${fit.name}" ? 1 : 0)`;
    case "values":
      return `(${isOneOf(factory, "value", fit.values)} ? 2 : 0)`;
    case "instance":
      return factory.call("fitOfInstance", "value", `${factory.getter(fit.model)}()`);
    case "array":
      return `(Array.isArray(value)${fit.length === undefined ? "" : ` && value.length === ${fit.length}`} ? 1 : 0)`;
    case "record":
      return factory.call("fitOfRecord", "value");
    case "anything":
      return "(value === undefined ? 0 : 0.5)";
    case "some":
      return `Math.max(${fit.fits.map((part) => fitExpression(factory, part)).join(", ")})`;
    case "shape":
      return shapeExpression(factory, fit);
  }
}

function shapeExpression(factory: Factory, { properties, isOpen }: ShapeFit): string {
  const operands = properties.map((property) => getProperty(factory, "value", property));
  const conditions = properties.flatMap((property, index) => conditionOf(factory, operands[index]!, property) ?? []);
  const rating = isOpen ? factory.call("fitOfRecord", "value") : factory.call("fitOfProperties", ...operands);
  return `(${[factory.call("isRecord", "value"), ...conditions].join(" && ")} ? ${rating} : 0)`;
}

function conditionOf(
  factory: Factory,
  operand: string,
  { values, isRequired }: ShapeFit["properties"][number],
): string | undefined {
  if (!values) return isRequired ? `${operand} !== undefined` : undefined;
  if (isRequired) return isOneOf(factory, operand, values);
  const isAbsent = `${operand} === undefined`;
  return values.length > 0 ? `(${isAbsent} || ${isOneOf(factory, operand, values)})` : isAbsent;
}

function isOneOf(factory: Factory, operand: string, values: readonly Literal[]): string {
  return values.length === 1
    ? `${operand} === ${constant(values[0]!)}`
    : `${factory.constant("values", constant(values))}.includes(${operand})`;
}
