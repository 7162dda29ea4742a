// Relations to function types: enough for filters such as `T extends (...args: any[]) => any`, and for `infer`.
import type * as t from "@babel/types";
import { annotatedType, namePath, typeParametersOf } from "../../parse/syntax.js";
import { parameterParts } from "../classes.js";
import type { TypeContext } from "../context.js";
import { evaluate } from "../evaluate.js";
import { shapeOf } from "../shapes.js";
import { globalOf, isKeyword, tuple, type FunctionTy, type TupleElement, type Ty } from "../ty.js";
import { absorbed, bare, spreadOf } from "../unwrap.js";
import { allOfThese, type Check, type Verdict } from "./verdict.js";

export function toFunction(cx: TypeContext, check: Check, source: Ty, target: FunctionTy): Verdict {
  if (source.kind !== "function")
    return globalOf(source) === "Function" || shapeOf(cx, source)?.unnamed.length ? "unknown" : "no";
  const isConstructor = ({ node }: FunctionTy): boolean => node.type.startsWith("TSConstruct");
  if (isConstructor(source) !== isConstructor(target)) return "no";
  if (typeParametersOf(target.node).length > 0) return "unknown";
  // A generic source's own parameters would first have to be inferred.
  const isGeneric = typeParametersOf(source.node).length > 0;
  const [given, result] = [parametersOf(cx, target), resultOf(cx, target)];
  const takesAnything = given && isKeyword(absorbed(given.kind === "array" ? given.element : given), "any", "never");
  const toParameters = (): Verdict => {
    if (takesAnything) return "yes";
    const own = isGeneric ? undefined : parametersOf(cx, source);
    if (!own || !given) return "unknown";
    // A function may take fewer arguments than it is given.
    const isLonger =
      own.kind === "tuple" && given.kind === "tuple" && !own.elements.some(({ form }) => form === "rest");
    const used =
      isLonger && !given.elements.some(({ isSpread }) => isSpread)
        ? tuple(given.elements.slice(0, own.elements.length))
        : given;
    return (given.parameters.length > 0 ? check(own, used) : check(used, own)) === "yes" ? "yes" : "unknown";
  };
  const toResult = (): Verdict => {
    if (result && (result.key === "void" || isKeyword(absorbed(result), "any", "unknown"))) return "yes";
    const own = isGeneric ? undefined : resultOf(cx, source);
    return own && result ? check(own, result) : "unknown";
  };
  return allOfThese(toResult, toParameters);
}

/** Undefined if it is not written. */
function resultOf(cx: TypeContext, { node, env }: FunctionTy): Ty | undefined {
  const written = annotatedType(node);
  return written && written.type !== "TSTypePredicate" ? evaluate(cx, written, env) : undefined;
}

/** The parameters as one type. Undefined if one has no type written. */
function parametersOf(cx: TypeContext, { node, env }: FunctionTy): Ty | undefined {
  const parameters: t.Node[] = "params" in node ? node.params : (node as t.TSFunctionType).parameters;
  const elements: TupleElement[] = [];
  for (const parameter of parameters) {
    const { target, isOptional } = parameterParts(parameter);
    const written = annotatedType(target);
    if (!written || namePath(target)?.[0] === "this") return undefined;
    const type = evaluate(cx, written, env);
    if (target.type === "RestElement" && elements.length === 0) return bare(type);
    const added =
      target.type === "RestElement" ? spreadOf(type) : [{ type, form: isOptional ? "optional" : "required" } as const];
    if (!added || (elements.at(-1)?.form === "optional" && added[0]?.form === "required")) return undefined;
    elements.push(...added);
  }
  return tuple(elements);
}
