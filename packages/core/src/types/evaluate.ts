// Type syntax to a type.
import type * as t from "@babel/types";
import { MAX_WIDTH } from "../basics/budget.js";
import { problem } from "../diagnostics/problem.js";
import { codeOf } from "../parse/source-file.js";
import { namePath, typeArgumentsOf } from "../parse/syntax.js";
import { someNode } from "../parse/walk.js";
import { constantOf } from "../resolve/constants.js";
import { backedByChecker } from "./checker/twins.js";
import { evaluateConditional } from "./conditional.js";
import type { TypeContext } from "./context.js";
import { functionType, obstacle, parameterName, siteIn, type Environment } from "./environment.js";
import { intersection, isEmptyObject } from "./intersection.js";
import { indexedAccess, keysOfType } from "./keys.js";
import { evaluateMapped } from "./mapped.js";
import { evaluateImport, evaluateName } from "./names.js";
import { objectLiteral } from "./shapes.js";
import { templateOf } from "./templates.js";
import {
  collection,
  declaredOf,
  invalid,
  keyword,
  keywordVariant,
  literal,
  opaque,
  tuple,
  union,
  withReadonly,
} from "./ty.js";
import type { Keyword, TupleElement, Ty } from "./ty.js";
import { typeOfName } from "./typeof.js";
import { definedPart, spreadOf, withoutBrand } from "./unwrap.js";

const KEYWORDS: Partial<Record<t.Node["type"], Keyword>> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBooleanKeyword: "boolean",
  TSBigIntKeyword: "bigint",
  TSNullKeyword: "null",
  TSUndefinedKeyword: "undefined",
  TSUnknownKeyword: "unknown",
  TSAnyKeyword: "any",
  TSObjectKeyword: "object",
  TSNeverKeyword: "never",
};

export function evaluate(cx: TypeContext, node: t.Node, env: Environment): Ty {
  const name = KEYWORDS[node.type];
  if (name) return keyword(name);
  if (node.type === "TSVoidKeyword") return keywordVariant("undefined", "void");
  return cx.budget.spend(
    () => backedByChecker(cx, evaluateCompound(cx, node, env), node, env),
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
      return evaluateIntersection(cx, node, env);
    case "TSInferType":
      return env.arguments.get(node.typeParameter.name)!.type;
    case "TSTypeLiteral":
      return objectLiteral(cx, node, node.members, env);
    case "TSMappedType":
      return evaluateMapped(cx, node, env);
    case "TSConditionalType":
      return evaluateConditional(cx, node, env);
    case "TSIndexedAccessType":
      return indexedAccess(cx, inner(node.objectType), inner(node.indexType), site);
    case "TSTypeQuery":
      if (typeArgumentsOf(node).length > 0)
        return invalid(problem("unsupported-type", site, "`typeof` with type arguments"));
      return typeOfName(cx, node.exprName, env, site);
    case "TSTypeOperator":
      if (node.operator === "unique") return opaque("symbol", site, { isUnique: true });
      return node.operator === "keyof"
        ? keysOfType(cx, inner(node.typeAnnotation), site)
        : withReadonly(inner(node.typeAnnotation));
    case "TSLiteralType":
      if (node.literal.type === "TemplateLiteral")
        return templateOf(
          node.literal.quasis.map(({ value }) => value.cooked!),
          node.literal.expressions.map(inner),
          site,
        );
      return literal(constantOf(cx, { node: node.literal, scope: env.scope })!.value as string);
    case "TSFunctionType":
    case "TSConstructorType":
      return functionType(node, env);
    case "TSSymbolKeyword":
      return opaque("symbol", site, {});
    default:
      return (
        (node.type === "TSThisType" && env.self) ||
        invalid(problem("unsupported-type", site, `\`${codeOf(env.scope.file, node)}\``))
      );
  }
}

function evaluateIntersection(cx: TypeContext, node: t.TSIntersectionType, env: Environment): Ty {
  const operands = node.types.map((part) => evaluate(cx, part, env));
  // Written just so, it keeps the literals beside it in a union.
  if (operands.length === 2 && node.types[0]!.type === "TSStringKeyword" && isEmptyObject(operands[1]!))
    return keywordVariant("string", "string & {}");
  // A mapped type is an object until it has its arguments, so TypeScript has dropped a `{}` beside it by then.
  const isOpenMapping = (part: t.Node, index: number): boolean => {
    const body = declaredOf(operands[index]!)?.binding?.declarations[0]?.node ?? part;
    const written =
      operands[index]!.kind === "alias" && body.type === "TSTypeAliasDeclaration" ? body.typeAnnotation : part;
    return written.type === "TSMappedType" && someNode(part, (name) => parameterName(name, env) !== undefined);
  };
  const isEmpty = (part: t.Node): boolean => part.type === "TSTypeLiteral" && part.members.length === 0;
  const isDropped = node.types.some(isEmpty) && node.types.some(isOpenMapping);
  const kept = isDropped ? operands.filter((_, index) => !isEmpty(node.types[index]!)) : operands;
  return intersection(cx, kept, siteIn(env, node));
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
      const spread = spreadOf(type);
      if (!spread || (spread[0]?.isSpread && typeNode.type !== "TSInferType"))
        return obstacle(withoutBrand(type), siteIn(env, element), "a spread of this type");
      elements.push(...spread);
    } else if (named.type === "TSOptionalType" || (named as t.TSNamedTupleMember).optional) {
      elements.push({ type: definedPart(cx, type), form: "optional" });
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
