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
import { collection, invalid, keywordVariant, mapOf, opaque, withReadonly, type Keyword, type Ty } from "./ty.js";

const BOXES = new Map<string, Keyword>([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["Object", "object"],
]);

const BUILTIN_CLASS = /^(?:Date|URL|Uint8Array|Buffer|String|Number|Boolean|Object|(?:Readonly)?(?:Array|Set|Map))$/;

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

  const ownPath = entity?.kind === "binding" ? entity.binding.path : path;
  const globalPath = ownPath[0] === "globalThis" && ownPath.length > 1 ? ownPath.slice(1) : ownPath;
  const name = globalPath.join(".");
  const builtin = builtinType(cx, name, () => argumentNodes.map((node) => evaluate(cx, node, env)), site);
  if (builtin) return builtin;
  const global =
    cx.resolver.inScope(cx.prelude, globalPath, "type", site) ?? cx.resolver.global(globalPath, "type", site);
  if (global) return typeOfEntity(cx, global, name, argumentNodes, env, site);
  if (env.scope === cx.prelude) return invalid(problem("unsupported-type", site, "what awaiting this object gives"));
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

/** Undefined if the engine has no type of this name. `@types/node` adds to some, which must not hide them. */
export function builtinType(cx: TypeContext, name: string, getArguments: () => Ty[], site: Site): Ty | undefined {
  const withArguments = (count: number, make: (...types: Ty[]) => Ty): Ty => {
    const types = getArguments();
    return types.length === count
      ? make(...types)
      : invalid(problem("type-arguments", site, name, `${count}`, types.length));
  };
  if (BOXES.has(name)) return keywordVariant(BOXES.get(name)!, name);
  if (name === "Symbol") return opaque("symbol", site, {});
  if (CASE_CHANGES.has(name)) return withArguments(1, (type) => changeCase(cx, name, type!, site));
  const mutable = name.replace(/^Readonly(?=.)/, "");
  if (mutable === "Map")
    return withArguments(2, (keyType, value) => withReadonly(mapOf(keyType!, value!), mutable !== name));
  if (mutable === "Array" || mutable === "Set")
    return withArguments(1, (element) =>
      withReadonly(collection(mutable === "Set" ? "set" : "array", element!), mutable !== name),
    );
  if (!ENGINE_CLASSES.has(name)) return undefined;
  const given = getArguments();
  // Only what a promise holds is ever looked at, so the others do not count as generic.
  return cx.conventions.engineType(
    opaque("foreign", site, { name, arguments: given }, name === "Promise" ? given : []),
  );
}
