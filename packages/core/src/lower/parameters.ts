// Matches the parameters of a constructor or a factory to the fields of its class.
import type * as t from "@babel/types";
import { mergeAnnotations } from "../annotations/annotation.js";
import { ownAnnotations } from "../annotations/classes.js";
import type { Annotated } from "../annotations/members.js";
import { problem, type Problem } from "../diagnostics/problem.js";
import type { Property } from "../model/model.js";
import { annotatedType, boundNames, keyName, namePath } from "../parse/syntax.js";
import { UNDEFINED, type Expression } from "../resolve/constants.js";
import { parameterParts, type ClassInfo, type Field } from "../types/classes.js";
import { siteIn, type Environment } from "../types/environment.js";
import { evaluate } from "../types/evaluate.js";
import { relate } from "../types/relation/relate.js";
import { shapeOf } from "../types/shapes.js";
import type { Ty } from "../types/ty.js";
import { orUndefined, resolved, without } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { assignmentAfter, type Handover } from "./handover.js";

export interface Slot {
  field: Annotated<Field>;
  isTaken: boolean;
  assigned: Property["assigned"];
  /** What the class gives the property when it gets no value. */
  languageDefault?: Expression;
}

/** A field, nothing, or an object of fields. */
export type Argument = Slot | undefined | { name: string; slot: Slot }[];

/** What is being matched. Matching marks the slots that are taken, and adds to the problems. */
export interface Matching {
  slots: Slot[];
  problems: Problem[];
  /** The class that declares the constructor or the factory. */
  holder: ClassInfo;
  method: t.Function;
  env: Environment;
}

/** A parameter, or a member of an object parameter. */
interface Receiver {
  name: string;
  node: t.Node;
  type?: Ty;
  isOptional: boolean;
  initializer?: t.Expression;
}

export function matchParameters(cx: Context, matching: Matching): Argument[] {
  const matched = matching.method.params
    .filter(({ type }) => type !== "RestElement")
    .map((node) => matchParameter(cx, matching, node));
  return matched.slice(0, matched.findLastIndex((argument) => argument !== undefined) + 1);
}

function matchParameter(cx: Context, matching: Matching, node: t.Node): Argument {
  const { target, initializer, isOptional } = parameterParts(node);
  const name = namePath(target)?.[0] ?? "[…]";
  // A parameter property is its own field, so there is no type to compare.
  if (node.type === "TSParameterProperty" && slotFor(matching.slots, name))
    return take(cx, matching, { parameter: node }, { name, node, type: undefined, isOptional, initializer });
  const typeNode = annotatedType(target);
  const type = typeNode && evaluate(cx, typeNode, matching.env);
  const present = type && without(cx, type, "undefined", "null");
  const receivers = slotFor(matching.slots, name) ? [] : objectReceivers(cx, target, present);
  if (target.type !== "ObjectPattern" && !carriesProperties(matching, receivers, present, isOptional)) {
    return take(cx, matching, { parameter: node }, { name, node, type, isOptional, initializer });
  }
  return receivers.flatMap((receiver) => {
    const slot = take(cx, matching, { parameter: node, member: receiver.name }, receiver);
    return slot ? [{ name: receiver.name, slot }] : [];
  });
}

/** A collaborator such as `logger?: Logger` does not, though one of its members may share a property's name. */
function carriesProperties(
  { slots, holder }: Matching,
  receivers: Receiver[],
  type: Ty | undefined,
  isOptional: boolean,
): boolean {
  const target = type && resolved(type);
  if (target?.kind === "class" && target.key !== holder.type.key) return false;
  const isMatched = ({ name }: Receiver): boolean => !!slotFor(slots, name);
  return (
    receivers.some(isMatched) &&
    (!isOptional || receivers.every((receiver) => receiver.isOptional || isMatched(receiver)))
  );
}

function take(
  cx: Context,
  { slots, problems, holder, method, env }: Matching,
  given: Handover,
  receiver: Receiver,
): Slot | undefined {
  const refuse = (code: "unmatched-parameter" | "parameter-type"): undefined => {
    if (!receiver.isOptional) problems.push(problem(code, siteIn(env, receiver.node), receiver.name));
  };
  const slot = slotFor(slots, receiver.name);
  if (!slot) return refuse("unmatched-parameter");
  const isPlain = receiver.node.type !== "TSParameterProperty";
  if (isPlain) slot.field = completedBy(cx, receiver, slot.field, holder);
  const { options } = slot.field.annotation;
  if (options.ignore && !options.default) return refuse("unmatched-parameter");
  if (isPlain && !accepts(cx, receiver, slot.field)) return refuse("parameter-type");

  slot.isTaken = true;
  slot.assigned = assignmentAfter(cx, holder, method, given, slot.field);
  // A default may name another parameter, which hides any constant of that name.
  const unknown = { node: UNDEFINED, scope: env.scope };
  const locals = receiver.initializer && new Map(method.params.flatMap(boundNames).map((name) => [name, unknown]));
  if (receiver.initializer) slot.languageDefault = { node: receiver.initializer, scope: env.scope, locals };
  else if (!receiver.isOptional) slot.languageDefault = undefined;
  return slot;
}

/** A field takes its parameter's annotation too, and its type if it shows none. */
function completedBy(cx: Context, receiver: Receiver, field: Annotated<Field>, holder: ClassInfo): Annotated<Field> {
  const annotation = ownAnnotations(cx, holder.type).members.get(receiver.node);
  const type = (): Ty => {
    const own = field.type();
    return own.kind === "invalid" && own.problem.code === "missing-type" ? (receiver.type ?? own) : own;
  };
  return { ...field, type, annotation: annotation ? mergeAnnotations(field.annotation, annotation) : field.annotation };
}

/** `x` takes `x`; else a backing field that is annotated; else the getter `x`; else `_x` or `#x`. */
function slotFor(slots: Slot[], name: string): Slot | undefined {
  const own = slots.find(({ field }) => field.name === name);
  if (own && own.field.form !== "getter") return own;
  const backing = slots.filter(
    ({ field }) => field.name === `_${name}` || (field.isHashPrivate && field.name === `#${name}`),
  );
  const annotated = backing.find(({ field }) => field.annotation.site && !field.annotation.options.ignore);
  return annotated ?? own ?? backing.at(-1);
}

function objectReceivers(cx: Context, target: t.Node, type: Ty | undefined): Receiver[] {
  const members = type && shapeOf(cx, type)?.members;
  const pattern = target.type === "ObjectPattern" ? target.properties : [];
  const named = new Map(
    pattern.flatMap((entry) =>
      entry.type === "ObjectProperty" ? [[keyName(entry.key, entry.computed) ?? "", entry] as const] : [],
    ),
  );
  const takesAll = target.type !== "ObjectPattern" || pattern.some((entry) => entry.type === "RestElement");
  const names = new Set([...named.keys(), ...(takesAll ? (members ?? []).map(({ name }) => name) : [])]);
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

function accepts(cx: Context, receiver: Receiver, field: Annotated<Field>): boolean {
  if (!receiver.type) return true;
  const mayBeAbsent = field.isOptional && !field.annotation.options.default;
  const given = orUndefined(field.type(), mayBeAbsent);
  return relate(cx, given, orUndefined(receiver.type, receiver.isOptional)).verdict !== "no";
}
