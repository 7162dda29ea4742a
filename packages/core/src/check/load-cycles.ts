// Generated imports that would load a subclass before its base class.
import { problem, siteOf, type Problem } from "../diagnostics/problem.js";
import { lowerCalls } from "../lower/calls.js";
import { classFilesBehind } from "../lower/close.js";
import type { Context } from "../lower/context.js";
import { forbiddenFrom, registryObstacle } from "../lower/load-graph.js";
import { registryOptions } from "../lower/registry.js";
import { registryNameOf } from "../project/specifiers.js";
import { loadedBy, runtimeImports } from "../resolve/imports.js";

export function callCycles(cx: Context, path: string): Problem[] {
  const calls = lowerCalls(cx, path).filter(({ exportNames }) => exportNames.length > 0);
  const forbidden = calls.length > 0 ? forbiddenFrom(cx, path) : undefined;
  if (!forbidden?.size) return [];
  return calls.flatMap(({ call, findings }) => {
    const others = [...classFilesBehind(cx, [findings])].filter((file) => file !== path);
    const [hit] = others
      .flatMap((file) => [...loadedBy(cx.sources, file)])
      .flatMap((file) => forbidden.get(file) ?? []);
    return hit ? [problem("load-cycle", call.site, hit.subclass, hit.base, false)] : [];
  });
}

/** A file that cannot load the registry's models gets the registry empty, so some other file has to fill it. */
export function registryCycles(cx: Context, path: string, name: string): Problem[] {
  const hit = registryOptions(cx, name) && registryObstacle(cx, path, name);
  if (!hit) return [];
  const importIn = (importer: string): object | undefined =>
    runtimeImports(cx.sources, importer).find(({ value }) => registryNameOf(value) === name);
  const importers = [
    ...cx.project.searchRegistries(/virtual:adapter-registry/),
    ...cx.project.search(/virtual:adapter-registry/, { include: "**" }),
  ];
  if (importers.some((importer) => importIn(importer) && !registryObstacle(cx, importer, name))) return [];
  const site = siteOf(cx.sources.of(path).scope.file, importIn(path) ?? {});
  return [problem("load-cycle", site, hit.subclass, hit.base, true)];
}
