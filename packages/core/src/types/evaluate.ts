// Type syntax to a type.
import type * as t from "@babel/types";
import { MAX_WIDTH } from "../basics/budget.js";
import { problem } from "../diagnostics/problem.js";
import { codeOf } from "../parse/source-file.js";
import { namePath, typeArgumentsOf } from "../parse/syntax.js";
import { constantOf } from "../resolve/constants.js";
import { evaluateConditional } from "./conditional.js";
import type { TypeContext } from "./context.js";
import { obstacle, siteIn, type Environment } from "./environment.js";
import { intersection } from "./intersection.js";
import { indexedAccess, keysOfType } from "./keys.js";
import { evaluateMapped } from "./mapped.js";
import { evaluateImport, evaluateName } from "./names.js";
import { objectLiteral } from "./shapes.js";
import { evaluateTemplate } from "./templates.js";
import { collection, invalid, keyword, literal, opaque, tuple, union } from "./ty.js";
import type { Keyword, TupleElement, Ty } from "./ty.js";
import { typeOfName } from "./typeof.js";
import { without, withoutBrand } from "./unwrap.js";

const KEYWORDS: Partial<Record<t.Node["type"], Keyword>> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBooleanKeyword: "boolean",
  TSBigIntKeyword: "bigint",
  TSNullKeyword: "null",
  TSUndefinedKeyword: "undefined",
  TSVoidKeyword: "undefined",
  TSUnknownKeyword: "unknown",
  TSAnyKeyword: "any",
  TSObjectKeyword: "object",
  TSNeverKeyword: "never",
};

export function evaluate(cx: TypeContext, node: t.Node, env: Environment): Ty {
  const name = KEYWORDS[node.type];
  if (name) return keyword(name);
  return cx.budget.spend(
    () => evaluateCompound(cx, node, env),
    () => invalid(problem("circular-type", siteIn(env, node), "This type")),
  );
}

function evaluateCompound(cx: TypeContext, node: t.Node, env: Environment): Ty {
  const site = siteIn(env, node);
  const inner = (part: t.Node): Ty => evaluate(cx, part, env);
  switch (node.type) {
    case "TSTypeReference":
      return evaluateName(cx, namePath(node.typeName)!, typeArgumentsOf(node), env, site);
    case "TSExpressionWithTypeArguments":
      return evaluateName(cx, namePath(node.expression)!, typeArgumentsOf(node), env, site);
    case "TSImportType":
      return evaluateImport(cx, node, env, site);
    case "TSParenthesizedType":
      return inner(node.typeAnnotation);
    case "TSArrayType":
      return collection("array", inner(node.elementType));
    case "TSTupleType":
      return evaluateTuple(cx, node, env);
    case "TSUnionType":
      return union(node.types.map(inner));
    case "TSIntersectionType":
      return intersection(cx, node.types.map(inner), site);
    case "TSTypeLiteral":
      return objectLiteral(cx, node, node.members, env);
    case "TSMappedType":
      return evaluateMapped(cx, node, env);
    case "TSConditionalType":
      return evaluateConditional(cx, node, env);
    case "TSIndexedAccessType":
      return indexedAccess(cx, inner(node.objectType), inner(node.indexType), site);
    case "TSTypeQuery":
      return typeOfName(cx, node.exprName, env, site);
    case "TSTypeOperator":
      if (node.operator === "unique") return opaque("symbol", site, {});
      return node.operator === "keyof" ? keysOfType(cx, inner(node.typeAnnotation), site) : inner(node.typeAnnotation);
    case "TSLiteralType":
      if (node.literal.type === "TemplateLiteral")
        return evaluateTemplate(node.literal, node.literal.expressions.map(inner), site);
      return literal(constantOf(cx, { node: node.literal, scope: env.scope })!.value as string);
    case "TSFunctionType":
    case "TSConstructorType":
      return opaque("function", site, { node });
    case "TSSymbolKeyword":
      return opaque("symbol", site, {});
    default:
      return (
        (node.type === "TSThisType" && env.self) ||
        invalid(problem("unsupported-type", site, `\`${codeOf(env.scope.file, node)}\``))
      );
  }
}

function evaluateTuple(cx: TypeContext, node: t.TSTupleType, env: Environment): Ty {
  const elements: TupleElement[] = [];
  for (const element of node.elementTypes) {
    const named = element.type === "TSRestType" ? (element.typeAnnotation as t.Node) : element;
    const typeNode =
      named.type === "TSNamedTupleMember"
        ? named.elementType
        : named.type === "TSOptionalType"
          ? named.typeAnnotation
          : named;
    const type = evaluate(cx, typeNode, env);
    if (element.type === "TSRestType") {
      const spread = withoutBrand(type);
      if (spread.kind === "tuple") elements.push(...spread.elements);
      else if (spread.kind === "array") elements.push({ type: spread.element, form: "rest" });
      else return obstacle(spread, siteIn(env, element), "a spread of this type");
    } else if (named.type === "TSOptionalType" || (named as t.TSNamedTupleMember).optional) {
      elements.push({ type: without(cx, type, "undefined"), form: "optional" });
    } else {
      elements.push({ type, form: "required" });
    }
  }
  if (elements.length > MAX_WIDTH) return invalid(problem("too-large", siteIn(env, node), "This tuple"));
  if (elements.filter(({ form }) => form === "rest").length > 1)
    return invalid(problem("unsupported-type", siteIn(env, node), "a tuple with two rest elements"));
  const result = tuple(elements);
  // `[...T, x]` grows without nesting.
  return { ...result, size: Math.max(result.size, node.elementTypes.length < elements.length ? elements.length : 0) };
}
