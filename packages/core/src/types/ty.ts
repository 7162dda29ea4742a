// Types as TypeScript sees them.
import type * as t from "@babel/types";
import type { Address } from "../basics/address.js";
import { digest } from "../basics/digest.js";
import { literalKey, type Literal } from "../basics/literals.js";
import type { Problem, Site } from "../diagnostics/problem.js";
import type { Expression } from "../resolve/constants.js";
import type { Binding, Declaration } from "../resolve/scope.js";
import type { Twin } from "./checker/twins.js";
import type { Environment } from "./environment.js";

export interface Measures {
  /** Equal for types that are interchangeable. */
  key: string;
  /** The type parameters that are still open in it. */
  parameters: readonly ParameterTy[];
  /** Grows with each level of nesting, so that endless expansion shows. */
  size: number;
  /** The same type as TypeScript's checker has it, for the parts that cannot be worked out here. See twins.ts. */
  twin?: Twin;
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
  /** That property, and the type that has it. */
  property?: { member: Member; holder: Ty };
  /** Undefined if no other module can name it. */
  address?: Address;
  description(): string | undefined;
}

/** A member of an enum, or of an `as const` object. */
export interface EnumMember {
  name: string;
  declaration: Written;
  /** The enum or the constant. */
  owner?: Declaration;
  enum?: EnumTy;
}

/** A node, and where it stands. */
export type Written = Pick<Declaration, "node" | "scope">;

export interface TupleElement {
  type: Ty;
  form: "required" | "optional" | "rest";
  /** On a rest whose `type` is not that of one element, but a type parameter for all of them. */
  isSpread?: boolean;
}

export type LetterCase = "upper" | "lower";

/** What a template leaves open, with the case that its first letter and the others must have. */
export interface Hole {
  hole: "string" | "number" | "bigint";
  first?: LetterCase;
  rest?: LetterCase;
}

export type TemplatePart = string | Hole;

export type LiteralTy = Measures & { kind: "literal"; value: Exclude<Literal, null>; member?: EnumMember };
export type ParameterTy = Measures & { kind: "parameter"; name: string };
export type UnionTy = Measures & { kind: "union"; members: Ty[] };
export type TupleTy = Measures & { kind: "tuple"; elements: TupleElement[] };
export type TemplateTy = Measures & {
  kind: "template";
  /** Undefined for an intersection of templates. */
  parts: readonly TemplatePart[] | undefined;
  pattern: string;
  spelling: string;
};
export type EnumTy = Measures & { kind: "enum"; declared: Declared; members(): Ty[] };
export type ClassTy = Measures & {
  kind: "class";
  declared: Declared & { binding: Binding };
  /** Of a class that a mixin returns: the arguments of that call. */
  locals?: Expression["locals"];
};
export type AliasTy = Measures & { kind: "alias"; declared: Declared; target(): Ty };
export type ObjectTy = Measures & {
  kind: "object";
  form: "interface" | "object" | "mapped" | "intersection" | "constant" | "statics" | "enum" | "record" | "checked";
  /** Of an interface. The other forms go by `site`, and by the `parts` that they were made of. */
  declared?: Declared;
  site: Site;
  parts: readonly Ty[];
  /** Of a type literal. */
  signatures?: readonly t.TSTypeElement[];
  shape(): Shape;
};
export type FunctionTy = Measures & { kind: "function"; site: Site; node: t.Node; env: Environment };
/** A class of the engine, such as `RegExp`, whose members are not known here. */
export type ForeignTy = Measures & { kind: "foreign"; site: Site; name: string; arguments: readonly Ty[] };
/** A type whose inside no operator can reach. */
export type OpaqueTy = FunctionTy | ForeignTy | (Measures & { kind: "symbol"; site: Site; isUnique?: boolean });
/** To TypeScript a marker and a wrapper are their `base`. The caller makes them, and alone knows what they add. */
export type MarkerTy = Measures & { kind: "marker"; name: string; base: Ty };
export type WrapperTy = Measures & { kind: "wrapper"; base: Ty };
/** A type that could not be worked out. That is an error only if someone needs the type. */
export type InvalidTy = Measures & {
  kind: "invalid";
  problem: Problem;
  /** An operator met a type parameter, and would work on its argument. */
  needsArguments?: boolean;
  /** An operator met this type. */
  operand?: OpaqueTy;
  /** The global name that was not found. */
  global?: string;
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
        | { kind: "array" | "set"; element: Ty }
        | { kind: "map"; keyType: Ty; value: Ty }
        | { kind: "brand"; base: Ty; brands: Ty[] }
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
  | OpaqueTy
  | MarkerTy
  | WrapperTy
  | InvalidTy;

export interface Member {
  name: string;
  type(): Ty;
  isOptional: boolean;
  site: Site;
  /** The signature or the field that declares it. */
  declaration: Written | undefined;
  /** The key's type, if it is a number or an enum's member. */
  keyType: Ty | undefined;
  origin: Origin;
}

/** How a member came to be in its type. It leads back to every declaration that had a part in it. */
export type Origin =
  /** `within` is the declaration around a type literal. A getter's `setter` is a part of its declaration. */
  | { kind: "written"; isComputed?: boolean; isInLiteral?: boolean; within?: Ty; setter?: t.Node }
  /** From a base type, or from an operator's operand. */
  | { kind: "taken"; from: Ty; member: Member }
  | { kind: "redeclared" | "intersected"; members: [earlier: Member, later: Member] }
  /** Without an `original`, it was made from a key alone. That is given unless `as` has changed it. */
  | { kind: "mapped"; original?: Member; key?: LiteralTy; makesOptional: boolean };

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
  /** An index of `members`, made on demand. A copy of the shape may carry that of other members. */
  byName?: { of: Member[]; members: Map<string, Member> };
  /** The lone getters of a class, which count only where they are asked for by name. */
  getters?: Member[];
  /** Its call signatures, its bases that are opaque, and its keys that are no constant strings. */
  unnamed: { site: Site; type?: OpaqueTy; brand?: SymbolBrand }[];
  /** The types that it extends, maps or intersects. */
  sources: Ty[];
  /** The declaration around a type literal. */
  within?: Ty;
  hasOptionalSymbolKey?: boolean;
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

/** The types that a collection, a tuple, a union or a type with a base is made of. */
export function componentsOf(ty: Ty): readonly Ty[] {
  if ("element" in ty) return [ty.element];
  if ("base" in ty) return [ty.base];
  if (ty.kind === "map") return [ty.keyType, ty.value];
  if (ty.kind === "tuple") return ty.elements.map(({ type }) => type);
  return ty.kind === "union" ? ty.members : [];
}

/** The global that a type names, if its declaration is not known. */
export function globalOf(ty: Ty): string | undefined {
  if (ty.kind === "foreign") return ty.name;
  return ty.kind === "symbol" ? "Symbol" : ty.kind === "invalid" ? ty.global : undefined;
}

const keywords = new Map<Keyword, Ty>();

export function keyword(name: Keyword): Ty {
  if (!keywords.has(name)) keywords.set(name, { kind: "keyword", name, key: name, parameters: CLOSED, size: 1 });
  return keywords.get(name)!;
}

/** A type that has the values of a keyword, but that TypeScript tells from it: `void`, `Object`, `string & {}`. */
export function keywordVariant(name: Keyword, spelling: string): Ty {
  return { ...keyword(name), key: spelling };
}

const READONLY = "\u0001";

/** An array, a tuple, a set or a map, made read-only or not. Any other type stays as it is. */
export function withReadonly(ty: Ty, isReadonlyNow = true): Ty {
  if (!["array", "tuple", "set", "map"].includes(ty.kind) || isReadonly(ty) === isReadonlyNow) return ty;
  return { ...ty, key: isReadonlyNow ? ty.key + READONLY : ty.key.slice(0, -1) };
}

export function isReadonly(ty: Ty): boolean {
  return ty.key.endsWith(READONLY);
}

/** Equal for types that have the same values, whether or not these may be changed. */
export function valuesKey(ty: Ty): string {
  return ty.kind === "keyword" ? ty.name : ty.key.replaceAll(READONLY, "");
}

export function mapOf(keyType: Ty, value: Ty): Ty {
  return { kind: "map", keyType, value, ...measure("map", [keyType, value]), size: keyType.size + value.size };
}

export function isKeyword(ty: Ty, ...names: Keyword[]): boolean {
  return ty.kind === "keyword" && names.includes(ty.name);
}

export function literal(value: Literal): Ty {
  if (value === null) return keyword("null");
  return { kind: "literal", value, key: measure(literalKey(value)).key, parameters: CLOSED, size: 1 };
}

export function opaque<Kind extends OpaqueTy["kind"], Rest>(
  kind: Kind,
  site: Site,
  rest: Rest,
  parts?: readonly Ty[],
): Measures & Rest & { kind: Kind; site: Site } {
  return { kind, site, ...rest, ...measure(`${kind} ${siteKey(site)}`, parts) };
}

export function isOpaque(ty: Ty): ty is OpaqueTy {
  return ty.kind === "function" || ty.kind === "symbol" || ty.kind === "foreign";
}

export function taken<Own extends Member>(from: Ty, member: Own): Own {
  return { ...member, origin: { kind: "taken", from, member } };
}

export function emptyShape(): Shape {
  return { members: [], indexes: [], unnamed: [], sources: [], faults: [] };
}

export function invalid(
  problem: Problem,
  details?: Pick<InvalidTy, "needsArguments" | "global" | "operand">,
): InvalidTy {
  return { kind: "invalid", problem, ...details, ...measure(`invalid ${siteKey(problem.site)} ${problem.message}`) };
}

export function collection(kind: "array" | "set", element: Ty): Ty {
  const { key, parameters, size } = measure(kind, [element]);
  return { kind, element, key, parameters, size };
}

export function tuple(elements: TupleElement[]): Ty {
  const [only] = elements;
  if (elements.length === 1 && only!.form === "rest")
    return only!.isSpread ? only!.type : collection("array", only!.type);
  return {
    kind: "tuple",
    elements,
    ...measure(
      `tuple ${elements.map(({ form }) => form[2]).join("")}`,
      elements.map(({ type }) => type),
    ),
  };
}

/** Aliases among the members stay as they are: they may be recursive, and their names may matter. */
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

export function typeParameter(name: string, key: string): ParameterTy {
  const parameters: ParameterTy[] = [];
  parameters.push({ kind: "parameter", name, key, parameters, size: 1 });
  return parameters[0]!;
}
