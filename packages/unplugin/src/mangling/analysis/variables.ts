// Finds what a variable stands for. Babel's own scopes cost more time than all the rest of the analysis.
import { boundNames, isFunction, type Node } from "./syntax.js";

export type Parents = ReadonlyMap<Node, Node>;

/** The declarator, parameter or other node that declares a name, as `place` sees it. Undefined if nothing does. */
export function declarationOf(name: string, place: Node, parents: Parents): Node | undefined {
  for (let scope = parents.get(place); scope; scope = parents.get(scope)) {
    const found = declarationsIn(scope).find((node) => boundNames(node).includes(name));
    if (found) return found;
  }
  return undefined;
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
