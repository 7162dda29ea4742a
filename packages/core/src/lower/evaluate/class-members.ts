// The fields of a class, with those that it inherits.
import type * as t from "@babel/types";
import { problem, type Problem } from "../../diagnostics/problem.js";
import { descriptionOf } from "../../parse/doc-comments.js";
import { annotatedType, namePath, typeArgumentsOf, withoutTypeSyntax } from "../../parse/syntax.js";
import type { Declaration } from "../../resolve/scope.js";
import { mergeAnnotations, noAnnotation } from "../annotations/annotation.js";
import type { Expression } from "../annotations/constants.js";
import { inheritable, type ModelOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { classAnnotations, type ClassAnnotations } from "./class-annotations.js";
import { declarationKey, environmentOf, holdDeclarations, instantiate, typeDeclaration } from "./declarations.js";
import { siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { memberName, shapeOfSignatures } from "./shapes.js";
import { invalid, type ClassTy, type Member, type Shape, type Ty } from "./ty.js";
import { typeOfInitializer } from "./typeof.js";

export interface Field extends Member {
  /** A `getter` has no setter. */
  form: "parameter" | "field" | "accessor" | "getter";
  isPublic: boolean;
  isReadonly: boolean;
  initializer?: Expression;
  /** It only gives a type, as with `declare`: nothing is initialised. */
  isRetyped?: boolean;
  /** Its type in a subclass, for which `this` then stands. */
  typeIn?(self: ClassTy): Ty;
  /** The class that declares it, last. */
  owner: ClassTy;
}

export interface ClassInfo {
  type: ClassTy;
  declaration: Declaration<t.ClassDeclaration>;
  env: Environment;
  annotations: ClassAnnotations;
  base?: ClassInfo;
  /** Its own options over the inherited ones. Undefined if neither it nor a base is annotated. */
  options?: ModelOptions;
  /** Base first, then parameter properties, then fields. */
  fields: Field[];
  problems: Problem[];
}

export function classDeclaration(type: ClassTy): Declaration<t.ClassDeclaration> {
  return typeDeclaration(type.declared.binding) as Declaration<t.ClassDeclaration>;
}

/** A class of a declaration file has lost its annotations. */
export function isAmbientClass(type: ClassTy): boolean {
  const { node, scope } = classDeclaration(type);
  return scope.file.isDeclaration || !!node.declare;
}

export function ownAnnotations(cx: Context, type: ClassTy): ClassAnnotations {
  return classAnnotations(cx, classDeclaration(type), type.declared.binding.path);
}

export function isModel(cx: Context, type: ClassTy): boolean {
  return !isAmbientClass(type) && !!ownAnnotations(cx, type).own.site;
}

/** Undefined if there is no `extends`. */
export function baseOf(cx: Context, type: ClassTy): Ty | undefined {
  const declaration = classDeclaration(type);
  const { superClass } = declaration.node;
  if (!superClass) return undefined;
  const env = environmentOf(declaration, type.declared.arguments, type);
  const site = siteIn(env, superClass);
  const path = namePath(superClass);
  const entity = path && cx.resolver.inScope(env.scope, path, "type", site);
  if (entity?.kind === "problem" && entity.problem.code !== "unresolved-name") return invalid(entity.problem);
  const types = typeArgumentsOf(declaration.node)
    .slice(0, declaration.node.superTypeParameters ? undefined : 0)
    .map((node) => evaluate(cx, node, env));
  const base = entity?.kind === "binding" ? instantiate(cx, entity.binding, types, site) : undefined;
  if (base?.kind === "invalid" || (base?.kind === "class" && (isAmbientClass(type) || !isAmbientClass(base))))
    return base;
  return invalid(problem("unknown-base", site, type.declared.name));
}

export function classInfo(cx: Context, type: ClassTy): ClassInfo {
  return cx.cache.memo(
    "class",
    type.key,
    () => readClass(cx, type),
    () => ({ ...emptyInfo(cx, type), problems: [problem("circular-type", type.declared.site, type.declared.name)] }),
  );
}

function emptyInfo(cx: Context, type: ClassTy): ClassInfo {
  const declaration = classDeclaration(type);
  const env = environmentOf(declaration, type.declared.arguments, type);
  const annotations = ownAnnotations(cx, type);
  return { type, declaration, env, annotations, base: undefined, options: undefined, fields: [], problems: [] };
}

function readClass(cx: Context, type: ClassTy): ClassInfo {
  holdDeclarations(cx, type.declared.binding);
  const info = emptyInfo(cx, type);
  const { own, problems } = info.annotations;
  const base = baseOf(cx, type);
  if (base?.kind === "class") info.base = classInfo(cx, base);
  info.problems = (base?.kind === "invalid" ? [base.problem] : (info.base?.problems ?? [])).concat(
    own.problems,
    problems,
  );
  if (own.site || info.base?.options) info.options = Object.assign(inheritable(info.base?.options), own.options);
  const model = info.options && inheritable(info.options);
  info.env.owner = { isAlias: false, options: () => classInfo(cx, type).options };

  const fields = new Map<string, Field>();
  for (const field of info.base?.fields ?? []) fields.set(fieldKey(field), inheritedBy(type, field, model));
  for (const field of ownFields(cx, info)) {
    const inherited = fields.get(fieldKey(field));
    if (inherited) field.annotation = mergeAnnotations(inherited.annotation, field.annotation);
    // `declare x: Narrower` leaves the base's initialiser in force.
    if (field.isRetyped) field.initializer ??= inherited?.initializer;
    field.model = inherited?.model ?? model;
    fields.set(fieldKey(field), field);
  }
  info.fields = [...fields.values()];
  return info;
}

function inheritedBy(self: ClassTy, field: Field, model: Field["model"]): Field {
  const { typeIn } = field;
  return { ...field, type: typeIn ? () => typeIn(self) : field.type, model: field.model ?? model };
}

/** What type operators see of a class. */
export function publicShape(cx: Context, type: ClassTy): Shape {
  const info = classInfo(cx, type);
  const { fields, options, problems } = info;
  const isLoneGetter = ({ form, name }: Field): boolean => form === "getter" && !takesParameter(info, name);
  const members = fields.filter((field) => field.isPublic && !isLoneGetter(field));
  const getters = fields.filter((field) => field.isPublic && isLoneGetter(field));
  const faults = problems.filter(({ code }) => code !== "misplaced-annotation").map((fault) => invalid(fault));
  return { members, getters, indexes: [], options: options && inheritable(options), faults };
}

function takesParameter({ declaration, annotations, base }: ClassInfo, name: string): boolean {
  const maker = annotations.factories[0] ?? constructorOf(declaration.node);
  if (!maker) return !!base && takesParameter(base, name);
  return maker.params.some((parameter) => namePath(parameterParts(parameter).target)?.[0] === name);
}

/** Each class of a chain has its own `#x`. */
function fieldKey({ name, owner }: Field): string {
  return name.startsWith("#") ? `${declarationKey(owner.declared.binding)} ${name}` : name;
}

export function constructorOf({ body }: t.Class): t.ClassMethod | undefined {
  return body.body.find(
    (member): member is t.ClassMethod => member.type === "ClassMethod" && member.kind === "constructor",
  );
}

/** A parameter without its modifiers and its default. */
export function parameterParts(node: t.Node): { target: t.Node; initializer?: t.Expression; isOptional: boolean } {
  const inner = node.type === "TSParameterProperty" ? node.parameter : node;
  if (inner.type === "AssignmentPattern") return { target: inner.left, initializer: inner.right, isOptional: true };
  return { target: inner, isOptional: !!(inner as t.Identifier).optional };
}

function ownFields(cx: Context, { type: owner, declaration, env, annotations }: ClassInfo): Field[] {
  const { scope } = env;
  const field = (
    node: t.Node,
    name: string,
    form: Field["form"],
    typeNode: t.Node | undefined,
    value?: t.Node | null,
  ): Field => {
    const { accessibility, readonly, optional, declare } = node as t.ClassProperty;
    const site = siteIn(env, node);
    const typeIn = (self: ClassTy): Ty => {
      const within = self === owner ? env : { ...env, self };
      if (typeNode) return evaluate(cx, typeNode, within);
      const isConstant = !!readonly && form !== "parameter";
      return (
        (value && typeOfInitializer(cx, value, within, isConstant)) || invalid(problem("missing-type", site, name))
      );
    };
    return {
      name,
      type: () => typeIn(owner),
      typeIn,
      site,
      form,
      owner,
      model: undefined,
      isRetyped: !!declare,
      isOptional: !!optional,
      isPublic: !name.startsWith("#") && (accessibility ?? "public") === "public",
      isReadonly: !!readonly,
      initializer: value ? { node: value, scope } : undefined,
      annotation: annotations.members.get(node) ?? noAnnotation(),
      description: () => descriptionOf(scope.file, node),
    };
  };

  const fields: Field[] = [];
  for (const node of constructorOf(declaration.node)?.params ?? []) {
    if (node.type !== "TSParameterProperty") continue;
    const { target, initializer, isOptional } = parameterParts(node);
    const parameter = field(node, namePath(target)![0]!, "parameter", annotatedType(target), initializer);
    parameter.isOptional = isOptional && !initializer;
    fields.push(parameter);
  }
  const members = declaration.node.body.body;
  for (const node of members) {
    if (node.type === "StaticBlock" || node.type === "TSIndexSignature" || node.static) continue;
    const name = memberName(cx, node as t.ClassProperty, env);
    if (name === undefined) continue;
    if (!("kind" in node)) {
      const { value } = node as t.ClassProperty;
      if (value && withoutTypeSyntax(value).type.endsWith("FunctionExpression")) continue;
      fields.push(field(node, name, "field", annotatedType(node), value));
    } else if (node.kind === "get") {
      const setter = members.find(
        (other): other is t.ClassMethod =>
          (other as t.ClassMethod).kind === "set" &&
          !(other as t.ClassMethod).static &&
          memberName(cx, other as t.ClassMethod, env) === name,
      );
      const getter = field(
        node,
        name,
        setter ? "accessor" : "getter",
        annotatedType(node) ?? annotatedType(setter && parameterParts(setter.params[0]!).target),
      );
      fields.push({
        ...getter,
        annotation: mergeAnnotations(getter.annotation, (setter && annotations.members.get(setter)) || noAnnotation()),
      });
    }
  }
  for (const merged of owner.declared.binding.declarations) {
    if (merged.node.type !== "TSInterfaceDeclaration") continue;
    const signatures = merged.node.body.body.filter((signature) => signature.type === "TSPropertySignature");
    for (const member of shapeOfSignatures(cx, signatures, environmentOf(merged, owner.declared.arguments, owner))
      .members) {
      fields.push({ ...member, form: "field", isPublic: true, isReadonly: false, owner, isRetyped: true });
    }
  }
  return fields;
}
