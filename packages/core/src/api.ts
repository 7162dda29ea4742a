import type { SourceMap } from "magic-string";

export type Naming = "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case";

/** Options that a model takes unless it sets its own. */
export interface ModelDefaults {
  /** How property names become JSON names. Default: as they are. */
  naming?: Naming;
  /** Whether a key that no property claims is an issue. Default "ignore". */
  unknownKeys?: "ignore" | "error";
  /** Leave null properties out, unless they have a default or are `required`. */
  omitNulls?: boolean;
  /** A null that the type does not allow counts as an absent key. */
  nullAsAbsent?: boolean;
  /** Let registries replace the adapters of strings, numbers and booleans. */
  adaptersForPrimitives?: boolean;
}

export interface RegistryOptions {
  /** Globs from the project's root. Default: its TypeScript files, less node_modules, tests, build output and what git ignores. */
  include?: string | readonly string[];
  /** Globs of the files to leave out. */
  exclude?: string | readonly string[];
  /** False leaves the models' names out of the bundle. Default true. */
  names?: boolean;
  /** True makes an import of this registry from another package a build error. Default false. */
  restricted?: boolean;
}

export interface CompilerOptions extends RegistryOptions {
  /** An absolute path. */
  root: string;
  defaults?: ModelDefaults;
  registries?: Record<string, RegistryOptions>;
  /** Applies the bundler's aliases. Returns another specifier or a path, or undefined if none matches. */
  alias?: (specifier: string, importer: string) => string | undefined;
  /** How generated modules spell the import of a user's file. Default: its absolute path. */
  importSpecifier?: (file: string) => string;
  /** A type checker reads the transformed files (ts-loader), so generated lines must be hidden from it. */
  typeChecked?: boolean;
  /** A later tool ignores source maps, so the user's code must stay on its lines. */
  keepLines?: boolean;
  /**
   * Where the bundle runs, if that is known. In a browser, a model's file that imports a Node built-in cannot be in a
   * registry. On a server, code may be larger to be faster.
   */
  platform?: () => Platform;
}

/** A build error. Lines and columns count from 1. */
export interface Diagnostic {
  code: string;
  message: string;
  fix: string;
  file: string;
  line: number;
  column: number;
  frame: string;
  /** The properties through which the type was reached: `["Order.lines", "Line.price"]`. */
  reachedBy: string[];
}

export interface TransformResult {
  code: string;
  /** Made on demand. */
  map(): SourceMap;
  /** The other files that the code depends on. */
  dependencies: string[];
}

export interface GeneratedModule {
  /** Plain JavaScript. */
  code: string;
  /** The files that were read for it. A new file can change it too, so load it again after every `refresh`. */
  dependencies: string[];
  /** The packages that it imports, each with a file from which that specifier resolves. */
  packages: { specifier: string; importer: string }[];
}

/** A piece of generated code, for people to read. */
export interface ShownModule {
  /** The file's path from the root, or the specifier of a generated module. */
  id: string;
  code: string;
}

export type SchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

export interface SchemaRequest {
  /** Default "draft-2020-12". */
  target?: SchemaTarget;
  /** The JSON that is read, or the JSON that is written. Default "input". */
  direction?: "input" | "output";
}

/** Property names that matter to a minifier. Each list is sorted. */
export interface ProjectNames {
  /** Never to be renamed: the runtime's API, `keep`, keys that are data, the properties of external types. */
  always: string[];
  json: string[];
  enumMembers: string[];
  /** Every model's properties: a library reserves them. */
  properties: string[];
}

/** Paths are absolute and have no query. Either separator is taken; results use `/`. */
export interface Compiler {
  /** Undefined if the file uses nothing of ours. Throws a `BuildError` that lists every error of the project. */
  transform(file: string, code: string): TransformResult | undefined;
  /** The module for a specifier that `GENERATED_SPECIFIER` matches. Throws a `BuildError` likewise. */
  load(specifier: string): GeneratedModule;
  /** The file as it is rewritten, then the generated modules of its calls and types, and all that they import. Throws a `BuildError` likewise. */
  show(file: string): ShownModule[];
  /** The JSON Schema of a type, such as `Page<User>`, whose names are looked up in the file. Throws a `BuildError` likewise. */
  schema(file: string, type: string, request?: SchemaRequest): Record<string, unknown>;
  /** Every build error, in the files within `include` and in those that were transformed. */
  check(): Diagnostic[];
  /** What is doubtful about the options, each with its fix: the patterns of an `include` that bring in no file. */
  warnings(): string[];
  /** Scans the project, so it works before the first transform. Skips what has errors. */
  names(otherFiles?: readonly string[]): ProjectNames;
  /** Looks at the disk again, and forgets only what depends on a change. Returns whether there was one. */
  refresh(): boolean;
  /** Every file that was read, and the directories in which a new file could matter. */
  watched(): { files: string[]; directories: string[] };
  /** The imports that did not resolve. A bundler that can resolve one says so with `resolveAs`. */
  unresolved(): { specifier: string; importer: string }[];
  resolveAs(specifier: string, importer: string, file: string): void;
}

/** Undefined for a library, which may end up on either. */
export type Platform = "browser" | "server" | undefined;
