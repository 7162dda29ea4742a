import type { Plugin, Rolldown } from "vite";
import { applyAliases } from "../driver/aliases.js";
import type { TerserApi } from "../factory/entry.js";
import type { Bundler } from "../factory/factory.js";
import type { LateMinifier } from "../mangling/renames.js";
import { type Mangling, manglingOf } from "../mangling/mangling.js";
import { terser, type TerserOptions } from "../mangling/terser.js";
import type { Options } from "../options/options.js";
import { Driver } from "../driver/driver.js";
import { platformNamed } from "./platform.js";
import type { Context } from "./rollup-modules.js";
import { building } from "./rollup-build.js";
import { outputHooks } from "./rollup-output.js";

export interface TerserBridge {
  api: TerserApi;
  minifier(): LateMinifier | undefined;
}

/** @rollup/plugin-terser makes only a shallow copy of its options, so we can still change a `mangle` object that we gave it. */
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

/** Rollup and Rolldown. */
export function rollupHost(options: Options): Bundler<Context> {
  const { api, minifier } = terserBridge(options);
  let input: Rolldown.InputOptions = {};
  let driver: Driver | undefined;
  let mangling: Mangling | undefined;

  const getDriver = (): Driver => {
    const aliases = Object.entries(input.resolve?.alias ?? {}).flatMap(([find, replacement]) =>
      typeof replacement === "string" ? [{ find, replacement }] : [],
    );
    return (driver ??= new Driver(options, { root: input.cwd, alias: applyAliases(aliases) }));
  };

  const build = building({ driver: getDriver, platform: () => platformNamed(input.platform) });
  const hooks: Partial<Plugin<TerserApi>> = {
    api,
    options(given) {
      input = given;
      // Rolldown calls `outputOptions` before `buildStart`, and that hook needs a fresh compiler.
      driver?.refresh();
    },
    // Rollup's cache knows nothing of the other files that a transform read.
    shouldTransformCachedModule: ({ meta }) => "modelwire" in meta || null,
    ...build.hooks,
    ...outputHooks({
      mangling: () => (mangling ??= manglingOf(getDriver(), options)),
      minifier,
      isServer: () => input.platform === "node",
    }).main,
  };
  return { modules: build.modules, hooks };
}
