// Renames the safe names in the files of webpack and Rspack.
import type { Compilation, Module, NormalModule } from "webpack";
import { type BuildPart, exportsPart } from "../mangling/analysis/evidence.js";
import { withEdits } from "../mangling/finished-files.js";
import type { Wishes } from "../mangling/renames.js";
import type { Renamer, Renaming } from "../mangling/renaming.js";
import { PLACEHOLDER } from "./webpack-modules.js";

const SCRIPT = /\.[cm]?js(?:[?#]|$)/;
/** In the info of a child compiler's file: the names that its own modules leave safe. */
const CLEARED = "modelwireCleared";

/** The files of the compilation's own chunks. */
export function scriptsOf(compilation: Compilation): string[] {
  const files = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
  return files.filter((name) => SCRIPT.test(name) && compilation.getAsset(name)).sort();
}

/** Each module as its loaders left it. */
export function partsOf(compilation: Compilation, renamer: Renamer): BuildPart[] {
  return [...modulesOf(compilation)].flatMap((module) => {
    const { resource, type } = module as NormalModule;
    // The text of a file that is emitted beside the bundle is not in it.
    const source =
      resource === undefined || /^(?:asset\/resource|webassembly|css)/.test(type) ? null : module.originalSource();
    if (!source) return [];
    const code = String(source.source());
    const part = renamer.partOf(resource, type === "json" ? `(${code})` : code, resource.startsWith(PLACEHOLDER));
    return [type.startsWith("asset") ? { ...part, origin: "markup" as const } : part];
  });
}

/** A concatenated module stands for those within it. */
function modulesOf(compilation: Compilation): Set<Module> {
  const modules = new Set<Module>(compilation.modules);
  for (const module of modules)
    for (const inner of (module as { modules?: Module[] }).modules ?? []) modules.add(inner);
  return modules;
}

function externalsOf(compilation: Compilation): string[] {
  return [...modulesOf(compilation)].flatMap((module) =>
    module.identifier().startsWith("external ") ? [(module as NormalModule).userRequest] : [],
  );
}

function plan(compilation: Compilation, renamer: Renamer, wishes: Wishes | undefined): Renaming {
  const own = new Set(scriptsOf(compilation));
  // The other scripts were copied, or come from child compilers.
  const files = compilation.getAssets().flatMap(({ name: file, source, info }): BuildPart[] => {
    if (!SCRIPT.test(file) || info.hotModuleReplacement) return [];
    const code = String(source.source());
    const cleared = info[CLEARED] as string[] | undefined;
    const output: BuildPart = { file, code, origin: "output" };
    return own.has(file) ? [output] : [{ file, code, origin: "dependency", cleared }, ...(cleared ? [output] : [])];
  });
  // A chunk's id is a key of the tables through which it is loaded.
  const ids = [...compilation.chunks].map(({ id }) => String(id));
  return renamer.plan({
    parts: [...partsOf(compilation, renamer), ...files, exportsPart("the chunks", ids)],
    externals: externalsOf(compilation),
    isServer: Boolean(compilation.options.externalsPresets.node),
    wishes,
  });
}

/** A child compiler, such as a worker's, finishes before its parent is read. It only notes what the parent may rename. */
export function clearNames(compilation: Compilation, renamer: Renamer, wishes: Wishes | undefined): void {
  const { renames } = plan(compilation, renamer, wishes);
  for (const name of scriptsOf(compilation))
    compilation.updateAsset(name, (source) => source, { [CLEARED]: [...renames.keys()] });
}

export function renameAssets(compilation: Compilation, renamer: Renamer, wishes: Wishes | undefined): Renaming {
  const { RawSource, ReplaceSource } = compilation.compiler.webpack.sources;
  const renaming = plan(compilation, renamer, wishes);
  for (const name of scriptsOf(compilation)) {
    const { source } = compilation.getAsset(name)!;
    const edits = renaming.editsIn(String(source.source()));
    if (edits.length === 0) continue;
    const renamed = new ReplaceSource(source);
    for (const { start, end, text } of edits) renamed.replace(start, end - 1, text);
    compilation.updateAsset(name, renamed);
  }
  for (const { name, source, info } of compilation.getAssets()) {
    const edits = info[CLEARED] ? renaming.apply(String(source.source())) : undefined;
    if (!edits) continue;
    const map = compilation.getAsset(String(info.related?.sourceMap));
    const edited = withEdits({ code: edits.original, map: map && String(map.source.source()) }, edits);
    compilation.updateAsset(name, new RawSource(edited.code));
    if (map) compilation.updateAsset(map.name, new RawSource(edited.map!));
  }
  return renaming;
}
