// A model's file may read a document as it loads. Where imports run one by one (Vite's module runner, Vitest), the
// modules of its types must not be half loaded then. So such files are imported before any of those modules.
import { callsIn } from "../lower/calls.js";
import { classFilesBehind } from "../lower/close.js";
import type { Context } from "../lower/context.js";
import type { Findings } from "../lower/findings.js";
import type { ImportTarget } from "../project/host.js";
import { registryImportsIn } from "../resolve/imports.js";
import { mayUseApi } from "../resolve/usage.js";

const MAY_BE_EARLY = /^(?=[^]*?\bclass\b)[^]*?(?:\b(?:type|schema)Adapter\b|virtual:adapter-registry)/;

export function isEarlyFile(cx: Context, path: string): boolean {
  const source = mayUseApi(cx.sources, path) ? cx.sources.of(path) : undefined;
  return !!source?.classes.length && callsIn(cx, path).length + registryImportsIn(source).length > 0;
}

/** Those among the files of the classes that the roots reach. Most projects have none, and are spared the walk. */
export function earlyFilesBehind(cx: Context, roots: readonly Findings[]): ImportTarget[] {
  const candidates = cx.project.searchRegistries(MAY_BE_EARLY);
  const reached = candidates.length > 0 ? classFilesBehind(cx, roots) : undefined;
  return candidates
    .filter((path) => reached!.has(path) && isEarlyFile(cx, path))
    .map((path) => ({ kind: "file", path }));
}
