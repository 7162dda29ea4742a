import type { Plugin, Rolldown } from "vite";
import { applyAliases } from "../aliases.js";
import type { TerserApi } from "../entry.js";
import type { LateMinifier } from "../minifiers/renames.js";
import { Reservations } from "../minifiers/reservations.js";
import { terser, type TerserOptions } from "../minifiers/terser.js";
import type { Options } from "../options.js";
import { Project } from "../project.js";
import { platformNamed } from "./platform.js";
import { buildHooks } from "./rollup-build.js";
import { outputHooks } from "./rollup-output.js";

export interface TerserBridge {
  api: TerserApi;
  minifier(): LateMinifier | undefined;
}

/** @rollup/plugin-terser copies its options, but shallowly, so a `mangle` object of ours stays within reach. */
export function terserBridge(options: Options): TerserBridge {
  let minifier: LateMinifier | undefined;
  const terserOptions = <T extends object>(own: T = {} as T): T => {
    const { mangle } = own as TerserOptions;
    if (options.minifier === false || typeof mangle !== "object" || !mangle?.properties) return own;
    if (minifier) {
      throw new Error(
        "modelwire: `api.terserOptions` was called twice with `mangle.properties`.\n" +
          "Fix: Call it once and give the result to each `terser()`, or use one modelwire plugin per configuration.",
      );
    }
    const shared = { ...own, mangle: { ...mangle } };
    minifier = terser(shared, "terserOptions");
    return shared;
  };
  return { api: { options, terserOptions }, minifier: () => minifier };
}

/** The plugin for Rollup and for Rolldown. */
export function rollupPlugin(options: Options): Plugin<TerserApi> {
  const { api, minifier } = terserBridge(options);
  let input: Rolldown.InputOptions = {};
  let project: Project | undefined;
  let reservations: Reservations | undefined;

  const getProject = (): Project => {
    const aliases = Object.entries(input.resolve?.alias ?? {}).flatMap(([find, replacement]) =>
      typeof replacement === "string" ? [{ find, replacement }] : [],
    );
    return (project ??= new Project(options, { root: input.cwd, alias: applyAliases(aliases) }));
  };

  return {
    name: "modelwire",
    api,
    options(given) {
      input = given;
      // Rolldown asks for the output's options before the build starts.
      project?.refresh();
    },
    // Rollup's cache knows nothing of the other files that a transform read.
    shouldTransformCachedModule: ({ meta }) => "modelwire" in meta || null,
    ...buildHooks({ project: getProject, platform: () => platformNamed(input.platform) }),
    ...outputHooks({
      reservations: () =>
        options.minifier === false ? undefined : (reservations ??= new Reservations(getProject(), options.minifier)),
      minifier,
    }),
  };
}
