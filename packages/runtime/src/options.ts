// What the annotations and the `@json` tag take.
import type { JsonAdapter } from "./contract/public-types.js";

/** How property names become JSON names. */
export type Naming = "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case";

/** Settable for the whole project (plugin option `defaults`) and per model. Subclasses inherit them. */
export interface ModelDefaults {
  /** How property names become JSON names. Default: as they are. */
  naming?: Naming;
  /** Whether a key that no property claims is an issue. Default "ignore". */
  unknownKeys?: "ignore" | "error";
  /** Leave a null out where the absent key reads back as null. */
  omitNulls?: boolean;
  /** A null that the type does not allow counts as an absent key. */
  nullAsAbsent?: boolean;
  /** Let registries replace the adapters of strings, numbers and booleans. */
  adaptersForPrimitives?: boolean;
}

/** The value that tells subtypes apart. */
export type Label = string | number;

/** What `@JsonClass` takes, and the `@json` tag on a class, an interface or an alias. */
export interface ClassOptions extends ModelDefaults {
  /** The model's name in a registry. Default: the class's name in the source. */
  name?: string;
  /** A model with one property is written as that property's value. */
  inline?: boolean;
  /** On a base class or a union alias: the key that holds the subtype's label. */
  discriminator?: string;
  /** On a subtype: its label, or several (the first is written). Default: its name. */
  label?: Label | readonly Label[];
  /** On one subtype: it is read when the label is unknown or absent. */
  fallback?: boolean;
  /** A custom adapter that serves the class wherever it occurs. */
  using?: JsonAdapter<any>;
}

/** What `@Json` takes, and the `@json` tag on a property. */
export interface PropertyOptions {
  /** The JSON key. `naming` leaves it as it is. */
  name?: string;
  /** Further keys accepted on reading. `name` wins, then these in order. */
  aliases?: readonly string[];
  /** Neither read nor written. It may have any type. */
  ignore?: boolean;
  /** A value, or a provider that is called each time the key is absent. */
  default?: unknown;
  /** An absent key is an error even though the type is nullable. */
  required?: boolean;
  /** A null that the type does not allow counts as an absent key. */
  nullAsAbsent?: boolean;
  /** Invalid elements of a collection are dropped; any other invalid value counts as absent. */
  skipInvalid?: boolean;
  /** The nested model's keys sit in this model's object. */
  flatten?: boolean;
  /** This record receives the keys that no other property claims, and writes them back. */
  rest?: boolean;
  /** One custom adapter, or a stack of them, outermost first. */
  using?: JsonAdapter<any> | readonly JsonAdapter<any>[];
  /** The minifier must not rename this property. */
  keep?: boolean;
  /** The least number or bigint that is read. */
  min?: number | bigint;
  /** The greatest number or bigint that is read. */
  max?: number | bigint;
  /** The fewest code points of a string, or elements of a collection. */
  minLength?: number;
  /** The most code points of a string, or elements of a collection. */
  maxLength?: number;
  /** A string must contain a match. */
  pattern?: RegExp;
  /** Returns true, or the message of the issue. */
  check?: (value: any) => true | string;
}

/** What the `@json` tag takes on an enum. */
export interface EnumOptions {
  /** Whether JSON holds the members' values or their names. Default "value". */
  by?: "value" | "name";
  /** How the names are spelt in JSON. */
  naming?: Naming;
}

/** What the `@json` tag takes on a member of an enum. */
export interface EnumMemberOptions {
  /** The member's JSON value. */
  name?: string;
  /** Further values accepted on reading. */
  aliases?: readonly string[];
  /** Unknown values are read as this member. */
  fallback?: boolean;
}

/** What the `@json` tag takes on a union of literals. */
export interface LiteralUnionOptions {
  /** Unknown values are read as this one. */
  fallback?: Label;
}
