// Looks into the user's functions that make annotations and adapters.
import type * as t from "@babel/types";
import { boundNames, isFunction, keyName } from "../parse/syntax.js";
import { walk } from "../parse/walk.js";
import { entriesOf, follow, UNDEFINED, type Expression } from "./constants.js";
import type { ResolveContext } from "./context.js";

/** The expressions that a call may return, with the function's parameters and constants bound. */
export function resultsOfCall(cx: ResolveContext, call: Expression): Expression[] {
  const { callee: calleeNode, arguments: given } = call.node as t.CallExpression;
  const callee = follow(cx, { ...call, node: calleeNode }, "annotation");
  if (!callee || !("node" in callee)) return [];
  const implementation = callee.node;
  if (!isFunction(implementation)) return [];
  const locals = new Map(callee.locals);
  const inside = (node: t.Node): Expression => ({ node, scope: callee.scope, locals });

  const bind = (pattern: t.Node, value: Expression | undefined): void => {
    if (pattern.type === "AssignmentPattern") return bind(pattern.left, value ?? inside(pattern.right));
    if (pattern.type === "Identifier") return void locals.set(pattern.name, value ?? inside(UNDEFINED));
    const entries = value && pattern.type === "ObjectPattern" ? entriesOf(cx, value) : undefined;
    // What cannot be followed must still hide a constant of the same name outside the function.
    for (const name of boundNames(pattern)) locals.set(name, call);
    for (const property of entries ? (pattern as t.ObjectPattern).properties : []) {
      const name = property.type === "ObjectProperty" ? keyName(property.key, property.computed) : undefined;
      if (name !== undefined) bind((property as t.ObjectProperty).value, entries!.get(name));
    }
  };
  for (const [index, parameter] of implementation.params.entries()) {
    const rest: t.Node = { type: "ArrayExpression", elements: given.slice(index) as t.Expression[] };
    if (parameter.type === "RestElement") bind(parameter.argument, { ...call, node: rest });
    else bind(parameter, given[index] && { ...call, node: given[index] });
  }

  const { body } = implementation;
  if (body.type !== "BlockStatement") return [inside(body)];
  for (const statement of body.body) {
    if (statement.type === "ClassDeclaration" && statement.id) locals.set(statement.id.name, inside(statement));
    if (statement.type !== "VariableDeclaration") continue;
    for (const { id, init } of statement.declarations)
      bind(id, init && statement.kind === "const" ? inside(init) : call);
  }
  return returnedBy(body).map(inside);
}

function returnedBy(body: t.BlockStatement): t.Expression[] {
  const found: t.Expression[] = [];
  walk(body, (node) => {
    if (node.type === "ReturnStatement" && node.argument) found.push(node.argument);
    return !isFunction(node);
  });
  return found;
}
