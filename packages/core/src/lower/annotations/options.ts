// The options of each kind of annotation.
import type { ModelDefaults, Naming } from "../../api.js";
import type { Constant, Constraints, Literal, ValueRef } from "../../model/model.js";
import { NAMINGS } from "../../model/naming.js";

export interface ModelOptions extends ModelDefaults {
  name?: string;
  inline?: boolean;
  discriminator?: string;
  label?: Literal | Literal[];
  /** True on a subtype; a value on a union of literals. */
  fallback?: Literal;
  by?: "value" | "name";
  using?: ValueRef[];
}

export interface PropertyOptions extends Omit<Constraints, "checks"> {
  name?: string;
  aliases?: string[];
  ignore?: boolean;
  /** `constant` is set when the build knows the value, and `value` when generated code must fetch it. */
  default?: { constant?: { value: Constant }; value?: ValueRef };
  required?: boolean;
  nullAsAbsent?: boolean;
  skipInvalid?: boolean;
  flatten?: boolean;
  rest?: boolean;
  keep?: boolean;
  using?: ValueRef[];
  check?: ValueRef[];
}

export interface EnumOptions {
  by?: "value" | "name";
  naming?: Naming;
}

export interface EnumMemberOptions {
  name?: string;
  aliases?: string[];
  fallback?: boolean;
}

/** A rule for a value that the build must know. The others are the user's code, which runs later. */
export type Rule =
  | { expected: string; accepts(value: Constant): boolean; choices?: readonly string[] }
  | "stack"
  | "default"
  | "pattern";

export interface Schema<Options> {
  /** For messages. */
  target: string;
  /** The decorator that may stand for the tag. */
  decorator?: string;
  rules: { [Name in keyof Options]?: Rule };
}

const isLabel = (value: Constant): boolean => typeof value === "string" || typeof value === "number";
const string: Rule = { expected: "a string", accepts: (value) => typeof value === "string" };
const boolean: Rule = { expected: "true or false", accepts: (value) => typeof value === "boolean" };
const bound: Rule = {
  expected: "a number",
  accepts: (value) => typeof value === "number" || typeof value === "bigint",
};
const length: Rule = {
  expected: "an integer that is not negative",
  accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
};
const strings: Rule = {
  expected: "an array of strings",
  accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === "string"),
};
const oneOf = (choices: readonly string[]): Rule => ({
  expected: `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`,
  accepts: (value) => choices.includes(value as string),
  choices,
});

const namingRule = oneOf(NAMINGS);
const by = oneOf(["value", "name"]);
const modelRules: Schema<ModelOptions>["rules"] = {
  name: string,
  naming: namingRule,
  unknownKeys: oneOf(["ignore", "error"]),
  omitNulls: boolean,
  nullAsAbsent: boolean,
  adaptersForPrimitives: boolean,
  inline: boolean,
  label: {
    expected: "a string, a number, or an array of them",
    accepts: (value) => [value].flat().every(isLabel) && [value].flat().length > 0,
  },
  fallback: boolean,
};

export const CLASS: Schema<ModelOptions> = {
  target: "a class",
  decorator: "JsonClass",
  rules: { ...modelRules, discriminator: string, using: "stack" },
};
export const INTERFACE: Schema<ModelOptions> = { target: "an interface", rules: modelRules };
export const ALIAS: Schema<ModelOptions> = {
  target: "a type alias",
  rules: {
    ...modelRules,
    discriminator: string,
    by,
    fallback: { expected: "a literal", accepts: (value) => typeof value !== "object" },
  },
};
export const ENUM: Schema<EnumOptions> = { target: "an enum", rules: { by, naming: namingRule } };
export const ENUM_MEMBER: Schema<EnumMemberOptions> = {
  target: "an enum's member",
  rules: { name: string, aliases: strings, fallback: boolean },
};
export const FACTORY: Schema<object> = { target: "a factory", decorator: "JsonConstructor", rules: {} };
export const PROPERTY: Schema<PropertyOptions> = {
  target: "a property",
  decorator: "Json",
  rules: {
    name: string,
    aliases: strings,
    ignore: boolean,
    default: "default",
    required: boolean,
    nullAsAbsent: boolean,
    skipInvalid: boolean,
    flatten: boolean,
    rest: boolean,
    using: "stack",
    keep: boolean,
    min: bound,
    max: bound,
    minLength: length,
    maxLength: length,
    pattern: "pattern",
    check: "stack",
  },
};

/** The options that pass from a model to its subtypes and its inline object types. */
export function inheritable(options: ModelDefaults | undefined): ModelDefaults {
  const inherited: ModelDefaults = {};
  if (!options) return inherited;
  const { naming, unknownKeys, omitNulls, nullAsAbsent, adaptersForPrimitives } = options;
  if (naming !== undefined) inherited.naming = naming;
  if (unknownKeys !== undefined) inherited.unknownKeys = unknownKeys;
  if (omitNulls !== undefined) inherited.omitNulls = omitNulls;
  if (nullAsAbsent !== undefined) inherited.nullAsAbsent = nullAsAbsent;
  if (adaptersForPrimitives !== undefined) inherited.adaptersForPrimitives = adaptersForPrimitives;
  return inherited;
}
