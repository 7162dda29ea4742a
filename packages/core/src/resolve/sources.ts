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

  /**
   * Remembers a result that keeps the syntax trees of some files. It is forgotten when one of them changes, even if
   * `compute` never asks for that file, so that a watcher does not collect old trees.
   */
  memo<T>(topic: string, key: string | object, files: () => Site["file"][], compute: () => T, onCycle?: () => T): T {
    const holding = (): T => {
      // The prelude, and a type that is given as text, are no files.
      for (const file of files()) if (this.#files.has(file)) this.of(file.path);
      return compute();
    };
    return this.project.cache.memo(topic, key, holding, onCycle);
  }

  /** A number that no parse of a file has. */
  nextSerial(): number {
    return ++this.#serial;
  }

  parse(path: string, text: string): FileScope {
    return scopeOfFile(parseSource(path, text, ++this.#serial));
  }
}
