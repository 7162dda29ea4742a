// Small questions about Babel's nodes.
import type * as t from "@babel/types";

const NONE: readonly never[] = [];

/** `["a", "b"]` for `a.b`, in a type or an expression. */
export function namePath(node: t.Node): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return append(namePath(node.left), node.right.name);
  if (node.type === "MemberExpression") return append(namePath(node.object), keyName(node.property, node.computed));
  return undefined;
}

function append(path: string[] | undefined, name: string | undefined): string[] | undefined {
  return path && name !== undefined ? [...path, name] : undefined;
}

/** The name of a member, unless it takes evaluation. A private name keeps its `#`. */
export function keyName(key: t.Node, isComputed?: boolean | null): string | undefined {
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** The expression without `as`, `satisfies` and `!`. */
export function withoutTypeSyntax(node: t.Node): t.Node {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return withoutTypeSyntax(node.expression);
    default:
      return node;
  }
}

export function isConstAssertion(node: t.Node): boolean {
  if (node.type === "TSSatisfiesExpression") return isConstAssertion(node.expression);
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return false;
  return node.typeAnnotation.type === "TSTypeReference" && namePath(node.typeAnnotation.typeName)?.[0] === "const";
}

/** The type after a node's colon. */
export function annotatedType(node: t.Node | undefined): t.TSType | undefined {
  const { typeAnnotation, returnType } = (node ?? {}) as { typeAnnotation?: t.Node; returnType?: t.Node };
  const annotation = typeAnnotation ?? returnType;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

export function typeArgumentsOf(node: t.Node): t.TSType[] {
  const { typeParameters, superTypeParameters } = node as { typeParameters?: t.Node; superTypeParameters?: t.Node };
  const list = superTypeParameters ?? typeParameters;
  return list?.type === "TSTypeParameterInstantiation" ? list.params : [];
}

export function typeParametersOf(node: t.Node): readonly t.TSTypeParameter[] {
  const { typeParameters } = node as { typeParameters?: t.Node };
  return typeParameters?.type === "TSTypeParameterDeclaration" ? typeParameters.params : NONE;
}

export function decoratorsOf(node: t.Node): readonly t.Decorator[] {
  return (node as { decorators?: t.Decorator[] }).decorators ?? NONE;
}

export function isFunction(node: t.Node): node is t.Function {
  return "params" in node && "body" in node;
}

/** The names that a parameter or a pattern binds. */
export function boundNames(node: t.Node | null | undefined): string[] {
  if (node?.type === "Identifier") return [node.name];
  if (node?.type === "ArrayPattern") return node.elements.flatMap(boundNames);
  if (node?.type === "ObjectPattern") return node.properties.flatMap(boundNames);
  if (node?.type === "ObjectProperty") return boundNames(node.value);
  if (node?.type === "AssignmentPattern") return boundNames(node.left);
  if (node?.type === "TSParameterProperty") return boundNames(node.parameter);
  return node?.type === "RestElement" ? boundNames(node.argument) : [];
}

/** Whether a name is the value of a variable, rather than a key, a label, an import or a part of a type. */
export function isValueUse(node: t.Node, parent: t.Node): boolean {
  if (/^(?:TS(?!As|Satisfies|NonNull|Instantiation)|Import|Export[SN])/.test(parent.type)) return false;
  const { key, property, label, id, computed } = parent as unknown as Record<string, unknown>;
  return node !== label && node !== id && (!!computed || (node !== key && node !== property));
}
