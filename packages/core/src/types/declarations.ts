// A declaration and its type arguments to a type.
import type * as t from "@babel/types";
import type { Address } from "../basics/address.js";
import { MAX_SIZE } from "../basics/budget.js";
import { problem, siteOf, type Site } from "../diagnostics/problem.js";
import { descriptionOf } from "../parse/doc-comments.js";
import { typeParametersOf } from "../parse/syntax.js";
import { enumValues } from "../resolve/constants.js";
import { bindingsNamed, type Binding, type Declaration, type FileScope } from "../resolve/scope.js";
import { collectionBaseOf } from "./collection-base.js";
import { remember, type TypeContext } from "./context.js";
import { emptyEnvironment, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { intersection } from "./intersection.js";
import { interfaceShape, objectLiteral } from "./shapes.js";
import { invalid, literal, measure, siteKey, typeParameter } from "./ty.js";
import type { Declared, EnumTy, LiteralTy, ObjectTy, Shape, Ty } from "./ty.js";

const TYPE_DECLARATIONS = [
  "ClassDeclaration",
  "ClassExpression",
  "TSEnumDeclaration",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "TSTypeParameter",
];

/** A class beats the interface that merges with it. */
export function typeDeclaration(binding: Binding): Declaration | undefined {
  if (binding.declarations.length === 1)
    return TYPE_DECLARATIONS.includes(binding.declarations[0]!.node.type) ? binding.declarations[0] : undefined;
  return TYPE_DECLARATIONS.flatMap((type) => binding.declarations.filter(({ node }) => node.type === type))[0];
}

export function declarationKey(binding: Binding): string {
  const { node, scope } = typeDeclaration(binding)!;
  return siteKey(siteOf(scope.file, node));
}

/** A declaration's own type parameters bound to the arguments, by position. */
export function environmentOf({ node, scope }: Declaration, types: readonly Ty[], self?: Ty): Environment {
  const bind = (env: Environment, { name, constraint }: t.TSTypeParameter, index: number): Environment =>
    types[index] ? withArgument(env, name, types[index], constraint) : env;
  return typeParametersOf(node).reduce(bind, emptyEnvironment(scope, self));
}

/** The declaration with its type parameters left open. */
export function openInstance(cx: TypeContext, binding: Binding): Ty {
  const { node, scope } = typeDeclaration(binding)!;
  const parameters = typeParametersOf(node).map(({ name }, index) =>
    typeParameter(name, `${declarationKey(binding)}#${index}`),
  );
  return instantiate(cx, binding, parameters, siteOf(scope.file, node));
}

export function instantiate(cx: TypeContext, binding: Binding, given: readonly Ty[], use: Site): Ty {
  const declaration = given.length === 0 ? typeDeclaration(binding) : undefined;
  if (!declaration || !isPlain(cx, declaration)) return newInstance(cx, binding, given, use);
  return cx.sources.memo(
    "instance",
    binding,
    () => [declaration.scope.file],
    () => newInstance(cx, binding, given, use),
  );
}

/** At the top level of a file and not generic, so that every use of it gives the same type. */
function isPlain(cx: TypeContext, { node, scope }: Declaration): boolean {
  return !scope.parent && scope !== cx.prelude && typeParametersOf(node).length === 0;
}

/** Changes when another file adds to the declaration, so that nothing which was remembered of the type is used again. */
function mergedKey(binding: Binding): string {
  const { file } = typeDeclaration(binding)!.scope;
  const added = binding.declarations.filter(({ scope }) => scope.file !== file);
  if (added.length === 0) return declarationKey(binding);
  return [declarationKey(binding), ...added.map(({ scope }) => scope.file.serial).sort()].join("+");
}

function newInstance(cx: TypeContext, found: Binding, given: readonly Ty[], use: Site): Ty {
  const isMergeable = found.declarations.some(({ node }) => node.type === "TSInterfaceDeclaration");
  const binding = isMergeable ? cx.resolver.withAugmentations(found) : found;
  const declaration = typeDeclaration(binding);
  if (!declaration) return invalid(problem("unresolved-name", use, binding.name));
  const { node, statement, scope } = declaration;
  if (node.type === "TSTypeParameter") return invalid(problem("free-type-parameter", use, binding.name));

  const parameters = typeParametersOf(node);
  const required = parameters.filter((parameter) => !parameter.default).length;
  if (given.length < required || given.length > parameters.length) {
    const expected = required === parameters.length ? `${required}` : `${required} to ${parameters.length}`;
    return invalid(problem("type-arguments", use, binding.name, expected, given.length));
  }
  const types = [...given];
  for (const parameter of parameters.slice(given.length))
    types.push(evaluate(cx, parameter.default!, environmentOf(declaration, types)));
  const { key, parameters: open, size } = measure(mergedKey(binding), types);
  if (size > MAX_SIZE) return { ...invalid(problem("infinite-type", use, binding.name)), parameters: open };

  const site = siteOf(scope.file, (node as t.ClassDeclaration).id ?? node);
  const declared = {
    name: binding.name,
    site,
    arguments: types,
    binding,
    address: addressOf(cx, binding, declaration),
    description: () => descriptionOf(scope.file, node, statement),
  };
  const base = node.type === "TSInterfaceDeclaration" ? collectionBaseOf(cx, binding) : undefined;
  const target = (): Ty => {
    const env = environmentOf(declaration, types);
    if (base) return brandedCollection(cx, base, node as t.TSInterfaceDeclaration, env);
    return evaluate(cx, (node as t.TSTypeAliasDeclaration).typeAnnotation, { ...env, owner: type });
  };
  const circular = (): Ty => invalid(problem("circular-type", site, binding.name));
  let type: Ty;
  if (node.type === "ClassDeclaration") {
    type = { kind: "class", declared, key, parameters: open, size };
  } else if (node.type === "TSEnumDeclaration") {
    const members = (): Ty[] => remember(cx, "members", type, () => enumMembers(cx, type as EnumTy, declaration));
    type = { kind: "enum", declared, key, parameters: open, size, members };
  } else if (base || node.type === "TSTypeAliasDeclaration") {
    type = {
      kind: "alias",
      declared,
      key,
      parameters: open,
      size,
      target: () => remember(cx, "target", type, target, circular),
    };
  } else {
    const shape = (): Shape => interfaceShape(cx, type as ObjectTy);
    type = { kind: "object", form: "interface", declared, site, parts: types, key, parameters: open, size, shape };
  }
  return type;
}

function brandedCollection(cx: TypeContext, base: t.Node, { body }: t.TSInterfaceDeclaration, env: Environment): Ty {
  const collection = evaluate(cx, base, env);
  if (body.body.length === 0) return collection;
  return intersection(cx, [collection, objectLiteral(cx, body, body.body, env)], siteIn(env, body));
}

function enumMembers(cx: TypeContext, type: EnumTy, owner: Declaration): Ty[] {
  const binding = type.declared.binding!;
  return enumValues(cx, binding).map(({ name, value, node, scope }) => {
    if (value === undefined)
      return invalid(problem("computed-enum-member", siteOf(scope.file, node), `${binding.name}.${name}`));
    return {
      ...(literal(value) as LiteralTy),
      key: `${type.key}.${name}=${value}`,
      member: { name, declaration: { node, scope }, owner, enum: type },
    };
  });
}

function addressOf(cx: TypeContext, binding: Binding, declaration: Declaration): Declared["address"] {
  const { scope } = declaration;
  if (scope.isLocal || scope === cx.prelude) return undefined;
  const address: Address = { file: scope.file.path, path: binding.path, properties: [] };
  // Two blocks of one file can each have a private declaration of one name.
  return !scope.parent || bindingAt(cx.sources.of(address.file), address.path)?.declarations.includes(declaration)
    ? address
    : undefined;
}

export function bindingAt(file: FileScope, path: readonly string[]): Binding | undefined {
  return bindingsNamed(file, path.at(-1)!).find(
    (binding) => binding.path.join() === path.join() && typeDeclaration(binding),
  );
}
