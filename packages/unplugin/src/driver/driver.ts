import { existsSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import {
  BuildError,
  type Compiler,
  type CompilerOptions,
  createCompiler,
  type GeneratedModule,
  type TransformResult,
  type Platform,
} from "../../../core/dist/index.js";
import type { Options } from "../options/options.js";
import { createNodeHost } from "./node-host.js";

export const RUNTIME_SPECIFIER = "modelwire/internal";
/** The last resort, when neither the importer nor the project's root can see the package. */
export const OWN_RUNTIME: string = fileURLToPath(new URL("../../../runtime/dist/internal.js", import.meta.url));

/** What the bundler offers while it processes one module. */
export interface ModuleHost {
  platform: Platform;
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  watch(file: string): void;
}

export type BundlerSettings = Partial<
  Pick<CompilerOptions, "root" | "alias" | "typeChecked" | "keepLines"> & {
    /** How generated modules spell the import of a user's file. Default: its absolute path. */
    importSpecifier(file: string): string;
  }
>;

/** An alias plugin may answer with a path that lacks its ending. */
const ENDINGS = ["", ".ts", ".tsx", ".d.ts", "/index.ts"];

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Runs the compiler for a bundler: it watches the files that were read, and asks the bundler about unresolved imports. */
export class Driver {
  readonly root: string;
  readonly compiler: Compiler;
  /** The files that were rewritten. Some may lie outside the project, where a scan does not find them. */
  readonly transformed: Set<string> = new Set();
  readonly #packageImporters = new Map<string, string>();
  readonly #questions = new Map<string, Promise<boolean>>();
  #platform: Platform;

  constructor(options: Options, settings: BundlerSettings) {
    const { mangle: _mangle, minifier: _minifier, ...compilerOptions } = options;
    const root = resolve(settings.root ?? "", options.root ?? "");
    if (!existsSync(root)) throw new Error(`modelwire: \`root\` is ${root}, which does not exist.`);
    // Bundlers name modules by their real paths.
    this.root = realpathSync(root);
    const { importSpecifier, ...bundlerOptions } = settings;
    this.compiler = createCompiler(
      { ...compilerOptions, ...bundlerOptions, root: this.root, platform: () => this.#platform },
      createNodeHost(this.root, (target) => (target.kind === "file" ? importSpecifier?.(target.path) : undefined)),
    );
  }

  refresh(): boolean {
    this.#questions.clear();
    return this.compiler.refresh();
  }

  async transform(file: string, code: string, host: ModuleHost): Promise<TransformResult | undefined> {
    const result = await this.#compile(() => this.compiler.transform(file, code), host);
    if (result) this.transformed.add(file);
    return result;
  }

  async load(specifier: string, host: ModuleHost): Promise<GeneratedModule> {
    const module = await this.#compile(() => this.compiler.load(specifier), host);
    for (const { target } of module.imports)
      if (target.kind === "package") this.#packageImporters.set(target.name, target.importer);
    return module;
  }

  /** Any other question to the compiler, with the bundler's help for what does not resolve. */
  async ask<T>(question: (compiler: Compiler) => T, host: ModuleHost): Promise<T> {
    return (await this.#compile(() => ({ answer: question(this.compiler), dependencies: [] }), host)).answer;
  }

  /** A generated module has no place on disk, so it resolves a package as this file would. */
  importerOf(specifier: string): string {
    return this.#packageImporters.get(specifier) ?? join(this.root, "package.json");
  }

  /** An absolute path in a generated module would reach source maps, and through them the hashes of file names. */
  fromRoot(file: string): string {
    const path = relative(this.root, file).replaceAll(sep, "/");
    return isAbsolute(path) ? path : `./${path}`;
  }

  async #compile<T extends { dependencies: string[] } | undefined>(step: () => T, host: ModuleHost): Promise<T> {
    for (;;) {
      let outcome: T | BuildError;
      this.#platform = host.platform;
      try {
        outcome = step();
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
        outcome = error;
      }
      // A success may be wrong too: an annotation that is imported through an unknown alias is passed over.
      if (await this.#askBundler(host)) continue;
      for (const file of outcome?.dependencies ?? []) host.watch(file);
      if (outcome instanceof BuildError) throw outcome;
      return outcome;
    }
  }

  /** Returns whether the compiler learnt something. */
  async #askBundler(host: ModuleHost): Promise<boolean> {
    const answers = this.compiler.unresolved().map(({ specifier, importer }) => {
      const key = `${importer}\0${specifier}`;
      const answer = this.#questions.get(key) ?? this.#ask(specifier, importer, host);
      if (!this.#questions.has(key)) {
        this.#questions.set(key, answer);
        // Only the callers that are waiting now must try again. Later ones compile with the answer already known.
        void answer.then(() => this.#questions.set(key, Promise.resolve(false)));
      }
      return answer;
    });
    return (await Promise.all(answers)).includes(true);
  }

  async #ask(specifier: string, importer: string, host: ModuleHost): Promise<boolean> {
    const path = await host.resolve(specifier, importer).catch(() => undefined);
    const file = path && isAbsolute(path) && ENDINGS.map((ending) => path + ending).find(isFile);
    if (file) this.compiler.resolveAs(specifier, importer, file);
    return Boolean(file);
  }
}
