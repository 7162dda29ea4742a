// What becomes of a decoded value that a constructor is handed. One that the constructor drops is assigned afterwards.
import type * as t from "@babel/types";
import type { Property } from "../model/model.js";
import { boundNames, isFunction, isValueUse, keyName, namePath, withoutTypeSyntax } from "../parse/syntax.js";
import { walk } from "../parse/walk.js";
import { constantOf } from "../resolve/constants.js";
import { constructorOf, parameterParts, type ClassInfo, type Field } from "../types/classes.js";
import type { ClassTy } from "../types/ty.js";
import type { Context } from "./context.js";

/** The parameter that takes the value, or takes an object with the value as its `member`. */
export interface Handover {
  parameter: t.Node;
  member?: string;
}

type Assigned = Property["assigned"];
type Carriers = Map<string, string | undefined>;

export function assignmentAfter(
  cx: Context,
  holder: ClassInfo,
  method: t.Function,
  given: Handover,
  field: Field,
): Assigned {
  if (field.form === "getter") return "never";
  // A subclass's field is initialised after the base's constructor has run.
  if (isDefinedBy(field, field.owner) && !chainOf(holder).some(({ type }) => type.key === field.owner.key))
    return "always";
  const uses = usesOf(holder, method, given, field);
  if (method.type === "ClassMethod" && method.kind === "constructor") return afterConstructor(cx, holder, uses, field);
  // A factory has no `this` to follow.
  return !uses.reads ? "always" : field.form === "field" ? unlessSet(cx, field, uses) : "never";
}

function afterConstructor(cx: Context, info: ClassInfo, uses: Uses, field: Field): Assigned {
  // A setter may store its value anywhere.
  if (uses.reads && (uses.writes || field.form === "accessor")) return "never";
  const own = info.fields.find(({ name }) => name === field.name);
  const base = uses.toBase && chainOf(info.base).find(({ declaration }) => constructorOf(declaration.node));
  let inBase: Assigned = "always";
  if (base) {
    const method = constructorOf(base.declaration.node)!;
    const parameter = method.params[uses.toBase!.index];
    const isPlain = parameter && parameter.type !== "RestElement";
    const further = isPlain && usesOf(base, method, { parameter, member: uses.toBase!.member }, field);
    inBase = further ? afterConstructor(cx, base, further, field) : unlessSet(cx, field, uses);
    // The definition of a field undoes what the base stored: always with an initialiser, and under some targets without.
    const definer =
      own &&
      chainOf(info)
        .slice(0, chainOf(info).indexOf(base))
        .find(({ type }) => isDefinedBy(own, type));
    if (definer && inBase !== "always") inBase = own.initializer ? "always" : unlessSet(cx, field, uses);
  }
  return inBase === "always" && uses.reads && uses.sharesThis ? unlessSet(cx, field, uses) : inBase;
}

/** The syntax does not tell, so the instance does. A value that differs from the initialiser's counts as set. */
function unlessSet(cx: Context, { initializer, form }: Field, { singlesOut }: Uses): Assigned {
  if (form !== "field" || !initializer) return { unless: undefined };
  if (isEmptyCollection(withoutTypeSyntax(initializer.node))) return { unless: undefined, orEmpty: true };
  const initial = constantOf(cx, initializer);
  if (initial && (typeof initial.value !== "object" || initial.value === null)) return { unless: initial.value };
  // Nor does the instance tell, so the value is trusted only to code that asks for it by name.
  return singlesOut ? { unless: undefined } : "always";
}

function isEmptyCollection(node: t.Node): boolean {
  if (node.type === "NewExpression")
    return node.arguments.length === 0 && ["Map", "Set"].includes(namePath(node.callee)?.join(".") ?? "");
  return node.type === "ArrayExpression"
    ? !node.elements.length
    : node.type === "ObjectExpression" && !node.properties.length;
}

function isDefinedBy({ form, isRetyped, owner }: Field, type: ClassTy): boolean {
  return form === "field" && !isRetyped && owner.key === type.key;
}

function chainOf(info: ClassInfo | undefined): ClassInfo[] {
  return info ? [info, ...chainOf(info.base)] : [];
}

/** What a function does with the value, together with the methods that it calls on `this`. */
interface Uses {
  /** It looks at the value itself, other than to pass it to `super`. */
  reads: boolean;
  /** It gets at the value by itself, and not only as a part of an object. */
  singlesOut: boolean;
  /** It assigns the field. */
  writes: boolean;
  /** It lets other code at the instance. */
  sharesThis: boolean;
  /** The argument of `super` that has the value. */
  toBase?: { index: number; member?: string };
}

function usesOf(info: ClassInfo, start: t.Function, handover: Handover, field: Field): Uses {
  const isOwn = handover.parameter.type === "TSParameterProperty" && handover.member === undefined;
  const isStored = isOwn && boundNames(handover.parameter)[0] === field.name;
  const uses: Uses = { reads: isStored, singlesOut: isStored, writes: isStored, sharesThis: false };
  const seen = new Set<t.Node>();
  const visit = (method: t.Function, given: Handover | undefined): void => {
    if (seen.has(given?.parameter ?? method)) return;
    seen.add(given?.parameter ?? method);
    const carriers = given ? carriersIn(given) : new Map<string, string | undefined>();
    walk(method.body, (node, above) => {
      if (node.type === "ThisExpression") {
        noteThis(node, above, field.name, uses, carriers);
        const called = methodCalledBy(info, above.at(-2));
        if (called) visit(called, undefined);
        else if ((above.at(-2) as t.CallExpression | undefined)?.callee === above.at(-1)) uses.sharesThis = true;
      }
      if (node.type !== "Identifier" || !carriers.has(node.name) || !isValueUse(node, above.at(-1)!)) return;
      const member = carriers.get(node.name);
      const reach = member === undefined ? "value" : reachOf(node, above, member);
      if (!reach) return;
      if (reach === "value" && !(above.at(-1) as t.MemberExpression).computed) uses.singlesOut = true;
      const call = above.findLast(
        (outer) => outer.type === "CallExpression" && (outer.callee.type === "Super" || methodCalledBy(info, outer)),
      ) as t.CallExpression | undefined;
      const index = call?.arguments.findIndex(({ start, end }) => start! <= node.start! && node.end! <= end!) ?? -1;
      // In `super({ label })`, the value is a member again.
      const isWrapped = call && index >= 0 && withoutTypeSyntax(call.arguments[index]!).type === "ObjectExpression";
      const passed = reach === "object" ? member : isWrapped ? field.name : undefined;
      const called = methodCalledBy(info, call);
      if (index >= 0 && !called) uses.toBase = { index, member: passed };
      else if (called?.params[index]) visit(called, { parameter: called.params[index], member: passed });
      else uses.reads = true;
    });
  };
  if (!isStored) visit(start, handover);
  return uses;
}

/** The names that the parameter binds to the value, or with `member` to an object that has it. */
function carriersIn({ parameter, member }: Handover): Carriers {
  const { target } = parameterParts(parameter);
  if (target.type !== "ObjectPattern" || member === undefined)
    return new Map(boundNames(target).map((name) => [name, member]));
  const entry = entryFor(target, member);
  return new Map(boundNames(entry).map((name) => [name, entry!.type === "RestElement" ? member : undefined]));
}

function entryFor({ properties }: t.ObjectPattern, member: string): t.Node | undefined {
  return properties.find((entry) => entry.type === "RestElement" || keyName(entry.key, entry.computed) === member);
}

/** What one use of an object gets at: its `member`, the whole object, or neither. */
function reachOf(use: t.Node, above: readonly t.Node[], member: string): "value" | "object" | undefined {
  const parent = above.at(-1)!;
  const isPassedOn =
    withoutTypeSyntax(parent) !== parent ||
    (parent.type === "LogicalExpression" && (parent.operator !== "&&" || parent.right === use));
  if (isPassedOn) return reachOf(parent, above.slice(0, -1), member);
  if ((parent.type === "MemberExpression" || parent.type === "OptionalMemberExpression") && parent.object === use)
    return (keyName(parent.property, parent.computed) ?? member) === member ? "value" : undefined;
  if (parent.type === "VariableDeclarator" && parent.id.type === "ObjectPattern")
    return entryFor(parent.id, member) && "value";
  const isTest = ("test" in parent && parent.test === use) || /^(?:Unary|Binary|Logical)Expression$/.test(parent.type);
  return isTest ? undefined : "object";
}

function noteThis(use: t.Node, above: readonly t.Node[], name: string, uses: Uses, carriers: Carriers): void {
  const [parent, outer] = [above.at(-1)!, above.at(-2)];
  if (withoutTypeSyntax(parent) !== parent) return noteThis(parent, above.slice(0, -1), name, uses, carriers);
  if (parent.type === "MemberExpression" && parent.object === use) {
    // The target of an assignment, also one that destructures.
    const assignment = above.findLast((node) => node.type === "AssignmentExpression");
    const isTarget =
      assignment &&
      parent.end! <= assignment.left.end! &&
      !(outer?.type === "MemberExpression" && outer.object === parent);
    const key = keyName(parent.property, parent.computed);
    if ((key ?? name) !== name) return;
    if (isTarget && key !== undefined) uses.writes = true;
    // As in `this.tags.push(…)`, which fills the field without assigning it, or `this[key] = …`, which may miss it.
    else uses.sharesThis = true;
  } else {
    const isCopy = parent.type === "CallExpression" && namePath(parent.callee)?.join(".") === "Object.assign";
    const holdsValue = (source: t.Node): boolean =>
      source.type === "ObjectExpression"
        ? source.properties.some((entry) => "key" in entry && keyName(entry.key, entry.computed) === name)
        : source.type === "Identifier" && carriers.get(source.name) !== undefined;
    const copiesValue =
      isCopy && parent.arguments[0] === use && parent.arguments.map(withoutTypeSyntax).some(holdsValue);
    uses[copiesValue ? "writes" : "sharesThis"] = true;
  }
}

/** The method of the class that `this.method(…)` calls. */
function methodCalledBy(info: ClassInfo, call: t.Node | undefined): t.Function | undefined {
  const callee = call?.type === "CallExpression" ? call.callee : undefined;
  if (callee?.type !== "MemberExpression" || callee.object.type !== "ThisExpression") return undefined;
  const name = keyName(callee.property, callee.computed);
  return chainOf(info)
    .flatMap(({ declaration }) => declaration.node.body.body)
    .find((node) => isFunction(node) && !node.static && node.kind === "method" && keyName(node.key) === name) as
    | t.Function
    | undefined;
}
