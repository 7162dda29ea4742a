// The types of values: `typeof CONSTANT`, and a field's initialiser.
import type * as t from "@babel/types";
import { problem, siteOf, textAt, type Site } from "../../diagnostics/problem.js";
import { annotatedType, isConstAssertion, namePath, typeArgumentsOf } from "../../parse/syntax.js";
import type { Entity } from "../../resolve/resolver.js";
import type { Declaration, Scope } from "../../resolve/scope.js";
import { annotationOf, noAnnotation, type Annotation } from "../annotations/annotation.js";
import { constantOf } from "../annotations/constants.js";
import { ENUM, ENUM_MEMBER, type EnumOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { valueDeclaration } from "../values.js";
import { instantiate } from "./declarations.js";
import { emptyEnvironment, obstacle, siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { indexedAccess } from "./keys.js";
import { evaluateName } from "./references.js";
import { anonymousObject, emptyShape, keyOf, memberName, shapeOf } from "./shapes.js";
import {
  invalid,
  keyword,
  literal,
  siteKey,
  tuple,
  type Keyword,
  type Member,
  type TupleElement,
  type Ty,
} from "./ty.js";
import { bare } from "./unwrap.js";

export function resolveQuery(cx: Context, name: t.Node, env: Environment, site: Site): Entity {
  if (name.type === "TSImportType")
    return cx.resolver.imported(name.argument.value, name.qualifier ? namePath(name.qualifier)! : [], "value", site);
  const path = namePath(name)!;
  const entity = cx.resolver.inScope(env.scope, path, "value", site) ?? cx.resolver.global(path, "value", site);
  return entity ?? { kind: "problem", problem: problem("unresolved-name", site, path.join(".")) };
}

export function typeOfName(cx: Context, name: t.Node, env: Environment, site: Site): Ty {
  const entity = resolveQuery(cx, name, env, site);
  if (entity.kind === "problem") return invalid(entity.problem);
  const unknown = (): Ty =>
    invalid(
      problem("unsupported-type", site, `\`${textAt(site)}\`: the value needs a type annotation or \`as const\``),
    );
  if (entity.kind !== "binding") return unknown();
  const { binding, rest } = entity;
  const declaration = valueDeclaration(binding);
  const { node, scope } = declaration;
  const compute = (): Ty | undefined => {
    cx.sources.hold(scope.file);
    if (node.type === "ClassDeclaration") return rest.length > 0 ? staticsObject(cx, node, scope) : undefined;
    if (node.type === "TSEnumDeclaration")
      return enumObject(cx, instantiate(cx, binding, [], site), siteOf(scope.file, node));
    const annotated = node.type === "VariableDeclarator" ? annotatedType(node.id) : undefined;
    if (annotated) return evaluate(cx, annotated, emptyEnvironment(scope));
    const value = node.type === "VariableDeclarator" ? node.init : node;
    if (!value) return undefined;
    if (isReassignable(declaration)) return typeOfInitializer(cx, value, emptyEnvironment(scope), false);
    const tag = annotationOf(cx, { ...declaration, path: binding.path }, ENUM);
    return typeOfValue(cx, value, emptyEnvironment(scope), false, tag);
  };
  const type = cx.cache.memo(
    "typeof",
    `${siteKey(siteOf(scope.file, node))} ${rest.length > 0}`,
    compute,
    () => undefined,
  );
  return type ? rest.reduce((owner, member) => indexedAccess(cx, owner, literal(member), site), type) : unknown();
}

function isReassignable({ statement }: Declaration): boolean {
  const variables = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  return variables?.type === "VariableDeclaration" && variables.kind !== "const";
}

/** The type of a field that has only an initialiser. Unless it is readonly, a literal stands for its kind. */
export function typeOfInitializer(cx: Context, node: t.Node, env: Environment, isReadonly: boolean): Ty | undefined {
  const type = typeOfValue(cx, node, env, false);
  if (type?.kind === "keyword" && type.name === "null") return undefined;
  if (type?.kind !== "literal" || isReadonly || node.type === "TSAsExpression") return type;
  // A member of an `as const` object does not widen, in TypeScript either.
  return type.member ? (type.member.enum ?? type) : keyword(typeof type.value as Keyword);
}

/** `owner` is the tag of a constant that serves as an enum. */
function typeOfValue(
  cx: Context,
  node: t.Node,
  env: Environment,
  isConst: boolean,
  owner?: Annotation<EnumOptions>,
): Ty | undefined {
  const site = siteIn(env, node);
  switch (node.type) {
    case "TSAsExpression":
    case "TSTypeAssertion":
      return isConstAssertion(node)
        ? typeOfValue(cx, node.expression, env, true, owner)
        : evaluate(cx, node.typeAnnotation, env);
    case "TSSatisfiesExpression":
      return typeOfValue(cx, node.expression, env, isConst, owner);
    case "CallExpression":
      return namePath(node.callee)?.join(".") === "Object.freeze" && node.arguments[0]
        ? typeOfValue(cx, node.arguments[0], env, true, owner)
        : undefined;
    case "NewExpression": {
      const path = namePath(node.callee);
      const type = path && evaluateName(cx, path, typeArgumentsOf(node), env, site);
      return type?.kind === "invalid" && type.problem.code === "type-arguments" ? undefined : type;
    }
    case "ArrayExpression":
      return isConst ? constTuple(cx, node, env) : undefined;
    case "ObjectExpression":
      return isConst ? constObject(cx, node, env, owner ?? noAnnotation()) : undefined;
    default: {
      const named = namePath(node) && typeOfName(cx, node, env, site);
      if (named && named.kind !== "invalid") return named;
      const value = constantOf(cx, { node, scope: env.scope })?.value;
      if (value === undefined || (typeof value === "object" && value !== null)) return undefined;
      return node.type === "BinaryExpression" ? keyword(typeof value as Keyword) : literal(value);
    }
  }
}

function partOfConst(cx: Context, node: t.Node, env: Environment): Ty {
  return (
    typeOfValue(cx, node, env, true) ??
    invalid(problem("unsupported-type", siteIn(env, node), "the type of this value"))
  );
}

function constTuple(cx: Context, node: t.ArrayExpression, env: Environment): Ty {
  const elements: TupleElement[] = [];
  for (const element of node.elements) {
    if (element?.type !== "SpreadElement") {
      elements.push({ type: element ? partOfConst(cx, element, env) : keyword("undefined"), form: "required" });
      continue;
    }
    const spread = bare(partOfConst(cx, element.argument, env));
    if (spread.kind !== "tuple") return obstacle(spread, siteIn(env, element), "a spread of this value");
    elements.push(...spread.elements);
  }
  return tuple(elements);
}

function constObject(cx: Context, node: t.ObjectExpression, env: Environment, owner: Annotation<EnumOptions>): Ty {
  return anonymousObject(cx, "constant", siteIn(env, node), [], () => {
    const shape = emptyShape();
    const members = new Map<string, Member>();
    for (const property of node.properties) {
      const site = siteIn(env, property);
      const spread =
        property.type === "SpreadElement" ? shapeOf(cx, partOfConst(cx, property.argument, env)) : undefined;
      for (const member of spread?.members ?? []) members.set(member.name, member);
      const name = property.type === "SpreadElement" ? undefined : memberName(cx, property, env);
      if (name === undefined) {
        if (!spread) shape.faults.push(invalid(problem("unsupported-type", site, "the keys of this value")));
        continue;
      }
      const type = (): Ty => {
        const value = partOfConst(cx, property.type === "ObjectProperty" ? property.value : property, env);
        if (value.kind !== "literal" || value.member?.enum) return value;
        const annotation = annotationOf(cx, { node: property, scope: env.scope, path: [name] }, ENUM_MEMBER);
        return { ...value, key: `${siteKey(site)}=${value.key}`, member: { name, annotation, owner } };
      };
      const key = property.type === "SpreadElement" ? undefined : keyOf(cx, property, env);
      members.set(name, { name, type, isOptional: false, site, annotation: noAnnotation(), ...key });
    }
    return { ...shape, members: [...members.values()] };
  });
}

function staticsObject(cx: Context, node: t.Class, scope: Scope): Ty {
  const env = emptyEnvironment(scope);
  return anonymousObject(cx, "statics", siteIn(env, node), [], () => {
    const members = node.body.body.flatMap((field): Member[] => {
      const name = field.type === "ClassProperty" && field.static ? memberName(cx, field, env) : undefined;
      if (name === undefined) return [];
      const { value, readonly } = field as t.ClassProperty;
      const [site, annotated] = [siteIn(env, field), annotatedType(field)];
      const type = (): Ty =>
        (annotated ? evaluate(cx, annotated, env) : value && typeOfInitializer(cx, value, env, !!readonly)) ??
        invalid(problem("missing-type", site, name));
      return [{ name, type, isOptional: false, site, annotation: noAnnotation() }];
    });
    return { ...emptyShape(), members };
  });
}

function enumObject(cx: Context, type: Ty, site: Site): Ty {
  return anonymousObject(cx, "enum", site, [], () => {
    const values = type.kind === "enum" ? type.members() : [];
    const members = values.flatMap((value): Member[] =>
      value.kind === "literal"
        ? [{ name: value.member!.name, type: () => value, isOptional: false, site, annotation: noAnnotation() }]
        : [],
    );
    return { members, indexes: [], faults: values.filter((value) => value.kind === "invalid") };
  });
}
