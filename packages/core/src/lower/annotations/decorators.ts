// Recognises our decorators by their binding, also behind constants and functions.
import type * as t from "@babel/types";
import { namePath } from "../../parse/syntax.js";
import type { Scope } from "../../resolve/scope.js";
import type { Context } from "../context.js";
import { follow, UNDEFINED, type Expression } from "./constants.js";

const DECORATORS = new Set(["JsonClass", "Json", "JsonConstructor"]);

export interface OurDecorator {
  name: string;
  node: t.Decorator;
  argument?: Expression;
}

export function recognise(cx: Context, node: t.Decorator, scope: Scope): OurDecorator | undefined {
  const found = annotationBehind(cx, { node: node.expression, scope }, 0);
  return found && { ...found, node };
}

function annotationBehind(cx: Context, expression: Expression, depth: number): Omit<OurDecorator, "node"> | undefined {
  const target = depth < 20 ? follow(cx, expression, "annotation") : undefined;
  if (!target || "constant" in target) return undefined;
  if ("api" in target) return DECORATORS.has(target.api) ? { name: target.api } : undefined;
  if (target.node.type !== "CallExpression") return undefined;
  const [first] = target.node.arguments;
  const callee = follow(cx, { ...target, node: target.node.callee }, "annotation");
  if (callee && "api" in callee)
    return DECORATORS.has(callee.api) ? { name: callee.api, argument: first && { ...target, node: first } } : undefined;
  const result = resultOfCall(cx, target);
  return result && annotationBehind(cx, result, depth + 1);
}

/** What a call returns, if its function does nothing but return one expression. */
export function resultOfCall(cx: Context, call: Expression): Expression | undefined {
  if (call.node.type !== "CallExpression") return undefined;
  const callee = follow(cx, { ...call, node: call.node.callee }, "annotation");
  if (
    !callee ||
    !("node" in callee) ||
    !/^(?:Arrow)?Function(?:Expression|Declaration)$|^ObjectMethod$/.test(callee.node.type)
  )
    return undefined;
  const { params, body } = callee.node as t.Function;
  const last = body.type === "BlockStatement" ? body.body.at(-1) : undefined;
  const isOnlyReturn = body.type === "BlockStatement" && body.body.length === 1 && last?.type === "ReturnStatement";
  const result = body.type !== "BlockStatement" ? body : isOnlyReturn ? last.argument : undefined;
  if (!result) return undefined;

  const locals = new Map(callee.locals);
  const given = call.node.arguments;
  for (const [index, parameter] of params.entries()) {
    if (parameter.type === "RestElement") {
      const elements = given.slice(index) as t.Expression[];
      locals.set(namePath(parameter.argument)?.[0] ?? "", { ...call, node: { type: "ArrayExpression", elements } });
      continue;
    }
    const fallback = { ...callee, node: parameter.type === "AssignmentPattern" ? parameter.right : UNDEFINED };
    const name = namePath(parameter.type === "AssignmentPattern" ? parameter.left : parameter)?.[0] ?? "";
    locals.set(name, given[index] ? { ...call, node: given[index] } : fallback);
  }
  return { node: result, scope: callee.scope, locals };
}
