// The fields of a class, with those that it inherits.
import type * as t from "@babel/types";
import { problem, type Problem } from "../diagnostics/problem.js";
import { annotatedType, keyName, namePath, typeArgumentsOf, withoutTypeSyntax } from "../parse/syntax.js";
import type { Expression } from "../resolve/constants.js";
import { isLibraryFile } from "../resolve/libraries.js";
import type { Declaration } from "../resolve/scope.js";
import { askChecker } from "./checker/session.js";
import { memberWithTwin, twinAt } from "./checker/twins.js";
import { remember, type TypeContext } from "./context.js";
import { declarationKey, environmentOf, typeDeclaration } from "./declarations.js";
import { siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { classOf } from "./mixins.js";
import { baseShape, memberName, redeclared, shapeOfSignatures } from "./shapes.js";
import { emptyShape, invalid, taken } from "./ty.js";
import type { ClassTy, Member, Origin, Shape, Ty, Written } from "./ty.js";
import { typeOfInitializer } from "./typeof.js";
import { resolved, without } from "./unwrap.js";

export interface Field extends Member {
  /** A `getter` has no setter. */
  form: "parameter" | "field" | "accessor" | "getter";
  /** A `#field`. A quoted name may start with `#` too, and is public. */
  isHashPrivate: boolean;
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
  base?: ClassInfo;
  /** Base first, then parameter properties, then fields. */
  fields: Field[];
  problems: Problem[];
}

export function classDeclaration(type: ClassTy): Declaration<t.ClassDeclaration> {
  return typeDeclaration(type.declared.binding) as Declaration<t.ClassDeclaration>;
}

/** Only its type is declared here, and its code is somewhere else. */
export function isAmbientClass(type: ClassTy): boolean {
  const { node, scope } = classDeclaration(type);
  return scope.file.isDeclaration || !!node.declare;
}

/** Undefined if there is no `extends`. */
export function baseOf(cx: TypeContext, type: ClassTy): Ty | undefined {
  const declaration = classDeclaration(type);
  const { superClass, superTypeParameters } = declaration.node;
  if (!superClass) return undefined;
  const env = environmentOf(declaration, type.declared.arguments, type);
  const site = siteIn(env, superClass);
  const types = superTypeParameters ? typeArgumentsOf(declaration.node).map((node) => evaluate(cx, node, env)) : [];
  const base = classOf(cx, { node: superClass, scope: env.scope, locals: type.locals }, types, site);
  const isInReach = base?.kind === "class" && (isAmbientClass(type) || !isAmbientClass(base) || holdsNoData(cx, base));
  return isInReach || base?.kind === "invalid" ? base : invalid(problem("unknown-base", site, type.declared.name));
}

/** As TypeORM's `BaseEntity`: a package's class that adds only behaviour, and whose constructor needs nothing. */
function holdsNoData(cx: TypeContext, type: ClassTy): boolean {
  const { fields, problems, declaration, base } = classInfo(cx, type);
  const needsArguments = ({ node }: Written): boolean =>
    (node as t.Class).body.body.some(
      (member) =>
        "params" in member &&
        member.kind === "constructor" &&
        member.params.some((one) => one.type !== "RestElement" && !parameterParts(one).isOptional),
    );
  const isData = ({ form, declaration: written, type: typeOf }: Field): boolean =>
    form !== "getter" &&
    (written!.node as t.ClassProperty).accessibility !== "private" &&
    resolved(typeOf()).kind !== "function";
  // A prebuilt model has lost its annotations, and with them any label.
  if (problems.length > 0 || isLibraryFile(cx.project, type.declared.site.file.path) || needsArguments(declaration))
    return false;
  return !fields.some(isData) && (!base || holdsNoData(cx, base.type));
}

export function classInfo(cx: TypeContext, type: ClassTy): ClassInfo {
  const circular = (): ClassInfo => emptyInfo(type, [problem("circular-type", type.declared.site, type.declared.name)]);
  return remember(cx, "class", type, () => readClass(cx, type), circular);
}

function emptyInfo(type: ClassTy, problems: Problem[]): ClassInfo {
  const declaration = classDeclaration(type);
  const env = { ...environmentOf(declaration, type.declared.arguments, type), owner: type };
  return { type, declaration, env, base: undefined, fields: [], problems };
}

function readClass(cx: TypeContext, type: ClassTy): ClassInfo {
  const base = baseOf(cx, type);
  const baseInfo = base?.kind === "class" ? classInfo(cx, base) : undefined;
  const info = emptyInfo(type, base?.kind === "invalid" ? [base.problem] : (baseInfo?.problems ?? []));
  info.base = baseInfo;
  const fields = new Map<string, Field>();
  const isBaseEmpty = baseInfo && isAmbientClass(baseInfo.type) && !isAmbientClass(type);
  for (const field of baseInfo && !isBaseEmpty ? baseInfo.fields : []) {
    const { typeIn } = field;
    fields.set(fieldKey(field), { ...taken(base!, field), type: typeIn ? () => typeIn(type) : field.type });
  }
  const own = ownFields(cx, info);
  for (const field of fieldsOfMergedBases(cx, info))
    if (!fields.has(field.name) && !own.some(({ name }) => name === field.name)) fields.set(field.name, field);
  for (const field of own) {
    const inherited = fields.get(fieldKey(field));
    // `declare x: Narrower` leaves the base's initialiser in force.
    if (field.isRetyped) field.initializer ??= inherited?.initializer;
    fields.set(fieldKey(field), redeclared(inherited, field));
  }
  // What it inherits may come from a generic base, whose syntax the checker cannot be asked about.
  const twin = type.declared.arguments.length > 0 ? undefined : twinAt(cx, type.declared.site);
  const isGeneric = (field: Field): boolean => field.owner.declared.arguments.length > 0 || !!field.owner.locals;
  info.fields = Array.from(fields.values(), (field) =>
    twin && isGeneric(field) ? memberWithTwin(cx, field, twin) : field,
  );
  return info;
}

/** What type operators see of a class. */
export function publicShape(cx: TypeContext, type: ClassTy): Shape {
  const info = classInfo(cx, type);
  const isLoneGetter = ({ form, name }: Field): boolean => form === "getter" && !takesParameter(cx, info, name);
  const { twin } = type;
  const fields = twin ? info.fields.map((field) => memberWithTwin(cx, field, twin)) : info.fields;
  const members = fields.filter((field) => field.isPublic && !isLoneGetter(field));
  const getters = fields.filter((field) => field.isPublic && isLoneGetter(field));
  return { ...emptyShape(), members, getters, faults: info.problems.map((fault) => invalid(fault)) };
}

function takesParameter(cx: TypeContext, { type, declaration, base }: ClassInfo, name: string): boolean {
  const maker = cx.conventions.factoryOf(cx, type) ?? constructorOf(declaration.node);
  if (!maker) return !!base && takesParameter(cx, base, name);
  return maker.params.some((parameter) => namePath(parameterParts(parameter).target)?.[0] === name);
}

/** Each class of a chain has its own `#x`. */
function fieldKey({ name, owner, isHashPrivate }: Field): string {
  return isHashPrivate ? `${declarationKey(owner.declared.binding)} ${name}` : name;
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

const WRITTEN: Origin = { kind: "written" };

function ownFields(cx: TypeContext, { type: owner, declaration, env }: ClassInfo): Field[] {
  const { scope } = env;
  const field = (
    node: t.Node,
    name: string,
    form: Field["form"],
    typeNode: t.Node | undefined,
    value?: t.Node | null,
  ): Field => {
    const { accessibility, readonly, optional, declare, key } = node as t.ClassAccessorProperty;
    const isHashPrivate = key?.type === "PrivateName";
    const site = siteIn(env, node);
    const typeIn = (self: ClassTy): Ty => {
      const within = self === owner ? env : { ...env, self };
      if (typeNode) return evaluate(cx, typeNode, within);
      const isConstant = !!readonly && form !== "parameter";
      const plain = value && typeOfInitializer(cx, value, within, isConstant);
      // The checker would give `null`, `never[]` or `any` for these, and none is what was meant.
      const isVague = value
        ? /^(?:NullLiteral|ArrayExpression)$/.test(value.type) && !(value as t.ArrayExpression).elements?.length
        : form !== "getter" && form !== "accessor";
      const checked = plain || isVague || owner.declared.arguments.length > 0 ? undefined : askChecker(cx, site);
      return plain || checked || invalid(problem("missing-type", site, name));
    };
    return {
      name,
      type: () => typeIn(owner),
      typeIn,
      site,
      form,
      owner,
      isRetyped: !!declare,
      isOptional: !!optional,
      isHashPrivate,
      isPublic: !isHashPrivate && (accessibility ?? "public") === "public",
      isReadonly: !!readonly,
      initializer: value ? { node: value, scope } : undefined,
      declaration: { node, scope },
      keyType: undefined,
      origin: WRITTEN,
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
      fields.push({ ...getter, origin: { kind: "written", setter } });
    }
  }
  for (const { node, env: merged } of mergedInterfaces(owner)) {
    const signatures = node.body.body.filter((signature) => signature.type === "TSPropertySignature");
    fields.push(...shapeOfSignatures(cx, signatures, merged).members.map((member) => mergedField(owner, member)));
  }
  return fields;
}

function mergedInterfaces(type: ClassTy): { node: t.TSInterfaceDeclaration; env: Environment }[] {
  const { binding, arguments: given } = type.declared;
  return binding.declarations.flatMap((declaration) => {
    const { node } = declaration;
    return node.type === "TSInterfaceDeclaration" ? [{ node, env: environmentOf(declaration, given, type) }] : [];
  });
}

function mergedField(owner: ClassTy, member: Member): Field {
  const traits = { isHashPrivate: false, isPublic: true, isReadonly: false, isRetyped: true };
  return { ...member, ...traits, form: "field", owner, initializer: undefined, typeIn: undefined };
}

/** What `interface Pet extends Aged {}` adds to `class Pet`. A base that cannot be read adds to the class's problems. */
function fieldsOfMergedBases(cx: TypeContext, info: ClassInfo): Field[] {
  return mergedInterfaces(info.type).flatMap(({ node, env }) =>
    (node.extends ?? []).flatMap((heritage) => {
      const { members, faults } = baseShape(cx, heritage, env);
      info.problems = [...info.problems, ...faults.map((fault) => fault.problem)];
      const isMethod = (member: Member): boolean =>
        resolved(without(cx, member.type(), "undefined")).kind === "function" ||
        info.declaration.node.body.body.some((own) => "kind" in own && keyName(own.key) === member.name);
      return members.filter((member) => !isMethod(member)).map((member) => mergedField(info.type, member));
    }),
  );
}
