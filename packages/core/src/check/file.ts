// The faults that one file has by itself.
import type { Annotation } from "../annotations/annotation.js";
import { classAnnotations } from "../annotations/classes.js";
import { closest } from "../diagnostics/closest.js";
import { problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import { exactReference } from "../lower/classes.js";
import type { Context } from "../lower/context.js";
import { findingsOf } from "../lower/findings.js";
import { servingAdapter } from "../lower/lower-type.js";
import { registryOptions } from "../lower/registry.js";
import { hasOwnFaults, sharedModelsIn } from "../lower/roots.js";
import { someNode } from "../parse/walk.js";
import { registryImportsIn } from "../resolve/imports.js";
import { usageOf } from "../resolve/usage.js";
import { Faults } from "./report.js";

/** Throws `Faults` if the file cannot be rewritten. */
export function checkFile(cx: Context, path: string): void {
  const problems = problemsOfFile(cx, path);
  if (problems.length > 0) throw new Faults(problems);
  for (const model of sharedModelsIn(cx, path)) {
    const findings = findingsOf(cx, exactReference(cx, model));
    // A custom adapter may serve a class that could have no generated one.
    if (hasOwnFaults(cx, findings) && !servingAdapter(cx, model)) throw new Faults([], [findings]);
  }
}

export function unknownRegistry(cx: Context, name: string, site: Site): Problem {
  return problem("unknown-registry", site, name, closest(name, Object.keys(cx.project.options.registries ?? {})));
}

export function problemsOfFile(cx: Context, path: string): Problem[] {
  const source = cx.sources.of(path);
  const { file } = source.scope;
  if (file.syntaxError) return [file.syntaxError];
  const usage = usageOf(cx.resolver, path);
  const problems = [...usage.problems];
  for (const { binding, declaration } of source.classes) {
    const annotations = classAnnotations(cx, declaration, binding.path);
    problems.push(...annotations.problems, ...annotations.all.flatMap((annotation) => annotation.problems));
  }
  for (const nested of usage.nestedClasses) {
    const { own, all, problems: misplaced } = classAnnotations(cx, nested, nested.path);
    // A mixin's members may be annotated, but the code in an annotation moves to the top level of the file.
    const isOutOfReach = ({ site, exposures }: Annotation<unknown>): boolean =>
      !!site &&
      (!nested.mixinLocals ||
        exposures.some(({ node }) =>
          someNode(node, (part) => part.type === "Identifier" && nested.mixinLocals!.has(part.name)),
        ));
    const site = own.site ?? all.find(isOutOfReach)?.site;
    problems.push(...(site ? [problem("nested-class", site)] : [...misplaced, ...all.flatMap((one) => one.problems)]));
  }
  const packageOf = (inside: string): string | undefined => cx.project.packageOf(inside)?.directory;
  for (const { node, name } of [...registryImportsIn(source), ...registryImportsIn(source, true)]) {
    const options = registryOptions(cx, name);
    if (!options) problems.push(unknownRegistry(cx, name, siteOf(file, node)));
    else if (options.restricted && packageOf(path) !== packageOf(`${cx.project.root}/package.json`))
      problems.push(problem("restricted-registry", siteOf(file, node), node.value));
  }
  return problems;
}
