import { createVitePlugin } from "unplugin";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import { applyAliases } from "../driver/aliases.js";
import type { TerserApi } from "../factory/entry.js";
import { type Bundler, factory } from "../factory/factory.js";
import { type EsbuildMangling, esbuildPerChunk } from "../mangling/esbuild.js";
import { onlyMinifier } from "../mangling/refusals.js";
import { Reservations } from "../mangling/reservations.js";
import { terser, type TerserOptions } from "../mangling/terser.js";
import { WorkerNames } from "../mangling/workers.js";
import type { Options } from "../options/options.js";
import { Driver } from "../driver/driver.js";
import type { Context } from "./rollup-modules.js";
import { building } from "./rollup-build.js";
import { outputHooks } from "./rollup-output.js";
import { terserBridge } from "./rollup.js";
import { serving } from "./vite-dev.js";

type BuildConfig = Pick<ResolvedConfig, "build"> & { consumer?: string };

export function viteHost(options: Options): Bundler<Context> {
  const bridge = terserBridge(options);
  const workers = new WorkerNames();
  let config: ResolvedConfig;
  let driver: Driver;
  let reservations: Reservations | undefined;
  let mangleProps: RegExp | undefined;

  /** Environments and workers may be built at the same time, so each has hooks, and their state, of its own. */
  function builder({ build, consumer }: BuildConfig, isWorker: boolean): Plugin {
    const terserOptions = build.minify === "terser" ? (config.build.terserOptions as TerserOptions) : undefined;
    const { modules, hooks } = building({
      driver: () => driver,
      platform: () => (consumer === "server" ? "server" : build.lib ? undefined : "browser"),
      nested: isWorker,
    });
    const output = outputHooks({
      reservations: () => reservations,
      minifier: () =>
        onlyMinifier([
          terser(terserOptions, "build.terserOptions"),
          bridge.minifier(),
          esbuildPerChunk(config.esbuild as EsbuildMangling | false),
        ]),
      workers: consumer === "server" ? undefined : workers,
      isWorker,
    });
    return createVitePlugin(factory<Context>)({
      name: "modelwire:build",
      modules,
      hooks: { ...hooks, ...output },
    }) as Plugin;
  }

  const dev = serving(() => driver);
  const hooks: Partial<Plugin<TerserApi>> = {
    api: bridge.api,
    ...dev.hooks,
    config: {
      order: "post",
      handler(user, { command }) {
        if (options.minifier !== false) mangleProps = (user.esbuild as EsbuildMangling | undefined)?.mangleProps;
        return {
          ...(command === "serve" ? SERVE_CONFIG : { worker: { plugins: () => [builder(config, true)] } }),
          // Vite 7 would also apply the pattern to each module separately, where nothing can make the names agree.
          ...(mangleProps && { esbuild: { mangleProps: NOTHING } as UserConfig["esbuild"] }),
        };
      },
    },
    configResolved(resolved) {
      if (resolved.isWorker) return;
      config = resolved;
      if (mangleProps && config.command === "build") Object.assign(config.esbuild, { mangleProps });
      driver = new Driver(options, { root: config.root, alias: applyAliases(config.resolve.alias) });
      if (options.minifier !== false) reservations = new Reservations(driver, options.minifier, !!config.build.lib);
    },
    applyToEnvironment({ config: own }) {
      // The `config` hook adds our hooks to workers, so a copy that the user lists in `worker.plugins` stays idle.
      if (own.isWorker) return false;
      return own.command === "build" || own.isBundled ? builder(own, false) : true;
    },
  };
  return { modules: dev.modules, hooks };
}

const NOTHING = /[^\s\S]/;

const SERVE_CONFIG: UserConfig = {
  // The dependency scanner runs no transform, so it would find modelwire/internal late and reload the page.
  optimizeDeps: { exclude: ["modelwire"] },
  // Node would look for the runtime beside each importer, and a workspace package need not depend on it.
  ssr: { noExternal: ["modelwire"] },
};
