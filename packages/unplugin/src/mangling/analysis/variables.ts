// Finds what a variable stands for. Babel's own scopes cost more time than all the rest of the analysis.
import type { Node } from "@babel/types";
import { boundNames, isFunction } from "../../../../core/dist/index.js";

export type Parents = ReadonlyMap<Node, Node>;

/** The declarator, parameter or other node that declares a name, as `place` sees it. Undefined if nothing does. */
export function declarationOf(name: string, place: Node, parents: Parents): Node | undefined {
  for (let scope = parents.get(place); scope; scope = parents.get(scope)) {
    const found = declarationsIn(scope).find((node) => namesOf(node).includes(name));
    if (found) return found;
  }
  return undefined;
}

function namesOf(declaration: Node): string[] {
  if (declaration.type === "ImportDeclaration") return declaration.specifiers.map(({ local }) => local.name);
  return boundNames("id" in declaration ? declaration.id : declaration);
}

/** A `var` is taken to belong to its block, where hand-written code uses it. */
function declarationsIn(scope: Node): Node[] {
  const declared = (statement: Node | null | undefined): Node[] => {
    if (statement?.type === "ExportNamedDeclaration") return declared(statement.declaration);
    if (statement?.type === "VariableDeclaration") return statement.declarations;
    return statement && /^(?:Function|Class|Import)Declaration$/.test(statement.type) ? [statement] : [];
  };
  if (isFunction(scope)) return scope.params;
  switch (scope.type) {
    case "Program":
    case "BlockStatement":
      return scope.body.flatMap(declared);
    case "SwitchCase":
      return scope.consequent.flatMap(declared);
    case "ForStatement":
      return declared(scope.init);
    case "ForOfStatement":
    case "ForInStatement":
      return declared(scope.left);
    case "CatchClause":
      return scope.param ? [scope.param] : [];
    default:
      return [];
  }
}
