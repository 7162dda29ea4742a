// A project as a bundler would hand it to the plugin.
import { join, sep } from "node:path";
import type { Compiler } from "../../../core/dist/index.js";
import { type Alias, applyAliases } from "../driver/aliases.js";
import type { Options } from "../options/options.js";
import { type ModuleHost, Driver } from "../driver/driver.js";
import { UsageError } from "./terminal.js";

/** The `resolveId` hook of a Rollup plugin. */
export type Resolver = (this: object, specifier: string, importer: string, options: object) => unknown;

export interface Setup {
  options: Options;
  /** The bundler's root. */
  root: string;
  aliases: Alias[];
  resolvers: Resolver[];
}

export interface OpenProject {
  ask<T>(question: (compiler: Compiler) => T): Promise<T>;
  /** Whether the directory holds the root, or a directory that has been searched. */
  covers(directory: string): boolean;
}

export function openProject({ options, root, aliases, resolvers }: Setup): OpenProject {
  let driver: Driver;
  try {
    driver = new Driver(options, { root, alias: applyAliases(aliases) });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/^modelwire: /, ""));
  }
  const host: ModuleHost = {
    platform: undefined,
    watch() {},
    async resolve(specifier, importer) {
      const context = { resolve: async (id: string) => ({ id }), warn() {} };
      for (const resolver of resolvers) {
        const found = (await resolver.call(context, specifier, importer, {})) as string | { id: string } | null;
        if (found) return typeof found === "string" ? found : found.id;
      }
      return undefined;
    },
  };
  return {
    ask: (question) => driver.ask(question, host),
    covers: (directory) =>
      [driver.root, ...driver.compiler.watched().directories].some((searched) =>
        join(searched, sep).startsWith(join(directory, sep)),
      ),
  };
}
