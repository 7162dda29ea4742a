// A class with subtypes: they are found across the project, and told apart by their labels.
import { classModel, isModel, ownOptions } from "../annotations/classes.js";
import { literalKey } from "../basics/literals.js";
import { problem, type Site } from "../diagnostics/problem.js";
import type { Body, SubtypeCase, TypeModel } from "../model/model.js";
import { mayUseApi } from "../resolve/usage.js";
import { valueOf } from "../resolve/values.js";
import { baseOf, classDeclaration } from "../types/classes.js";
import { declarationKey, openInstance } from "../types/declarations.js";
import type { ClassTy, Ty } from "../types/ty.js";
import { exactReference, labelsUnder, sharedExactBody } from "./classes.js";
import type { Context } from "./context.js";
import { addProblems, type Use } from "./findings.js";
import { lowerType } from "./lower-type.js";
import { linked } from "./references.js";
import { asSubtypeOf } from "./subtype-arguments.js";

export const MAY_EXTEND: RegExp = /^(?=[^]*?\bclass\b)[^]*?\bextends\b/;

/** The annotated classes of a file, with their parameters open. */
export function modelsIn(cx: Context, path: string): ClassTy[] {
  return cx.cache.memo("models", path, () => {
    const classes = mayUseApi(cx.sources, path) ? cx.sources.of(path).classes : [];
    return classes
      .map(({ binding }) => openInstance(cx, binding))
      .filter((type): type is ClassTy => type.kind === "class" && isModel(cx, type));
  });
}

/** Nearest first, with the type arguments that the class gives them. */
export function ancestorsOf(cx: Context, type: ClassTy): ClassTy[] {
  const ancestors: ClassTy[] = [];
  for (let base = baseOf(cx, type); base?.kind === "class"; base = baseOf(cx, base)) {
    const { binding } = base.declared;
    if (ancestors.some((other) => other.declared.binding === binding)) break;
    ancestors.push(base);
  }
  return ancestors;
}

/** The annotated classes below each class, by its declaration. */
function descendantsByBase(cx: Context, label: string, files: () => readonly string[]): Map<string, ClassTy[]> {
  return cx.cache.memo("descendants", label, () => {
    const index = new Map<string, ClassTy[]>();
    for (const model of files().flatMap((path) => modelsIn(cx, path))) {
      for (const ancestor of ancestorsOf(cx, model)) {
        const key = declarationKey(ancestor.declared.binding);
        if (!index.has(key)) index.set(key, []);
        index.get(key)!.push(model);
      }
    }
    return index;
  });
}

/** Those within `include`; and, so that a base outside it works too, those of its own file or workspace package. */
function descendantsOf(cx: Context, base: ClassTy): ClassTy[] {
  const { project } = cx;
  const { path } = base.declared.site.file;
  const home =
    path.startsWith(`${project.root}/`) && !path.includes("/node_modules/", project.root.length)
      ? undefined
      : project.packageOf(path)?.directory;
  const indexes = [
    descendantsByBase(cx, path, () => [path]),
    descendantsByBase(cx, "", () => project.searchRegistries(MAY_EXTEND)),
    ...(home && !project.root.startsWith(`${home}/`)
      ? [descendantsByBase(cx, home, () => project.search(MAY_EXTEND, {}, home))]
      : []),
  ];
  const all = indexes.flatMap((index) => index.get(declarationKey(base.declared.binding)) ?? []);
  return [...new Map(all.map((model) => [model.key, model])).values()];
}

/** Undefined if the descendant's type arguments rule it out. */
function subtypeOf(cx: Context, descendant: ClassTy, base: ClassTy): Ty | undefined {
  const baseKey = declarationKey(base.declared.binding);
  const open = openInstance(cx, descendant.declared.binding) as ClassTy;
  const passed = ancestorsOf(cx, open).find(({ declared }) => declarationKey(declared.binding) === baseKey)!;
  return asSubtypeOf(cx, open, passed, base);
}

function concreteDescendantsOf(cx: Context, base: ClassTy): ClassTy[] {
  if (classModel(cx, base).roots.length === 0) return [];
  return descendantsOf(cx, base).filter((model) => !classDeclaration(model).node.abstract);
}

/** The subclasses that a value of the class can be read as. */
export function subtypesOf(cx: Context, base: ClassTy): Ty[] {
  return concreteDescendantsOf(cx, base).flatMap((model) => subtypeOf(cx, model, base) ?? []);
}

export function classBody(cx: Context, type: ClassTy, use: Use): Body {
  const { roots } = classModel(cx, type);
  const root = roots.at(-1);
  const isBelowRoot = root?.type.key !== type.key;
  const descendants = concreteDescendantsOf(cx, type);
  if (!root || (descendants.length === 0 && (isBelowRoot || labelsUnder(cx, type, root.key))))
    return sharedExactBody(cx, type, use);

  // The base's own faults count, though its codec is used only if it is a subtype itself.
  const exact = linked(exactReference(cx, type), use);
  const cases = new Map<string, { subtype: SubtypeCase; site: Site }>();
  const add = (model: ClassTy, holder: ClassTy, lower: () => TypeModel): void => {
    const { name, site, binding } = holder.declared;
    const key = declarationKey(binding);
    const labels = labelsUnder(cx, model, root.key) ?? [];
    const isFallback = !!ownOptions(cx, holder).fallback;
    if (!cases.has(key))
      cases.set(key, {
        site,
        subtype: {
          name,
          type: lower(),
          labels,
          isFallback,
          needsLabel: false,
          mayChangeLabel: isFallback,
          classes: [],
          values: [],
          fit: { kind: "anything" },
        },
      });
    const value = valueOf(cx, model.declared.binding);
    if (value) cases.get(key)!.subtype.classes.push(value);
  };
  const isOwnSubtype = !classDeclaration(type).node.abstract && labelsUnder(cx, type, root.key);
  if (isOwnSubtype) add(type, type, () => ({ kind: "pinned", type: exact }));
  for (const model of descendants) {
    const holder = classModel(cx, model).roots[roots.length]?.type ?? model;
    const subtype = subtypeOf(cx, holder, type);
    if (subtype) add(model, holder, () => lowerType(cx, subtype, use));
  }

  if (cases.size === 0) addProblems(use, problem("no-subtypes", type.declared.site, type.declared.name));
  checkCases([...cases.values()], use);
  const subtypes = Array.from(cases.values(), ({ subtype }) => subtype);
  // Where a concrete class in the middle is asked for, no label means that class.
  const isMiddle = isOwnSubtype && isBelowRoot;
  return {
    kind: "subtypes",
    key: root.key,
    chooser: { kind: "class" },
    cases: isMiddle ? subtypes.map((subtype, index) => ({ ...subtype, isFallback: index === 0 })) : subtypes,
  };
}

export function checkCases(cases: { subtype: SubtypeCase; site: Site }[], use: Use): void {
  const owners = new Map<string, string>();
  let fallback: string | undefined;
  for (const { subtype, site } of cases) {
    for (const label of new Set(subtype.labels.map(literalKey))) {
      if (owners.has(label))
        addProblems(use, problem("duplicate-label", site, label, owners.get(label)!, subtype.name));
      owners.set(label, subtype.name);
    }
    if (subtype.isFallback && fallback) addProblems(use, problem("duplicate-fallback", site, fallback, subtype.name));
    if (subtype.isFallback) fallback = subtype.name;
  }
}
