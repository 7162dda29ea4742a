import type * as t from "@babel/types";
import { problem, siteOf, type Site } from "../diagnostics/problem.js";
import { namePath } from "../parse/syntax.js";
import type { Scope } from "../resolve/scope.js";
import { invalid, isOpaque, opaque, type FunctionTy, type InvalidTy, type ParameterTy, type Ty } from "./ty.js";

/** Where type syntax is evaluated: a scope, and the arguments of the type parameters around it. */
export interface Environment {
  scope: Scope;
  arguments: ReadonlyMap<string, { type: Ty; constraint?: t.TSType | null }>;
  /** What `this` stands for. */
  self?: Ty;
  /** The alias, interface or class in whose declaration the syntax stands. */
  owner?: Ty;
}

const NO_ARGUMENTS: Environment["arguments"] = new Map();

export function emptyEnvironment(scope: Scope, self?: Ty): Environment {
  return { scope, arguments: NO_ARGUMENTS, self, owner: undefined };
}

export function withArgument(env: Environment, name: string, type: Ty, constraint?: t.TSType | null): Environment {
  return { ...env, arguments: new Map(env.arguments).set(name, { type, constraint }) };
}

export function argumentsOf(env: Environment): Ty[] {
  return Array.from(env.arguments.values(), ({ type }) => type);
}

/** The name that a type is written as, if it is nothing but a name. */
export function referenceName(node: t.Node | null | undefined): string | undefined {
  if (node?.type === "TSParenthesizedType") return referenceName(node.typeAnnotation);
  return node?.type === "TSTypeReference" ? namePath(node.typeName)!.join(".") : undefined;
}

/** `referenceName`, if it is that of a type parameter. */
export function parameterName(node: t.Node | undefined, env: Environment): string | undefined {
  const name = referenceName(node);
  return name !== undefined && env.arguments.has(name) ? name : undefined;
}

export function siteIn(env: Environment, node: t.Node): Site {
  return siteOf(env.scope.file, node);
}

/** An operator cannot work on a type parameter, so the declaration gets code for each of its instantiations. */
function needsArguments(parameter: ParameterTy, site: Site): InvalidTy {
  const fault = invalid(problem("free-type-parameter", site, parameter.name), { needsArguments: true });
  return { ...fault, parameters: [parameter] };
}

/** Why an operator cannot work on a type: the type's own fault, an open parameter, or else `what` is beyond us. */
export function obstacle(operand: Ty, site: Site, what: string): InvalidTy {
  // What an operator makes of a global is not that global.
  if (operand.kind === "invalid") return { ...operand, global: undefined };
  if (isOpaque(operand)) return invalid(problem("unsupported-type", site, what), { operand });
  return operand.parameters[0]
    ? needsArguments(operand.parameters[0], site)
    : invalid(problem("unsupported-type", site, what));
}

export function functionType(node: t.Node, env: Environment): FunctionTy {
  return opaque("function", siteIn(env, node), { node, env }, argumentsOf(env));
}
