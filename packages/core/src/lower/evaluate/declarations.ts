// A declaration and its type arguments to a type.
import type * as t from "@babel/types";
import { problem, siteOf, type Site } from "../../diagnostics/problem.js";
import type { Address } from "../../model/model.js";
import { descriptionOf } from "../../parse/doc-comments.js";
import { typeParametersOf } from "../../parse/syntax.js";
import type { Binding, Declaration, FileScope } from "../../resolve/scope.js";
import { annotationOf, noAnnotation } from "../annotations/annotation.js";
import { enumValues } from "../annotations/constants.js";
import { ALIAS, ENUM, ENUM_MEMBER } from "../annotations/options.js";
import type { Context } from "../context.js";
import { collectionBaseOf } from "./collection-base.js";
import { argumentsOf, emptyEnvironment, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { intersection } from "./intersection.js";
import { anonymousObject, interfaceShape, shapeOfSignatures } from "./shapes.js";
import {
  invalid,
  literal,
  measure,
  siteKey,
  type AliasTy,
  type Declared,
  type EnumTy,
  type LiteralTy,
  type ParameterTy,
  type Ty,
} from "./ty.js";

const MAX_SIZE = 100;
const TYPE_DECLARATIONS = [
  "ClassDeclaration",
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
export function openInstance(cx: Context, binding: Binding): Ty {
  const { node, scope } = typeDeclaration(binding)!;
  const parameters = typeParametersOf(node).map(({ name }, index) => {
    const own: ParameterTy[] = [];
    own.push({ kind: "parameter", name, key: `${declarationKey(binding)}#${index}`, parameters: own, size: 1 });
    return own[0]!;
  });
  return instantiate(cx, binding, parameters, siteOf(scope.file, node));
}

export function instantiate(cx: Context, binding: Binding, given: readonly Ty[], use: Site): Ty {
  const declaration = given.length === 0 ? typeDeclaration(binding) : undefined;
  if (!declaration || !isPlain(cx, declaration)) return newInstance(cx, binding, given, use);
  return cx.cache.memo("instance", binding, () => {
    cx.sources.hold(declaration.scope.file);
    return newInstance(cx, binding, given, use);
  });
}

/** At the top level of a file and not generic, so that every use of it gives the same type. */
function isPlain(cx: Context, { node, scope }: Declaration): boolean {
  return !scope.parent && scope !== cx.prelude && typeParametersOf(node).length === 0;
}

/** Changes when another file adds to the declaration, so that nothing which was remembered of the type is used again. */
function mergedKey(binding: Binding): string {
  const { file } = typeDeclaration(binding)!.scope;
  const added = binding.declarations.filter(({ scope }) => scope.file !== file);
  if (added.length === 0) return declarationKey(binding);
  return [declarationKey(binding), ...added.map(({ scope }) => scope.file.serial).sort()].join("+");
}

/** `Sources.hold`, for all the files that declare it. */
export function holdDeclarations(cx: Context, binding: Binding): void {
  for (const { scope } of binding.declarations) cx.sources.hold(scope.file);
}

function newInstance(cx: Context, found: Binding, given: readonly Ty[], use: Site): Ty {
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
  const target = (compute: (env: Environment) => Ty, owner?: Environment["owner"]) => (): Ty =>
    cx.cache.memo(
      "target",
      key,
      () => {
        cx.sources.hold(scope.file);
        // A utility type's own file never changes.
        for (const argument of types)
          if ("declared" in argument && argument.declared) cx.sources.hold(argument.declared.site.file);
        return compute({ ...environmentOf(declaration, types), owner });
      },
      () => invalid(problem("circular-type", site, binding.name)),
    );
  switch (node.type) {
    case "ClassDeclaration":
      return { kind: "class", declared, key, parameters: open, size };
    case "TSEnumDeclaration": {
      const type: EnumTy = {
        kind: "enum",
        declared,
        key,
        parameters: open,
        size,
        members: () => cx.cache.memo("members", key, () => enumMembers(cx, type, binding)),
      };
      return type;
    }
    case "TSTypeAliasDeclaration": {
      let known: ReturnType<AliasTy["annotation"]> | undefined;
      const annotation: AliasTy["annotation"] = () =>
        (known ??= annotationOf(cx, { node, statement, scope, path: binding.path }, ALIAS));
      const owner = { isAlias: true, options: () => annotation().site && annotation().options };
      return {
        kind: "alias",
        declared,
        key,
        parameters: open,
        size,
        target: target((env) => evaluate(cx, node.typeAnnotation, env), owner),
        annotation,
      };
    }
    default: {
      const collection = collectionBaseOf(cx, binding);
      if (collection)
        return {
          kind: "alias",
          declared,
          key,
          parameters: open,
          size,
          target: target((env) => brandedCollection(cx, collection, node as t.TSInterfaceDeclaration, env)),
          annotation: noAnnotation,
        };
      const type: Ty = {
        kind: "object",
        declared,
        site,
        parts: types,
        key,
        parameters: open,
        size,
        shape: () => interfaceShape(cx, type, declared),
      };
      return type;
    }
  }
}

function brandedCollection(cx: Context, base: t.Node, { body }: t.TSInterfaceDeclaration, env: Environment): Ty {
  const collection = evaluate(cx, base, env);
  if (body.body.length === 0) return collection;
  const site = siteIn(env, body);
  const brand = anonymousObject(cx, "object", site, argumentsOf(env), () => shapeOfSignatures(cx, body.body, env));
  return intersection(cx, [collection, brand], site);
}

function enumMembers(cx: Context, type: EnumTy, binding: Binding): Ty[] {
  cx.sources.hold(type.declared.site.file);
  const owner = annotationOf(cx, { ...typeDeclaration(binding)!, path: binding.path }, ENUM);
  return enumValues(cx, binding).map(({ name, value, node, scope }) => {
    if (value === undefined)
      return invalid(problem("computed-enum-member", siteOf(scope.file, node), `${binding.name}.${name}`));
    const annotation = annotationOf(cx, { node, scope, path: [...binding.path, name] }, ENUM_MEMBER);
    return {
      ...(literal(value) as LiteralTy),
      key: `${type.key}.${name}=${value}`,
      member: { name, annotation, owner, enum: type },
    };
  });
}

function addressOf(cx: Context, binding: Binding, declaration: Declaration): Declared["address"] {
  const { scope } = declaration;
  if (scope.isLocal || scope === cx.prelude) return undefined;
  const address: Address = { file: scope.file.path, path: binding.path, properties: [] };
  // Two blocks of one file can each have a private declaration of one name.
  return !scope.parent || bindingAt(cx.sources.of(address.file), address.path)?.declarations.includes(declaration)
    ? address
    : undefined;
}

export function bindingAt(file: FileScope, path: readonly string[]): Binding | undefined {
  const name = path.at(-1)!;
  const scopes = [file.scope, ...file.globalBlocks, ...file.moduleBlocks.map(({ module }) => module.scope)];
  for (const scope of path.length === 1 ? scopes : file.namespaceScopes.values()) {
    for (const binding of [scope.bindings.get(name), scope.namespace?.members.get(name)]) {
      if (binding && binding.path.join() === path.join() && typeDeclaration(binding)) return binding;
    }
  }
  return undefined;
}
