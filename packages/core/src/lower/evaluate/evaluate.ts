// Type syntax to a type.
import type * as t from "@babel/types";
import { problem, textAt } from "../../diagnostics/problem.js";
import { namePath, typeArgumentsOf } from "../../parse/syntax.js";
import { constantOf } from "../annotations/constants.js";
import type { Context } from "../context.js";
import { evaluateConditional } from "./conditional.js";
import { obstacle, siteIn, type Environment } from "./environment.js";
import { intersection } from "./intersection.js";
import { indexedAccess, keysOfType } from "./keys.js";
import { evaluateMapped } from "./mapped.js";
import { evaluateImport, evaluateName } from "./references.js";
import { objectLiteral } from "./shapes.js";
import { evaluateTemplate } from "./templates.js";
import { collection, invalid, keyword, literal, tuple, union, type Keyword, type TupleElement, type Ty } from "./ty.js";
import { typeOfName } from "./typeof.js";
import { without, withoutBrand } from "./unwrap.js";

const MAX_NESTING = 300;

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

export function evaluate(cx: Context, node: t.Node, env: Environment): Ty {
  const name = KEYWORDS[node.type];
  if (name) return keyword(name);
  const { nesting } = cx;
  // `a: A["a"]` would go round for ever. Once it is too deep, every open branch gives up.
  if (nesting.hasOverflowed || nesting.depth > MAX_NESTING) {
    nesting.hasOverflowed = true;
    return invalid(problem("circular-type", siteIn(env, node), "This type"));
  }
  nesting.depth++;
  try {
    return evaluateCompound(cx, node, env);
  } finally {
    if (--nesting.depth === 0) nesting.hasOverflowed = false;
  }
}

function evaluateCompound(cx: Context, node: t.Node, env: Environment): Ty {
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
      return objectLiteral(cx, node, env);
    case "TSMappedType":
      return evaluateMapped(cx, node, env);
    case "TSConditionalType":
      return evaluateConditional(cx, node, env);
    case "TSIndexedAccessType":
      return indexedAccess(cx, inner(node.objectType), inner(node.indexType), site);
    case "TSTypeQuery":
      return typeOfName(cx, node.exprName, env, site);
    case "TSTypeOperator":
      if (node.operator === "unique") return invalid(problem("no-json-form", site, "A symbol"), { global: "Symbol" });
      return node.operator === "keyof" ? keysOfType(cx, inner(node.typeAnnotation), site) : inner(node.typeAnnotation);
    case "TSLiteralType":
      if (node.literal.type === "TemplateLiteral")
        return evaluateTemplate(node.literal, node.literal.expressions.map(inner), site);
      return literal(constantOf(cx, { node: node.literal, scope: env.scope })!.value as string);
    case "TSFunctionType":
    case "TSConstructorType":
      return invalid(problem("no-json-form", site, "A function"), { isFunction: true });
    case "TSSymbolKeyword":
      return invalid(problem("no-json-form", site, "A symbol"), { global: "Symbol" });
    default:
      return (
        (node.type === "TSThisType" && env.self) || invalid(problem("unsupported-type", site, `\`${textAt(site)}\``))
      );
  }
}

function evaluateTuple(cx: Context, node: t.TSTupleType, env: Environment): Ty {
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
      elements.push({ type: without(type, "undefined"), form: "optional" });
    } else {
      elements.push({ type, form: "required" });
    }
  }
  if (elements.filter(({ form }) => form === "rest").length > 1)
    return invalid(problem("unsupported-type", siteIn(env, node), "a tuple with two rest elements"));
  const result = tuple(elements);
  // `[...T, x]` grows without nesting.
  return { ...result, size: Math.max(result.size, node.elementTypes.length < elements.length ? elements.length : 0) };
}
