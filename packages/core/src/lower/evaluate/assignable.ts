// `A extends B ? X : Y`
import type * as t from "@babel/types";
import { problem } from "../../diagnostics/problem.js";
import type { BuiltinName } from "../../model/model.js";
import { namePath } from "../../parse/syntax.js";
import type { Context } from "../context.js";
import { obstacle, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { shapeOf } from "./shapes.js";
import { invalid, isKeyword, keyword, union, type Keyword, type Shape, type Ty } from "./ty.js";
import { bare, constituents, distribute, isSymbol } from "./unwrap.js";

/** Undefined: it cannot be decided here. */
type Verdict = boolean | undefined;

export function evaluateConditional(cx: Context, node: t.TSConditionalType, env: Environment): Ty {
  const site = siteIn(env, node);
  if (/\binfer\s+[\w$]/.test(env.scope.file.code.slice(node.extendsType.start!, node.extendsType.end!))) {
    return invalid(problem("unsupported-type", site, "a conditional type with `infer`"));
  }
  const decide = (inner: Environment): Ty => {
    const source = evaluate(cx, node.checkType, inner);
    const target = evaluate(cx, node.extendsType, inner);
    if (isKeyword(bare(source), "any"))
      return union([evaluate(cx, node.trueType, inner), evaluate(cx, node.falseType, inner)]);
    const verdict = isAssignable(cx, source, target);
    if (verdict !== undefined) return evaluate(cx, verdict ? node.trueType : node.falseType, inner);
    const culprit = [source, target].map(bare).find((ty) => ty.kind === "invalid" || ty.parameters.length > 0);
    return obstacle(culprit ?? source, site, "whether one of these types extends the other");
  };
  const name = node.checkType.type === "TSTypeReference" ? namePath(node.checkType.typeName)!.join(".") : "";
  const argument = env.arguments.get(name);
  return argument ? distribute(argument.type, (member) => decide(withArgument(env, name, member))) : decide(env);
}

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
  const check = (a: Ty, b: Ty): Verdict => isAssignable(cx, a, b, [...assumed, pair]);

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
      return (
        source.kind === "literal" && typeof source.value === "string" && new RegExp(target.pattern).test(source.value)
      );
    case "array":
      if (source.kind === "tuple") return every(source.elements.map(({ type }) => check(type, target.element)));
      return source.kind === "array" && check(source.element, target.element);
    case "set":
      return source.kind === "set" && check(source.element, target.element);
    case "map":
      return source.kind === "map" && every([check(source.keyType, target.keyType), check(source.value, target.value)]);
    case "tuple":
      if (source.kind !== "tuple") return false;
      if ([...source.elements, ...target.elements].some(({ form }) => form !== "required")) return undefined;
      return (
        source.elements.length === target.elements.length &&
        every(source.elements.map(({ type }, index) => check(type, target.elements[index]!.type)))
      );
    case "brand":
      return source.kind === "brand" && every([target.base, ...target.brands].map((part) => check(source, part)));
    case "class":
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
  if (ty.name.startsWith("epoch")) return { ...ty, name: "date", key: "builtin date" };
  const base = ty.name.includes("int") && ty.name !== "bigintString" ? "number" : MARKER_BASES[ty.name];
  return base ? keyword(base) : ty;
}

/** Functions, symbols and the engine's classes have no JSON form, but filters such as `T extends Function` name them. */
function betweenForeign(source: Ty, target: Ty): Verdict {
  const isFunction = (ty: Ty): boolean => ty.kind === "invalid" && (!!ty.isFunction || ty.global === "Function");
  const isKnown = (ty: Ty): boolean =>
    ty.kind !== "invalid" || isFunction(ty) || (!!ty.global && ty.problem.code === "no-json-form");
  if (!isKnown(source) || !isKnown(target)) return undefined;
  if (source.kind !== "invalid") return false;
  if (target.kind === "invalid") return isFunction(source) ? isFunction(target) : source.global === target.global;
  return isKeyword(target, "object") && !isSymbol(source);
}

function toShape(cx: Context, source: Ty, target: Shape, check: (a: Ty, b: Ty) => Verdict): Verdict {
  if (isKeyword(source, "null", "undefined", "unknown")) return false;
  const shape = shapeOf(cx, source);
  if (!shape) return target.members.length + target.indexes.length + target.faults.length === 0;
  if (shape.faults.length + target.faults.length > 0) return undefined;
  const verdicts: Verdict[] = [];
  for (const wanted of target.members) {
    const found = shape.members.find(({ name }) => name === wanted.name);
    const type = wanted.isOptional ? union([wanted.type(), keyword("undefined")]) : wanted.type();
    const verdict = found ? (wanted.isOptional || !found.isOptional) && check(found.type(), type) : wanted.isOptional;
    if (verdict === false) return false;
    verdicts.push(verdict);
  }
  const values =
    target.indexes.length > 0
      ? [...shape.members.map((member) => member.type()), ...shape.indexes.map(({ value }) => value)]
      : [];
  return every([...verdicts, ...target.indexes.flatMap((index) => values.map((value) => check(value, index.value)))]);
}
