// Which of a class's fields are properties, and how an instance is made.
import type * as t from "@babel/types";
import { ownAnnotations } from "../annotations/classes.js";
import { annotated } from "../annotations/members.js";
import { problem, type Problem } from "../diagnostics/problem.js";
import { keyName } from "../parse/syntax.js";
import { someNode } from "../parse/walk.js";
import { classInfo, constructorOf, type ClassInfo, type Field } from "../types/classes.js";
import { remember } from "../types/context.js";
import { environmentOf } from "../types/declarations.js";
import { siteIn } from "../types/environment.js";
import type { ClassTy } from "../types/ty.js";
import type { Context } from "./context.js";
import { matchParameters, type Argument, type Slot } from "./parameters.js";

export interface Making {
  slots: Slot[];
  factory?: string;
  isFactoryPrivate: boolean;
  arguments: Argument[];
  problems: Problem[];
}

export function slotsOf(cx: Context, type: ClassTy): Making {
  return remember(cx, "slots", type, () => {
    const info = classInfo(cx, type);
    const [factory, second] = ownAnnotations(cx, type).factories;
    const holder = factory ? info : constructorHolder(info);
    const method = factory ?? (holder && constructorOf(holder.declaration.node));
    const slots = info.fields.map((field): Slot => ({
      field: annotated(cx, type, field),
      isTaken: false,
      assigned: "always",
      languageDefault: field.initializer,
    }));
    const making: Making = {
      slots,
      factory: factory && keyName(factory.key, factory.computed),
      isFactoryPrivate: factory?.key.type === "PrivateName",
      arguments: [],
      problems: [],
    };
    if (second)
      making.problems.push(problem("duplicate-constructor", siteIn(info.env, second.key), info.type.declared.name));
    if (factory?.async)
      making.problems.push(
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
      making.arguments = matchParameters(cx, { slots, problems: making.problems, holder, env, method });
    }
    making.slots = slots.filter((slot) => isProperty(slot, info, making.problems));
    return making;
  });
}

/** The nearest class with a constructor that does more than pass its arguments on. */
function constructorHolder(info: ClassInfo | undefined): ClassInfo | undefined {
  if (!info) return undefined;
  const parameters = constructorOf(info.declaration.node)?.params;
  return parameters && !(parameters[0]?.type === "RestElement" && info.base) ? info : constructorHolder(info.base);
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
  if (field.isHashPrivate || (!field.isPublic && field.form === "accessor")) return isTaken;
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
  const isAssignment = (node: t.Node): boolean => {
    const target = node.type === "AssignmentExpression" && node.operator === "=" ? node.left : undefined;
    return (
      target?.type === "MemberExpression" &&
      target.object.type === "ThisExpression" &&
      keyName(target.property, target.computed) === field.name
    );
  };
  return someNode(body, isAssignment) || isSetByConstructor(info.base, field);
}
