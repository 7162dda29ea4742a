// A subclass cannot load while its base class's file is still loading. These are the imports that would cause that.
import { loadedBy } from "../resolve/imports.js";
import type { Context } from "./context.js";
import { ancestorsOf, MAY_EXTEND, modelsIn } from "./hierarchy.js";
import { registryFiles } from "./registry.js";

export interface Extension {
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
          const extension = { subclass: model.declared.name, base: declared.name };
          if (basePath !== path) byBase.set(basePath, (byBase.get(basePath) ?? new Map()).set(path, extension));
        }
      }
    }
    return byBase;
  });
}

/** The files that must not start to load from `path`, since a base class's file may be waiting for it. */
export function forbiddenFrom(cx: Context, path: string): Map<string, Extension> {
  const waiting = [...extensions(cx)].filter(([basePath]) => loadedBy(cx.sources, basePath).has(path));
  if (waiting.length === 0) return new Map();
  const own = loadedBy(cx.sources, path);
  return new Map(waiting.flatMap(([, subclasses]) => [...subclasses]).filter(([file]) => !own.has(file)));
}

/** The subclass that would load too early if this file loaded all the models of a registry. */
export function registryObstacle(cx: Context, path: string, name: string): Extension | undefined {
  const files = new Set(registryFiles(cx, name));
  return [...forbiddenFrom(cx, path)].find(([file]) => files.has(file))?.[1];
}
