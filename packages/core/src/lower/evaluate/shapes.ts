// The members of interfaces and object types.
import type * as t from "@babel/types";
import { problem, textAt, type Site } from "../../diagnostics/problem.js";
import { descriptionOf } from "../../parse/doc-comments.js";
import { annotatedType, keyName, namePath } from "../../parse/syntax.js";
import type { Binding } from "../../resolve/scope.js";
import { annotationOf, mergeAnnotations } from "../annotations/annotation.js";
import { constantOf } from "../annotations/constants.js";
import { inheritable, INTERFACE, PROPERTY, type ModelOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { wiresOf } from "../definitions/enums.js";
import { symbolBrandOf } from "./brands.js";
import { publicShape } from "./class-members.js";
import { environmentOf, holdDeclarations, instantiate } from "./declarations.js";
import { argumentsOf, obstacle, siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import {
  invalid,
  literal,
  measure,
  siteKey,
  type Declared,
  type Member,
  type ObjectTy,
  type Shape,
  type Ty,
} from "./ty.js";
import { typeOfName } from "./typeof.js";
import { alternatives, aliasChain, isSymbol, resolved } from "./unwrap.js";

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
  const { key, parameters, size } = measure(`${label} ${siteKey(site)}`, parts);
  const held = (): Shape => {
    cx.sources.hold(site.file);
    return compute();
  };
  return {
    kind: "object",
    site,
    parts,
    key,
    parameters,
    size,
    shape: () => cx.cache.memo("shape", key, held, () => circularShape(site, "This type")),
  };
}

function circularShape(site: Site, name: string): Shape {
  return { ...emptyShape(), faults: [invalid(problem("circular-type", site, name))] };
}

export function objectLiteral(cx: Context, node: t.TSTypeLiteral, env: Environment): Ty {
  return anonymousObject(cx, "object", siteIn(env, node), argumentsOf(env), () => {
    const shape = shapeOfSignatures(cx, node.members, env);
    const { isAlias, options } = env.owner ?? {};
    const given = options?.();
    const model = given && inheritable(given);
    const members = shape.members.map((member) => ({ ...member, model, isInline: !isAlias }));
    return { ...shape, members, options: isAlias ? model : undefined };
  });
}

/** The members of an object type or a class, with the options of the aliases that it is known by. */
export function shapeOf(cx: Context, ty: Ty): Shape | undefined {
  const { aliases, target } = aliasChain(ty);
  if (target.kind === "using" || target.kind === "provided" || target.kind === "brand") return shapeOf(cx, target.base);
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
    return isName ? asNamed(shape, alias.declared.name) : shape;
  }, own);
}

/** Members that no annotated model declares take these options. */
function withOptions(shape: Shape, options: ModelOptions): Shape {
  const model = inheritable(options);
  return { ...shape, options, members: shape.members.map((member) => (member.model ? member : { ...member, model })) };
}

type Interface = Declared & { binding: Binding };

export function interfaceShape(cx: Context, self: Ty, declared: Interface): Shape {
  return cx.cache.memo(
    "shape",
    self.key,
    () => declaredShape(cx, self, declared),
    () => circularShape(declared.site, declared.name),
  );
}

function declaredShape(cx: Context, self: Ty, declared: Interface): Shape {
  holdDeclarations(cx, declared.binding);
  const bases: Shape[] = [];
  const bodies: Shape[] = [];
  const instance = (): Ty => instantiate(cx, declared.binding, declared.arguments, declared.site);
  const owner = { isAlias: false, options: () => shapeOf(cx, instance())?.options };
  let options: ModelOptions | undefined;
  for (const declaration of declared.binding.declarations) {
    const { node } = declaration;
    if (node.type !== "TSInterfaceDeclaration") continue;
    const env = { ...environmentOf(declaration, declared.arguments, self), owner };
    bases.push(...(node.extends ?? []).map((heritage) => baseShape(cx, heritage, env)));
    const annotation = annotationOf(cx, { ...declaration, path: declared.binding.path }, INTERFACE);
    if (annotation.site) options = { ...options, ...annotation.options };
    const body = shapeOfSignatures(cx, node.body.body, env);
    body.faults.push(...annotation.problems.map((fault) => invalid(fault)));
    bodies.push({ ...body, mentionsThis: THIS_TYPE.test(textAt(siteIn(env, node.body))) });
  }
  const named = { ...asNamed([...bases, ...bodies].reduce(extended), declared.name), options: undefined };
  const inherited = bases.filter((base) => base.options).map((base) => inheritable(base.options));
  return options || inherited.length > 0 ? withOptions(named, Object.assign({}, ...inherited, options)) : named;
}

/** Prose in a comment may match too, which only costs time. */
const THIS_TYPE = /[:<|&([]\s*this\b|,\s*this\s*[>\],[]/;

function baseShape(cx: Context, heritage: t.Node, env: Environment): Shape {
  const base = evaluate(cx, heritage, env);
  const shape = shapeOf(cx, base);
  if (!shape) {
    const fault = obstacle(resolved(base), siteIn(env, heritage), "an interface that extends this type");
    return { ...emptyShape(), faults: [fault] };
  }
  const isInterface = base.kind === "object" && !!base.declared?.binding;
  return isInterface && shape.mentionsThis && shape.faults.every(({ brand }) => brand)
    ? declaredShape(cx, env.self!, base.declared as Interface)
    : shape;
}

/** A generated client asks thousands of times for the shape that lists all its schemas. */
const namedShapes = new WeakMap<Shape, Map<string, Shape>>();

function asNamed(shape: Shape, ownerName: string): Shape {
  const known = namedShapes.get(shape) ?? new Map<string, Shape>();
  if (!known.has(ownerName)) {
    const members = shape.members.map((member) => ({
      ...member,
      ownerName: member.ownerName ?? ownerName,
      isInline: false,
    }));
    namedShapes.set(shape, known.set(ownerName, { ...shape, members }));
  }
  return known.get(ownerName)!;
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
  return {
    members: [...members.values()],
    indexes: [...indexes.values()],
    faults: [...base.faults, ...own.faults],
    mentionsThis: base.mentionsThis || own.mentionsThis,
  };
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

/** What `keyof` gives for a key that is no plain name. The user's code spells a computed key as a value, so it is data. */
export function keyOf(
  cx: Context,
  { key, computed }: { key: t.Node; computed?: boolean | null },
  env: Environment,
): Pick<Member, "keyType" | "dataKey"> {
  if (key.type === "NumericLiteral") return { keyType: literal(key.value) };
  const keyType = computed && namePath(key) ? resolved(typeOfName(cx, key, env, siteIn(env, key))) : undefined;
  return keyType?.kind === "literal" ? { keyType, dataKey: String(wiresOf(keyType)[0]) } : {};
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
      if (node.optional) continue;
      const fault = problem("no-json-form", site, "A property whose key is not a constant string");
      shape.faults.push(invalid(fault, { brand: symbolBrandOf(cx, node, env) }));
      continue;
    }
    if (node.type === "TSMethodSignature" && node.kind === "set") continue;
    const type = (): Ty => {
      if (node.type === "TSMethodSignature" && node.kind !== "get")
        return invalid(problem("no-json-form", site, "A method"), { isFunction: true });
      return typeNode ? evaluate(cx, typeNode, env) : invalid(problem("missing-type", site, name));
    };
    const annotation = annotationOf(cx, { node, scope, path: [name] }, PROPERTY);
    const { keyType, dataKey } = keyOf(cx, node, env);
    members.set(name, {
      name,
      type,
      isOptional: !!node.optional,
      site,
      annotation,
      // Every field is there from the start, which makes the copies that operators take much quicker.
      model: undefined,
      isInline: false,
      ownerName: undefined,
      keyType,
      dataKey,
      description: () => descriptionOf(scope.file, node),
    });
  }
  shape.members = [...members.values()];
  return shape;
}
