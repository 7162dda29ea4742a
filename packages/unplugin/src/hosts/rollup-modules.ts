import type { Plugin, Rolldown } from "vite";
import { GENERATED_SPECIFIER, type Platform } from "../../../core/dist/index.js";
import { type Driver, type ModuleHost, OWN_RUNTIME, RUNTIME_SPECIFIER } from "../driver/driver.js";
import type { ModuleHandling, Runner } from "../factory/factory.js";

export type Context = Rolldown.PluginContext;

export const GENERATED_ID: RegExp = new RegExp(`^\0${GENERATED_SPECIFIER.source.slice(1)}`);
/** With these queries a module is not the file's source: it is its text, its URL, a worker or one block of a component. */
const NOT_SOURCE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)|\.(?:vue|svelte)\?(?:.*&)?(?:vue|svelte)(?:&|$)/;

export function moduleHost(context: Context, platform: Platform): ModuleHost {
  return {
    platform,
    resolve: async (specifier, importer) => (await context.resolve(specifier, importer))?.id.replace(/\?.*/, ""),
    watch: (file) => context.addWatchFile(file),
  };
}

/** The modules of Rollup, Rolldown and Vite. `inspect` sees each source file before it is compiled. */
export function rollupModules(
  driver: () => Driver,
  run: Runner<Context>,
  inspect?: (file: string, code: string) => void,
): ModuleHandling<Context> {
  return {
    driver,
    run,
    generatedIds: GENERATED_ID,
    specifierOf: (_context, id) => id.slice(1),
    fileOf(_context, id, code) {
      if (id.startsWith("\0") || NOT_SOURCE.test(id)) return undefined;
      const file = id.replace(/\?.*/, "");
      inspect?.(file, code);
      return file;
    },
    rewritten: (_context, result) => ({ map: result.map().toString(), meta: { modelwire: true } }),
  };
}

/** Resolves the generated modules and their imports. unplugin's own hook cannot pass a specifier on to the bundler. */
export function resolveHook(driver: () => Driver): Plugin["resolveId"] {
  return {
    order: "pre",
    filter: { id: /^[^./]/ },
    async handler(specifier, importer, options) {
      if (GENERATED_SPECIFIER.test(specifier)) {
        return { id: `\0${specifier}`, moduleSideEffects: !specifier.startsWith("virtual:modelwire/") };
      }
      const isGenerated = importer !== undefined && GENERATED_ID.test(importer);
      if (!isGenerated && specifier !== RUNTIME_SPECIFIER) return null;
      const from = (file?: string): Promise<Rolldown.ResolvedId | null> =>
        this.resolve(specifier, file, { ...options, skipSelf: true });
      const found = (isGenerated ? null : await from(importer)) ?? (await from(driver().importerOf(specifier)));
      return found ?? (specifier === RUNTIME_SPECIFIER ? OWN_RUNTIME : null);
    },
  };
}
