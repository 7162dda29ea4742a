import type { Plugin, Rolldown } from "vite";
import { GENERATED_SPECIFIER, SOURCE_FILE, type Platform } from "../../../core/dist/index.js";
import { type ModuleHost, OWN_RUNTIME, type Project, RUNTIME_SPECIFIER } from "../project.js";

export type Context = Rolldown.PluginContext;

/** Runs the compiler for one module. It may answer with empty code for a module that failed. */
export type Runner = <T extends { code: string } | undefined>(
  context: Context,
  id: string,
  step: (host: ModuleHost) => Promise<T>,
) => Promise<T | { code: string }>;

const GENERATED_ID = new RegExp(`^\0${GENERATED_SPECIFIER.source.slice(1)}`);
const SOURCE_ID = new RegExp(`${SOURCE_FILE.source.slice(0, -1)}(?:\\?|$)`);
/** Vite has already turned these into something else, and a component's blocks come from its transformed whole. */
const NOT_SOURCE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)|\.(?:vue|svelte)\?(?:.*&)?(?:vue|svelte)(?:&|$)/;

export function moduleHost(context: Context, platform: Platform): ModuleHost {
  return {
    platform,
    resolve: async (specifier, importer) => (await context.resolve(specifier, importer))?.id.replace(/\?.*/, ""),
    watch: (file) => context.addWatchFile(file),
  };
}

/** The hooks that Rollup, Rolldown and Vite share for single modules. `inspect` sees each source file first. */
export function moduleHooks(
  project: () => Project,
  run: Runner,
  inspect?: (file: string, code: string) => void,
): Pick<Plugin, "resolveId" | "load" | "transform"> {
  return {
    resolveId: {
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
        const found = (isGenerated ? null : await from(importer)) ?? (await from(project().importerOf(specifier)));
        return found ?? (specifier === RUNTIME_SPECIFIER ? OWN_RUNTIME : null);
      },
    },
    load: {
      filter: { id: GENERATED_ID },
      async handler(id) {
        const { code } = await run(this, id, (host) => project().load(id.slice(1), host));
        return { code, moduleType: "js" };
      },
    },
    transform: {
      // Rollup ignores `enforce`, and the compiler needs the types that other plugins strip.
      order: "pre",
      filter: { id: SOURCE_ID },
      async handler(code, id) {
        const file = id.replace(/\?.*/, "");
        if (id.startsWith("\0") || NOT_SOURCE.test(id) || !SOURCE_FILE.test(file)) return null;
        inspect?.(file, code);
        const result = await run(this, id, (host) => project().transform(file, code, host));
        if (!result) return null;
        return { code: result.code, map: "map" in result ? result.map().toString() : null, meta: { modelwire: true } };
      },
    },
  };
}
