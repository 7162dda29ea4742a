// The members of interfaces and object types.
import type * as t from "@babel/types";
import { problem, type Site } from "../diagnostics/problem.js";
import { annotatedType, keyName, namePath } from "../parse/syntax.js";
import { someNode } from "../parse/walk.js";
import { constantOf } from "../resolve/constants.js";
import { symbolBrandOf } from "./brands.js";
import { shapeWithTwin, twinAt } from "./checker/twins.js";
import { publicShape } from "./classes.js";
import { remember, type TypeContext } from "./context.js";
import { environmentOf } from "./declarations.js";
import { argumentsOf, functionType, obstacle, siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { emptyShape, invalid, isOpaque, literal, measure, siteKey, taken } from "./ty.js";
import type { Member, ObjectTy, Origin, Shape, Ty } from "./ty.js";
import { typeOfName } from "./typeof.js";
import { alternatives, isSymbol, resolved, withoutBrand } from "./unwrap.js";

/** An object type with no declaration of its own. */
export function anonymousObject(
  cx: TypeContext,
  form: ObjectTy["form"],
  site: Site,
  parts: readonly Ty[],
  compute: () => Shape,
): ObjectTy {
  const { key, parameters, size } = measure(`${form} ${siteKey(site)}`, parts);
  const shape = (): Shape => remember(cx, "shape", type, compute, () => circularShape(site, "This type"));
  const type: ObjectTy = { kind: "object", form, site, parts, signatures: undefined, key, parameters, size, shape };
  return type;
}

function circularShape(site: Site, name: string): Shape {
  return { ...emptyShape(), faults: [invalid(problem("circular-type", site, name))] };
}

export function objectLiteral(cx: TypeContext, node: t.Node, signatures: t.TSTypeElement[], env: Environment): Ty {
  const type = anonymousObject(cx, "object", siteIn(env, node), argumentsOf(env), () => ({
    ...shapeOfSignatures(cx, signatures, env, true),
    within: env.owner,
  }));
  type.signatures = signatures;
  return type;
}

/** The members of an object type or a class. */
export function shapeOf(cx: TypeContext, ty: Ty): Shape | undefined {
  const target = withoutBrand(ty);
  return target.kind === "object" ? target.shape() : target.kind === "class" ? publicShape(cx, target) : undefined;
}

/** The same members, as another type takes them. */
export function takenShape(from: Ty, shape: Shape): Shape {
  return { ...shape, members: shape.members.map((member) => taken(from, member)), sources: [from] };
}

export function interfaceShape(cx: TypeContext, type: ObjectTy): Shape {
  const circular = (): Shape => circularShape(type.site, type.declared!.name);
  const read = (): Shape => {
    const shape = declaredShape(cx, type, type);
    // What it inherits may come from a generic base, whose syntax the checker cannot be asked about.
    const needsTwin = type.parts.length === 0 && shape.sources.length + shape.faults.length > 0;
    return needsTwin ? shapeWithTwin(cx, shape, twinAt(cx, type.site)) : shape;
  };
  return remember(cx, "shape", type, read, circular);
}

/** `self` is what `this` stands for: the interface, or one that extends it. */
function declaredShape(cx: TypeContext, owner: ObjectTy, self: Ty): Shape {
  const { binding, arguments: given } = owner.declared!;
  const bases: Shape[] = [];
  const bodies: Shape[] = [];
  for (const declaration of binding!.declarations) {
    const { node, scope } = declaration;
    if (node.type !== "TSInterfaceDeclaration") continue;
    const env = { ...environmentOf(declaration, given, self), owner };
    bases.push(...(node.extends ?? []).map((heritage) => baseShape(cx, heritage, env)));
    const mayMentionThis = scope.file.code.slice(node.start!, node.end!).includes("this");
    const mentionsThis = mayMentionThis && someNode(node.body, ({ type }) => type === "TSThisType");
    bodies.push({ ...shapeOfSignatures(cx, node.body.body, env), mentionsThis });
  }
  return [...bases, ...bodies].reduce(extended);
}

export function baseShape(cx: TypeContext, heritage: t.Node, env: Environment): Shape {
  const base = evaluate(cx, heritage, env);
  const shape = shapeOf(cx, base);
  if (!shape) {
    const [type, site] = [resolved(base), siteIn(env, heritage)];
    if (isOpaque(type)) return { ...emptyShape(), unnamed: [{ site, type }] };
    return { ...emptyShape(), faults: [obstacle(type, site, "an interface that extends this type")] };
  }
  const isRetyped = base.kind === "object" && base.declared && shape.mentionsThis && shape.faults.length === 0;
  return takenShape(base, isRetyped ? declaredShape(cx, base, env.self!) : shape);
}

/** A member that is declared again keeps its place. */
export function extended(base: Shape, own: Shape): Shape {
  const members = new Map(base.members.map((member) => [member.name, member]));
  for (const member of own.members) members.set(member.name, redeclared(members.get(member.name), member));
  const indexes = new Map([...base.indexes, ...own.indexes].map((index) => [index.keyType.key, index]));
  return {
    members: [...members.values()],
    indexes: [...indexes.values()],
    unnamed: [...base.unnamed, ...own.unnamed],
    sources: [...base.sources, ...own.sources],
    faults: [...base.faults, ...own.faults],
    mentionsThis: base.mentionsThis || own.mentionsThis,
    hasOptionalSymbolKey: base.hasOptionalSymbolKey || own.hasOptionalSymbolKey,
  };
}

export function redeclared<Own extends Member>(earlier: Member | undefined, member: Own): Own {
  return earlier ? { ...member, origin: { kind: "redeclared", members: [earlier, member] } } : member;
}

type Keyed = { key: t.Node; computed?: boolean | null };

/** The name of a member. Undefined for a symbol, or a key that is computed at run time. */
export function memberName(cx: TypeContext, node: Keyed, env: Environment): string | undefined {
  const name = keyName(node.key, node.computed) ?? constantOf(cx, { node: node.key, scope: env.scope })?.value;
  return typeof name === "object" ? undefined : name?.toString();
}

/** What `keyof` gives for a key that is no plain name. */
export function keyTypeOf(cx: TypeContext, { key, computed }: Keyed, env: Environment): Ty | undefined {
  if (key.type === "NumericLiteral") return literal(key.value);
  const keyType = computed && namePath(key) ? resolved(typeOfName(cx, key, env, siteIn(env, key))) : undefined;
  return keyType?.kind === "literal" ? keyType : undefined;
}

export function shapeOfSignatures(
  cx: TypeContext,
  signatures: t.TSTypeElement[],
  env: Environment,
  isInLiteral = false,
): Shape {
  const shape = emptyShape();
  const members = new Map<string, Member>();
  const written: Origin = { kind: "written", isInLiteral, within: env.owner };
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
      shape.unnamed.push({ site, type: functionType(node, env) });
      continue;
    }
    const name = memberName(cx, node, env);
    // An optional symbol key is a brand, and no value needs it.
    if (name === undefined && !node.optional) shape.unnamed.push({ site, brand: symbolBrandOf(cx, node, env) });
    else if (name === undefined) shape.hasOptionalSymbolKey = true;
    if (name === undefined || (node.type === "TSMethodSignature" && node.kind === "set")) continue;
    const type = (): Ty => {
      if (node.type === "TSMethodSignature" && node.kind !== "get") return functionType(node, env);
      return typeNode ? evaluate(cx, typeNode, env) : invalid(problem("missing-type", site, name));
    };
    members.set(name, {
      name,
      type,
      isOptional: !!node.optional,
      site,
      declaration: { node, scope: env.scope },
      keyType: keyTypeOf(cx, node, env),
      origin: node.computed && namePath(node.key) ? { ...written, isComputed: true } : written,
    });
  }
  shape.members = [...members.values()];
  return shape;
}
