// Prebuilt libraries: packages that depend on modelwire, and of which the build sees only declarations.
import { DECLARATION_FILE } from "../project/file-set.js";
import type { Project } from "../project/project.js";
import { importsOf } from "./imports.js";
import type { Sources } from "./sources.js";

export function isLibraryFile(project: Project, path: string): boolean {
  const owner = project.packageOf(path);
  return (
    !!owner &&
    owner.directory !== project.root &&
    Object.entries(owner.manifest).some(
      ([field, names]) => field.endsWith("ependencies") && Object.hasOwn(Object(names), "modelwire"),
    )
  );
}

/** The declaration files of the libraries that these files import, or that a type has led to. */
export function libraryDeclarations(sources: Sources, files: readonly string[]): string[] {
  const { project } = sources;
  const specifiersIn = (path: string): string[] =>
    importsOf(sources, path).flatMap(({ specifier }) => (specifier.includes(":") ? [] : specifier));
  const importers = new Map(files.flatMap((path) => specifiersIn(path).map((specifier) => [specifier, path])));
  const found = new Set<string>();
  const add = (path: string | undefined): void => {
    if (path && DECLARATION_FILE.test(path) && isLibraryFile(project, path)) found.add(path);
  };
  for (const path of project.watched().files) add(path);
  for (const [specifier, importer] of importers)
    if (!specifier.startsWith(".")) add(project.resolve(specifier, importer));
  for (const path of found) for (const specifier of specifiersIn(path)) add(project.resolve(specifier, path));
  return [...found];
}
