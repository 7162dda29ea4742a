// The analysis reads ESTree, so that a bundler can lend it a native parser.
import { parse, type ParserPlugin } from "@babel/parser";
import type { File } from "@babel/types";
import type { ESTree } from "vite";

export type Node = ESTree.Node;
export type FunctionNode = ESTree.Function | ESTree.ArrowFunctionExpression;
export type Parser = (code: string) => ESTree.Program;

/** Takes a whole chunk in any format, or one module out of a chunk. */
export function parseBundled(code: string, plugins: ParserPlugin[] = []): File {
  return parse(code, {
    sourceType: "unambiguous",
    errorRecovery: true,
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    plugins: [...plugins, "jsx", "decorators", "decoratorAutoAccessors"],
  });
}

/** Undefined for what is no JavaScript. Babel is slower than a `native` parser, but forgives more. */
export function treeOf(code: string, native?: Parser): Node | undefined {
  try {
    return native ? native(code) : (parseBundled(code, [["estree", { classFeatures: true }]]).program as never);
  } catch (error) {
    if (native) return treeOf(code);
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** `(0, helpers.defineProperty)` gives "helpers.defineProperty". */
export function calleeName(node: Node): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "SequenceExpression") return calleeName(node.expressions.at(-1)!);
  return node.type === "MemberExpression" ? `${calleeName(node.object)}.${calleeName(node.property)}` : "";
}

/** Minifiers also write a string as a template. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return !!node && "params" in node && "body" in node;
}

/** The variables that a declaration, a parameter or a pattern binds. */
export function boundNames(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "VariableDeclarator":
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return boundNames(node.id);
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "Property":
      return boundNames(node.value);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    default:
      return [];
  }
}
