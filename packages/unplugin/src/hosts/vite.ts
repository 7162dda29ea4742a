import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import { applyAliases } from "../aliases.js";
import type { TerserApi } from "../entry.js";
import { type EsbuildMangling, esbuildPerChunk } from "../minifiers/esbuild.js";
import { onlyMinifier } from "../minifiers/refusals.js";
import { Reservations } from "../minifiers/reservations.js";
import { terser, type TerserOptions } from "../minifiers/terser.js";
import { WorkerNames } from "../minifiers/workers.js";
import type { Options } from "../options.js";
import { Project } from "../project.js";
import { buildHooks } from "./rollup-build.js";
import { outputHooks } from "./rollup-output.js";
import { terserBridge } from "./rollup.js";
import { devHooks } from "./vite-dev.js";

type BuildConfig = Pick<ResolvedConfig, "build"> & { consumer?: string };

export function vitePlugin(options: Options): Plugin<TerserApi> {
  const bridge = terserBridge(options);
  const workers = new WorkerNames();
  let config: ResolvedConfig;
  let project: Project;
  let reservations: Reservations | undefined;
  let mangleProps: RegExp | undefined;

  /** Environments and workers may be built at the same time, so each has hooks, and their state, of its own. */
  function builder({ build, consumer }: BuildConfig, isWorker: boolean): Plugin {
    const terserOptions = build.minify === "terser" ? (config.build.terserOptions as TerserOptions) : undefined;
    return {
      name: "modelwire:build",
      enforce: "pre",
      ...buildHooks({
        project: () => project,
        platform: () => (consumer === "server" ? "server" : build.lib ? undefined : "browser"),
        nested: isWorker,
      }),
      ...outputHooks({
        reservations: () => reservations,
        minifier: () =>
          onlyMinifier([
            terser(terserOptions, "build.terserOptions"),
            bridge.minifier(),
            esbuildPerChunk(config.esbuild as EsbuildMangling | false),
          ]),
        workers: consumer === "server" ? undefined : workers,
        isWorker,
      }),
    };
  }

  return {
    name: "modelwire",
    enforce: "pre",
    api: bridge.api,
    ...devHooks(() => project),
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
      project = new Project(options, { root: config.root, alias: applyAliases(config.resolve.alias) });
      if (options.minifier !== false) reservations = new Reservations(project, options.minifier, !!config.build.lib);
    },
    applyToEnvironment({ config: own }) {
      // Workers get our hooks without asking, so a copy in `worker.plugins` has nothing to do.
      if (own.isWorker) return false;
      return own.command === "build" || own.isBundled ? builder(own, false) : true;
    },
  };
}

const NOTHING = /[^\s\S]/;

const SERVE_CONFIG: UserConfig = {
  // The dependency scanner runs no transform, so it would find modelwire/internal late and reload the page.
  optimizeDeps: { exclude: ["modelwire"] },
  // Node would look for the runtime beside each importer, and a workspace package need not depend on it.
  ssr: { noExternal: ["modelwire"] },
};
