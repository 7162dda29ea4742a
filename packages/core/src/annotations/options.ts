// The options of each kind of annotation, as the build holds them.
import type { Constant, Literal } from "../basics/literals.js";
import type { ConstraintName } from "../model/constraints.js";
import type { Constraint, ValueRef } from "../model/model.js";
import {
  ALIAS_RULES,
  CLASS_RULES,
  ENUM_MEMBER_RULES,
  ENUM_RULES,
  INTERFACE_RULES,
  PROPERTY_RULES,
} from "../model/options.js";
import type { Rules } from "../model/options.js";
import type { Runtime } from "../model/runtime.js";
import type { Expression } from "../resolve/constants.js";

/** A custom adapter: how generated code gets it, and the expression that makes it. */
export interface AdapterOption {
  value: ValueRef;
  expression: Expression;
}

export interface ModelOptions extends Omit<Runtime.ClassOptions, "label" | "fallback" | "using">, Runtime.EnumOptions {
  label?: Literal | Literal[];
  /** True on a subtype; a value on a union of literals. */
  fallback?: Literal;
  using?: AdapterOption[];
}

export type PropertyOptions = Omit<Runtime.PropertyOptions, ConstraintName | "default" | "using"> &
  Partial<Record<ConstraintName, Constraint["value"][]>> & {
    /** `constant` is set when the build knows the value, and `value` when generated code must fetch it. */
    default?: { constant?: { value: Constant }; value?: ValueRef };
    using?: AdapterOption[];
  };

/** One kind of declaration that can be annotated. */
export interface Subject<Options> {
  /** For messages. */
  noun: string;
  /** The decorator that may stand for the tag. */
  decorator?: string;
  rules: Partial<Rules<Options>>;
}

export const CLASS: Subject<ModelOptions> = { noun: "a class", decorator: "JsonClass", rules: CLASS_RULES };
export const INTERFACE: Subject<ModelOptions> = { noun: "an interface", rules: INTERFACE_RULES };
export const ALIAS: Subject<ModelOptions> = { noun: "a type alias", rules: ALIAS_RULES };
export const ENUM: Subject<Runtime.EnumOptions> = { noun: "an enum", rules: ENUM_RULES };
export const ENUM_MEMBER: Subject<Runtime.EnumMemberOptions> = { noun: "an enum's member", rules: ENUM_MEMBER_RULES };
export const FACTORY: Subject<object> = { noun: "a factory", decorator: "JsonConstructor", rules: {} };
export const PROPERTY: Subject<PropertyOptions> = { noun: "a property", decorator: "Json", rules: PROPERTY_RULES };
