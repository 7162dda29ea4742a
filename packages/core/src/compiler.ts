// Runs the stages, and turns their faults into one error.
import type { Compiler, CompilerOptions } from "./api.js";
import { checkProject } from "./check/project.js";
import { Faults } from "./check/report.js";
import { BuildError } from "./diagnostics/build-error.js";
import { generate } from "./generate/module.js";
import { requestOf } from "./generate/specifiers.js";
import { createHost, type Host } from "./host.js";
import { schemaOfType, shownModules } from "./inspect.js";
import { createContext } from "./lower/context.js";
import { DECLARATION_FILE, SOURCE_FILE } from "./project/file-set.js";
import { Project } from "./project/project.js";
import { emptyPatterns } from "./project/warnings.js";
import { projectNames } from "./reservations.js";
import { mayUseApi } from "./resolve/usage.js";
import { rewrite } from "./rewrite/rewrite.js";

export function createCompiler(options: CompilerOptions, host: Host = createHost()): Compiler {
  const project = new Project(options, host);
  const { cache } = project;
  const cx = createContext(project);
  const transformed = new Set<string>();

  /** One fault is reason enough to look for all, so that one build reports them. */
  const run = <T>(step: () => T): [result: T, dependencies: Set<string>] => {
    const files = new Set<string>();
    try {
      return [cache.tracking(files, step), files];
    } catch (error) {
      if (!(error instanceof Faults)) throw error;
      const diagnostics = cache.tracking(files, () => checkProject(cx, transformed, error));
      throw new BuildError(diagnostics, [...files], project.root);
    }
  };

  return {
    transform(file, code) {
      if (!SOURCE_FILE.test(file) || DECLARATION_FILE.test(file)) return undefined;
      const path = project.canonical(file);
      project.setText(path, code);
      if (!mayUseApi(project, path)) return undefined;
      transformed.add(path);
      const [text, files] = run(() => rewrite(cx, path));
      files.delete(path);
      return (
        text && {
          code: text.toString(),
          map: () => text.generateMap({ source: file, includeContent: true, hires: "boundary" }),
          dependencies: [...files],
        }
      );
    },
    load(specifier) {
      const request = requestOf(project, specifier);
      if (!request) throw new Error(`modelwire has no module "${specifier}".`);
      const [module, files] = run(() =>
        cache.memo("module", `${specifier} ${options.platform?.()}`, () => generate(cx, request)),
      );
      return { ...module, dependencies: [...files] };
    },
    show: (file) => run(() => shownModules(cx, project.canonical(file)))[0],
    schema: (file, type, request = {}) =>
      JSON.parse(run(() => schemaOfType(cx, project.canonical(file), type, request))[0]),
    check: () => checkProject(cx, transformed),
    warnings: () => emptyPatterns(project),
    names: (otherFiles = []) =>
      projectNames(cx, [...transformed, ...otherFiles.map((file) => project.canonical(file))]),
    refresh: () => project.refresh(),
    watched: () => project.watched(),
    unresolved: () => project.unresolved(),
    resolveAs: (specifier, importer, file) => project.resolveAs(specifier, importer, file),
  };
}
