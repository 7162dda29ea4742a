// Whether a property's options fit its type.
import { problem, type Problem } from "../../diagnostics/problem.js";
import { INTEGER_RANGES, isIntegerName } from "../../model/integers.js";
import type { Constant } from "../../model/model.js";
import type { PropertyOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { isAssignable, widenMarker } from "../evaluate/assignable.js";
import { shapeOf } from "../evaluate/shapes.js";
import {
  isKeyword,
  keyword,
  literal,
  union,
  type Member,
  type TupleElement,
  type TupleTy,
  type Ty,
} from "../evaluate/ty.js";
import { alternatives, bare, withoutBrand } from "../evaluate/unwrap.js";

export function checkOptions(cx: Context, member: Member, type: Ty): Problem[] {
  const { site, options } = member.annotation;
  // Most annotations only give a name, which suits any type.
  if (!site || Object.keys(options).every((name) => name === "name")) return [];
  const problems: Problem[] = [];
  const demand = (names: (keyof PropertyOptions)[], isMet: () => boolean, needs: string): void => {
    const name = names.find((candidate) => options[candidate] !== undefined && options[candidate] !== false);
    if (name && !isMet()) problems.push(problem("option-mismatch", site, name, needs));
  };
  const present = alternatives(bare(type))
    .map(withoutBrand)
    .filter((ty) => !isKeyword(ty, "null", "undefined"));
  // A faulty type has its own error, and a parameter could be anything.
  const each = (test: (ty: Ty) => boolean | undefined) => (): boolean =>
    present.every((ty) => ty.kind === "invalid" || ty.kind === "parameter" || test(ty));
  const isString = (ty: Ty): boolean => isAssignable(cx, ty, keyword("string")) === true && !isKeyword(ty, "any");
  const isDictionary = (ty: Ty): boolean =>
    ty.kind === "map" || (ty.kind === "object" && ty.shape().indexes.length > 0);
  const hasLength = (ty: Ty): boolean =>
    isString(ty) ||
    isDictionary(ty) ||
    ["array", "set", "tuple"].includes(ty.kind) ||
    (ty.kind === "builtin" && ty.name === "bytes");

  demand(
    ["min", "max"],
    each((ty) => !isKeyword(ty, "any") && isAssignable(cx, ty, union([keyword("number"), keyword("bigint")]))),
    "a number or a bigint",
  );
  demand(["minLength", "maxLength"], each(hasLength), "a string or a collection");
  demand(["pattern"], each(isString), "a string");
  demand(["min"], () => options.min! <= (options.max ?? Infinity), "to be at most `max`");
  demand(["minLength"], () => options.minLength! <= (options.maxLength ?? Infinity), "to be at most `maxLength`");
  demand(["rest"], () => each(isDictionary)() && !options.flatten, "a Record or a Map that is not flattened");
  demand(["name", "aliases"], () => !options.flatten && !options.rest, "a property with a key of its own");
  const constant = options.default?.constant;
  demand(["default"], () => !constant || fits(cx, constant.value, type), "a value of the property's type");
  return problems;
}

function fits(cx: Context, value: Constant, type: Ty): boolean {
  return alternatives(bare(type)).some((member) => {
    const ty = bare(member);
    if (ty.kind === "invalid" || ty.kind === "parameter" || isKeyword(ty, "unknown", "any")) return true;
    if (ty.kind === "brand") return fits(cx, value, ty.base);
    if (ty.kind === "literal") return ty.value === value;
    if (typeof value !== "object" || value === null) {
      const range = ty.kind === "builtin" && isIntegerName(ty.name) ? INTEGER_RANGES[ty.name] : undefined;
      if (range) return Number.isInteger(value) && (value as number) >= range[0] && (value as number) <= range[1];
      if (ty.kind === "builtin" && ty.name === "char") return typeof value === "string" && [...value].length === 1;
      if (typeof value === "number" && !Number.isFinite(value)) return false;
      return ty.kind !== "object" && isAssignable(cx, literal(value), widenMarker(ty)) === true;
    }
    if (isKeyword(ty, "object")) return true;
    if (Array.isArray(value)) {
      if (ty.kind === "array") return value.every((element) => fits(cx, element, ty.element));
      return ty.kind === "tuple" && fitsTuple(cx, value, ty);
    }
    const shape = ty.kind === "object" ? shapeOf(cx, ty) : undefined;
    if (!shape) return false;
    const entries = new Map(Object.entries(value));
    const typeAt = (name: string): Ty | undefined =>
      shape.members.find((candidate) => candidate.name === name)?.type() ?? shape.indexes[0]?.value;
    return (
      shape.members.every(({ name, isOptional }) => isOptional || entries.has(name)) &&
      [...entries].every(([name, entry]) => !!typeAt(name) && fits(cx, entry, typeAt(name)!))
    );
  });
}

function fitsTuple(cx: Context, values: readonly Constant[], { elements }: TupleTy): boolean {
  const rest = elements.findIndex(({ form }) => form === "rest");
  const tailStart = values.length - (elements.length - rest - 1);
  const elementAt = (index: number): TupleElement | undefined => {
    if (rest < 0 || index < rest) return elements[index];
    return index < tailStart ? elements[rest] : elements.at(index - values.length);
  };
  return (
    values.length >= elements.filter(({ form }) => form === "required").length &&
    values.every((value, index) => !!elementAt(index) && fits(cx, value, elementAt(index)!.type))
  );
}
