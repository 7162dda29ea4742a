// The types of values: `typeof CONSTANT`, and a field's initialiser.
import type * as t from "@babel/types";
import { problem, siteOf, type Site } from "../diagnostics/problem.js";
import { codeOf } from "../parse/source-file.js";
import { annotatedType, isConstAssertion, namePath, typeArgumentsOf } from "../parse/syntax.js";
import { constantOf } from "../resolve/constants.js";
import type { Entity } from "../resolve/resolver.js";
import { valueDeclaration, type Declaration, type Scope } from "../resolve/scope.js";
import type { TypeContext } from "./context.js";
import { instantiate } from "./declarations.js";
import { emptyEnvironment, functionType, obstacle, siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { indexedAccess } from "./keys.js";
import { evaluateName } from "./names.js";
import { anonymousObject, keyTypeOf, memberName, shapeOf } from "./shapes.js";
import { emptyShape, invalid, keyword, literal, siteKey, taken, tuple, withReadonly } from "./ty.js";
import type { Keyword, Member, Origin, TupleElement, Ty } from "./ty.js";
import { bare } from "./unwrap.js";

export function resolveQuery(cx: TypeContext, name: t.Node, env: Environment, site: Site): Entity {
  if (name.type === "TSImportType")
    return cx.resolver.imported(name.argument.value, name.qualifier ? namePath(name.qualifier)! : [], "value", site);
  const path = namePath(name)!;
  const entity = cx.resolver.inScope(env.scope, path, "value", site) ?? cx.resolver.global(path, "value", site);
  return entity ?? { kind: "problem", problem: problem("unresolved-name", site, path.join(".")) };
}

export function typeOfName(cx: TypeContext, name: t.Node, env: Environment, site: Site): Ty {
  const entity = resolveQuery(cx, name, env, site);
  if (entity.kind === "problem") return invalid(entity.problem);
  const unknown = (): Ty =>
    invalid(
      problem(
        "unsupported-type",
        site,
        `\`${codeOf(env.scope.file, site)}\`: the value needs a type annotation or \`as const\``,
      ),
    );
  if (entity.kind !== "binding") return unknown();
  const { binding, rest } = entity;
  const declaration = valueDeclaration(binding);
  const { node, scope } = declaration;
  const compute = (): Ty | undefined => {
    if (node.type === "ClassDeclaration") return rest.length > 0 ? staticsObject(cx, node, scope) : undefined;
    if (node.type === "TSEnumDeclaration")
      return enumObject(cx, instantiate(cx, binding, [], site), siteOf(scope.file, node));
    const overloads = binding.declarations.filter((other) => /Function/.test(other.node.type));
    if (overloads.length > 0)
      return overloads.length === 1 && rest.length === 0 ? functionType(node, emptyEnvironment(scope)) : undefined;
    const annotated = node.type === "VariableDeclarator" ? annotatedType(node.id) : undefined;
    if (annotated) return evaluate(cx, annotated, emptyEnvironment(scope));
    const value = node.type === "VariableDeclarator" ? node.init : node;
    if (!value) return undefined;
    if (isReassignable(declaration)) return typeOfInitializer(cx, value, emptyEnvironment(scope), false);
    return typeOfValue(cx, value, emptyEnvironment(scope), false, declaration);
  };
  const key = `${siteKey(siteOf(scope.file, node))} ${rest.length > 0}`;
  const type = cx.sources.memo(
    "typeof",
    key,
    () => [scope.file],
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
export function typeOfInitializer(
  cx: TypeContext,
  node: t.Node,
  env: Environment,
  isReadonly: boolean,
): Ty | undefined {
  const type = typeOfValue(cx, node, env, false);
  if (type?.kind === "keyword" && type.name === "null") return undefined;
  if (type?.kind !== "literal" || isReadonly || node.type === "TSAsExpression") return type;
  // A member of an `as const` object does not widen, in TypeScript either.
  return type.member ? (type.member.enum ?? type) : keyword(typeof type.value as Keyword);
}

/** `owner` is the constant that has this value. */
function typeOfValue(
  cx: TypeContext,
  node: t.Node,
  env: Environment,
  isConst: boolean,
  owner?: Declaration,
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
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return functionType(node, env);
    case "ArrayExpression":
      return isConst ? constTuple(cx, node, env) : undefined;
    case "ObjectExpression":
      return isConst ? constObject(cx, node, env, owner) : undefined;
    default: {
      const named = namePath(node) && typeOfName(cx, node, env, site);
      if (named && named.kind !== "invalid") return named;
      const value = constantOf(cx, { node, scope: env.scope })?.value;
      if (value === undefined || (typeof value === "object" && value !== null)) return undefined;
      return node.type === "BinaryExpression" ? keyword(typeof value as Keyword) : literal(value);
    }
  }
}

function partOfConst(cx: TypeContext, node: t.Node, env: Environment): Ty {
  return (
    typeOfValue(cx, node, env, true) ??
    invalid(problem("unsupported-type", siteIn(env, node), "the type of this value"))
  );
}

function constTuple(cx: TypeContext, node: t.ArrayExpression, env: Environment): Ty {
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
  return withReadonly(tuple(elements));
}

function constObject(cx: TypeContext, node: t.ObjectExpression, env: Environment, owner: Declaration | undefined): Ty {
  return anonymousObject(cx, "constant", siteIn(env, node), [], () => {
    const shape = emptyShape();
    const members = new Map<string, Member>();
    for (const property of node.properties) {
      const site = siteIn(env, property);
      const from = property.type === "SpreadElement" ? partOfConst(cx, property.argument, env) : undefined;
      const spread = from && shapeOf(cx, from);
      for (const member of spread?.members ?? []) members.set(member.name, taken(from!, member));
      const name = property.type === "SpreadElement" ? undefined : memberName(cx, property, env);
      if (name === undefined) {
        if (!spread) shape.faults.push(invalid(problem("unsupported-type", site, "the keys of this value")));
        continue;
      }
      const type = (): Ty => {
        const value = partOfConst(cx, property.type === "ObjectProperty" ? property.value : property, env);
        if (value.kind !== "literal" || value.member?.enum) return value;
        const declaration = { node: property, scope: env.scope };
        return { ...value, key: `${siteKey(site)}=${value.key}`, member: { name, declaration, owner } };
      };
      const keyed = property as t.ObjectProperty;
      const origin: Origin = { kind: "written", isComputed: keyed.computed && !!namePath(keyed.key) };
      members.set(name, { ...memberOfValue(name, type, site), keyType: keyTypeOf(cx, keyed, env), origin });
    }
    return { ...shape, members: [...members.values()] };
  });
}

function staticsObject(cx: TypeContext, node: t.Class, scope: Scope): Ty {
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
      return [memberOfValue(name, type, site)];
    });
    return { ...emptyShape(), members };
  });
}

function enumObject(cx: TypeContext, type: Ty, site: Site): Ty {
  return anonymousObject(cx, "enum", site, [], () => {
    const values = type.kind === "enum" ? type.members() : [];
    const members = values.flatMap((value): Member[] =>
      value.kind === "literal" ? [memberOfValue(value.member!.name, () => value, site)] : [],
    );
    return { ...emptyShape(), members, faults: values.filter((value) => value.kind === "invalid") };
  });
}

function memberOfValue(name: string, type: () => Ty, site: Site): Member {
  return {
    name,
    type,
    isOptional: false,
    site,
    declaration: undefined,
    keyType: undefined,
    origin: { kind: "written" },
  };
}
