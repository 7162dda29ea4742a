import { parse, type ParserPlugin } from "@babel/parser";
import type { File, Node } from "@babel/types";

/** Takes a whole chunk in any format, or one module out of a chunk. */
export function parseBundled(code: string): File {
  try {
    return parseWith(code, []);
  } catch {
    // This syntax is rarely left in a bundle, and the parser is slower with it.
    return parseWith(code, ["jsx", "decorators", "decoratorAutoAccessors"]);
  }
}

function parseWith(code: string, plugins: ParserPlugin[]): File {
  return parse(code, {
    sourceType: "unambiguous",
    errorRecovery: true,
    attachComment: false,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    plugins,
  });
}

/** `(0, helpers.defineProperty)` gives "helpers.defineProperty". */
export function calleeName(node: Node): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "SequenceExpression") return calleeName(node.expressions.at(-1)!);
  return node.type === "MemberExpression" ? `${calleeName(node.object)}.${calleeName(node.property)}` : "";
}

/** Minifiers also write a string as a template. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  const isPlain = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}
