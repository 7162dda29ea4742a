// Keeps a project's state, and turns the faults of its stages into one error.
import type { SourceMap } from "magic-string";
import type { Compiler } from "./api.js";
import { lookalikeWarnings } from "./check/lookalikes.js";
import { checkProject } from "./check/project.js";
import { Faults, tooDeep } from "./check/report.js";
import { BuildError, type Diagnostic } from "./diagnostics/build-error.js";
import { schemaOfType, shownModules } from "./inspect.js";
import { createContext } from "./lower/context.js";
import { memberFacts } from "./lower/members/facts.js";
import { memberSources } from "./lower/members/sources.js";
import { projectNames } from "./plan/reservations.js";
import { DECLARATION_FILE, SOURCE_FILE } from "./project/file-set.js";
import type { Host } from "./project/host.js";
import type { CompilerOptions } from "./project/options.js";
import { Project } from "./project/project.js";
import { emptyPatterns } from "./project/warnings.js";
import { mayUseApi } from "./resolve/usage.js";
import { compileFile, compileModule } from "./stages.js";

/** A compiler for one project. It reads files through `host` alone, and keeps its results until `refresh`. */
export function createCompiler(options: CompilerOptions, host: Host): Compiler {
  const project = new Project(options, host);
  const { cache } = project;
  const cx = createContext(project);
  const transformed = new Set<string>();

  const manifest = `${project.root}/package.json`;

  /** One fault is reason enough to look for all, so that one build reports them. `file` is what is being compiled. */
  const run = <T>(step: () => T, file = manifest): [result: T, dependencies: Set<string>] => {
    const files = new Set<string>();
    let diagnostics: Diagnostic[];
    try {
      try {
        return [cache.tracking(files, step), files];
      } catch (error) {
        if (!(error instanceof Faults)) throw error;
        diagnostics = cache.tracking(files, () => checkProject(cx, transformed, error));
      }
    } catch (error) {
      diagnostics = tooDeep(cx, error, file);
    }
    throw new BuildError(diagnostics, [...files], project.root);
  };

  return {
    transform(file, code) {
      if (!SOURCE_FILE.test(file) || DECLARATION_FILE.test(file)) return undefined;
      const path = project.canonical(file);
      project.setText(path, code);
      if (!mayUseApi(cx.sources, path)) return undefined;
      transformed.add(path);
      const [result, files] = run(() => compileFile(cx, path), path);
      if (!result) return undefined;
      files.delete(path);
      const map = (): SourceMap => result.text.generateMap({ source: file, includeContent: true, hires: "boundary" });
      return { code: result.text.toString(), map, imports: result.imports, dependencies: [...files] };
    },
    load(id) {
      const [module, files] = run(() => compileModule(cx, id));
      return { ...module, dependencies: [...files] };
    },
    show: (file) => run(() => shownModules(cx, project.canonical(file)))[0],
    schema: (file, type, request = {}) =>
      JSON.parse(run(() => schemaOfType(cx, project.canonical(file), type, request))[0]),
    check() {
      try {
        return checkProject(cx, transformed);
      } catch (error) {
        return tooDeep(cx, error, manifest);
      }
    },
    warnings() {
      try {
        return [...emptyPatterns(project), ...lookalikeWarnings(cx, transformed)];
      } catch (error) {
        // The build, or `check`, reports a project that is too deep.
        tooDeep(cx, error, manifest);
        return emptyPatterns(project);
      }
    },
    names: (otherFiles = []) =>
      run(() => projectNames(cx, [...transformed, ...otherFiles.map((file) => project.canonical(file))]))[0],
    members: (otherFiles = []) =>
      run(() =>
        memberFacts(memberSources(cx, [...transformed, ...otherFiles.map((file) => project.canonical(file))])),
      )[0],
    refresh: () => project.refresh(),
    watched: () => project.watched(),
    unresolved: () => project.unresolved(),
    resolveAs: (specifier, importer, file) => project.resolveAs(specifier, importer, file),
  };
}
