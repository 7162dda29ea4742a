// What JSON a type has. All of it is plain data: no function, no syntax, and no circle.
import type { Position } from "./members.js";
import type { Address } from "../basics/address.js";
import type { Constant, Literal } from "../basics/literals.js";
import type { BuiltinName, JsonKind } from "./builtins.js";
import type { ConstraintName } from "./constraints.js";

/** All that one piece of generated code needs to know. Definitions refer to each other by id. */
export interface Model {
  definitions: Map<string, Definition>;
  /** What tells each definition from all others at run time: its class, or a string for a declaration or a structure. */
  identities: Map<string, string | ValueRef>;
  /** The ids of `tentative` types that have build errors. They have no definition here. */
  faulty: Set<string>;
  /** For each untagged union, its members as reading sees them. */
  outlines: Map<string, Outline[]>;
  /** For each custom adapter, its stack from the outermost in. Only a model for JSON Schema has them. */
  layers: Map<string, AdapterLayer[]>;
}

/** A value in the user's code: `exportName.members`, called first if the export is a hidden getter. */
export interface ValueRef {
  from: { kind: "file"; path: string } | { kind: "package"; name: string; importer: string } | { kind: "global" };
  exportName: string;
  isGetter: boolean;
  members: string[];
  /** For readable names in generated code. */
  hint: string;
}

/** A custom adapter, or a stack of them. */
export interface AdapterRef extends ValueRef {
  /** Its key in the model's `layers`. */
  id: string;
}

/** In `defineAdapter<T, { data: T }>`, how deep in its wire an adapter's own type is looked for. */
export const ENVELOPE_DEPTH = 4;

/** A direction that an adapter does not serve goes to the next one. */
export interface AdapterLayer {
  wire: TypeModel;
  decodes: boolean;
  encodes: boolean;
  /** A null that is written reaches the adapter, rather than passing it by. */
  takesNull?: boolean;
}

export type TypeModel =
  | { kind: "builtin"; name: BuiltinName }
  | { kind: "literal"; value: string | number | boolean | null }
  | { kind: "array" | "set"; element: TypeModel }
  | { kind: "map" | "record" | "numberRecord"; key: TypeModel; value: TypeModel }
  /** `skipping` drops a collection's invalid elements. A registry may replace a `replaceable` primitive, and never a `pinned` type. */
  | { kind: "nullable" | "optional" | "skipping" | "replaceable" | "pinned"; type: TypeModel }
  | { kind: "flattened" | "provided"; type: TypeModel; property?: string }
  /** `using` beats a registry's adapters; `registered` does not. */
  | { kind: "using" | "registered"; type: TypeModel; adapter: AdapterRef }
  | { kind: "parameter"; name: string }
  /** A type that a custom adapter serves need not have a JSON form. If the model finds it faulty, `otherwise` stands in. */
  | { kind: "tentative"; type: Reference; otherwise: Reference }
  | Reference;

export interface Reference {
  kind: "reference";
  /** Of the definition. */
  id: string;
  name: string;
  /** The generated module that holds it. Without one, each module that needs it has its own copy. */
  home?: Address;
  /** Known without the definition, which may be the one that is being made. */
  isEnum?: boolean;
  /** One for each of the definition's parameters. */
  arguments: TypeModel[];
}

export interface Definition {
  /** What messages call it at run time. */
  displayName: string;
  parameters: string[];
  typeArguments: TypeModel[];
  description?: string;
  /** No declaration gives it a name. */
  isAnonymous: boolean;
  body: Body;
}

export type Body = ObjectBody | EnumBody | TupleBody | SubtypesBody | UnionBody | TemplateBody | AliasBody | AbsentBody;

export interface ObjectBody {
  kind: "object";
  properties: Property[];
  /** Written first. `isOpen`: any label is read. */
  labels: { key: string; labels: Literal[]; isOpen: boolean }[];
  /** Index signatures, each as a record. One with a pattern takes only the keys that match. */
  indexes: { type: TypeModel; pattern?: string }[];
  /** The keys of the properties that an operator took away. They are unknown keys, which no `rest` takes. */
  removedKeys: string[];
  rejectsUnknownKeys: boolean;
  omitsNulls: boolean;
  isInline: boolean;
  /** Undefined for a plain object. */
  construction?: Construction;
}

export interface Construction {
  model: ValueRef;
  /** The hidden export that holds the codec, when it is generated in the class's own module. */
  codec?: ValueRef;
  isAbstract: boolean;
  /** A static method to call instead of `new`. */
  factory?: string;
  /** For each parameter: a property's index, nothing, or an object of properties. */
  arguments: (number | undefined | { name: string; property: number }[])[];
}

export interface Property {
  /** As in the source, with its `#`. */
  name: string;
  /** Where it is declared. */
  position: Position;
  /** `data`: the name is user's data, and no minifier may rename it. A `bridge` is a static method that reaches a #field. */
  access: { kind: "plain" | "accessor" | "data" } | { kind: "bridge"; method: string };
  /** `supplied` properties are not in the JSON: they only get their default. */
  role: "key" | "flatten" | "rest" | "supplied";
  /** The JSON name, then its aliases. For a flattened property, the keys of its model. */
  keys: string[];
  /** A flattened model that takes the keys which nobody claims. */
  isOpen?: boolean;
  /** Such a model, if it may write none of its own `keys`. Any unclaimed key then shows that it is there. */
  mayBeOnlyOpen?: boolean;
  /** Without `undefined`, which `isOptional` stands for. */
  type: TypeModel;
  isOptional: boolean;
  /** `undefined` leaves the property to the constructor or initialiser. A type parameter's codec decides by itself. */
  whenAbsent:
    | { kind: "missing" | "null" | "undefined" | "codec" }
    | { kind: "constant"; value: Constant }
    | { kind: "provider"; value: ValueRef };
  /** An initialiser or a parameter's default, if it is a literal. */
  languageDefault?: { value: Constant };
  /** An absent key reads as null or undefined, so a call's `omitNulls` may leave a null out. */
  mayOmitNull: boolean;
  nullAsAbsent: boolean;
  skipsInvalid: boolean;
  /** It sits at the label's key, so it can hold only a label. If it holds nothing, the first label is written. */
  isWrittenAsLabel: boolean;
  /** Whether reading assigns it once the object is made. With `unless`, only while it is undefined or has that value, `orEmpty`. */
  assigned: "always" | "never" | { unless: Literal | undefined; orEmpty?: boolean };
  /** An operator made it optional. A `rest` with no entries is then left out. */
  isPatch: boolean;
  /** The minifier must keep its name. */
  isKept: boolean;
  constraints: readonly Constraint[];
  description?: string;
}

export interface Constraint {
  name: ConstraintName;
  value: number | bigint | { source: string; flags: string } | ValueRef;
}

export interface EnumBody {
  kind: "enum";
  /** The first of `wires` is written. */
  members: { value: Literal; wires: Literal[] }[];
  fallback?: Literal;
}

export interface TupleBody {
  kind: "tuple";
  required: number;
  head: TypeModel[];
  rest?: TypeModel;
  tail: TypeModel[];
}

/** A union or a class hierarchy that one key tells apart. */
export interface SubtypesBody {
  kind: "subtypes";
  key: string;
  cases: SubtypeCase[];
  /** What reads a document that has no label: neither `key`, nor one of the `innerKeys` that label its members' members. */
  unlabelled?: { type: TypeModel; innerKeys: string[] };
  /** How writing finds the case: by the exact class, by a property's value, or by `fit`. */
  chooser: { kind: "class" | "fit" } | { kind: "property"; property: Pick<Property, "name" | "access"> };
}

export interface SubtypeCase {
  name: string;
  type: TypeModel;
  labels: Literal[];
  isFallback: boolean;
  /** The subtype does not write its label first by itself. */
  needsLabel: boolean;
  /** What the chooser looks at. */
  classes: ValueRef[];
  values: Literal[];
  fit: Fit;
  /** Set if a value can fit another case as well. */
  isLookalike?: boolean;
  /** It can write any value at the label's key, so writing must check that value. */
  mayChangeLabel?: boolean;
}

export interface UnionBody {
  kind: "union";
  expected: string;
  members: { type: TypeModel; fit: Fit }[];
}

/** What lets reading rule a member of a union out without trying it. */
export interface Outline {
  /** Its index among the union's members. */
  member: number;
  kinds: readonly JsonKind[];
  /** Of a tuple whose length is fixed. */
  length?: number;
  /** Another member may take the JSON that this one writes, so writing must read it back. */
  isDoubtful: boolean;
  /** Of an object, or a tuple's literals. One key of each `required` list must be there. `known` is missing if it takes any key. */
  keys?: { required: string[][]; literals: [keyOrPath: string | string[], ...values: Literal[]][]; known?: string[] };
}

/** How to tell that a value in memory is of a type. */
export type Fit =
  | { kind: "typeof"; name: "string" | "number" | "boolean" | "bigint" }
  | { kind: "values"; values: Literal[] }
  | { kind: "instance"; model: ValueRef }
  | { kind: "array"; length?: number }
  | { kind: "record" | "anything" }
  | {
      kind: "shape";
      /** `typeOf` is set if the property is always that primitive. */
      properties: (Pick<Property, "name" | "access"> & { isRequired: boolean; values?: Literal[]; typeOf?: string })[];
      isOpen: boolean;
    }
  | { kind: "some"; fits: Fit[] };

export interface TemplateBody {
  kind: "template";
  pattern: string;
  spelling: string;
}

/** Another type under its own identity: a brand, or an alias that refers to itself. */
export interface AliasBody {
  kind: "alias";
  type: TypeModel;
}

/** No adapter was generated: a registry or a custom adapter must serve it. */
export interface AbsentBody {
  kind: "absent";
}

export interface RegistryEntry {
  model: ValueRef;
  name: string | undefined;
  parameters: string[];
  /** Undefined for a generic class whose code depends on its arguments. */
  type: TypeModel | undefined;
}
