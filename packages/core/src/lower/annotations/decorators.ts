// Recognises our decorators by their binding, also behind constants and functions.
import type * as t from "@babel/types";
import type { Scope } from "../../resolve/scope.js";
import type { Context } from "../context.js";
import { beside, follow, type Expression } from "./constants.js";
import { resultsOfCall } from "./functions.js";

const DECORATORS = new Set(["JsonClass", "Json", "JsonConstructor"]);

export interface OurDecorator {
  name: string;
  node: t.Decorator;
  argument?: Expression;
}

export function recognise(cx: Context, node: t.Decorator, scope: Scope): OurDecorator | undefined {
  const found = annotationBehind(cx, { node: node.expression, scope }, 0);
  return found && { name: found.name, argument: found.argument, node };
}

function annotationBehind(cx: Context, expression: Expression, depth: number): Omit<OurDecorator, "node"> | undefined {
  const target = depth < 20 ? follow(cx, expression, "annotation") : undefined;
  if (!target || "constant" in target) return undefined;
  if ("api" in target) return DECORATORS.has(target.api) ? { name: target.api } : undefined;
  if (target.node.type !== "CallExpression") return undefined;
  const [first] = target.node.arguments;
  const callee = follow(cx, beside(target, target.node.callee), "annotation");
  if (callee && "api" in callee)
    return DECORATORS.has(callee.api) ? { name: callee.api, argument: first && beside(target, first) } : undefined;
  const results = resultsOfCall(cx, target).map((result) => annotationBehind(cx, result, depth + 1));
  const found = results.find(Boolean);
  // Which of several annotations a function returns is not known at build time: its call is reported as unreadable.
  return found && results.length > 1 ? { name: found.name, argument: target } : found;
}
