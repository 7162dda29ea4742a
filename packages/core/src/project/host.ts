import type { Checker, CheckerSources } from "./checker.js";

/** A module that generated code imports. */
export type ImportTarget =
  | { kind: "runtime" }
  | { kind: "generated"; id: string }
  | { kind: "file"; path: string }
  | { kind: "package"; name: string; importer: string };

/** All that the compiler knows of the world. Paths are absolute, and have `/` between their parts. */
export interface Host {
  /** Undefined if there is no such file. */
  readFile(path: string): string | undefined;
  /** Changes when the file does. Undefined if there is no such file. */
  version(path: string): string | undefined;
  /** The names in a directory, each list sorted. */
  list(directory: string): Record<"files" | "directories" | "links", string[]>;
  /** The path with its links followed. */
  realPath(path: string): string;
  /** The file that holds a module's types, as TypeScript finds it. */
  resolve(specifier: string, importer: string): string | undefined;
  /** Called when files may have changed, for a host that caches what `resolve` found. */
  forgetResolutions?(): void;
  /** What the project's tsconfig.json says of `exactOptionalPropertyTypes`. */
  hasExactOptionals?(): boolean;
  /** Starts the project's own TypeScript, or gives undefined if it has none. It is called only for a type that needs it. */
  openChecker?(sources: CheckerSources): Checker | undefined;
  /** Whether a bare name such as "fs" is one of Node's own modules. Those that start with "node:" always are. */
  isNodeModule?(specifier: string): boolean;
  /**
   * How `importer`, a path or a generated module's id, spells an import. Undefined leaves it at "modelwire/internal",
   * the generated module's id, the file's path or the package's name.
   */
  spell?(target: ImportTarget, importer: string): string | undefined;
}

export function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}
