// The type arguments that a subclass has as a subtype of one instantiation of its base.
import { typeParametersOf } from "../parse/syntax.js";
import { someNode } from "../parse/walk.js";
import { classDeclaration } from "../types/classes.js";
import { instantiate } from "../types/declarations.js";
import { obstacle, referenceName } from "../types/environment.js";
import { relate } from "../types/relation/relate.js";
import { isKeyword, keyword, union, type ClassTy, type Ty } from "../types/ty.js";
import { bare, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";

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
    const { verdict, inferred } = relate(cx, pattern, given, pattern.parameters);
    if (verdict === "no" || (!isWide && inferred.size < pattern.parameters.length)) return undefined;
    for (const [key, types] of inferred) bound.set(key, union(types));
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
  return someNode(node, (part) => referenceName(part) === name);
}
