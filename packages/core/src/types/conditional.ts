// `A extends B ? X : Y`
import type * as t from "@babel/types";
import { problem } from "../diagnostics/problem.js";
import { someNode } from "../parse/walk.js";
import type { TypeContext } from "./context.js";
import { obstacle, parameterName, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { relate } from "./relation.js";
import { invalid, isKeyword, union, type Ty } from "./ty.js";
import { bare, distribute } from "./unwrap.js";

export function evaluateConditional(cx: TypeContext, node: t.TSConditionalType, env: Environment): Ty {
  if (someNode(node.extendsType, ({ type }) => type === "TSInferType")) {
    return invalid(problem("unsupported-type", siteIn(env, node), "a conditional type with `infer`"));
  }
  const parameter = parameterName(node.checkType, env);
  if (parameter === undefined) return decide(cx, node, env);
  return distribute(cx, env.arguments.get(parameter)!.type, (member) =>
    decide(cx, node, withArgument(env, parameter, member)),
  );
}

function decide(cx: TypeContext, node: t.TSConditionalType, env: Environment): Ty {
  const source = bare(evaluate(cx, node.checkType, env));
  const target = bare(evaluate(cx, node.extendsType, env));
  const branch = (verdict: boolean): Ty => evaluate(cx, verdict ? node.trueType : node.falseType, env);
  // Even `T extends unknown` must wait for its argument, which it may have to distribute over.
  const isOpen = source.kind === "parameter";
  if (isKeyword(source, "any") && !isKeyword(target, "unknown", "any")) return union([branch(true), branch(false)]);
  const verdict = isOpen ? "unknown" : relate(cx, source, target).verdict;
  if (verdict !== "unknown") return branch(verdict === "yes");
  const what = "whether one of these types extends the other";
  const isCulprit = (ty: Ty): boolean => ty.parameters.length > 0 || ty.kind === "invalid";
  const culprit = [source, target].find(isCulprit);
  return culprit
    ? obstacle(culprit, siteIn(env, node), what)
    : invalid(problem("unsupported-type", siteIn(env, node), what));
}
