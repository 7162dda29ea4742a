// A model's file may read a document as it loads. Where imports run one by one (Vite's module runner, Vitest), the
// modules of its types must not be half loaded then. So such files are imported before any of those modules.
import { registryImportsIn } from "../check/file.js";
import { reachedDefinitions } from "../check/walk.js";
import { callsIn } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import type { Findings } from "../lower/definitions/findings.js";
import { mayUseApi } from "../resolve/usage.js";

const MAY_BE_EARLY = /^(?=[^]*@[Jj]son)[^]*?(?:\b(?:type|schema)Adapter\b|virtual:adapter-registry)/;

export function isEarlyFile(cx: Context, path: string): boolean {
  const source = mayUseApi(cx.project, path) ? cx.sources.of(path) : undefined;
  return !!source?.classes.length && callsIn(cx, path).length + registryImportsIn(source).length > 0;
}

/** Those among the files of the classes that the roots reach. Most projects have none, and are spared the walk. */
export function earlyFilesBehind(cx: Context, roots: readonly Findings[]): string[] {
  const ranks = cx.cache.memo("early files", "", () => {
    return new Map(cx.project.searchRegistries(MAY_BE_EARLY).map((path, rank) => [path, rank]));
  });
  if (ranks.size === 0) return [];
  const reached = new Set<string>();
  for (const { body } of reachedDefinitions(roots)) {
    const from = body.kind === "object" ? body.construction?.model.from : undefined;
    if (from?.kind === "file" && ranks.has(from.path)) reached.add(from.path);
  }
  return [...reached].sort((a, b) => ranks.get(a)! - ranks.get(b)!);
}
