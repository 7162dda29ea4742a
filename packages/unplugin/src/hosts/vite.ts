import { createVitePlugin } from "unplugin";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import { applyAliases } from "../driver/aliases.js";
import { Driver } from "../driver/driver.js";
import type { TerserApi } from "../factory/entry.js";
import { type Bundler, factory } from "../factory/factory.js";
import { type EsbuildMangling, esbuildPerChunk } from "../mangling/esbuild.js";
import { type Mangling, manglingOf } from "../mangling/mangling.js";
import { onlyMinifier } from "../mangling/refusals.js";
import { terser, type TerserOptions } from "../mangling/terser.js";
import { WorkerNames } from "../mangling/workers.js";
import type { Options } from "../options/options.js";
import { building } from "./rollup-build.js";
import type { Context } from "./rollup-modules.js";
import { outputHooks } from "./rollup-output.js";
import { terserBridge } from "./rollup.js";
import { serving } from "./vite-dev.js";
import { FinishedWorkers } from "./vite-workers.js";

type Environment = Parameters<NonNullable<Plugin["applyToEnvironment"]>>[0];
type MainPlugin = Plugin<TerserApi> & { pluginsForWorker(environment: Environment): Plugin[] };

export function viteHost(options: Options): Bundler<Context> {
  const bridge = terserBridge(options);
  const workers = { names: new WorkerNames(), finished: new FinishedWorkers() };
  /** By Vite's terser plugin. One that is shared between environments keeps the options that it was made with. */
  const terserOptions = new WeakMap<Plugin, unknown>();
  let driver: Driver;
  let mangling: Mangling;
  let mangleProps: RegExp | undefined;

  /** Environments and workers may be built at the same time, so each has hooks, and their state, of its own. */
  function builder(environment: Environment, isWorker: boolean): Plugin[] {
    const { build, consumer } = environment.config;
    const config = environment.getTopLevelConfig();
    const terserPlugin = terserPluginOf(config);
    const forTerser = (terserPlugin && terserOptions.get(terserPlugin)) ?? config.build.terserOptions;
    const { modules, hooks } = building({
      driver: () => driver,
      platform: () => (consumer === "server" ? "server" : build.lib ? undefined : "browser"),
      nested: isWorker,
    });
    const { main, late } = outputHooks({
      mangling: () => mangling,
      minifier: () =>
        onlyMinifier([
          terser(build.minify === "terser" ? (forTerser as TerserOptions) : undefined, "build.terserOptions"),
          bridge.minifier(),
          esbuildPerChunk(config.esbuild as EsbuildMangling | false),
        ]),
      isServer: () => consumer === "server",
      log: (message) => config.logger.info(`modelwire: ${message}`),
      variant: config.builder && environment.name !== "client" ? environment.name : undefined,
      workers: consumer === "server" ? undefined : workers,
      isWorker,
    });
    const bundler = { name: "modelwire:build", modules, hooks: { ...hooks, ...main } };
    return [createVitePlugin(factory<Context>)(bundler) as Plugin, { name: "modelwire:late", ...late }];
  }

  const dev = serving(() => driver);
  const hooks: Partial<MainPlugin> = {
    api: bridge.api,
    ...dev.hooks,
    config: {
      order: "post",
      handler(user, { command }) {
        if (options.minifier !== false) mangleProps = (user.esbuild as EsbuildMangling | undefined)?.mangleProps;
        return {
          ...(command === "serve" ? SERVE_CONFIG : { worker: { plugins: () => [inWorker()] } }),
          // Vite 7 would also apply the pattern to each module separately, where nothing can make the names agree.
          ...(mangleProps && { esbuild: { mangleProps: NOTHING } as UserConfig["esbuild"] }),
        };
      },
    },
    configResolved(config) {
      if (config.isWorker) return;
      const terserPlugin = terserPluginOf(config);
      if (terserPlugin && !terserOptions.has(terserPlugin)) terserOptions.set(terserPlugin, config.build.terserOptions);
      const isBuild = config.command === "build";
      if (mangleProps && isBuild) Object.assign(config.esbuild, { mangleProps });
      driver = new Driver(options, { root: config.root, alias: applyAliases(config.resolve.alias) });
      const isLibrary = [config, ...Object.values(config.environments)].some(({ build }) => build.lib);
      mangling = manglingOf(driver, options, { mode: isBuild ? config.mode : "development", isLibrary });
    },
    applyToEnvironment(environment) {
      const { isWorker, command, isBundled } = environment.config;
      // The `config` hook adds our hooks to workers, so a copy that the user lists in `worker.plugins` stays idle.
      if (isWorker) return false;
      return command === "build" || isBundled ? builder(environment, false) : true;
    },
    pluginsForWorker: (environment) => builder(environment, true),
  };
  return { modules: dev.modules, hooks };
}

/** With `builder.sharedPlugins`, the plugin whose `config` hook ran is not the one that builds, so this looks it up. */
function inWorker(): Plugin {
  return {
    name: "modelwire:worker",
    enforce: "pre",
    applyToEnvironment(environment) {
      const { mainConfig } = environment.getTopLevelConfig() as ResolvedConfig & { mainConfig: ResolvedConfig };
      const main = mainConfig.plugins.find((plugin): plugin is MainPlugin => "pluginsForWorker" in plugin);
      return main?.pluginsForWorker(environment) ?? false;
    },
  };
}

function terserPluginOf(config: ResolvedConfig): Plugin | undefined {
  return config.plugins.find(({ name }) => name === "vite:terser");
}

const NOTHING = /[^\s\S]/;

const SERVE_CONFIG: UserConfig = {
  // The dependency scanner runs no transform, so it would find modelwire/internal late and reload the page.
  optimizeDeps: { exclude: ["modelwire"] },
  // Node would look for the runtime beside each importer, and a workspace package need not depend on it.
  ssr: { noExternal: ["modelwire"] },
};
