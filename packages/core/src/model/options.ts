// Every option of an annotation. Each table must have all that the runtime's public types declare.
import type { Constant } from "../basics/literals.js";
import { CONSTRAINT_NAMES, CONSTRAINTS, type ConstraintName } from "./constraints.js";
import { NAMINGS } from "./naming.js";
import { choiceRule, constantRule, type Rule } from "./rules.js";
import type { Runtime } from "./runtime.js";

export type ModelDefaults = Runtime.ModelDefaults;
export type Rules<Options> = Record<keyof Options, Rule>;

const isLabel = (value: Constant): boolean => typeof value === "string" || typeof value === "number";
const TEXT = constantRule("a string", (value) => typeof value === "string");
const FLAG = constantRule("true or false", (value) => typeof value === "boolean");
const TEXTS = constantRule("an array of strings", (value) => Array.isArray(value) && value.every(TEXT.accepts!));
const ADAPTER: Rule = { form: "adapter", expected: "an adapter", stacks: true };

/** These pass from a model to its subtypes and its inline object types, and the plugin's `defaults` takes them. */
export const DEFAULT_RULES: Rules<ModelDefaults> = {
  naming: choiceRule(Object.keys(NAMINGS)),
  unknownKeys: choiceRule(["ignore", "error"]),
  omitNulls: FLAG,
  nullAsAbsent: FLAG,
  adaptersForPrimitives: FLAG,
};

export const INTERFACE_RULES: Rules<Omit<Runtime.ClassOptions, "discriminator" | "using">> = {
  name: TEXT,
  ...DEFAULT_RULES,
  inline: FLAG,
  label: constantRule(
    "a string, a number, or an array of them",
    (value) => [value].flat().every(isLabel) && [value].flat().length > 0,
  ),
  fallback: FLAG,
};
export const CLASS_RULES: Rules<Runtime.ClassOptions> = { ...INTERFACE_RULES, discriminator: TEXT, using: ADAPTER };
export const ENUM_RULES: Rules<Runtime.EnumOptions> = {
  by: choiceRule(["value", "name"]),
  naming: DEFAULT_RULES.naming,
};
export const ENUM_MEMBER_RULES: Rules<Runtime.EnumMemberOptions> = { name: TEXT, aliases: TEXTS, fallback: FLAG };
export const ALIAS_RULES: Rules<Omit<Runtime.ClassOptions, "using"> & Runtime.EnumOptions> = {
  ...INTERFACE_RULES,
  discriminator: TEXT,
  by: ENUM_RULES.by,
  fallback: constantRule("a literal", (value) => typeof value !== "object"),
};

/** `outlasts` says which changes of a property's type, by a mapped type, the option still holds after. */
type PropertyRule = Rule & { outlasts: "any" | "object" | "none" };

const CONSTRAINT_RULES = Object.fromEntries(
  CONSTRAINT_NAMES.map((name) => [name, { ...CONSTRAINTS[name].rule, stacks: true, outlasts: "none" }]),
) as Record<ConstraintName, PropertyRule>;

export const PROPERTY_RULES: Record<keyof Runtime.PropertyOptions, PropertyRule> = {
  name: { ...TEXT, outlasts: "any" },
  aliases: { ...TEXTS, outlasts: "any" },
  ignore: { ...FLAG, outlasts: "any" },
  default: { form: "default", expected: "a value", outlasts: "none" },
  required: { ...FLAG, outlasts: "none" },
  nullAsAbsent: { ...FLAG, outlasts: "any" },
  skipInvalid: { ...FLAG, outlasts: "any" },
  flatten: { ...FLAG, outlasts: "object" },
  rest: { ...FLAG, outlasts: "object" },
  using: { ...ADAPTER, outlasts: "none" },
  keep: { ...FLAG, outlasts: "any" },
  ...CONSTRAINT_RULES,
};

const DEFAULT_NAMES = Object.keys(DEFAULT_RULES) as (keyof ModelDefaults)[];

/** The options of `DEFAULT_RULES` that are set, each from the last model that sets it. */
export function inheritable(...models: (ModelDefaults | undefined)[]): ModelDefaults {
  const inherited: Record<string, unknown> = {};
  for (const name of DEFAULT_NAMES)
    for (const model of models) if (model?.[name] !== undefined) inherited[name] = model[name];
  return inherited;
}
