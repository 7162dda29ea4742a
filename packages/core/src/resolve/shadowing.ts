import type * as t from "@babel/types";
import { boundNames, isFunction } from "../parse/syntax.js";
import { walk } from "../parse/walk.js";

/** Whether a function or a block among the nodes above a use declares its name again. */
export function isShadowed(name: string, above: readonly t.Node[]): boolean {
  return above.some((node) => node.type !== "Program" && namesDeclaredBy(node).includes(name));
}

export function namesDeclaredBy(node: t.Node): string[] {
  if (isFunction(node))
    return [...node.params, "id" in node ? node.id : null].flatMap(boundNames).concat(hoistedIn(node));
  if (node.type === "CatchClause") return boundNames(node.param);
  if (node.type === "ClassExpression") return boundNames(node.id);
  if (node.type === "SwitchStatement")
    return node.cases.flatMap(({ consequent }) => consequent.flatMap(namesOfStatement));
  if (node.type === "ForStatement") return namesOfStatement(node.init);
  if (node.type === "ForOfStatement" || node.type === "ForInStatement") return namesOfStatement(node.left);
  const isBlock = node.type === "BlockStatement" || node.type === "StaticBlock" || node.type === "TSModuleBlock";
  return isBlock ? node.body.flatMap(namesOfStatement) : [];
}

function namesOfStatement(node: t.Node | null | undefined): string[] {
  if (node?.type === "ExportNamedDeclaration") return namesOfStatement(node.declaration);
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => boundNames(id));
  return node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration" ? boundNames(node.id) : [];
}

/** A `var` belongs to its function, in whichever block it stands. */
function hoistedIn({ body }: t.Function): string[] {
  const names: string[] = [];
  walk(body, (node) => {
    if (node.type === "VariableDeclaration" && node.kind === "var") names.push(...namesOfStatement(node));
    return !isFunction(node) && !node.type.endsWith("Expression");
  });
  return names;
}
