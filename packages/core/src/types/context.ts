import type * as t from "@babel/types";
import type { Site } from "../diagnostics/problem.js";
import type { ResolveContext } from "../resolve/context.js";
import type { Scope } from "../resolve/scope.js";
import type { Environment } from "./environment.js";
import { componentsOf, declaredOf, type ClassTy, type ForeignTy, type Ty, type UnionTy } from "./ty.js";

/** What evaluating a type works with. */
export interface TypeContext extends ResolveContext {
  /** The scope of TypeScript's utility types. */
  prelude: Scope;
  conventions: Conventions;
  /** How often the checker has been turned to, which tells whether a result rests on it. */
  questions: { count: number };
}

/**
 * What the caller knows of types and TypeScript does not. None of it changes which values a type has: it only keeps
 * differences that TypeScript would forget, such as the name of a union that an operator has worked on.
 */
export interface Conventions {
  /** The type that one of the caller's own exports stands for. */
  exportedType(cx: TypeContext, name: string, argumentNodes: t.TSType[], env: Environment, site: Site): Ty;
  /** A class of the engine, with a marker around it if the caller has one for it. */
  engineType(type: ForeignTy): Ty;
  /** In place of `distribute`, for a union whose name matters. */
  distribute(cx: TypeContext, union: Ty, change: (member: Ty) => Ty, keepsMembers: boolean): Ty | undefined;
  /** In place of multiplying an intersection out, where the name of one of its unions matters. */
  intersect(cx: TypeContext, operands: Ty[], site: Site): Ty | undefined;
  /** What is left of a union, under the union's name if that matters. */
  subset(cx: TypeContext, whole: Ty, part: UnionTy): Ty;
  /** The static method through which instances are made, if the constructor is not. */
  factoryOf(cx: TypeContext, type: ClassTy): t.Function | undefined;
  /** Whether it matters which class an instance has, beyond its members. */
  isNominal(cx: TypeContext, type: ClassTy): boolean;
}

/** Remembers a result about a type. `key` must be given if the result depends on more than the type. */
export function remember<T>(
  { sources }: TypeContext,
  topic: string,
  ty: Ty,
  compute: () => T,
  onCycle?: () => T,
  key: string = ty.key,
): T {
  // The arguments count too, since the file of a generic type may never change.
  const files = (): Site["file"][] => {
    if (!ty.twin && declaredOf(ty)?.arguments.length === 0) return filesOf(ty);
    const parts = new Set([ty]);
    for (const part of parts) for (const inner of declaredOf(part)?.arguments ?? componentsOf(part)) parts.add(inner);
    return [...parts].flatMap((part) => (part.twin ? [part.twin.file, ...filesOf(part)] : filesOf(part)));
  };
  return sources.memo(topic, key, files, compute, onCycle);
}

function filesOf(ty: Ty): Site["file"][] {
  const declared = declaredOf(ty);
  if (declared?.binding) return declared.binding.declarations.map(({ scope }) => scope.file);
  const site = declared?.site ?? ("site" in ty ? ty.site : undefined);
  return site ? [site.file] : [];
}

/** Under `exactOptionalPropertyTypes`, `a?: T` does not allow undefined. */
export function hasExactOptionals({ project }: TypeContext): boolean {
  return project.hasExactOptionals();
}
