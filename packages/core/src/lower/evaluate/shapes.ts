// The members of interfaces and object types.
import type * as t from "@babel/types";
import { problem, type Site } from "../../diagnostics/problem.js";
import { descriptionOf } from "../../parse/doc-comments.js";
import { annotatedType, keyName } from "../../parse/syntax.js";
import type { Binding } from "../../resolve/scope.js";
import { annotationOf, mergeAnnotations } from "../annotations/annotation.js";
import { constantOf } from "../annotations/constants.js";
import { inheritable, INTERFACE, PROPERTY, type ModelOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { publicShape } from "./class-members.js";
import { environmentOf } from "./declarations.js";
import { argumentsOf, obstacle, siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { invalid, measure, siteKey, type Declared, type Member, type ObjectTy, type Shape, type Ty } from "./ty.js";
import { alternatives, aliasChain, isSymbol } from "./unwrap.js";

export function emptyShape(): Shape {
  return { members: [], indexes: [], faults: [] };
}

/** An object type with no declaration of its own. */
export function anonymousObject(
  cx: Context,
  label: string,
  site: Site,
  parts: readonly Ty[],
  compute: () => Shape,
): ObjectTy {
  const measures = measure(`${label} ${siteKey(site)}`, parts);
  return {
    kind: "object",
    site,
    parts,
    ...measures,
    shape: () => cx.cache.memo(`shape ${measures.key}`, compute, () => circularShape(site, "This type")),
  };
}

export function circularShape(site: Site, name: string): Shape {
  return { ...emptyShape(), faults: [invalid(problem("circular-type", site, name))] };
}

export function objectLiteral(cx: Context, node: t.TSTypeLiteral, env: Environment): Ty {
  return anonymousObject(cx, "object", siteIn(env, node), argumentsOf(env), () => {
    const shape = shapeOfSignatures(cx, node.members, env);
    return { ...shape, members: shape.members.map((member) => ({ ...member, isInline: true })) };
  });
}

/** The members of an object type or a class, with the options of the aliases that it is known by. */
export function shapeOf(cx: Context, ty: Ty): Shape | undefined {
  const { aliases, target } = aliasChain(ty);
  if (target.kind === "using" || target.kind === "provided") return shapeOf(cx, target.base);
  const own = target.kind === "object" ? target.shape() : target.kind === "class" ? publicShape(cx, target) : undefined;
  if (!own) return undefined;
  return aliases.reduceRight((shape, alias) => {
    const { site, options, problems } = alias.annotation();
    if (site)
      return {
        ...withOptions(shape, { ...shape.options, ...options }),
        faults: [...shape.faults, ...problems.map((fault) => invalid(fault))],
      };
    const isName = alias.declared.address && alias.declared.arguments.length === 0;
    return isName ? { ...shape, members: shape.members.map((member) => ({ ...member, isInline: false })) } : shape;
  }, own);
}

/** Members that no annotated model declares take these options. */
function withOptions(shape: Shape, options: ModelOptions): Shape {
  const model = inheritable(options);
  return { ...shape, options, members: shape.members.map((member) => (member.model ? member : { ...member, model })) };
}

export function interfaceShape(cx: Context, self: Ty, declared: Declared & { binding: Binding }): Shape {
  const compute = (): Shape => {
    const bases: Shape[] = [];
    const bodies: Shape[] = [];
    let options: ModelOptions | undefined;
    for (const declaration of declared.binding.declarations) {
      const { node } = declaration;
      if (node.type !== "TSInterfaceDeclaration") continue;
      const env = environmentOf(declaration, declared.arguments, self);
      for (const heritage of node.extends ?? []) {
        const base = evaluate(cx, heritage, env);
        bases.push(
          shapeOf(cx, base) ?? {
            ...emptyShape(),
            faults: [obstacle(aliasChain(base).target, siteIn(env, heritage), "an interface that extends this type")],
          },
        );
      }
      const annotation = annotationOf(cx, { ...declaration, path: declared.binding.path }, INTERFACE);
      if (annotation.site) options = { ...options, ...annotation.options };
      const body = shapeOfSignatures(cx, node.body.body, env);
      bodies.push({ ...body, faults: [...body.faults, ...annotation.problems.map((fault) => invalid(fault))] });
    }
    const inherited = bases.filter((base) => base.options).map((base) => inheritable(base.options));
    const shape = [...bases, ...bodies].reduce(extended);
    const named = {
      ...shape,
      options: undefined,
      members: shape.members.map((member) => ({ ...member, isInline: false })),
    };
    return options || inherited.length > 0 ? withOptions(named, Object.assign({}, ...inherited, options)) : named;
  };
  return cx.cache.memo(`shape ${self.key}`, compute, () => circularShape(declared.site, declared.name));
}

/** A member that is declared again keeps its place, its naming and its annotation. */
function extended(base: Shape, own: Shape): Shape {
  const members = new Map(base.members.map((member) => [member.name, member]));
  for (const member of own.members) {
    const inherited = members.get(member.name);
    const annotation = inherited ? mergeAnnotations(inherited.annotation, member.annotation) : member.annotation;
    members.set(member.name, { ...member, annotation, model: member.model ?? inherited?.model });
  }
  const indexes = new Map([...base.indexes, ...own.indexes].map((index) => [index.keyType.key, index]));
  return { members: [...members.values()], indexes: [...indexes.values()], faults: [...base.faults, ...own.faults] };
}

/** The name of a member. Undefined for a symbol, or a key that is computed at run time. */
export function memberName(
  cx: Context,
  node: { key: t.Node; computed?: boolean | null },
  env: Environment,
): string | undefined {
  const name = keyName(node.key, node.computed) ?? constantOf(cx, { node: node.key, scope: env.scope })?.value;
  return typeof name === "object" ? undefined : name?.toString();
}

export function shapeOfSignatures(cx: Context, signatures: t.TSTypeElement[], env: Environment): Shape {
  const shape = emptyShape();
  const members = new Map<string, Member>();
  const { scope } = env;
  for (const node of signatures) {
    const site = siteIn(env, node);
    const typeNode = annotatedType(node);
    if (node.type === "TSIndexSignature") {
      const value = typeNode ? evaluate(cx, typeNode, env) : invalid(problem("missing-type", site, "[index]"));
      const keyTypes = alternatives(evaluate(cx, annotatedType(node.parameters[0])!, env)).filter(
        (keyType) => !isSymbol(keyType),
      );
      shape.indexes.push(...keyTypes.map((keyType) => ({ keyType, value, site })));
      continue;
    }
    if (node.type !== "TSPropertySignature" && node.type !== "TSMethodSignature") {
      shape.faults.push(invalid(problem("no-json-form", site, "A function"), { isFunction: true }));
      continue;
    }
    const name = memberName(cx, node, env);
    if (name === undefined) {
      // An optional symbol key is a brand, and no value needs it.
      if (!node.optional)
        shape.faults.push(invalid(problem("no-json-form", site, "A property whose key is not a constant string")));
      continue;
    }
    if (node.type === "TSMethodSignature" && node.kind === "set") continue;
    const type = (): Ty => {
      if (node.type === "TSMethodSignature" && node.kind !== "get")
        return invalid(problem("no-json-form", site, "A method"), { isFunction: true });
      return typeNode ? evaluate(cx, typeNode, env) : invalid(problem("missing-type", site, name));
    };
    const annotation = annotationOf(cx, { node, scope, path: [name] }, PROPERTY);
    members.set(name, {
      name,
      type,
      isOptional: !!node.optional,
      site,
      annotation,
      description: () => descriptionOf(scope.file, node),
    });
  }
  return { ...shape, members: [...members.values()] };
}
