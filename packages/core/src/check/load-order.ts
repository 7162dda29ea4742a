// A subclass cannot load while its base class's file is still loading. Generated imports must never cause that.
import { problem, siteOf, type Problem } from "../diagnostics/problem.js";
import { registryFiles } from "../generate/registry.js";
import { registryNameOf } from "../generate/specifiers.js";
import { lowerCalls } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { ancestorsOf, MAY_EXTEND, modelsIn } from "../lower/definitions/hierarchy.js";
import { loadedBy, runtimeImports } from "../resolve/imports.js";
import { Faults } from "./report.js";
import { reachedDefinitions } from "./walk.js";

interface Extension {
  subclass: string;
  base: string;
}

/** For each base class's file, the other files that hold a subclass. */
function extensions(cx: Context): Map<string, Map<string, Extension>> {
  return cx.cache.memo("extensions", "", () => {
    const byBase = new Map<string, Map<string, Extension>>();
    for (const path of cx.project.searchRegistries(MAY_EXTEND)) {
      for (const model of modelsIn(cx, path)) {
        for (const { declared } of ancestorsOf(cx, model)) {
          const basePath = declared.site.file.path;
          if (basePath !== path)
            byBase.set(
              basePath,
              (byBase.get(basePath) ?? new Map()).set(path, { subclass: model.declared.name, base: declared.name }),
            );
        }
      }
    }
    return byBase;
  });
}

/** The files that must not start to load from `path`, since a base class's file may be waiting for it. */
function forbiddenFrom(cx: Context, path: string): Map<string, Extension> {
  const waiting = [...extensions(cx)].filter(([basePath]) => loadedBy(cx.sources, basePath).has(path));
  if (waiting.length === 0) return new Map();
  const own = loadedBy(cx.sources, path);
  return new Map(waiting.flatMap(([, subclasses]) => [...subclasses]).filter(([file]) => !own.has(file)));
}

export function callCycles(cx: Context, path: string): Problem[] {
  const calls = lowerCalls(cx, path).filter(({ exportNames }) => exportNames.length > 0);
  const forbidden = calls.length > 0 ? forbiddenFrom(cx, path) : undefined;
  if (!forbidden?.size) return [];
  return calls.flatMap(({ call, findings }) => {
    for (const { body } of reachedDefinitions([findings])) {
      const from = body.kind === "object" ? body.construction?.model.from : undefined;
      const hit =
        from?.kind === "file" && from.path !== path
          ? [...loadedBy(cx.sources, from.path)].map((file) => forbidden.get(file)).find(Boolean)
          : undefined;
      if (hit) return [problem("load-cycle", call.site, hit.subclass, hit.base, false)];
    }
    return [];
  });
}

/**
 * False if that would load a subclass too early. The file then gets the registry object alone, which another file's
 * import fills. Throws `Faults` if there is no such file.
 */
export function mayLoadRegistry(cx: Context, path: string, name: string): boolean {
  const files = new Set(registryFiles(cx, name));
  const obstacle = (importer: string): Extension | undefined =>
    [...forbiddenFrom(cx, importer)].find(([file]) => files.has(file))?.[1];
  const hit = obstacle(path);
  if (!hit) return true;
  const importIn = (importer: string): object | undefined =>
    runtimeImports(cx.sources, importer).find(({ value }) => registryNameOf(value) === name);
  const importers = [
    ...cx.project.searchRegistries(/virtual:adapter-registry/),
    ...cx.project.search(/virtual:adapter-registry/, { include: "**" }),
  ];
  if (importers.some((importer) => importIn(importer) && !obstacle(importer))) return false;
  throw new Faults([
    problem("load-cycle", siteOf(cx.sources.of(path).scope.file, importIn(path) ?? {}), hit.subclass, hit.base, true),
  ]);
}
