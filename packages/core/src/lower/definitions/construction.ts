// Which of a class's fields are properties, and how an instance is made.
import { problem, type Problem } from "../../diagnostics/problem.js";
import { keyName } from "../../parse/syntax.js";
import type { Context } from "../context.js";
import { classInfo, constructorOf, type ClassInfo, type Field } from "../evaluate/class-members.js";
import { environmentOf } from "../evaluate/declarations.js";
import { siteIn } from "../evaluate/environment.js";
import type { ClassTy } from "../evaluate/ty.js";
import { matchParameters, type Argument, type Slot } from "./parameters.js";

export interface Plan {
  slots: Slot[];
  factory?: string;
  arguments: Argument[];
  problems: Problem[];
}

export function planConstruction(cx: Context, type: ClassTy): Plan {
  return cx.cache.memo("plan", type.key, () => {
    const info = classInfo(cx, type);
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
      plan.arguments = matchParameters(cx, { slots, problems: plan.problems, holder, env }, method.params);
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
