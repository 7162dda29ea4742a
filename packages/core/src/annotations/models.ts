// The options of an object type: from its own tags, and from those of the types that it was made of.
import type { Problem } from "../diagnostics/problem.js";
import { inheritable, type ModelDefaults } from "../model/options.js";
import { remember, type TypeContext } from "../types/context.js";
import type { ObjectTy, Ty } from "../types/ty.js";
import { aliasChain } from "../types/unwrap.js";
import { tagOn } from "./annotation.js";
import { classModel } from "./classes.js";
import { INTERFACE, type ModelOptions } from "./options.js";
import { tagOf } from "./tags.js";

export interface ObjectModel {
  /** Undefined if nothing is annotated. */
  options?: ModelOptions;
  problems: Problem[];
}

const UNANNOTATED: ObjectModel = { problems: [] };

export function objectModel(cx: TypeContext, ty: Ty): ObjectModel {
  const { aliases, target } = aliasChain(ty);
  if ("base" in target) return objectModel(cx, target.base);
  return aliases.reduceRight(
    (inner, alias): ObjectModel => {
      const { site, options, problems } = tagOf(cx, alias);
      return site ? { options: { ...inner.options, ...options }, problems: [...inner.problems, ...problems] } : inner;
    },
    ownModel(cx, target),
  );
}

function ownModel(cx: TypeContext, ty: Ty): ObjectModel {
  if (ty.kind === "object")
    return remember(
      cx,
      "object model",
      ty,
      () => derivedModel(cx, ty),
      () => UNANNOTATED,
    );
  if (ty.kind !== "class") return UNANNOTATED;
  const { options, problems } = classModel(cx, ty);
  return {
    options: options && inheritable(options),
    problems: problems.filter(({ code }) => code !== "misplaced-annotation"),
  };
}

function derivedModel(cx: TypeContext, ty: ObjectTy): ObjectModel {
  const { sources, within } = ty.shape();
  if (within) return { options: within.kind === "alias" ? optionsWithin(cx, within) : undefined, problems: [] };
  const models = sources.map((source) => objectModel(cx, source));
  const tags = (ty.declared?.binding?.declarations ?? [])
    .filter(({ node }) => node.type === "TSInterfaceDeclaration")
    .map((declaration) => tagOn(cx, declaration, INTERFACE));
  // A mapping of a union has no one model to follow.
  const inherited = ty.form === "mapped" && models.length > 1 ? [] : models.flatMap(({ options }) => options ?? []);
  const own = tags.flatMap(({ site, options }) => (site ? options : []));
  return {
    options: inherited.length + own.length > 0 ? Object.assign(inheritable(...inherited), ...own) : undefined,
    problems: [...models, ...tags].flatMap(({ problems }) => problems),
  };
}

/** What a type literal takes from the declaration around it. It keeps that wherever an operator takes it. */
export function optionsWithin(cx: TypeContext, declaration: Ty): ModelDefaults | undefined {
  const tag = declaration.kind === "alias" ? tagOf(cx, declaration) : undefined;
  const options = tag ? tag.site && tag.options : ownModel(cx, declaration).options;
  return options && inheritable(options);
}
