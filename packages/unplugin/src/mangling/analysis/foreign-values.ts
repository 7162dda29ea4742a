// Follows values that were made outside the bundle through one module. Their keys stay as they are.
import type { Sighting } from "./evidence.js";
import type { Script } from "./script.js";
import { boundNames, calleeName, isFunction, type Node } from "./syntax.js";
import { declarationOf } from "./variables.js";

const GLOBALS = ["window", "globalThis", "self", "global", "process"];
/** Properties whose own keys come from markup, a URL or a pattern. */
const BAGS = ["dataset", "elements", "groups", "query", "params"];
/** Methods that give what their callback returns. */
const MAPPING = ["map", "flatMap", "then", "reduce"];

/** Code without one of these words has no foreign value. */
export function foreignWords(globals: readonly string[]): string[] {
  return [...GLOBALS, ...BAGS, ...globals, "JSON", "json", "meta"];
}

/** The names that are read from parsed JSON, from a global, or from what those hold. */
export function foreignReads(
  { sites, parents }: Script,
  names: ReadonlySet<string>,
  globals: readonly string[],
): Sighting[] {
  const assignments = [...parents.keys()].filter((node) => node.type === "AssignmentExpression");
  const known = new Map<Node, boolean>();

  function isForeign(node: Node | null | undefined): boolean {
    if (!node) return false;
    if (!known.has(node)) {
      // A variable may be assigned from itself.
      known.set(node, false);
      known.set(node, comesFromOutside(node));
    }
    return known.get(node)!;
  }

  function comesFromOutside(node: Node): boolean {
    switch (node.type) {
      case "MetaProperty":
        return true;
      case "Identifier": {
        const declaration = declarationOf(node.name, node, parents);
        if (!declaration) return GLOBALS.includes(node.name) || globals.includes(node.name);
        const assigns = ({ left }: { left: Node }): boolean =>
          boundNames(left).includes(node.name) && declarationOf(node.name, left, parents) === declaration;
        return [declaration, ...assignments.filter(assigns)].some(receivesForeign);
      }
      case "MemberExpression":
        return (!node.computed && BAGS.includes(calleeName(node.property))) || isForeign(node.object);
      case "AwaitExpression":
        return isForeign(node.argument);
      case "LogicalExpression":
        return isForeign(node.left) || isForeign(node.right);
      case "ConditionalExpression":
        return isForeign(node.consequent) || isForeign(node.alternate);
      case "NewExpression":
        return isForeign(node.callee);
      case "ChainExpression":
        return isForeign(node.expression);
      case "CallExpression": {
        const method = "property" in node.callee ? calleeName(node.callee.property) : "";
        if (method === "json" || calleeName(node.callee) === "JSON.parse") return true;
        if (MAPPING.includes(method)) return returnsForeign(node.arguments[0]);
        if (node.callee.type !== "Identifier") return isForeign(node.callee);
        const helper = declarationOf(node.callee.name, node, parents);
        return returnsForeign(helper?.type === "VariableDeclarator" ? helper.init : helper) || isForeign(node.callee);
      }
      case "BlockStatement":
        return node.body.some((statement) => statement.type === "ReturnStatement" && isForeign(statement.argument));
      default:
        return false;
    }
  }

  function returnsForeign(callee: Node | null | undefined): boolean {
    return isFunction(callee) && isForeign(callee.body);
  }

  /** For a declarator, an assignment, a parameter, or a pattern within one of those. */
  function receivesForeign(node: Node): boolean {
    const outer = parents.get(node)!;
    if (node.type === "AssignmentExpression") return isForeign(node.right);
    if (node.type === "VariableDeclarator") {
      const loop = parents.get(outer)!;
      return isForeign(loop.type === "ForOfStatement" && loop.left === outer ? loop.right : node.init);
    }
    if (isFunction(outer)) {
      const call = parents.get(outer)!;
      const isCallback = "callee" in call && call.callee !== outer;
      return isCallback && isForeign(call.callee);
    }
    return /Pattern$|^Property$/.test(node.type) && receivesForeign(outer);
  }

  return sites.flatMap(({ name, form, start, node }): Sighting[] => {
    if (form !== "read" || !names.has(name)) return [];
    const isRead = "object" in node ? isForeign(node.object) : receivesForeign(node);
    return isRead ? [{ name, reason: "foreign-object", offset: start }] : [];
  });
}
