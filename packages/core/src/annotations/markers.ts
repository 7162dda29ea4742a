// The types that modelwire exports, and the engine's classes that it reads by itself.
import type * as t from "@babel/types";
import { ENGINE_CLASSES } from "../basics/engine.js";
import { problem, siteOf, type Site } from "../diagnostics/problem.js";
import { BUILTIN_NAMES, BUILTINS, type Builtin, type BuiltinName } from "../model/builtins.js";
import { codeOf } from "../parse/source-file.js";
import { valueDeclaration } from "../resolve/scope.js";
import { valueOf } from "../resolve/values.js";
import type { TypeContext } from "../types/context.js";
import { siteIn, type Environment } from "../types/environment.js";
import { evaluate } from "../types/evaluate.js";
import { invalid, keyword, measure, opaque, siteKey } from "../types/ty.js";
import type { ForeignTy, Keyword, Ty, WrapperTy } from "../types/ty.js";
import { resolveQuery } from "../types/typeof.js";
import { resolved } from "../types/unwrap.js";
import type { AdapterOption } from "./options.js";

/** `Using<T, typeof adapter>`, or with no adapter `Provided<T>`. */
export type ServedTy = WrapperTy & { adapter?: AdapterOption };

function marked(name: BuiltinName, site: Site): Ty {
  const { value } = BUILTINS[name];
  const base = ENGINE_CLASSES.has(value)
    ? opaque("foreign", site, { name: value, arguments: [] })
    : keyword(value as Keyword);
  return { kind: "marker", name, base, key: `builtin ${name}`, parameters: [], size: 1 };
}

export function engineType(type: ForeignTy): Ty {
  const name = BUILTIN_NAMES.find((own) => BUILTINS[own].value === type.name && !BUILTINS[own].marker);
  return name ? marked(name, type.site) : type;
}

export function exportedType(
  cx: TypeContext,
  name: string,
  argumentNodes: t.TSType[],
  env: Environment,
  site: Site,
): Ty {
  const builtin = BUILTIN_NAMES.find((own) => BUILTINS[own].marker === name);
  if (builtin) return marked(builtin, site);
  if (name === "JsonValue") return keyword("unknown");
  if (name !== "Using" && name !== "Provided") return invalid(problem("no-json-form", site, name));
  const count = name === "Using" ? 2 : 1;
  if (argumentNodes.length !== count)
    return invalid(problem("type-arguments", site, name, `${count}`, argumentNodes.length));
  const base = evaluate(cx, argumentNodes[0]!, env);
  if (name === "Provided") return { kind: "wrapper", base, ...measure("provided", [base]) };

  const query = argumentNodes[1]!;
  const entity = query.type === "TSTypeQuery" ? resolveQuery(cx, query.exprName, env, siteIn(env, query)) : undefined;
  if (entity?.kind === "problem") return invalid(entity.problem);
  const value = entity?.kind === "binding" ? valueOf(cx, entity.binding) : undefined;
  if (!value || entity?.kind !== "binding")
    return invalid(problem("unreachable-adapter", siteIn(env, query), `\`${codeOf(env.scope.file, query)}\``));
  const { node, scope } = valueDeclaration(entity.binding);
  const adapter = {
    value: { ...value, members: [...value.members, ...entity.rest] },
    expression: { node: (query as t.TSTypeQuery).exprName, scope: env.scope },
  };
  const label = `using ${siteKey(siteOf(scope.file, node))} ${entity.rest}`;
  return { kind: "wrapper", base, adapter, ...measure(label, [base]) } as ServedTy;
}

/** The type without `Using` and `Provided`, but with a marker such as `Int`. */
export function unserved(ty: Ty): Ty {
  const target = resolved(ty);
  return target.kind === "wrapper" ? unserved(target.base) : target;
}

/** The entry of a marker, or of a keyword. */
export function builtinOf(ty: Ty): Builtin | undefined {
  return ty.kind === "marker" || ty.kind === "keyword" ? BUILTINS[ty.name as BuiltinName] : undefined;
}
