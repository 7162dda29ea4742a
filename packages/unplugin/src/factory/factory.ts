import type { UnpluginBuildContext, UnpluginOptions } from "unplugin";
import { SOURCE_FILE, type TransformResult } from "../../../core/dist/index.js";
import type { Driver, ModuleHost } from "../driver/driver.js";

/** Runs the compiler for one module. It may answer with empty code for a module that failed. */
export type Runner<Context> = <T extends { code: string } | undefined>(
  context: Context,
  id: string,
  step: (host: ModuleHost) => Promise<T>,
) => Promise<T | { code: string }>;

/** How one bundler names and processes modules. `Context` is the `this` of its hooks. */
export interface ModuleHandling<Context> {
  driver(): Driver;
  /** Matches the ids that this bundler gives to generated modules. */
  generatedIds: RegExp;
  /** The specifier of the generated module with this id. */
  specifierOf(context: Context, id: string): string | undefined;
  /** The file behind this id, if the module's code is that file's source. */
  fileOf(context: Context, id: string, code: string): string | undefined;
  run: Runner<Context>;
  /** Gives a rewritten file the form that this bundler takes. */
  rewritten(context: Context, result: TransformResult, file: string, source: string): object;
}

/** What differs between bundlers. */
export interface Bundler<Context = never> {
  name?: string;
  /** Absent where unplugin's `load` and `transform` do not suffice. */
  modules?: ModuleHandling<Context>;
  /** The hooks that only this bundler has. */
  hooks: object;
}

const SOURCE_ID = new RegExp(`${SOURCE_FILE.source.slice(0, -1)}(?:\\?|$)`);

/** The unplugin factory of every bundler. */
export function factory<Context>({ name = "modelwire", modules, hooks }: Bundler<Context>): UnpluginOptions {
  return { name, enforce: "pre", ...(modules && moduleHooks(modules)), ...hooks };
}

function moduleHooks<Context>(modules: ModuleHandling<Context>): Pick<UnpluginOptions, "load" | "transform"> {
  const { driver, run } = modules;
  const load = {
    filter: { id: modules.generatedIds },
    async handler(this: UnpluginBuildContext, id: string) {
      const specifier = modules.specifierOf(this as Context, id);
      if (specifier === undefined) return null;
      const { code } = await run(this as Context, id, (host) => driver().load(specifier, host));
      return { code, moduleType: "js" as const };
    },
  };
  const transform = {
    // Rollup ignores `enforce`, and the compiler needs the types that other plugins strip.
    order: "pre",
    filter: { id: SOURCE_ID },
    async handler(this: UnpluginBuildContext, code: string, id: string) {
      const file = modules.fileOf(this as Context, id, code);
      if (file === undefined || !SOURCE_FILE.test(file)) return null;
      const result = await run(this as Context, id, (host) => driver().transform(file, code, host));
      if (!result) return null;
      if (!("map" in result)) return { code: result.code, map: null };
      return { code: result.code, ...modules.rewritten(this as Context, result, file, code) };
    },
  };
  return { load, transform };
}
