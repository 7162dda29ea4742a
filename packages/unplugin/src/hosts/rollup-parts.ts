// The chunks of Rollup, Rolldown and Vite, as the analysis takes them.
import type { Rolldown } from "vite";
import { type BuildPart, exportsPart } from "../mangling/analysis/evidence.js";
import { textOf } from "../mangling/outside-code.js";
import type { Renamer } from "../mangling/renaming.js";
import { GENERATED_ID } from "./rollup-modules.js";
import type { Rendering } from "./rollup-probes.js";

export interface Contents {
  parts: BuildPart[];
  externals: string[];
}

/** The modules of a chunk, after tree shaking. */
export function modulesOf(chunk: Rolldown.RenderedChunk, renamer: Renamer): BuildPart[] {
  return Object.entries(chunk.modules).map(([id, { code }]) => renamer.partOf(id, code ?? "", GENERATED_ID.test(id)));
}

export function contentsOf({ context, meta: { chunks } }: Rendering, modules: BuildPart[]): Contents {
  const all = Object.values(chunks);
  // A page's markup may hold a template, or a script that is not bundled.
  const pages = all.flatMap(({ facadeModuleId, moduleIds }) => [facadeModuleId ?? "", ...moduleIds]);
  const markup = [...new Set(pages)]
    .filter((id) => id.endsWith(".html"))
    .map((file): BuildPart => ({ file, code: textOf(file) ?? "", origin: "markup" }));
  const exports = all.map((chunk) => exportsPart(chunk.facadeModuleId ?? chunk.name, boundaryNames(chunk)));
  // The object that stands for `import * as all` is in a module's code under Rolldown, but not under Rollup.
  for (const id of context.meta.rolldownVersion ? [] : context.getModuleIds())
    exports.push(exportsPart(id, context.getModuleInfo(id)?.exports ?? []));
  const imported = all.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]);
  return {
    parts: [...modules, ...markup, ...exports],
    externals: [...new Set(imported)].filter((name) => !Object.hasOwn(chunks, name)),
  };
}

/** Exports are read as properties after `import()`, and in every format but ES so are imports. */
export function boundaryNames(
  chunk: Rolldown.RenderedChunk & { importedBindings?: Record<string, string[]> },
): string[] {
  return [...chunk.exports, ...Object.values(chunk.importedBindings ?? {}).flat()];
}
