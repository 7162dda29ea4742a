// A registry loads the files of all its models, so a server-side one can break a browser build.
import { problem, siteOf, type Problem } from "../diagnostics/problem.js";
import type { Context } from "../lower/context.js";
import { importedFrom, loadedBy, runtimeImports, valueImports } from "../resolve/imports.js";
import type { ClassTy } from "../types/ty.js";

export function nodeImports(cx: Context, models: readonly ClassTy[]): Problem[] {
  const { project, sources } = cx;
  // A package or an alias may stand in for a built-in.
  const isNodeOnly = (specifier: string, importer: string): boolean =>
    (specifier.startsWith("node:") || !!project.host.isNodeModule?.(specifier)) &&
    !project.options.alias?.(specifier, importer) &&
    (specifier.startsWith("node:") ||
      !Object.hasOwn(project.packageOf(importer)?.manifest.dependencies ?? {}, specifier));

  const modelFiles = new Set(models.map((model) => model.declared.site.file.path));
  // The lexer alone clears nearly every project, without parsing what the models import.
  const isSuspect = (path: string): boolean =>
    valueImports(sources, path).some(({ specifier }) => isNodeOnly(specifier, path));
  if (![...importedFrom(sources, modelFiles)].some(isSuspect)) return [];

  const found = new Map<object, Problem>();
  for (const modelFile of modelFiles) {
    for (const path of loadedBy(sources, modelFile)) {
      for (const node of runtimeImports(sources, path).filter(({ value }) => isNodeOnly(value, path))) {
        const site = siteOf(sources.of(path).scope.file, node);
        if (!found.has(node) || path === modelFile)
          found.set(node, problem("node-import", site, node.value, project.relative(modelFile)));
      }
    }
  }
  return [...found.values()];
}
