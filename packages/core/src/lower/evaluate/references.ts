// A type's name to the type: a parameter, a declaration, one of our markers, or a built-in.
import type * as t from "@babel/types";
import { problem, type Site } from "../../diagnostics/problem.js";
import type { BuiltinName } from "../../model/model.js";
import { valueKey } from "../../model/types.js";
import { namePath, typeArgumentsOf } from "../../parse/syntax.js";
import type { Entity } from "../../resolve/resolver.js";
import { layersOf } from "../adapter-layers.js";
import type { Context } from "../context.js";
import { valueOf } from "../values.js";
import { instantiate } from "./declarations.js";
import { siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { changeCase, CASE_CHANGES } from "./templates.js";
import { collection, invalid, keyword, measure, type Keyword, type Ty } from "./ty.js";
import { resolveQuery } from "./typeof.js";

function builtins(names: [spelling: string, name: BuiltinName][]): Map<string, Ty> {
  return new Map(names.map(([spelling, name]) => [spelling, { kind: "builtin", name, ...measure(`builtin ${name}`) }]));
}

const MARKERS = builtins([
  ["Int", "int"],
  ["Int8", "int8"],
  ["Int16", "int16"],
  ["Int32", "int32"],
  ["Uint8", "uint8"],
  ["Uint16", "uint16"],
  ["Uint32", "uint32"],
  ["Char", "char"],
  ["BigIntString", "bigintString"],
  ["EpochMillis", "epochMillis"],
  ["EpochSeconds", "epochSeconds"],
]);
const CLASSES = builtins([
  ["Date", "date"],
  ["URL", "url"],
  ["Uint8Array", "bytes"],
]);
const WRAPPERS = new Map<string, Keyword>([
  ["String", "string"],
  ["Number", "number"],
  ["Boolean", "boolean"],
  ["Object", "object"],
]);

const BUILTIN_CLASS = /^(?:Date|URL|Uint8Array|String|Number|Boolean|Object|(?:Readonly)?(?:Array|Set|Map))$/;
const INFERRING_UTILITIES = new Set(["Awaited", "ConstructorParameters", "InstanceType", "Parameters", "ReturnType"]);

export function evaluateName(cx: Context, path: string[], argumentNodes: t.TSType[], env: Environment, site: Site): Ty {
  const argument = path.length === 1 ? env.arguments.get(path[0]!) : undefined;
  if (argument) return argument.type;
  const entity = cx.resolver.inScope(env.scope, path, "type", site);
  if (entity && !addsToBuiltin(cx, entity)) return typeOfEntity(cx, entity, path.join("."), argumentNodes, env, site);

  const globalPath = path[0] === "globalThis" && path.length > 1 ? path.slice(1) : path;
  const name = globalPath.join(".");
  const builtin = builtinType(name, () => argumentNodes.map((node) => evaluate(cx, node, env)), site);
  if (builtin) return builtin;
  // `@types/node` adds to classes such as RegExp, which must not pass for the project's interfaces.
  const isEngineClass = /^[A-Z]\w*$/.test(name) && Object.hasOwn(globalThis, name);
  const global =
    cx.resolver.inScope(cx.prelude, globalPath, "type", site) ??
    (isEngineClass ? undefined : cx.resolver.global(globalPath, "type", site));
  if (global) return typeOfEntity(cx, global, name, argumentNodes, env, site);
  if (INFERRING_UTILITIES.has(name))
    return invalid(problem("unsupported-type", site, `${name}, which needs \`infer\``));
  return invalid(isEngineClass ? problem("no-json-form", site, name) : problem("unresolved-name", site, name), {
    global: name,
  });
}

/** A global `interface Date { … }` is still the built-in class. */
function addsToBuiltin(cx: Context, entity: Entity): boolean {
  if (entity.kind !== "binding") return false;
  const { path, declarations } = entity.binding;
  const { node, scope } = declarations[0]!;
  return node.type === "TSInterfaceDeclaration" && BUILTIN_CLASS.test(path.join(".")) && cx.resolver.isGlobal(scope);
}

export function evaluateImport(cx: Context, node: t.TSImportType, env: Environment, site: Site): Ty {
  const path = node.qualifier ? namePath(node.qualifier)! : [];
  const entity = cx.resolver.imported(node.argument.value, path, "type", site);
  return typeOfEntity(cx, entity, path.join(".") || node.argument.value, typeArgumentsOf(node), env, site);
}

function typeOfEntity(
  cx: Context,
  entity: Entity,
  name: string,
  argumentNodes: t.TSType[],
  env: Environment,
  site: Site,
): Ty {
  if (entity.kind === "problem") return invalid(entity.problem);
  if (entity.kind === "api" && entity.name) return markerType(cx, entity.name, argumentNodes, env, site);
  if (entity.kind !== "binding") return invalid(problem("no-json-form", site, `The module ${name}`));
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

function builtinType(name: string, getArguments: () => Ty[], site: Site): Ty | undefined {
  const withArguments = (count: number, make: (...types: Ty[]) => Ty): Ty => {
    const types = getArguments();
    return types.length === count
      ? make(...types)
      : invalid(problem("type-arguments", site, name, `${count}`, types.length));
  };
  if (CLASSES.has(name)) return CLASSES.get(name);
  if (WRAPPERS.has(name)) return keyword(WRAPPERS.get(name)!);
  if (CASE_CHANGES.has(name)) return withArguments(1, (type) => changeCase(name, type!, site));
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

function markerType(cx: Context, name: string, argumentNodes: t.TSType[], env: Environment, site: Site): Ty {
  if (MARKERS.has(name)) return MARKERS.get(name)!;
  if (name === "JsonValue") return keyword("unknown");
  if (name !== "Using" && name !== "Provided") return invalid(problem("no-json-form", site, name));
  const count = name === "Using" ? 2 : 1;
  if (argumentNodes.length !== count)
    return invalid(problem("type-arguments", site, name, `${count}`, argumentNodes.length));
  const base = evaluate(cx, argumentNodes[0]!, env);
  if (name === "Provided") return { kind: "provided", base, ...measure("provided", [base]) };

  const query = argumentNodes[1]!;
  const entity = query.type === "TSTypeQuery" ? resolveQuery(cx, query.exprName, env, siteIn(env, query)) : undefined;
  if (entity?.kind === "problem") return invalid(entity.problem);
  const value = entity?.kind === "binding" ? valueOf(cx, entity.binding) : undefined;
  if (!value || entity?.kind !== "binding") {
    return invalid(
      problem("unreachable-adapter", siteIn(env, query), `\`${env.scope.file.text.slice(query.start!, query.end!)}\``),
    );
  }
  const named = { node: (query as t.TSTypeQuery).exprName, scope: env.scope };
  const adapter = { ...value, members: [...value.members, ...entity.rest], layers: () => layersOf(cx, named) };
  return { kind: "using", base, adapter, ...measure(`using ${valueKey(adapter)}`, [base]) };
}
