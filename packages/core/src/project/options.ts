import type { ModelDefaults } from "../model/options.js";

/** Which models a registry lists, and who may import it. */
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

/** Where a bundle runs. Undefined for a library, which may end up on either. */
export type Platform = "browser" | "server" | undefined;

/** The plugin's options, and what a bundler adds to them. */
export interface CompilerOptions extends RegistryOptions {
  /** An absolute path. */
  root: string;
  /** Options that every model takes unless it sets its own. */
  defaults?: ModelDefaults;
  /** Each entry is served as `virtual:adapter-registry/<name>`. */
  registries?: Record<string, RegistryOptions>;
  /** Applies the bundler's aliases. Returns another specifier or a path, or undefined if none matches. */
  alias?: (specifier: string, importer: string) => string | undefined;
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

/** The options of each registry; the main one has the empty name. One with no `include` is a part of the main one. */
export function registrySets({ registries = {}, ...main }: CompilerOptions): Map<string, RegistryOptions> {
  const named = Object.entries(registries).map(([name, own]): [string, RegistryOptions] => [
    name,
    {
      include: own.include ?? main.include,
      exclude: own.include === undefined && main.exclude ? [main.exclude, own.exclude ?? []].flat() : own.exclude,
      names: own.names ?? main.names,
      restricted: own.restricted ?? main.restricted,
    },
  ]);
  return new Map([["", main], ...named]);
}
