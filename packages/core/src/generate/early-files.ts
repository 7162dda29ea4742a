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
  const candidates = cx.project.searchRegistries(MAY_BE_EARLY);
  if (candidates.length === 0) return [];
  const reached = new Set(
    reachedDefinitions(roots).map(({ body }) => {
      const from = body.kind === "object" ? body.construction?.model.from : undefined;
      return from?.kind === "file" && from.path;
    }),
  );
  return candidates.filter((path) => reached.has(path));
}
