// Relations to arrays, tuples, sets, maps and the engine's other classes.
import { isWhollyKnown } from "../brands.js";
import { hasExactOptionals, type TypeContext } from "../context.js";
import { shapeOf } from "../shapes.js";
import { componentsOf, isKeyword, isReadonly, tuple, union, type TupleElement, type TupleTy, type Ty } from "../ty.js";
import { bare, orUndefined } from "../unwrap.js";
import { memberNames } from "./objects.js";
import { isScalar } from "./scalars.js";
import { allOfThese, every, verdictOf, type Check, type Verdict } from "./verdict.js";

/** A member of each of these, without which no object can pass for one. */
const TELLTALES: Record<string, string | undefined> = {
  array: "concat",
  tuple: "concat",
  set: "has",
  map: "has",
  Date: "getTime",
  RegExp: "exec",
  Promise: "then",
  URL: "searchParams",
  Uint8Array: "subarray",
  ArrayBuffer: "byteLength",
  Blob: "arrayBuffer",
  File: "arrayBuffer",
  Function: "apply",
  Error: "message",
  WeakMap: "has",
  WeakSet: "has",
};

const kindOf = (ty: Ty): string => (ty.kind === "foreign" ? ty.name : ty.kind);

export function toBuiltIn(cx: TypeContext, check: Check, source: Ty, target: Ty): Verdict {
  if (isScalar(source) || source.kind === "symbol") return "no";
  const telltale = TELLTALES[kindOf(target)];
  const shape = shapeOf(cx, source);
  if (shape) {
    const names = memberNames(cx, source);
    // All the other classes have methods, or are errors.
    const mayPass = telltale
      ? names.includes(telltale)
      : names.includes("message") ||
        names.length > shape.members.length ||
        shape.members.some(({ type }) => !isScalar(bare(type())));
    return mayPass || !isWhollyKnown(shape) ? "unknown" : "no";
  }
  if (source.kind === "function") return verdictOf(kindOf(target) === "Function");
  if (source.kind === "foreign" && target.kind === "foreign" && source.name === target.name) {
    if (target.name !== "Promise")
      return target.arguments.every((ty) => isKeyword(bare(ty), "any")) ? "yes" : "unknown";
    return source.arguments[0] && target.arguments[0] ? check(source.arguments[0], target.arguments[0]) : "unknown";
  }
  const own = TELLTALES[kindOf(source)];
  if (own !== telltale || !own)
    return own && telltale ? "no" : source.kind === "foreign" && target.kind === "foreign" ? "unknown" : "no";
  if (source.kind === "foreign" || target.kind === "foreign") return "unknown";
  if (isReadonly(source) && !isReadonly(target)) return "no";
  if (target.kind === "tuple") return toTuple(cx, check, source, target);
  if (source.kind === "tuple" && target.kind === "array") return check(elementOf(source), target.element);
  if (source.kind !== target.kind) return isReadonly(target) ? "unknown" : "no";
  return every(componentsOf(source), (part, index) => check(part, componentsOf(target)[index]!));
}

/** The type of any element of an array or a tuple. */
export function elementOf(ty: Ty): Ty {
  return ty.kind === "tuple" ? union(ty.elements.map(typeOfElement)) : componentsOf(ty)[0]!;
}

function typeOfElement({ type, form }: TupleElement): Ty {
  return orUndefined(type, form === "optional");
}

function toTuple(cx: TypeContext, check: Check, source: Ty, { elements: wanted }: TupleTy): Verdict {
  const given = source.kind === "tuple" ? source.elements : [{ type: elementOf(source), form: "rest" } as const];
  const count = (list: readonly TupleElement[]): number => list.filter(({ form }) => form === "required").length;
  const [ownRest, rest] = [given, wanted].map((list) => list.findIndex(({ form }) => form === "rest")) as [
    number,
    number,
  ];
  if (count(given) < count(wanted) || (rest < 0 && (ownRest >= 0 || given.length > wanted.length))) return "no";
  const tail = rest < 0 ? 0 : wanted.length - rest - 1;
  const isFixed = count(given) === given.length;
  if ((tail > 0 && !isFixed) || (ownRest >= 0 && (ownRest < given.length - 1 || ownRest < rest))) return "unknown";
  const tailStart = given.length - tail;
  const wantedAt = (index: number): TupleElement =>
    rest < 0 || index < rest ? wanted[index]! : index < tailStart ? wanted[rest]! : wanted.at(index - given.length)!;
  // The elements of a tuple have lost an `undefined` that was written, which exact optionals would tell.
  if (hasExactOptionals(cx) && [...given, ...wanted].some(({ form }) => form === "optional")) return "unknown";
  // `...infer Rest` takes its elements as one tuple.
  const spread = wanted[rest]?.isSpread ? wanted[rest] : undefined;
  return allOfThese(
    () =>
      every(given, (element, index) =>
        wantedAt(index) === spread ? "yes" : check(typeOfElement(element), typeOfElement(wantedAt(index))),
      ),
    () => (spread ? check(tuple(given.slice(rest, tailStart)), spread.type) : "yes"),
  );
}
