// Recognises our decorators by their binding, also behind constants and functions.
import type * as t from "@babel/types";
import { beside, follow, type Expression } from "../resolve/constants.js";
import { resultsOfCall } from "../resolve/functions.js";
import type { Scope } from "../resolve/scope.js";
import type { TypeContext } from "../types/context.js";

const DECORATORS = new Set(["JsonClass", "Json", "JsonConstructor"]);

export interface OurDecorator {
  name: string;
  node: t.Decorator;
  argument?: Expression;
}

export function recognise(cx: TypeContext, node: t.Decorator, scope: Scope): OurDecorator | undefined {
  const found = annotationBehind(cx, { node: node.expression, scope });
  return found && { name: found.name, argument: found.argument, node };
}

function annotationBehind(cx: TypeContext, expression: Expression): Omit<OurDecorator, "node"> | undefined {
  const target = follow(cx, expression, "annotation");
  if (!target || "constant" in target) return undefined;
  if ("api" in target) return DECORATORS.has(target.api) ? { name: target.api } : undefined;
  if (target.node.type !== "CallExpression") return undefined;
  const [first] = target.node.arguments;
  const callee = follow(cx, beside(target, target.node.callee), "annotation");
  if (callee && "api" in callee)
    return DECORATORS.has(callee.api) ? { name: callee.api, argument: first && beside(target, first) } : undefined;
  const results = resultsOfCall(cx, target).map((result) =>
    cx.budget.spend(
      () => annotationBehind(cx, result),
      () => undefined,
    ),
  );
  const found = results.find(Boolean);
  // Which of several annotations a function returns is not known at build time: its call is reported as unreadable.
  return found && results.length > 1 ? { name: found.name, argument: target } : found;
}
