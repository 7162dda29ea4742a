// Which of a class's fields are properties, and how its constructor or factory takes them.
import type * as t from "@babel/types";
import { problem, type Problem } from "../../diagnostics/problem.js";
import { annotatedType, keyName, namePath } from "../../parse/syntax.js";
import { mergeAnnotations } from "../annotations/annotation.js";
import type { Expression } from "../annotations/constants.js";
import type { Context } from "../context.js";
import { isAssignable } from "../evaluate/assignable.js";
import { constructorOf, parameterParts, type ClassInfo, type Field } from "../evaluate/class-members.js";
import { environmentOf } from "../evaluate/declarations.js";
import { siteIn, type Environment } from "../evaluate/environment.js";
import { evaluate } from "../evaluate/evaluate.js";
import { shapeOf } from "../evaluate/shapes.js";
import { keyword, union, type Ty } from "../evaluate/ty.js";
import { without } from "../evaluate/unwrap.js";

export interface Slot {
  field: Field;
  isTaken: boolean;
  isAssigned: boolean;
  /** What the class gives the property when it gets no value. */
  languageDefault?: Expression;
}

export interface Plan {
  slots: Slot[];
  factory?: string;
  arguments: (Slot | undefined | { name: string; slot: Slot }[])[];
  problems: Problem[];
}

/** A parameter, or a member of the one object parameter. */
interface Receiver {
  name: string;
  node: t.Node;
  type?: Ty;
  isOptional: boolean;
  initializer?: t.Expression;
}

export function planConstruction(cx: Context, info: ClassInfo): Plan {
  return cx.cache.memo(`plan ${info.type.key}`, () => {
    const [factory, second] = info.annotations.factories;
    const holder = factory ? info : constructorHolder(info);
    const method = factory ?? (holder && constructorOf(holder.declaration.node));
    const slots = info.fields.map((field): Slot => ({
      field,
      isTaken: false,
      isAssigned: true,
      languageDefault: field.initializer,
    }));
    const plan: Plan = {
      slots,
      factory: factory && keyName(factory.key, factory.computed),
      arguments: [],
      problems: [],
    };
    if (second)
      plan.problems.push(problem("duplicate-constructor", siteIn(info.env, second.key), info.type.declared.name));
    if (factory?.async)
      plan.problems.push(
        problem(
          "misplaced-annotation",
          siteIn(info.env, factory.key),
          "@JsonConstructor",
          "a static method that is not async",
        ),
      );
    if (holder && method) {
      // A factory's own type parameters stand for the class's.
      const env = factory
        ? environmentOf({ ...info.declaration, node: factory }, info.type.declared.arguments)
        : holder.env;
      plan.arguments = takeArguments(cx, plan, holder, method, env);
    }
    plan.slots = slots.filter((slot) => isProperty(slot, info, plan.problems));
    return plan;
  });
}

/** The nearest class with a constructor that does more than pass its arguments on. */
function constructorHolder(info: ClassInfo | undefined): ClassInfo | undefined {
  if (!info) return undefined;
  const parameters = constructorOf(info.declaration.node)?.params;
  return parameters && !(parameters[0]?.type === "RestElement" && info.base) ? info : constructorHolder(info.base);
}

function takeArguments(
  cx: Context,
  plan: Plan,
  holder: ClassInfo,
  method: t.ClassMethod | t.ClassPrivateMethod,
  env: Environment,
): Plan["arguments"] {
  const take = (receiver: Receiver): Slot | undefined => {
    const slot = slotFor(plan.slots, receiver.name);
    const site = siteIn(env, receiver.node);
    const annotation =
      receiver.node.type === "TSParameterProperty" ? undefined : holder.annotations.members.get(receiver.node);
    if (slot && annotation)
      slot.field = { ...slot.field, annotation: mergeAnnotations(slot.field.annotation, annotation) };
    const { ignore, default: given } = slot?.field.annotation.options ?? {};
    if (!slot || (ignore && !given)) {
      if (!receiver.isOptional) plan.problems.push(problem("unmatched-parameter", site, receiver.name));
      return undefined;
    }
    if (receiver.node.type !== "TSParameterProperty" && !accepts(cx, receiver, slot.field)) {
      if (!receiver.isOptional) plan.problems.push(problem("parameter-type", site, receiver.name));
      return undefined;
    }
    slot.isTaken = true;
    // A subclass's field is initialised after the base's constructor has run.
    slot.isAssigned = slot.field.form === "field" && !slot.field.isRetyped && !isWithin(holder, slot.field);
    if (receiver.initializer) slot.languageDefault = { node: receiver.initializer, scope: env.scope };
    else if (!receiver.isOptional) slot.languageDefault = undefined;
    return slot;
  };

  const parameters = method.params.filter((node) => node.type !== "RestElement");
  const taken = parameters.map((node, index) => {
    const { target, initializer, isOptional } = parameterParts(node);
    const typeNode = annotatedType(target);
    const type = typeNode && evaluate(cx, typeNode, env);
    const name = namePath(target)?.[0];
    const mayBeObject =
      target.type === "ObjectPattern" ||
      (index === 0 && parameters.slice(1).every((other) => parameterParts(other).isOptional));
    const receivers =
      mayBeObject && !(name && slotFor(plan.slots, name)) ? objectReceivers(cx, target, type) : undefined;
    const isMatch =
      receivers &&
      (target.type === "ObjectPattern" || receivers.some((receiver) => slotFor(plan.slots, receiver.name)));
    if (!isMatch) return take({ name: name ?? "[…]", node, type, isOptional, initializer });
    return receivers.flatMap((receiver) => {
      const slot = take(receiver);
      return slot ? [{ name: receiver.name, slot }] : [];
    });
  });
  return taken.slice(0, taken.findLastIndex((argument) => argument !== undefined) + 1);
}

/** `x` takes `x`; else a backing field that is annotated; else the getter `x`; else `_x` or `#x`. */
function slotFor(slots: Slot[], name: string): Slot | undefined {
  const own = slots.find(({ field }) => field.name === name);
  const backing = slots.filter(({ field }) => field.name === `_${name}` || field.name === `#${name}`);
  const annotated = backing.find(({ field }) => field.annotation.site && !field.annotation.options.ignore);
  return own && own.field.form !== "getter" ? own : (annotated ?? own ?? backing.at(-1));
}

function objectReceivers(cx: Context, target: t.Node, type: Ty | undefined): Receiver[] | undefined {
  const members = type && shapeOf(cx, without(type, "undefined", "null"))?.members;
  const pattern = target.type === "ObjectPattern" ? target.properties : [];
  const named = new Map(
    pattern.flatMap((entry) =>
      entry.type === "ObjectProperty" ? [[keyName(entry.key, entry.computed) ?? "", entry] as const] : [],
    ),
  );
  const takesAll = target.type !== "ObjectPattern" || pattern.some((entry) => entry.type === "RestElement");
  const names = new Set([...named.keys(), ...(takesAll ? (members ?? []).map(({ name }) => name) : [])]);
  if (!members && target.type !== "ObjectPattern") return undefined;
  return Array.from(names, (name) => {
    const member = members?.find((candidate) => candidate.name === name);
    const entry = named.get(name);
    const initializer = entry?.value.type === "AssignmentPattern" ? entry.value.right : undefined;
    return {
      name,
      node: entry ?? target,
      type: member?.type(),
      isOptional: !!initializer || !!member?.isOptional,
      initializer,
    };
  });
}

function accepts(cx: Context, receiver: Receiver, field: Field): boolean {
  if (!receiver.type) return true;
  const mayBeAbsent = field.isOptional && !field.annotation.options.default;
  const given = mayBeAbsent ? union([field.type(), keyword("undefined")]) : field.type();
  return (
    isAssignable(cx, given, receiver.isOptional ? union([receiver.type, keyword("undefined")]) : receiver.type) !==
    false
  );
}

function isWithin(info: ClassInfo | undefined, field: Field): boolean {
  return !!info && (info.type.key === field.owner.key || isWithin(info.base, field));
}

function isProperty({ field, isTaken }: Slot, info: ClassInfo, problems: Problem[]): boolean {
  const { site, options } = field.annotation;
  if (field.form === "getter" && !isTaken) {
    if (site && !options.ignore)
      problems.push(
        problem("misplaced-annotation", site, "@Json", "a getter that has a setter, or that the constructor takes"),
      );
    return false;
  }
  if (site) return true;
  if (field.name.startsWith("#") || (!field.isPublic && field.form === "accessor")) return isTaken;
  if (!field.isPublic && field.form === "field") {
    problems.push(problem("private-field", field.site, field.name));
    return false;
  }
  if (field.isReadonly && !isTaken && isSetByConstructor(info, field))
    problems.push(problem("computed-readonly", field.site, field.name));
  return true;
}

function isSetByConstructor(info: ClassInfo | undefined, field: Field): boolean {
  if (!info || field.form === "parameter") return !!info;
  const body = constructorOf(info.declaration.node)?.body;
  const text = body ? info.env.scope.file.code.slice(body.start!, body.end!) : "";
  const assigned = Array.from(text.matchAll(/\bthis\.([\p{ID_Continue}$]+)\s*=(?!=)/gu), ([, name]) => name);
  return assigned.includes(field.name) || isSetByConstructor(info.base, field);
}
