// Which uses of an imported name mean something else, because an inner scope declares the name again.
import { createRequire } from "node:module";
import type Traverse from "@babel/traverse";
import type * as t from "@babel/types";

/** False if a name in this node can only be a use: it is imported, called, or followed by a dot. */
export function mayDeclare(parent: t.Node): boolean {
  if (parent.type === "CallExpression" || parent.type === "MemberExpression") return false;
  if (parent.type === "TSQualifiedName" || parent.type === "TSTypeQuery") return false;
  return !(parent.type.startsWith("Import") && parent.type.endsWith("Specifier"));
}

/** This works out all the file's scopes, which takes longer than to parse it. Ask only if one `mayDeclare` a name. */
export function shadowedUses(ast: t.File, names: ReadonlySet<string>): Set<t.Node> {
  // Loaded on first use: most projects never need it.
  const traverse: typeof Traverse.default = createRequire(import.meta.url)("@babel/traverse").default;
  const shadowed = new Set<t.Node>();
  traverse(ast, {
    Identifier({ node, scope }) {
      if (names.has(node.name) && scope.getBinding(node.name)?.kind !== "module") shadowed.add(node);
    },
  });
  return shadowed;
}
