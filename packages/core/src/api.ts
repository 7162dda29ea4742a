import type { SourceMap } from "magic-string";
import type { Diagnostic } from "./diagnostics/build-error.js";
import type { Import } from "./emit/imports.js";
import type { SchemaTarget } from "./emit/schema/dialects.js";
import type { MemberFacts } from "./model/members.js";
import type { ProjectNames } from "./plan/reservations.js";

/** A user's file, with its annotations erased and its codecs added. */
export interface TransformResult {
  /** Still TypeScript. */
  code: string;
  /** The imports that were added or redirected. */
  imports: Import[];
  /** Made on demand. */
  map(): SourceMap;
  /** The other files that the code depends on. */
  dependencies: string[];
}

/** A module that exists only during the build. */
export interface GeneratedModule {
  /** Plain JavaScript. */
  code: string;
  /** The files that were read for it. A new file can change it too, so load it again after every `refresh`. */
  dependencies: string[];
  /** All that it imports, in order. */
  imports: Import[];
}

/** A piece of generated code, for people to read. */
export interface ShownModule {
  /** The file's path from the root, or the specifier of a generated module. */
  id: string;
  /** Its text. */
  code: string;
}

/** Which schema of a type is wanted. */
export interface SchemaRequest {
  /** Default "draft-2020-12". */
  target?: SchemaTarget;
  /** The JSON that is read, or the JSON that is written. Default "input". */
  direction?: "input" | "output";
}

/** Paths are absolute and have no query. Either separator is taken; results use `/`. */
export interface Compiler {
  /** Undefined if the file uses nothing of ours. Throws a `BuildError` that lists every error of the project. */
  transform(file: string, code: string): TransformResult | undefined;
  /** The module for an id that `GENERATED_SPECIFIER` matches. Throws a `BuildError` likewise. */
  load(id: string): GeneratedModule;
  /** The file as it is rewritten, then the generated modules of its calls and types, and all that they import. Throws a `BuildError` likewise. */
  show(file: string): ShownModule[];
  /** The JSON Schema of a type, such as `Page<User>`, whose names are looked up in the file. Throws a `BuildError` likewise. */
  schema(file: string, type: string, request?: SchemaRequest): Record<string, unknown>;
  /** Every build error, in the files within `include` and in those that were transformed. */
  check(): Diagnostic[];
  /** What builds but is doubtful, each with its fix: an `include` that brings in no file, and lookalikes in a union. */
  warnings(): string[];
  /** Scans the project, so it works before the first transform. Skips what has errors. */
  names(otherFiles?: readonly string[]): ProjectNames;
  /** Scans the project like `names`, for what tells whether a member of a model may be renamed. */
  members(otherFiles?: readonly string[]): MemberFacts;
  /** Looks at the disk again, and forgets only what depends on a change. Returns whether there was one. */
  refresh(): boolean;
  /** Every file that was read, and the directories in which a new file could matter. */
  watched(): Record<"files" | "directories", string[]>;
  /** The imports that did not resolve. A bundler that can resolve one says so with `resolveAs`. */
  unresolved(): Record<"specifier" | "importer", string>[];
  /** Tells the compiler which file an import stands for. */
  resolveAs(specifier: string, importer: string, file: string): void;
}
