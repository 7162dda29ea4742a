// The class that an `extends` clause names, also through constants and mixins: `extends Timestamped(Base)`.
import type * as t from "@babel/types";
import { siteOf, type Site } from "../diagnostics/problem.js";
import { namePath, typeArgumentsOf, typeParametersOf, withoutTypeSyntax } from "../parse/syntax.js";
import { beside, follow, type Expression } from "../resolve/constants.js";
import { resultsOfCall } from "../resolve/functions.js";
import type { Binding } from "../resolve/scope.js";
import { nestedClassesOf } from "../resolve/usage.js";
import type { TypeContext } from "./context.js";
import { instantiate, typeDeclaration } from "./declarations.js";
import { invalid, measure, siteKey, type Ty } from "./ty.js";

/** `site` is the clause. Undefined if the source does not show which class it is. */
export function classOf(cx: TypeContext, expression: Expression, types: Ty[], site: Site): Ty | undefined {
  const node = withoutTypeSyntax(expression.node);
  for (let outer = expression.node; outer !== node; outer = (outer as t.TSAsExpression).expression) {
    const isAssertion = outer.type === "TSAsExpression" || outer.type === "TSTypeAssertion";
    if (isAssertion && !keepsBase((outer as t.TSAsExpression).typeAnnotation)) return undefined;
    // What an assertion further in says is overruled.
    if (isAssertion) break;
  }
  const path = namePath(node);
  const next = (inner: Expression): Ty | undefined =>
    cx.budget.spend(
      () => classOf(cx, inner, types, site),
      () => undefined,
    );
  if (path) {
    const local = path.length === 1 ? expression.locals?.get(path[0]!) : undefined;
    if (local) return next(local);
    const entity = cx.resolver.inScope(expression.scope, path, "type", site);
    if (entity?.kind === "problem" && entity.problem.code !== "unresolved-name") return invalid(entity.problem);
    const isClass = entity?.kind === "binding" && typeDeclaration(entity.binding)?.node.type === "ClassDeclaration";
    if (isClass) return instantiate(cx, entity.binding, types, site);
    const value = follow(cx, expression);
    return value && "node" in value && !namePath(value.node) ? next(value) : undefined;
  }
  if (node.type === "CallExpression") {
    const callee = follow(cx, beside(expression, node.callee), "annotation");
    const { returnType } = callee && "node" in callee ? (callee.node as t.Function) : {};
    if (returnType && !keepsBase((returnType as t.TSTypeAnnotation).typeAnnotation)) return undefined;
    const results = resultsOfCall(cx, beside(expression, node));
    return results.length === 1 ? next(results[0]!) : undefined;
  }
  return node.type === "ClassExpression" || node.type === "ClassDeclaration"
    ? mixinClass(cx, node, expression)
    : undefined;
}

/**
 * Whether a stated type leaves the class as its body has it, as `Base & Constructor<Stamped>` does. Any other may hide
 * properties or make some up, as `Constructor<Omit<User, "hash">>` does.
 */
function keepsBase(type: t.TSType): boolean {
  const isBase = (part: t.TSType): boolean =>
    part.type === "TSTypeQuery" || (part.type === "TSTypeReference" && typeArgumentsOf(part).length === 0);
  return type.type === "TSIntersectionType" && type.types.some(isBase);
}

/** One class for each base that the mixin is applied to. It has no name that another module could use. */
function mixinClass(cx: TypeContext, node: t.Class, { scope, locals }: Expression): Ty | undefined {
  if (scope.file.isDeclaration || typeParametersOf(node).length > 0) return undefined;
  const nested = nestedClassesOf(cx.resolver, scope.file.path).find((candidate) => candidate.node === node);
  if (!nested) return undefined;
  const site = siteOf(scope.file, node.id ?? node);
  const base = node.superClass ? classOf(cx, { node: node.superClass, scope, locals }, [], site) : undefined;
  const name = node.id?.name ?? "mixin";
  const binding: Binding = { name, path: nested.path, declarations: [nested], members: new Map(), links: [] };
  const declared = { name, site, arguments: [], binding, description: () => undefined };
  return { kind: "class", declared, locals, ...measure(`mixin ${siteKey(site)}`, base ? [base] : []) };
}
