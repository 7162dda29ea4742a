// Follows plain data through one module: what comes from outside the bundle, and bags of keys. Those keys stay as they are.
import type { Sighting } from "./evidence.js";
import { isCodec, type Script } from "./script.js";
import { boundNames, calleeName, isFunction, type Node } from "./syntax.js";
import { declarationOf } from "./variables.js";

const GLOBALS = ["window", "globalThis", "self", "global", "process"];
/** Properties whose own keys come from markup, a URL or a pattern. */
const BAGS = ["dataset", "elements", "groups", "query", "params"];
/** Methods that give what their callback returns. */
const MAPPING = ["map", "flatMap", "then", "reduce"];

/** Functions whose result has keys that are data. */
const SOURCES = ["JSON.parse", "Object.fromEntries", "Object.create"];
/** Functions whose result holds what they are given. */
const CONDUITS = /^(?:(?:Promise|Object|Array)\.\w+|structuredClone)$/;

/** The names that are read from parsed JSON, from a global, or from what those hold. */
export function foreignReads(
  { sites, parents }: Script,
  names: ReadonlySet<string>,
  globals: readonly string[],
): Sighting[] {
  const reads = sites.filter(({ name, form }) => form === "read" && names.has(name));
  const nodes = reads.length > 0 ? [...parents.keys()] : [];
  const assignments = nodes.filter((node) => node.type === "AssignmentExpression");
  const fields = nodes.flatMap((node) => (node.type === "PropertyDefinition" ? [node] : []));
  const calls = nodes.filter((node) => node.type === "CallExpression");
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
        return (!node.computed && holdsForeign(calleeName(node.property))) || isForeign(node.object);
      case "ObjectExpression":
        return node.properties.length === 0 || node.properties.some(isForeign);
      case "ArrayExpression":
        return node.elements.some(isForeign);
      case "SpreadElement":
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
        if (method === "json" || SOURCES.includes(calleeName(node.callee))) return true;
        if (CONDUITS.test(calleeName(node.callee))) return node.arguments.some(isForeign);
        if (MAPPING.includes(method)) return returnsForeign(node.arguments[0]);
        if (node.callee.type !== "Identifier") return isForeign(node.callee);
        return returnsForeign(node.callee) || isForeign(node.callee);
      }
      case "BlockStatement":
        return node.body.some((statement) => statement.type === "ReturnStatement" && isForeign(statement.argument));
      default:
        return false;
    }
  }

  /** Whether the module puts such a value in a property of that name, of whichever object. */
  function holdsForeign(name: string): boolean {
    const isNamed = (key: Node): boolean => "name" in key && key.name === name;
    return (
      BAGS.includes(name) ||
      fields.some(({ key, value }) => isNamed(key) && isForeign(value)) ||
      assignments.some(({ left, right }) => "property" in left && isNamed(left.property) && isForeign(right))
    );
  }

  /** The value that a variable is declared with, or else the expression itself. */
  function behind(node: Node | undefined): Node | null | undefined {
    const declaration = node?.type === "Identifier" ? declarationOf(node.name, node, parents) : node;
    return declaration?.type === "VariableDeclarator" ? declaration.init : declaration;
  }

  function returnsForeign(callee: Node | undefined): boolean {
    const implementation = behind(callee);
    return isFunction(implementation) && isForeign(implementation.body);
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
      if ("callee" in call && call.callee !== outer) return isForeign(call.callee);
      const [name] = boundNames(outer.type === "FunctionDeclaration" ? outer : call);
      const isThis = (use: Node): boolean => use.type === "Identifier" && use.name === name && behind(use) === outer;
      const position = (outer.params as Node[]).indexOf(node);
      return calls.some(({ callee, arguments: given }) =>
        isThis(callee) ? isForeign(given[position]) : given.some(isThis) && isForeign(callee),
      );
    }
    return /Pattern$|^Property$/.test(node.type) && receivesForeign(outer);
  }

  /** As in `const body = { id }; body.total = 1`. */
  function isAddedKey(object: Node, name: string): boolean {
    const literal = behind(object);
    const hasKey = (entry: Node): boolean => !("key" in entry) || calleeName(entry.key) === name;
    return literal?.type === "ObjectExpression" && !literal.properties.some(hasKey);
  }

  function isInCodec(node: Node): boolean {
    for (let outer = parents.get(node); outer; outer = parents.get(outer)) if (isCodec(outer)) return true;
    return false;
  }

  return reads.flatMap(({ name, start, node }): Sighting[] => {
    if (isInCodec(node)) return [];
    const isRead = "object" in node ? isForeign(node.object) || isAddedKey(node.object, name) : receivesForeign(node);
    return isRead ? [{ name, reason: "foreign-object", offset: start }] : [];
  });
}
