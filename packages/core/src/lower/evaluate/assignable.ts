// Whether one type extends another.
import { textAt } from "../../diagnostics/problem.js";
import { isIntegerName } from "../../model/integers.js";
import type { BuiltinName } from "../../model/model.js";
import { flagsOfTemplate } from "../../model/types.js";
import type { Context } from "../context.js";
import { behaviourOf } from "./behaviour.js";
import { symbolBrandsOf } from "./brands.js";
import { shapeOf } from "./shapes.js";
import { declaredOf, isKeyword, keyword, union, type Keyword, type Shape, type TupleTy, type Ty } from "./ty.js";
import { bare, constituents, isSymbol } from "./unwrap.js";

/** Undefined: it cannot be decided here. */
type Verdict = boolean | undefined;

type Check = (source: Ty, target: Ty) => Verdict;

const every = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
const some = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;

/** `assumed` holds the pairs that are being compared, so that recursive types come to an end. */
export function isAssignable(cx: Context, from: Ty, to: Ty, assumed: readonly string[] = []): Verdict {
  const source = widenMarker(bare(from));
  const target = widenMarker(bare(to));
  if (source.key === target.key || isKeyword(target, "unknown", "any") || isKeyword(source, "never", "any"))
    return true;
  if (source.kind === "parameter" || target.kind === "parameter") return undefined;
  const pair = `${source.key} ${target.key}`;
  if (assumed.includes(pair)) return true;
  if (assumed.length > 20) return undefined;
  const check: Check = (a, b) => isAssignable(cx, a, b, [...assumed, pair]);

  const isUnion = (ty: Ty): boolean => ty.kind === "union" || ty.kind === "enum" || isKeyword(ty, "boolean");
  if (isUnion(source)) return every(constituents(source).map((member) => check(member, target)));
  if (isUnion(target)) {
    const members = constituents(target);
    return members.some((member) => member.key === source.key) || some(members.map((member) => check(source, member)));
  }
  if (source.kind === "invalid" || target.kind === "invalid") return betweenForeign(source, target);
  if (source.kind === "brand" && target.kind !== "brand")
    return some([source.base, ...source.brands].map((part) => check(part, target)));

  switch (target.kind) {
    case "keyword":
      if (target.name === "object") return !["keyword", "literal", "template"].includes(source.kind);
      return source.kind === "literal"
        ? typeof source.value === target.name
        : source.kind === "template" && target.name === "string";
    case "literal":
      return (
        source.kind === "literal" &&
        source.value === target.value &&
        (!target.member?.enum || (typeof source.value === "number" && !source.member?.enum))
      );
    case "template":
      if (source.kind === "template") return undefined;
      return (
        source.kind === "literal" &&
        typeof source.value === "string" &&
        new RegExp(target.pattern, flagsOfTemplate(target.pattern)).test(source.value)
      );
    case "array":
      if (source.kind === "tuple") return every(source.elements.map(({ type }) => check(type, target.element)));
      return source.kind === "array" && check(source.element, target.element);
    case "set":
      return source.kind === "set" && check(source.element, target.element);
    case "map":
      return source.kind === "map" && every([check(source.keyType, target.keyType), check(source.value, target.value)]);
    case "tuple":
      return toTuple(source, target, check);
    case "brand":
      return source.kind === "brand" && every([target.base, ...target.brands].map((part) => check(source, part)));
    case "class": {
      const offered = namesOf(cx, source);
      const hasBehaviour = behaviourOf(cx, target).every((name) => offered.includes(name));
      return hasBehaviour && toShape(cx, source, shapeOf(cx, target)!, check);
    }
    case "object":
      return toShape(cx, source, shapeOf(cx, target)!, check);
    default:
      return false;
  }
}

const MARKER_BASES: Partial<Record<BuiltinName, Keyword>> = { char: "string", bigintString: "bigint" };

/** To TypeScript, `Int` is `number` and `EpochMillis` is `Date`. */
export function widenMarker(ty: Ty): Ty {
  if (ty.kind !== "builtin") return ty;
  if (ty.name === "epochMillis" || ty.name === "epochSeconds") return { ...ty, name: "date", key: "builtin date" };
  const base = isIntegerName(ty.name) ? "number" : MARKER_BASES[ty.name];
  return base ? keyword(base) : ty;
}

const ANY_FUNCTION = /^\(\s*\.{3}\w+\s*:\s*(?:readonly\s+)?(?:any|never)(?:\[\])?\s*\)\s*=>\s*(?:any|unknown|void)$/;

/** Functions, symbols and the engine's classes have no JSON form, but filters such as `T extends Function` name them. */
function betweenForeign(source: Ty, target: Ty): Verdict {
  const isFunction = (ty: Ty): boolean => ty.kind === "invalid" && (!!ty.isFunction || ty.global === "Function");
  const isKnown = (ty: Ty): boolean =>
    ty.kind !== "invalid" || isFunction(ty) || (!!ty.global && ty.problem.code === "no-json-form");
  if (!isKnown(source) || !isKnown(target)) return undefined;
  if (source.kind !== "invalid") return false;
  if (target.kind === "invalid") {
    if (!isFunction(source) || !isFunction(target)) return source.global === target.global && !!source.global;
    return target.global === "Function" || ANY_FUNCTION.test(textAt(target.problem.site)) || undefined;
  }
  return isKeyword(target, "object") && !isSymbol(source);
}

function toTuple(source: Ty, target: TupleTy, check: Check): Verdict {
  const given =
    source.kind === "tuple" ? source.elements : source.kind === "array" && [{ type: source.element, form: "rest" }];
  if (!given) return false;
  const wanted = target.elements;
  const [fewest, needed] = [given, wanted].map((list) => list.filter(({ form }) => form === "required").length);
  if (fewest! < needed!) return false;
  const restIndexes = [given, wanted].map((list) => list.findIndex(({ form }) => form === "rest"));
  if (restIndexes[1]! < 0 && (restIndexes[0]! >= 0 || given.length > wanted.length)) return false;
  if ([given, wanted].some((list) => list.slice(0, -1).some(({ form }) => form === "rest"))) return undefined;
  return every(given.map(({ type }, index) => check(type, (wanted[index] ?? wanted.at(-1)!).type)));
}

function namesOf(cx: Context, ty: Ty): string[] {
  const members = shapeOf(cx, ty)?.members.map(({ name }) => name) ?? [];
  return ty.kind === "class" ? [...members, ...behaviourOf(cx, ty)] : members;
}

const PROTOTYPES = [String, Number, Array, Date, Map, Set].map(({ prototype }) => prototype);

function toShape(cx: Context, source: Ty, target: Shape, check: Check): Verdict {
  if (isKeyword(source, "null", "undefined", "unknown")) return false;
  const shape = shapeOf(cx, source);
  if ([...(shape?.faults ?? []), ...target.faults].some(({ brand }) => !brand)) return shape ? undefined : false;
  const verdicts = target.indexes.map(({ value }) => toIndex(source, shape, value, check));
  for (const wanted of symbolBrandsOf(target)) {
    const found = shape ? symbolBrandsOf(shape).filter(({ symbol }) => symbol === wanted.symbol) : [];
    verdicts.push(some(found.map((brand) => check(brand.type(), wanted.type()))));
  }
  if (!shape) {
    // A string has a `length`, for one.
    const isBuiltIn = target.members.some(({ name }) => PROTOTYPES.some((prototype) => name in prototype));
    return every([...verdicts, target.members.length === 0 || (isBuiltIn ? undefined : false)]);
  }
  const members = new Map(shape.members.map((member) => [member.name, member]));
  for (const wanted of target.members) {
    const found = members.get(wanted.name);
    // The types of methods and getters are not looked into.
    if (!found && source.kind === "class" && behaviourOf(cx, source).includes(wanted.name)) {
      verdicts.push(undefined);
      continue;
    }
    const type = wanted.isOptional ? union([wanted.type(), keyword("undefined")]) : wanted.type();
    const verdict = found ? (wanted.isOptional || !found.isOptional) && check(found.type(), type) : wanted.isOptional;
    if (verdict === false) return false;
    verdicts.push(verdict);
  }
  // A type whose properties are all optional wants at least one of them.
  const isUnrelated = target.members.every(({ name }) => !members.has(name));
  return isUnrelated && members.size > 0 && target.members.length > 0 && target.indexes.length === 0
    ? false
    : every(verdicts);
}

/** Any object is a `Record<string, any>`. For other values, an interface or a class needs an index signature of its own. */
function toIndex(source: Ty, shape: Shape | undefined, value: Ty, check: Check): Verdict {
  if (isKeyword(bare(value), "any")) return check(source, keyword("object"));
  if (!shape || (declaredOf(source) && shape.indexes.length === 0)) return false;
  const types = [...shape.members.map((member) => member.type()), ...shape.indexes.map((index) => index.value)];
  return every(types.map((type) => check(type, value)));
}
