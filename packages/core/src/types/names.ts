// A type's name to the type: a parameter, a declaration, a built-in, or one of the caller's own.
import type * as t from "@babel/types";
import { ENGINE_CLASSES } from "../basics/engine.js";
import { problem, type Site } from "../diagnostics/problem.js";
import { namePath, typeArgumentsOf } from "../parse/syntax.js";
import type { Entity } from "../resolve/resolver.js";
import type { TypeContext } from "./context.js";
import { instantiate } from "./declarations.js";
import type { Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { CASE_CHANGES, changeCase } from "./templates.js";
import { collection, invalid, keyword, measure, opaque, type Keyword, type Ty } from "./ty.js";

const BOXES = new Map<string, Keyword>([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["Object", "object"],
]);

const BUILTIN_CLASS = /^(?:Date|URL|Uint8Array|String|Number|Boolean|Object|(?:Readonly)?(?:Array|Set|Map))$/;
const INFERRING_UTILITIES = new Set(["Awaited", "ConstructorParameters", "InstanceType", "Parameters", "ReturnType"]);

export function evaluateName(
  cx: TypeContext,
  path: string[],
  argumentNodes: t.TSType[],
  env: Environment,
  site: Site,
): Ty {
  const argument = path.length === 1 ? env.arguments.get(path[0]!) : undefined;
  if (argument) return argument.type;
  const entity = cx.resolver.inScope(env.scope, path, "type", site);
  if (entity && !addsToBuiltin(cx, entity)) return typeOfEntity(cx, entity, path.join("."), argumentNodes, env, site);

  const globalPath = path[0] === "globalThis" && path.length > 1 ? path.slice(1) : path;
  const name = globalPath.join(".");
  const builtin = builtinType(cx, name, () => argumentNodes.map((node) => evaluate(cx, node, env)), site);
  if (builtin) return builtin;
  // `@types/node` adds to classes such as RegExp, which must not pass for the project's interfaces.
  if (name === "Symbol") return opaque("symbol", site, {});
  if (ENGINE_CLASSES.has(name)) return cx.conventions.engineType(opaque("foreign", site, { name }));
  const global =
    cx.resolver.inScope(cx.prelude, globalPath, "type", site) ?? cx.resolver.global(globalPath, "type", site);
  if (global) return typeOfEntity(cx, global, name, argumentNodes, env, site);
  if (INFERRING_UTILITIES.has(name))
    return invalid(problem("unsupported-type", site, `${name}, which needs \`infer\``));
  return invalid(problem("unresolved-name", site, name), { global: name });
}

/** A global `interface Date { … }` is still the built-in class. */
function addsToBuiltin(cx: TypeContext, entity: Entity): boolean {
  if (entity.kind !== "binding") return false;
  const { path, declarations } = entity.binding;
  const { node, scope } = declarations[0]!;
  return node.type === "TSInterfaceDeclaration" && BUILTIN_CLASS.test(path.join(".")) && cx.resolver.isGlobal(scope);
}

export function evaluateImport(cx: TypeContext, node: t.TSImportType, env: Environment, site: Site): Ty {
  const path = node.qualifier ? namePath(node.qualifier)! : [];
  const entity = cx.resolver.imported(node.argument.value, path, "type", site);
  return typeOfEntity(cx, entity, path.join(".") || node.argument.value, typeArgumentsOf(node), env, site);
}

function typeOfEntity(
  cx: TypeContext,
  entity: Entity,
  name: string,
  argumentNodes: t.TSType[],
  env: Environment,
  site: Site,
): Ty {
  if (entity.kind === "problem") return invalid(entity.problem);
  if (entity.kind === "api" && entity.name)
    return cx.conventions.exportedType(cx, entity.name, argumentNodes, env, site);
  if (entity.kind !== "binding") return invalid(problem("unsupported-type", site, `the module ${name} as a type`));
  const type = instantiate(
    cx,
    entity.binding,
    argumentNodes.map((node) => evaluate(cx, node, env)),
    site,
  );
  return entity.rest.length === 0 ? type : enumMember(type, entity.rest.join("."), site);
}

function enumMember(type: Ty, name: string, site: Site): Ty {
  if (type.kind !== "enum") return type.kind === "invalid" ? type : invalid(problem("unresolved-name", site, name));
  return (
    type.members().find((member) => member.kind === "literal" && member.member?.name === name) ??
    invalid(problem("unresolved-name", site, name, type.declared.name))
  );
}

function builtinType(cx: TypeContext, name: string, getArguments: () => Ty[], site: Site): Ty | undefined {
  const withArguments = (count: number, make: (...types: Ty[]) => Ty): Ty => {
    const types = getArguments();
    return types.length === count
      ? make(...types)
      : invalid(problem("type-arguments", site, name, `${count}`, types.length));
  };
  if (BOXES.has(name)) return keyword(BOXES.get(name)!);
  if (CASE_CHANGES.has(name)) return withArguments(1, (type) => changeCase(cx, name, type!, site));
  switch (name.replace(/^Readonly(?=.)/, "")) {
    case "Array":
      return withArguments(1, (element) => collection("array", element!));
    case "Set":
      return withArguments(1, (element) => collection("set", element!));
    case "Map":
      return withArguments(2, (keyType, value) => ({
        kind: "map",
        keyType: keyType!,
        value: value!,
        ...measure("map", [keyType!, value!]),
        size: keyType!.size + value!.size,
      }));
    default:
      return undefined;
  }
}
