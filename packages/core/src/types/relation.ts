// Whether one type extends another, and what the type parameters in them must be for that.
import type * as t from "@babel/types";
import { mayBeBuiltInMember } from "../basics/engine.js";
import { flagsOfTemplate } from "../basics/literals.js";
import { annotatedType } from "../parse/syntax.js";
import { behaviourOf } from "./behaviour.js";
import { isWhollyKnown, symbolBrandsOf } from "./brands.js";
import { publicShape } from "./classes.js";
import type { TypeContext } from "./context.js";
import { declarationKey } from "./declarations.js";
import { shapeOf } from "./shapes.js";
import { declaredOf, isKeyword, isOpaque, keyword, union } from "./ty.js";
import type { LiteralTy, OpaqueTy, ParameterTy, Shape, TupleTy, Ty } from "./ty.js";
import { bare, constituents, orUndefined } from "./unwrap.js";

export type Verdict = "yes" | "no" | "unknown";

export interface Relation {
  verdict: Verdict;
  /** What was found for each variable, by its key. */
  inferred: Map<string, Ty>;
}

/** `variables` may stand in either type. Each takes whatever it meets in the other. */
export function relate(cx: TypeContext, source: Ty, target: Ty, variables: readonly ParameterTy[] = []): Relation {
  const comparison = new Comparison(cx, variables);
  const verdict = comparison.check(source, target);
  const inferred = new Map<string, Ty>();
  for (const [key, type] of comparison.candidates)
    inferred.set(key, inferred.has(key) ? union([inferred.get(key)!, type]) : type);
  return { verdict, inferred };
}

/** False also where that is unknown. */
export function isAssignable(cx: TypeContext, source: Ty, target: Ty): boolean {
  return new Comparison(cx, []).check(source, target) === "yes";
}

const verdictOf = (holds: boolean): Verdict => (holds ? "yes" : "no");

/** It stops at the first `decisive` verdict. */
function fold<T>(
  decisive: Verdict,
  otherwise: Verdict,
  items: readonly T[],
  judge: (item: T, index: number) => Verdict,
): Verdict {
  let result = otherwise;
  for (const [index, item] of items.entries()) {
    const verdict = judge(item, index);
    if (verdict === decisive) return verdict;
    if (verdict === "unknown") result = verdict;
  }
  return result;
}
const every = <T>(items: readonly T[], judge: (item: T, index: number) => Verdict): Verdict =>
  fold("no", "yes", items, judge);
const some = <T>(items: readonly T[], judge: (item: T) => Verdict): Verdict => fold("yes", "no", items, judge);
const both = (first: Verdict, second: () => Verdict): Verdict => every([() => first, second], (judge) => judge());

const isUnion = (ty: Ty): boolean => ty.kind === "union" || ty.kind === "enum" || isKeyword(ty, "boolean");
const isScalar = (ty: Ty): boolean => ty.kind === "keyword" || ty.kind === "literal" || ty.kind === "template";

class Comparison {
  readonly candidates: [variable: string, type: Ty][] = [];
  /** A pair counts as related while it is being compared, so that recursive types come to an end. */
  readonly #verdicts = new Map<string, Verdict>();
  /** The pairs whose "yes" may rest on such an assumption, oldest first. */
  readonly #assumed: string[] = [];

  constructor(
    private readonly cx: TypeContext,
    private readonly variables: readonly ParameterTy[],
  ) {}

  check(from: Ty, to: Ty): Verdict {
    const [source, target] = [bare(from), bare(to)];
    if (this.#isVariable(target) || this.#isVariable(source)) {
      this.candidates.push(this.#isVariable(target) ? [target.key, from] : [source.key, to]);
      return "yes";
    }
    if (source.key === target.key || isKeyword(target, "unknown", "any") || isKeyword(source, "never", "any"))
      return "yes";
    if (source.kind === "parameter" || target.kind === "parameter") return "unknown";
    if (isScalar(source) && isScalar(target) && !isUnion(source) && !isUnion(target)) return toScalar(source, target);
    return this.cx.budget.spend(
      () => this.#checkOnce(source, target),
      () => "unknown",
    );
  }

  #isVariable(ty: Ty): boolean {
    return ty.kind === "parameter" && this.variables.some(({ key }) => key === ty.key);
  }

  #checkOnce(source: Ty, target: Ty): Verdict {
    const pair = `${source.key} ${target.key}`;
    const known = this.#verdicts.get(pair);
    if (known) return known;
    const [assumed, found] = [this.#assumed.length, this.candidates.length];
    this.#verdicts.set(pair, "yes");
    this.#assumed.push(pair);
    const verdict = this.#compare(source, target);
    if (verdict !== "yes") for (const doubted of this.#assumed.splice(assumed)) this.#verdicts.delete(doubted);
    if (verdict === "no") this.candidates.length = found;
    this.#verdicts.set(pair, verdict);
    return verdict;
  }

  #compare(source: Ty, target: Ty): Verdict {
    if (isUnion(source) || isUnion(target)) return this.#betweenUnions(source, target);
    if (source.kind === "invalid" || target.kind === "invalid") return "unknown";
    if (source.kind === "brand" && target.kind !== "brand")
      return some([source.base, ...source.brands], (part) => this.check(part, target));
    const given = this.variables.length > 0 && argumentPairs(source, target);
    if (given) return every(given, ([own, other]) => this.check(own, other));
    switch (target.kind) {
      case "array":
        if (source.kind === "tuple") return every(source.elements, ({ type }) => this.check(type, target.element));
        return source.kind === "array" ? this.check(source.element, target.element) : "no";
      case "set":
        return source.kind === "set" ? this.check(source.element, target.element) : "no";
      case "map":
        if (source.kind !== "map") return "no";
        return both(this.check(source.keyType, target.keyType), () => this.check(source.value, target.value));
      case "tuple":
        return this.#toTuple(source, target);
      case "brand":
        return source.kind === "brand"
          ? every([target.base, ...target.brands], (part) => this.check(source, part))
          : "no";
      case "class": {
        const offered = this.#namesOf(source);
        const hasBehaviour = behaviourOf(this.cx, target).every((name) => offered.includes(name));
        return hasBehaviour ? this.#toShape(source, publicShape(this.cx, target)) : "no";
      }
      case "object":
        return this.#toShape(source, target.shape());
      default:
        return isOpaque(target) ? toOpaque(source, target) : toScalar(source, target);
    }
  }

  #betweenUnions(source: Ty, target: Ty): Verdict {
    const [sources, targets] = [constituents(source), constituents(target)];
    const unmatched = (members: Ty[], others: Ty[]): Ty[] => {
      const keys = new Set(others.map((other) => bare(other).key));
      return members.filter((member) => !keys.has(bare(member).key));
    };
    const left = unmatched(sources, targets);
    // In `T | null` against `User | null`, the variable takes what the other members leave.
    const open = left.length === 1 && this.#isVariable(bare(left[0]!));
    if (open) return this.check(left[0]!, union(unmatched(targets, sources)));
    return every(left, (member) => some(targets, (wanted) => this.check(member, wanted)));
  }

  #toTuple(source: Ty, { elements: wanted }: TupleTy): Verdict {
    const given =
      source.kind === "tuple" ? source.elements : source.kind === "array" && [{ type: source.element, form: "rest" }];
    if (!given) return "no";
    const [fewest, needed] = [given, wanted].map((list) => list.filter(({ form }) => form === "required").length);
    if (fewest! < needed!) return "no";
    const [givesRest, wantsRest] = [given, wanted].map((list) => list.some(({ form }) => form === "rest"));
    if (!wantsRest && (givesRest || given.length > wanted.length)) return "no";
    if ([given, wanted].some((list) => list.slice(0, -1).some(({ form }) => form === "rest"))) return "unknown";
    return every(given, ({ type }, index) => this.check(type, (wanted[index] ?? wanted.at(-1)!).type));
  }

  #namesOf(ty: Ty): string[] {
    const members = shapeOf(this.cx, ty)?.members.map(({ name }) => name) ?? [];
    return ty.kind === "class" ? [...members, ...behaviourOf(this.cx, ty)] : members;
  }

  #toShape(source: Ty, target: Shape): Verdict {
    if (isKeyword(source, "null", "undefined", "unknown")) return "no";
    const shape = shapeOf(this.cx, source);
    if (!isWhollyKnown(target) || (shape && !isWhollyKnown(shape))) return shape ? "unknown" : "no";
    const hasIndexes = every(target.indexes, ({ value }) => this.#toIndex(source, shape, value));
    const hasBrands = every(symbolBrandsOf(target), (wanted) => {
      const found = shape ? symbolBrandsOf(shape).filter(({ symbol }) => symbol === wanted.symbol) : [];
      return some(found, (brand) => this.check(brand.type(), wanted.type()));
    });
    return both(
      both(hasIndexes, () => hasBrands),
      () => this.#toMembers(source, shape, target),
    );
  }

  #toMembers(source: Ty, shape: Shape | undefined, target: Shape): Verdict {
    if (target.members.length === 0) return "yes";
    // A string has a `length`, for one.
    if (!shape) return target.members.some(({ name }) => mayBeBuiltInMember(name)) ? "unknown" : "no";
    const members = new Map(shape.members.map((member) => [member.name, member]));
    // A type whose properties are all optional wants at least one of them.
    const isUnrelated = members.size > 0 && target.members.every(({ name }) => !members.has(name));
    if (isUnrelated && target.indexes.length === 0) return "no";
    return every(target.members, (wanted) => {
      const found = members.get(wanted.name);
      // The types of methods and getters are not looked into.
      if (!found) return this.#namesOf(source).includes(wanted.name) ? "unknown" : verdictOf(wanted.isOptional);
      if (found.isOptional && !wanted.isOptional) return "no";
      return this.check(found.type(), orUndefined(wanted.type(), wanted.isOptional));
    });
  }

  /** Any object is a `Record<string, any>`. For other values, an interface or a class needs an index signature of its own. */
  #toIndex(source: Ty, shape: Shape | undefined, value: Ty): Verdict {
    if (isKeyword(bare(value), "any")) return this.check(source, keyword("object"));
    if (!shape || (declaredOf(source) && shape.indexes.length === 0)) return "no";
    const types = [...shape.members.map((member) => member.type()), ...shape.indexes.map((index) => index.value)];
    return every(types, (type) => this.check(type, value));
  }
}

/** The type arguments, side by side, of two instantiations of one declaration. */
function argumentPairs(source: Ty, target: Ty): [Ty, Ty][] | undefined {
  const [own, other] = [declaredOf(source), declaredOf(target)];
  if (!own?.binding || !other?.binding || declarationKey(own.binding) !== declarationKey(other.binding))
    return undefined;
  return own.arguments.map((argument, index) => [argument, other.arguments[index]!]);
}

function toScalar(source: Ty, target: Ty): Verdict {
  const value = source.kind === "literal" ? source.value : undefined;
  if (target.kind === "template") {
    if (source.kind === "template") return "unknown";
    return verdictOf(
      typeof value === "string" && new RegExp(target.pattern, flagsOfTemplate(target.pattern)).test(value),
    );
  }
  if (target.kind === "literal") {
    const isPlainNumber = typeof value === "number" && !(source as LiteralTy).member?.enum;
    return verdictOf(value === target.value && (!target.member?.enum || isPlainNumber));
  }
  if (isKeyword(target, "object")) return verdictOf(!isScalar(source) && source.kind !== "symbol");
  const kind = source.kind === "template" ? "string" : value === undefined ? undefined : typeof value;
  return verdictOf(target.kind === "keyword" && target.name === kind);
}

/** Filters such as `T extends Function` name these types. The signatures of two functions are not compared. */
function toOpaque(source: Ty, target: OpaqueTy): Verdict {
  if (target.kind === "symbol") return verdictOf(source.kind === "symbol");
  const isCallable = (ty: Ty): boolean => ty.kind === "function" || (ty.kind === "foreign" && ty.name === "Function");
  if (!isCallable(source) || !isCallable(target))
    return verdictOf(source.kind === "foreign" && target.kind === "foreign" && source.name === target.name);
  return target.kind === "foreign" || takesAnyFunction(target.node) ? "yes" : "unknown";
}

/** As `(...args: any[]) => unknown` does. */
function takesAnyFunction(node: t.Node): boolean {
  if (node.type !== "TSFunctionType" || node.parameters[0]?.type !== "RestElement") return false;
  let type = annotatedType(node.parameters[0]);
  if (type?.type === "TSTypeOperator") type = type.typeAnnotation;
  if (type?.type === "TSArrayType") type = type.elementType;
  return /^TS(?:Any|Never)Keyword TS(?:Any|Unknown|Void)Keyword$/.test(`${type?.type} ${annotatedType(node)?.type}`);
}
