// What one file asks of the build, and the faults that it has by itself.
import type * as t from "@babel/types";
import { traverseFast } from "@babel/types";
import { problem, siteOf, type Problem } from "../diagnostics/problem.js";
import { registryOptions, unknownRegistry } from "../generate/registry.js";
import { registryNameOf } from "../generate/specifiers.js";
import type { Context } from "../lower/context.js";
import { newUse, type Findings } from "../lower/definitions/findings.js";
import { modelsIn } from "../lower/definitions/hierarchy.js";
import { lowerType } from "../lower/definitions/lower-type.js";
import { isShared } from "../lower/definitions/references.js";
import { classAnnotations } from "../lower/evaluate/class-annotations.js";
import type { FileScope } from "../resolve/scope.js";
import { usageOf } from "../resolve/usage.js";

export function registryImportsIn({ scope }: FileScope): { node: t.StringLiteral; name: string }[] {
  return scope.file.ast.program.body.flatMap((statement) => {
    const node = "source" in statement ? statement.source : undefined;
    const name = node ? registryNameOf(node.value) : undefined;
    return name === undefined ? [] : [{ node: node!, name }];
  });
}

function lazyRegistryImportsIn({ scope: { file } }: FileScope): ReturnType<typeof registryImportsIn> {
  const found: ReturnType<typeof registryImportsIn> = [];
  if (!/\bimport\s*\(\s*["']virtual:/.test(file.code)) return found;
  traverseFast(file.ast, (call) => {
    const node = call.type === "CallExpression" && call.callee.type === "Import" ? call.arguments[0] : undefined;
    const name = node?.type === "StringLiteral" ? registryNameOf(node.value) : undefined;
    if (name !== undefined) found.push({ node: node as t.StringLiteral, name });
  });
  return found;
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
    const site = classAnnotations(cx, nested, []).all.find((annotation) => annotation.site)?.site;
    if (site) problems.push(problem("nested-class", site));
  }
  const packageOf = (inside: string): string | undefined => cx.project.packageOf(inside)?.directory;
  for (const { node, name } of [...registryImportsIn(source), ...lazyRegistryImportsIn(source)]) {
    const options = registryOptions(cx, name);
    if (!options) problems.push(unknownRegistry(cx, name, siteOf(file, node)));
    else if (options.restricted && packageOf(path) !== packageOf(`${cx.project.root}/package.json`))
      problems.push(problem("restricted-registry", siteOf(file, node), node.value));
  }
  return problems;
}

/** One for each model that has code of its own. A generic one whose code depends on its arguments is checked where it is used. */
export function modelFindings(cx: Context, path: string): Findings[] {
  return modelsIn(cx, path)
    .filter((model) => isShared(cx, model))
    .map((model) => {
      const use = newUse();
      lowerType(cx, model, use);
      return use.findings;
    });
}
