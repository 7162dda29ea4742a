import * as posix from "pathe";
import { Cache } from "./cache.js";
import { findFiles, SOURCE_FILE, type FileSet } from "./file-set.js";
import { toPosix, type Host } from "./host.js";
import { registrySets, type CompilerOptions, type RegistryOptions } from "./options.js";

export interface Package {
  directory: string;
  manifest: { name?: string; exports?: unknown } & Partial<Record<`${string}ependencies`, Record<string, string>>>;
}

interface Fact {
  value: unknown;
  read(): unknown;
}

/** The files as the compiler sees them. Whatever is read through here is tracked by the cache. */
export class Project {
  readonly cache: Cache = new Cache();
  readonly root: string;
  readonly #texts = new Map<string, { text: string | undefined; version: string | undefined }>();
  readonly #fileSets = new Map<string, FileSet>();
  readonly #searches = new Map<string, Fact>();
  readonly #resolutions = new Map<string, Fact>();
  /** Kept apart, as the bundler asks after every module. */
  readonly #unresolved = new Map<string, { specifier: string; importer: string }>();
  readonly #taught = new Map<string, string>();

  constructor(
    readonly options: CompilerOptions,
    readonly host: Host,
  ) {
    this.root = host.realPath(options.root);
  }

  /** A path as the resolver would give it, so that one file has one name. */
  canonical(path: string): string {
    const given = toPosix(path);
    return this.#texts.has(given) ? given : this.host.realPath(given);
  }

  relative(path: string): string {
    return path.startsWith(`${this.root}/`) ? path.slice(this.root.length + 1) : posix.relative(this.root, path);
  }

  text(path: string): string | undefined {
    return this.cache.input("text", path, () => this.#load(path), path);
  }

  /** The bundler's text of a file beats the disk's, until that changes. */
  setText(path: string, text: string): void {
    if (this.#load(path) === text) return;
    this.#texts.get(path)!.text = text;
    this.cache.forget("text", path);
    this.cache.forget("checker", "");
  }

  hasExactOptionals(): boolean {
    return this.#fact(this.#searches, "exact optionals", () => !!this.host.hasExactOptionals?.());
  }

  /**
   * The files of a set whose text matches. The pattern only spares parsing, so it must match every file that could
   * count, and the caller decides by syntax. Callers are redone only when the list changes.
   */
  search(pattern: RegExp, set: RegistryOptions = this.options, root: string = this.root): string[] {
    return this.#fact(this.#searches, `search ${keyOfSet(set, root)} ${pattern.source}`, () => {
      const { files, configurations } = this.#fileSet(set, root);
      for (const path of configurations) this.#load(path);
      return files.filter((path) => pattern.test(this.#load(path) ?? ""));
    });
  }

  /** All the files of a set. It reads none of them. */
  filesOf(set: RegistryOptions): string[] {
    return this.#fact(this.#searches, `files ${keyOfSet(set, this.root)}`, () => this.#fileSet(set, this.root).files);
  }

  /** `search`, in the files of every registry. */
  searchRegistries(pattern: RegExp): readonly string[] {
    return this.cache.memo("registry search", pattern.source, () => {
      const sets = [...registrySets(this.options).values()];
      return [...new Set(sets.flatMap((set) => this.search(pattern, set)))];
    });
  }

  namesIn(directory: string): string[] {
    return this.#fact(this.#searches, `list ${directory}`, () =>
      Object.values(this.host.list(directory)).flat().sort(),
    );
  }

  /** The TypeScript file of a module. */
  resolve(specifier: string, importer: string): string | undefined {
    const key = resolutionKey(specifier, importer);
    return this.#fact(this.#resolutions, key, () => {
      const aliased = this.options.alias?.(specifier, importer);
      const typesPackage = /^[@\w]/.test(specifier) ? `@types/${specifier.replace(/^@([^/]+)\//, "$1__")}` : undefined;
      for (const candidate of [aliased, specifier, typesPackage, this.#taught.get(key)]) {
        const found = candidate === undefined ? undefined : this.host.resolve(candidate, importer);
        if (found && SOURCE_FILE.test(found)) {
          this.#unresolved.delete(key);
          return found;
        }
      }
      this.#unresolved.set(key, { specifier, importer });
      return undefined;
    });
  }

  unresolved(): { specifier: string; importer: string }[] {
    return [...this.#unresolved.values()];
  }

  resolveAs(specifier: string, importer: string, file: string): void {
    const key = resolutionKey(specifier, importer);
    this.#taught.set(key, file);
    this.#recheck(this.#resolutions, (other) => other === key);
  }

  packageOf(path: string): Package | undefined {
    const directory = posix.dirname(path);
    if (directory === path) return undefined;
    return this.cache.memo("package", directory, () => {
      const manifest = parseManifest(this.cache.untracked(() => this.text(`${directory}/package.json`)));
      // A package.json with no name only sets the module type of a folder.
      return manifest && (manifest.name || directory === this.root)
        ? { directory, manifest }
        : this.packageOf(directory);
    });
  }

  watched(): { files: string[]; directories: string[] } {
    const files: string[] = [];
    for (const [path, { version }] of this.#texts) if (version) files.push(path);
    return {
      files,
      directories: [...new Set([...this.#fileSets.values()].flatMap((set) => set.directories))],
    };
  }

  refresh(): boolean {
    let hasChanged = false;
    let hasMoved = false;
    for (const [path, known] of Array.from(this.#texts)) {
      if (this.host.version(path) === known.version) continue;
      this.#texts.delete(path);
      const text = this.#load(path);
      if (text === known.text) continue;
      hasChanged = true;
      hasMoved ||= text === undefined || known.text === undefined || path.endsWith(".json");
      this.cache.forget("text", path);
      if (path.endsWith("/package.json")) this.cache.forget("package", posix.dirname(path));
    }
    const listing = (): string => JSON.stringify([...this.#fileSets].sort(([a], [b]) => (a < b ? -1 : 1)));
    const before = listing();
    this.#fileSets.clear();
    this.host.forgetResolutions?.();
    hasChanged = this.#recheck(this.#searches, () => true) || hasChanged;
    hasMoved ||= before !== listing();
    hasChanged =
      this.#recheck(this.#resolutions, (_, value) => hasMoved || value === undefined) || hasChanged || hasMoved;
    // The checker reads files that nothing here knows of, so all its answers go with any change.
    if (hasChanged) this.cache.forget("checker", "");
    return hasChanged;
  }

  #fileSet(set: RegistryOptions, root: string): FileSet {
    const key = keyOfSet(set, root);
    if (!this.#fileSets.has(key)) this.#fileSets.set(key, findFiles(this.host, root, set));
    return this.#fileSets.get(key)!;
  }

  #load(path: string): string | undefined {
    let known = this.#texts.get(path);
    if (!known) {
      // The version is taken first: a write in between then shows as a change.
      const version = this.host.version(path);
      this.#texts.set(path, (known = { version, text: version && this.host.readFile(path) }));
    }
    return known.text;
  }

  #fact<T>(facts: Map<string, Fact>, key: string, read: () => T): T {
    return this.cache.input("fact", key, () => {
      if (!facts.has(key)) facts.set(key, { value: read(), read });
      return facts.get(key)!.value as T;
    });
  }

  #recheck(facts: Map<string, Fact>, isDue: (key: string, value: unknown) => boolean): boolean {
    let hasChanged = false;
    for (const [key, fact] of facts) {
      if (!isDue(key, fact.value)) continue;
      const value = fact.read();
      if (JSON.stringify(value) === JSON.stringify(fact.value)) continue;
      fact.value = value;
      hasChanged = true;
      this.cache.forget("fact", key);
    }
    return hasChanged;
  }
}

function keyOfSet({ include, exclude }: RegistryOptions, root: string): string {
  return JSON.stringify([root, include, exclude]);
}

function resolutionKey(specifier: string, importer: string): string {
  return `resolve\0${specifier}\0${importer}`;
}

function parseManifest(text: string | undefined): Package["manifest"] | undefined {
  try {
    return text ? JSON.parse(text.trim()) : undefined;
  } catch {
    // The bundler reports a broken package.json.
    return undefined;
  }
}
