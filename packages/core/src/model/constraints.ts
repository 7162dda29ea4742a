// Every option that narrows the values of a property. Reading checks them in the order of this table.
import type { JsonSchema } from "./json-schema.js";
import type { Constraint } from "./model.js";
import { constantRule, type Rule } from "./rules.js";
import type { Helper, Runtime } from "./runtime.js";

/** What the values of a constrained property must be. */
export type ConstraintSubject = "anything" | "number" | "length" | "string";

interface ConstraintEntry {
  rule: Rule;
  subject: ConstraintSubject;
  validator: Helper;
  /** Set on one end of a range. Both ends go to one call of the validator, and `open` stands for one that is not given. */
  limit?: { end: "lower" | "upper"; open: number };
  /** Its keyword in JSON Schema, for each type to which it applies. */
  keywords: Partial<Record<string, keyof JsonSchema>>;
}

const BOUND = constantRule(
  "a number",
  (value) => typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value)),
);
const COUNT = constantRule(
  "an integer that is not negative",
  (value) => Number.isInteger(value) && (value as number) >= 0,
);

const TABLE = {
  min: {
    rule: BOUND,
    subject: "number",
    validator: "checkRange",
    limit: { end: "lower", open: -Infinity },
    keywords: { number: "minimum", integer: "minimum" },
  },
  max: {
    rule: BOUND,
    subject: "number",
    validator: "checkRange",
    limit: { end: "upper", open: Infinity },
    keywords: { number: "maximum", integer: "maximum" },
  },
  minLength: {
    rule: COUNT,
    subject: "length",
    validator: "checkLength",
    limit: { end: "lower", open: 0 },
    keywords: { string: "minLength", array: "minItems", object: "minProperties" },
  },
  maxLength: {
    rule: COUNT,
    subject: "length",
    validator: "checkLength",
    limit: { end: "upper", open: Infinity },
    keywords: { string: "maxLength", array: "maxItems", object: "maxProperties" },
  },
  pattern: {
    rule: { form: "pattern", expected: "a regular expression, such as /^a+$/" },
    subject: "string",
    validator: "checkPattern",
    keywords: { string: "pattern" },
  },
  check: {
    rule: { form: "function", expected: "a function" },
    subject: "anything",
    validator: "checkWith",
    keywords: {},
  },
} satisfies Partial<Record<keyof Runtime.PropertyOptions, ConstraintEntry>>;

export type ConstraintName = keyof typeof TABLE;
export const CONSTRAINTS: Record<ConstraintName, ConstraintEntry> = TABLE;
export const CONSTRAINT_NAMES = Object.keys(TABLE) as ConstraintName[];

/** The lower and the upper end of the range that a validator checks, with the tightest bound that is given for each. */
export function rangeOf(constraints: readonly Constraint[], validator: Helper): [ConstraintName, number | bigint][] {
  return CONSTRAINT_NAMES.filter((name) => CONSTRAINTS[name].validator === validator).map((name) => {
    const { end, open } = CONSTRAINTS[name].limit!;
    const bounds = constraints.flatMap((given) => (given.name === name ? [given.value as number] : []));
    return [name, bounds.reduce((a, b) => (b > a === (end === "lower") ? b : a), open)];
  });
}
