// Declarations that no import leads to: globals, `declare module "x"`, and augmentations of modules.
import * as posix from "pathe";
import { escapedForPattern } from "../basics/literals.js";
import { leadingComments, prefilter } from "../parse/text.js";
import type { Project } from "../project/project.js";
import type { Binding, FileScope, Module } from "./scope.js";
import type { Sources } from "./sources.js";

// A `declare global`, an `export as namespace`, or what may be a script, since it does not start as a module does.
const DECLARES_GLOBALS = prefilter(
  String.raw`\bdeclare global\b|\bexport as namespace\b|^(?!(?:#!.*)? (?:"use\s\w+" ;? |'use\s\w+' ;? )?(?:import\b(?! [(.])|export\b))`,
);
const DECLARES_MODULE = prefilter(String.raw`\bdeclare module ["']`);
const DECLARED_NAME = prefilter(
  String.raw`\b(?:interface|type|enum|class|namespace|module|const|var|let)\b(?= ([\p{ID_Continue}$]+))`,
  "gu",
);
const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)["']/;

/** Every global binding of a name, to be merged. `from` is the file that asks. */
export function globalBindings(sources: Sources, name: string, from: string): Binding[] {
  const { project } = sources;
  const indexes = [
    nameIndex(sources, `file ${from}`, () => withReferences(sources, [from])),
    nameIndex(sources, "project", () => withReferences(sources, project.search(DECLARES_GLOBALS, {}))),
    nameIndex(sources, "@types", () => typesPackages(sources)),
  ];
  const paths = new Set(indexes.flatMap((index) => index.get(name) ?? []));
  return [...paths].sort().flatMap((path) => globalsIn(sources.of(path), name));
}

/** The project's files that may declare what no import leads to. */
export function ambientFiles(project: Project): string[] {
  return [...project.search(DECLARES_GLOBALS, {}), ...project.search(DECLARES_MODULE, {})];
}

/** For each name, the files whose text seems to declare it. Only those need to be parsed. */
function nameIndex({ project }: Sources, label: string, getPaths: () => Set<string>): Map<string, string[]> {
  return project.cache.memo("global names of", label, () => {
    const index = new Map<string, string[]>();
    for (const path of getPaths()) {
      for (const [, name] of (project.text(path) ?? "").matchAll(DECLARED_NAME)) {
        const paths = index.get(name!) ?? [];
        if (paths.at(-1) !== path) index.set(name!, [...paths, path]);
      }
    }
    return index;
  });
}

/** The `declare module` blocks that stand for a module which has no file. */
export function ambientModules(sources: Sources, specifier: string, from: string): Module[] {
  const { project } = sources;
  const mayDeclareIt = prefilter(String.raw`\bmodule ["']${escapedForPattern(specifier).replaceAll(" ", ".")}["']`);
  const search = (paths: Iterable<string>): Module[] =>
    [...paths]
      .sort()
      .filter((path) => mayDeclareIt.test(project.text(path) ?? ""))
      .flatMap((path) => sources.of(path).moduleBlocks)
      .flatMap((block) => (block.specifier === specifier ? [block.module] : []));
  const own = search(withReferences(sources, [from, ...project.search(DECLARES_MODULE, {})]));
  return own.length > 0 ? own : search(typesPackages(sources));
}

/** The project's `declare module` blocks that add to a module, with the file that each adds to. */
export function augmentations(sources: Sources): { target: string; module: Module }[] {
  const { project } = sources;
  return project.cache.memo("augmentations", "", () =>
    project.search(DECLARES_MODULE, {}).flatMap((path) => {
      const file = sources.of(path);
      return file.isScript
        ? []
        : file.moduleBlocks.flatMap(({ specifier, module }) => {
            const target = project.resolve(specifier, path);
            return target ? [{ target, module }] : [];
          });
    }),
  );
}

function globalsIn(file: FileScope, name: string): Binding[] {
  const scopes = file.isScript ? [file.scope, ...file.globalBlocks] : file.globalBlocks;
  return scopes.flatMap((scope) => scope.bindings.get(name) ?? []);
}

function withReferences({ project }: Sources, paths: string[]): Set<string> {
  const reached = new Set(paths);
  for (const path of reached) {
    for (const comment of leadingComments(project.text(path) ?? "")) {
      const [, kind, target] = REFERENCE.exec(comment) ?? [];
      if (!kind) continue;
      const found = kind === "path" ? posix.join(posix.dirname(path), target!) : project.resolve(target!, path);
      if (found) reached.add(found);
    }
  }
  return reached;
}

function typesPackages(sources: Sources): Set<string> {
  const { project } = sources;
  return project.cache.memo("@types", "", () => {
    const entries: string[] = [];
    for (let directory = project.root; directory !== posix.dirname(directory); directory = posix.dirname(directory)) {
      for (const name of project.namesIn(`${directory}/node_modules/@types`)) {
        const entry = project.resolve(`@types/${name}`, `${directory}/package.json`);
        if (entry) entries.push(entry);
      }
    }
    return withReferences(sources, entries);
  });
}
