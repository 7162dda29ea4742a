// Follows type syntax to the members that it declares. It evaluates nothing, so it may find too few, never a wrong one.
import type * as t from "@babel/types";
import type { ModelMember, Position } from "../../model/members.js";
import { annotatedType, keyName, namePath, typeArgumentsOf } from "../../parse/syntax.js";
import { walk } from "../../parse/walk.js";

/** A node, and the file that it is in. */
export interface Located<Node extends t.Node = t.Node> {
  node: Node;
  file: string;
}

/** The declarations of a name, as the place `from` sees it. A value is looked for only in sources, which is cheaper. */
export type LookUp = (from: Located, path: string[], meaning: "type" | "value") => Located[];

export interface DeclaredMember extends Located {
  name: string;
  kind: ModelMember["kind"];
}

/** Operators whose result has no members but those of their first argument. */
const TRANSPARENT = new Set(
  "Partial Required Readonly Pick Omit NonNullable Promise Awaited Array ReadonlyArray".split(" "),
);

export function positionOf({ node, file }: Located): Position {
  return { file, offset: node.start! };
}

/** The name that a node declares as a member of a class, an interface or an object type. */
export function asMember({ node, file }: Located): DeclaredMember | undefined {
  if (node.type === "TSParameterProperty") {
    const target = node.parameter.type === "AssignmentPattern" ? node.parameter.left : node.parameter;
    return target.type === "Identifier" ? { node, file, name: target.name, kind: "field" } : undefined;
  }
  if (!("key" in node) || node.type.startsWith("Object") || node.type === "ImportAttribute") return undefined;
  const name = keyName(node.key, "computed" in node && node.computed);
  const form = "kind" in node ? node.kind : undefined;
  if (name === undefined || name.startsWith("#") || form === "constructor") return undefined;
  const isAccessor = form === "get" || form === "set" || node.type === "ClassAccessorProperty";
  return { node, file, name, kind: isAccessor ? "accessor" : form === "method" ? "method" : "field" };
}

export function constructorParameters({ body }: t.Class): t.Node[] {
  return body.body.flatMap((node) => (node.type === "ClassMethod" && node.kind === "constructor" ? node.params : []));
}

/** The annotation of a member or a parameter. */
export function declaredType(node: t.Node | undefined): t.TSType | undefined {
  if (node?.type === "TSParameterProperty") return declaredType(node.parameter);
  return annotatedType(node?.type === "AssignmentPattern" ? node.left : node);
}

/** Without those that it inherits. */
export function ownMembers({ node, file }: Located): DeclaredMember[] {
  const nodes =
    node.type === "ClassDeclaration"
      ? [...constructorParameters(node), ...node.body.body]
      : node.type === "TSInterfaceDeclaration"
        ? node.body.body
        : node.type === "TSTypeLiteral"
          ? node.members
          : [];
  return nodes.flatMap((member) => asMember({ node: member, file }) ?? []);
}

/** The members of a type or a declaration, with those that it inherits. An array stands for its elements. */
export function membersOf(type: Located, lookUp: LookUp, seen: Set<t.Node> = new Set()): DeclaredMember[] {
  if (seen.has(type.node)) return [];
  seen.add(type.node);
  return [...ownMembers(type), ...sourcesOfMembers(type, lookUp).flatMap((next) => membersOf(next, lookUp, seen))];
}

function sourcesOfMembers(type: Located, lookUp: LookUp): Located[] {
  const { node, file } = type;
  const here = (nodes: readonly t.Node[]): Located[] => nodes.map((next) => ({ node: next, file }));
  switch (node.type) {
    case "TSTypeReference":
    case "TSExpressionWithTypeArguments": {
      const path = namePath(node.type === "TSTypeReference" ? node.typeName : node.expression) ?? [];
      const found = lookUp(type, path, "type");
      return found.length === 0 && TRANSPARENT.has(path.join(".")) ? here(typeArgumentsOf(node).slice(0, 1)) : found;
    }
    case "ClassDeclaration":
      return baseOf({ node, file }, lookUp);
    case "TSInterfaceDeclaration":
      return here(node.extends ?? []);
    case "TSUnionType":
    case "TSIntersectionType":
      return here(node.types);
    case "TSArrayType":
      return here([node.elementType]);
    case "TSTypeAliasDeclaration":
    case "TSParenthesizedType":
      return here([node.typeAnnotation]);
    case "TSTypeOperator":
      return node.operator === "readonly" ? here([node.typeAnnotation]) : [];
    default:
      return [];
  }
}

function baseOf(type: Located<t.Class>, lookUp: LookUp): Located[] {
  const path = type.node.superClass && namePath(type.node.superClass);
  return path ? lookUp(type, path, "value") : [];
}

/** The class, then its ancestors. */
export function lineageOf(type: Located<t.Class>, lookUp: LookUp): Located<t.Class>[] {
  const lineage = [type];
  for (const current of lineage) {
    const base = baseOf(current, lookUp).find(({ node }) => node.type === "ClassDeclaration");
    if (base && !lineage.some(({ node }) => node === base.node)) lineage.push(base as Located<t.Class>);
  }
  return lineage;
}

/** The fields of every type that these fields hold, at any depth. */
export function nestedFields(fields: readonly DeclaredMember[], lookUp: LookUp): DeclaredMember[] {
  const found = new Set(fields);
  const seen = new Set<t.Node>();
  for (const { node: field, file } of found) {
    const type = declaredType(field) ?? ("value" in field ? (field.value as t.Node | null) : undefined);
    walk(type, (node) => {
      const created = node.type === "NewExpression" && namePath(node.callee);
      for (const held of created ? lookUp({ node, file }, created, "value") : [{ node, file }])
        for (const member of membersOf(held, lookUp, seen)) if (member.kind === "field") found.add(member);
    });
  }
  return [...found];
}
