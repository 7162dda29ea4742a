import { parseSource, type SourceFile } from "../parse/source-file.js";
import type { Project } from "../project/project.js";
import { scopeOfFile, type FileScope } from "./scope.js";

/** Parses each file once for each of its versions. */
export class Sources {
  #serial = 0;

  constructor(readonly project: Project) {}

  of(path: string): FileScope {
    return this.project.cache.memo("source", path, () => this.parse(path, this.project.text(path) ?? ""));
  }

  /** Ties what is being computed to a file whose tree it keeps, so that both are let go when the file changes. */
  hold({ path }: SourceFile): void {
    this.of(path);
  }

  parse(path: string, text: string): FileScope {
    return scopeOfFile(parseSource(path, text, ++this.#serial));
  }
}
