// The type arguments that a subclass has as a subtype of one instantiation of its base.
import { traverseFast } from "@babel/types";
import { typeParametersOf } from "../../parse/syntax.js";
import type { Context } from "../context.js";
import { isAssignable } from "../evaluate/assignable.js";
import { classDeclaration } from "../evaluate/class-members.js";
import { declarationKey, instantiate } from "../evaluate/declarations.js";
import { obstacle, referenceName } from "../evaluate/environment.js";
import { isKeyword, keyword, type ClassTy, type Ty } from "../evaluate/ty.js";
import { bare, resolved } from "../evaluate/unwrap.js";

/**
 * `Ok<T> extends Result<T>`, as a subtype of `Result<User>`, is `Ok<User>`. `Text extends Field<string>` is no subtype
 * of `Field<number>`, which gives undefined.
 * @param passed The base as the open subclass extends it.
 */
export function asSubtypeOf(cx: Context, open: ClassTy, passed: ClassTy, base: ClassTy): Ty | undefined {
  const { binding, site, arguments: parameters } = open.declared;
  const bound = new Map<string, Ty>();
  for (const [index, pattern] of passed.declared.arguments.entries()) {
    const given = base.declared.arguments[index]!;
    const isFixed = pattern.parameters.length === 0;
    if (isFixed && (isKeyword(bare(pattern), "never", "any", "unknown") || !usesParameter(base, index))) continue;
    if (resolved(pattern).kind !== "parameter" && given.parameters.length > 0)
      return obstacle(given, site, "the subtypes of this type");
    const isWide = isKeyword(bare(given), "any", "unknown");
    if (isFixed ? isAssignable(cx, pattern, given) === false : !bind(pattern, given, bound) && !isWide)
      return undefined;
  }
  if (parameters.length === 0) return open;
  // What the base leaves open takes its default.
  const declarations = typeParametersOf(classDeclaration(open).node);
  const count = parameters.findLastIndex(({ key }, index) => bound.has(key) || !declarations[index]!.default) + 1;
  const types = parameters.slice(0, count).map(({ key }) => bound.get(key) ?? unboundArgument(base));
  return instantiate(cx, binding, types.includes(undefined) ? [] : (types as Ty[]), site);
}

/** Only a base that takes anything says what an unbound parameter is. Otherwise the lack of arguments is an error. */
function unboundArgument({ declared }: ClassTy): Ty | undefined {
  return declared.arguments.find((argument) => isKeyword(bare(argument), "any", "unknown")) && keyword("unknown");
}

/** TypeScript tells instantiations apart only by a parameter that some member mentions. */
function usesParameter(type: ClassTy, index: number): boolean {
  const { node } = classDeclaration(type);
  const { name } = typeParametersOf(node)[index]!;
  let isUsed = false;
  traverseFast(node, (part) => {
    isUsed ||= referenceName(part) === name;
  });
  return isUsed;
}

/** Matches `T[]` with `User[]`. False if the two are not built alike. */
function bind(pattern: Ty, given: Ty, bound: Map<string, Ty>): boolean {
  if (pattern.parameters.length === 0) return true;
  const [outline, actual] = [resolved(pattern), bare(given)];
  if (outline.kind === "parameter") return !!bound.set(outline.key, given);
  const [wanted, found] = [constructionOf(outline), constructionOf(actual)];
  if (wanted.label !== found.label || wanted.parts.length !== found.parts.length) return false;
  return wanted.parts.every((part, index) => bind(part, found.parts[index]!, bound));
}

function constructionOf(ty: Ty): { label: string; parts: readonly Ty[] } {
  if ("declared" in ty && ty.declared?.binding)
    return { label: declarationKey(ty.declared.binding), parts: ty.declared.arguments };
  switch (ty.kind) {
    case "array":
    case "set":
      return { label: ty.kind, parts: [ty.element] };
    case "map":
      return { label: ty.kind, parts: [ty.keyType, ty.value] };
    case "tuple":
      return { label: ty.kind, parts: ty.elements.map(({ type }) => type) };
    case "union":
      return { label: ty.kind, parts: ty.members };
    default:
      return { label: ty.kind, parts: ty.kind === "object" ? ty.shape().indexes.map(({ value }) => value) : [] };
  }
}
