import type { Site } from "../diagnostics/problem.js";
import { parseSource } from "../parse/source-file.js";
import type { Project } from "../project/project.js";
import { scopeOfFile, type FileScope } from "./scope.js";

/** Parses each file once for each of its versions. */
export class Sources {
  readonly #files = new WeakSet<Site["file"]>();
  #serial = 0;

  constructor(readonly project: Project) {}

  of(path: string): FileScope {
    return this.project.cache.memo("source", path, () => {
      const source = this.parse(path, this.project.text(path) ?? "");
      this.#files.add(source.scope.file);
      return source;
    });
  }

  /** Ties what is being computed to a file whose tree it keeps, so that both are let go when the file changes. */
  hold(file: Site["file"]): void {
    // The prelude, and a type that is given as text, are no files.
    if (this.#files.has(file)) this.of(file.path);
  }

  parse(path: string, text: string): FileScope {
    return scopeOfFile(parseSource(path, text, ++this.#serial));
  }
}
