// `interface Tags extends Array<string> {}` is another name for the array. It may add a brand.
import type * as t from "@babel/types";
import { siteOf } from "../diagnostics/problem.js";
import { keyName, namePath } from "../parse/syntax.js";
import type { Binding, Scope } from "../resolve/scope.js";
import type { TypeContext } from "./context.js";

const COLLECTION = /^(?:Readonly)?(?:Array|Set|Map)$/;

/** Judged by syntax, since to evaluate the base of every interface at once would go in circles. */
export function collectionBaseOf(
  cx: TypeContext,
  binding: Binding,
  visited: Set<t.Node> = new Set(),
): t.Node | undefined {
  const { node, scope } = binding.declarations[0]!;
  if (binding.declarations.length > 1 || visited.has(node)) return undefined;
  const addsNothing =
    node.type === "TSInterfaceDeclaration" && node.body.body.every(looksLikeBrand) && node.extends?.length === 1;
  const base =
    node.type === "TSTypeAliasDeclaration" ? node.typeAnnotation : addsNothing ? node.extends![0] : undefined;
  return base && isCollection(cx, base, scope, visited.add(node)) ? base : undefined;
}

function looksLikeBrand(member: t.TSTypeElement): boolean {
  return member.type === "TSPropertySignature" && (!!member.computed || !!keyName(member.key)?.startsWith("__"));
}

function isCollection(cx: TypeContext, node: t.Node, scope: Scope, visited: Set<t.Node>): boolean {
  if (node.type === "TSTypeOperator") return node.operator === "readonly";
  if (node.type !== "TSTypeReference" && node.type !== "TSExpressionWithTypeArguments")
    return node.type === "TSArrayType" || node.type === "TSTupleType";
  const path = namePath(node.type === "TSTypeReference" ? node.typeName : node.expression)!;
  if (COLLECTION.test(path.join())) return true;
  const entity = cx.resolver.inScope(scope, path, "type", siteOf(scope.file, node));
  return entity?.kind === "binding" && !!collectionBaseOf(cx, entity.binding, visited);
}
