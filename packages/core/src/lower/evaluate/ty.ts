// Types as TypeScript sees them. Operators work on these; what reaches JSON is then lowered to the model.
import type { ModelDefaults } from "../../api.js";
import type { Problem, Site } from "../../diagnostics/problem.js";
import { digest } from "../../digest.js";
import type { Address, BuiltinName, Literal, ValueRef } from "../../model/model.js";
import { literalKey } from "../../model/types.js";
import type { Binding } from "../../resolve/scope.js";
import type { Annotation } from "../annotations/annotation.js";
import type { EnumMemberOptions, EnumOptions, ModelOptions, PropertyOptions } from "../annotations/options.js";

export interface Measures {
  /** Equal for types that are interchangeable. */
  key: string;
  /** The type parameters that are still open in it. */
  parameters: readonly ParameterTy[];
  /** Grows with each level of nesting, so that endless expansion shows. */
  size: number;
  /** The member of a labelled union that an operator made it from, and whose label it has. */
  origin?: Ty;
}

export type Keyword =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "null"
  | "undefined"
  | "unknown"
  | "any"
  | "object"
  | "never";

export interface Declared {
  name: string;
  site: Site;
  arguments: Ty[];
  /** Undefined for a property that was picked from a declaration, as in `Api["User"]`. */
  binding?: Binding;
  /** Undefined if no generated module can stand for it. */
  address?: Address;
  description(): string | undefined;
}

export interface EnumMember {
  name: string;
  annotation: Annotation<EnumMemberOptions>;
  owner: Annotation<EnumOptions>;
  /** Undefined for a member of an `as const` object. */
  enum?: EnumTy;
}

export interface TupleElement {
  type: Ty;
  form: "required" | "optional" | "rest";
}

export type LetterCase = "upper" | "lower";

/** What a template leaves open, with the case that its first letter and the others must have. */
export interface Hole {
  hole: "string" | "number" | "bigint";
  first?: LetterCase;
  rest?: LetterCase;
}

export type LiteralTy = Measures & { kind: "literal"; value: Exclude<Literal, null>; member?: EnumMember };
export type ParameterTy = Measures & { kind: "parameter"; name: string };
export type UnionTy = Measures & { kind: "union"; members: Ty[] };
export type TupleTy = Measures & { kind: "tuple"; elements: TupleElement[] };
export type TemplateTy = Measures & {
  kind: "template";
  parts: readonly (string | Hole)[];
  pattern: string;
  spelling: string;
};
export type EnumTy = Measures & { kind: "enum"; declared: Declared; members(): Ty[] };
export type ClassTy = Measures & { kind: "class"; declared: Declared & { binding: Binding } };
export type AliasTy = Measures & {
  kind: "alias";
  declared: Declared;
  target(): Ty;
  annotation(): Annotation<ModelOptions>;
  /** A labelled union that 0.1.0 wrote with no label. Such documents must still be read. */
  mayLackLabel?: boolean;
};
/** An interface if it is `declared`. Otherwise `site` and `parts` say where and of what it was made. */
export type ObjectTy = Measures & {
  kind: "object";
  declared?: Declared;
  site: Site;
  parts: readonly Ty[];
  shape(): Shape;
};
/** A fault, which counts only if the type reaches JSON. `needsArguments`: an operator met a type parameter. */
export type InvalidTy = Measures & {
  kind: "invalid";
  problem: Problem;
  needsArguments?: boolean;
  global?: string;
  isFunction?: boolean;
  /** On the fault of a key that is a symbol: it is only a brand, so the object has a JSON form all the same. */
  brand?: SymbolBrand;
};

export interface SymbolBrand {
  name: string;
  /** Equal for one symbol. */
  symbol: string;
  type(): Ty;
}

export type Ty =
  | (Measures &
      (
        | { kind: "keyword"; name: Keyword }
        | { kind: "builtin"; name: BuiltinName }
        | { kind: "array" | "set"; element: Ty }
        | { kind: "map"; keyType: Ty; value: Ty }
        | { kind: "brand"; base: Ty; brands: Ty[] }
        | { kind: "using"; base: Ty; adapter: ValueRef }
        | { kind: "provided"; base: Ty }
      ))
  | LiteralTy
  | ParameterTy
  | UnionTy
  | TupleTy
  | TemplateTy
  | EnumTy
  | ClassTy
  | AliasTy
  | ObjectTy
  | InvalidTy;

export interface Member {
  name: string;
  type(): Ty;
  isOptional: boolean;
  site: Site;
  annotation: Annotation<PropertyOptions>;
  /** The options of the annotated model that declares it. */
  model?: ModelDefaults;
  /** Declared by a type that has no name, so it follows the model in which that stands. */
  isInline?: boolean;
  /** The type that declares it, for messages about a type that was derived from that. */
  ownerName?: string;
  /** A key of a `Record`: its JSON name is this, whatever the naming. */
  dataKey?: string;
  /** The key's type, if it is a number or an enum's member. */
  keyType?: Ty;
  /** Set if several parts of an intersection declare it. */
  merged?: Member[];
  description?(): string | undefined;
}

export interface IndexSignature {
  keyType: Ty;
  value: Ty;
  site: Site;
  /** From a mapped type such as `Record`, whose `keyof` does not add numbers to strings. */
  isMapped?: boolean;
}

export interface Shape {
  members: Member[];
  indexes: IndexSignature[];
  /** The lone getters of a class, which count only where they are asked for by name. */
  getters?: Member[];
  /** Undefined if nothing is annotated. */
  options?: ModelOptions;
  /** A member may have the type `this`, which changes in what extends it. */
  mentionsThis?: boolean;
  /** What keeps the whole shape from being known. */
  faults: InvalidTy[];
}

const MAX_KEY_LENGTH = 120;

const CLOSED: readonly ParameterTy[] = [];

export function measure(label: string, parts: readonly Ty[] = CLOSED): Measures {
  let keys = "";
  let parameters = CLOSED;
  let size = 0;
  for (const part of parts) {
    keys = keys ? `${keys},${part.key}` : part.key;
    size = Math.max(size, part.size);
    for (const parameter of part.parameters)
      if (!parameters.some(({ key }) => key === parameter.key)) parameters = [...parameters, parameter];
  }
  const key = parts.length > 0 ? `${label}(${keys})` : label;
  return { key: key.length > MAX_KEY_LENGTH ? digest(key, 24) : key, parameters, size: size + 1 };
}

export function siteKey({ file, start, end }: Site): string {
  return `${(file as { serial?: number }).serial}:${start}:${end}`;
}

export function declaredOf(ty: Ty): Declared | undefined {
  return "declared" in ty ? ty.declared : undefined;
}

const keywords = new Map<Keyword, Ty>();

export function keyword(name: Keyword): Ty {
  if (!keywords.has(name)) keywords.set(name, { kind: "keyword", name, key: name, parameters: CLOSED, size: 1 });
  return keywords.get(name)!;
}

export function isKeyword(ty: Ty, ...names: Keyword[]): boolean {
  return ty.kind === "keyword" && names.includes(ty.name);
}

export function literal(value: Literal): Ty {
  if (value === null) return keyword("null");
  return { kind: "literal", value, key: measure(literalKey(value)).key, parameters: CLOSED, size: 1 };
}

export function invalid(
  problem: Problem,
  details?: Pick<InvalidTy, "needsArguments" | "global" | "isFunction" | "brand">,
): InvalidTy {
  return { kind: "invalid", problem, ...details, ...measure(`invalid ${siteKey(problem.site)} ${problem.message}`) };
}

export function collection(kind: "array" | "set", element: Ty): Ty {
  const { key, parameters, size } = measure(kind, [element]);
  return { kind, element, key, parameters, size };
}

export function tuple(elements: TupleElement[]): Ty {
  const [only] = elements;
  if (elements.length === 1 && only!.form === "rest") return collection("array", only!.type);
  return {
    kind: "tuple",
    elements,
    ...measure(
      `tuple ${elements.map(({ form }) => form[2]).join("")}`,
      elements.map(({ type }) => type),
    ),
  };
}

/** Aliases among the members stay as they are: they may be recursive, or have options of their own. */
export function union(types: readonly Ty[]): Ty {
  const distinct = new Map<string, Ty>();
  for (const ty of types) {
    if (ty.kind === "union") for (const member of ty.members) distinct.set(member.key, member);
    else if (!isKeyword(ty, "never")) distinct.set(ty.key, ty);
  }
  const members = [...distinct.values()];
  if (members.length < 2) return members[0] ?? keyword("never");
  const { key, parameters, size } = measure("union", members);
  return { kind: "union", members, key, parameters, size };
}
