import { existsSync } from "node:fs";
import { normalize } from "node:path";
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { BuildError, SOURCE_FILE } from "../../../core/dist/index.js";
import type { Driver } from "../driver/driver.js";
import type { Bundler, Runner } from "../factory/factory.js";
import { type Context, moduleHost, resolveHook, rollupModules } from "./rollup-modules.js";
import { echoLateWrites } from "./vite-echo.js";

/** Tells whether a change to `file` has outdated a module that was served. */
type Freshness = (file: string) => Promise<boolean> | boolean;

/** Serves one environment of the dev server, and keeps what it served up to date. */
class DevModules {
  readonly #served = new Map<string, Freshness>();
  readonly #failed = new Set<string>();
  readonly #outdated = new Set<EnvironmentModuleNode>();
  readonly #environment: DevEnvironment;
  #needsReload = false;

  constructor(environment: DevEnvironment) {
    this.#environment = environment;
  }

  readonly run: Runner<Context> = async (context, id, step) => {
    // Vitest's jsdom tests are client code that runs in Node.
    const browser = this.#environment.config.consumer === "client" && !process.env.VITEST;
    const isGenerated = id.startsWith("\0");
    const read = new Set<string>();
    const host = {
      ...moduleHost(context, browser ? "browser" : "server"),
      watch: (file: string) => void read.add(file),
    };
    this.#served.delete(id);
    try {
      const result = await step(host);
      this.#failed.delete(id);
      if (!result) return result;
      const differs = (): Promise<boolean> =>
        step(host).then(
          (again) => again?.code !== result.code,
          () => true,
        );
      this.#served.set(id, isGenerated ? differs : (file) => read.has(file));
      // Test runners rerun a test when a watched file changes. In a browser, a registry that watched every model would
      // turn each hot update into a reload.
      if (!isGenerated || !browser) for (const file of read) if (existsSync(file)) context.addWatchFile(file);
      return result;
    } catch (error) {
      this.#failed.add(id);
      throw error instanceof BuildError ? forOverlay(error) : error;
    }
  };

  /** Vite transforms a module again only when its own file changes, so we invalidate those that read `file`. */
  async invalidate(file: string): Promise<void> {
    const graph = this.#environment.moduleGraph;
    const ids = [...this.#failed];
    this.#needsReload ||= ids.length > 0;
    this.#failed.clear();
    for (const [id, isOutdated] of new Map(this.#served)) if (await isOutdated(file)) ids.push(id);
    for (const id of ids) {
      this.#served.delete(id);
      const module = graph.getModuleById(id);
      if (!module) continue;
      graph.invalidateModule(module);
      this.#outdated.add(module);
    }
  }

  hotUpdate(modules: EnvironmentModuleNode[]): EnvironmentModuleNode[] {
    // A page that failed to load has nobody to accept an update.
    if (this.#needsReload) this.#environment.hot.send({ type: "full-reload" });
    this.#needsReload = false;
    const all = [...new Set([...modules, ...this.#outdated])];
    this.#outdated.clear();
    return all;
  }
}

function forOverlay(error: BuildError): Error {
  const [first] = error.diagnostics;
  const place = first && { id: first.file, loc: { file: first.file, line: first.line, column: first.column - 1 } };
  return Object.assign(new Error(error.message), place, { diagnostics: error.diagnostics, stack: error.stack });
}

/** Vite's dev server. */
export function serving(driver: () => Driver): Bundler<Context> {
  const environments = new Map<unknown, DevModules>();
  const watched = new Set<string>();
  let watcher: ViteDevServer["watcher"] | undefined;
  const lookAgain = echoLateWrites((file) => watcher?.emit("change", file));

  const modulesOf = (environment: DevEnvironment): DevModules => {
    if (!environments.has(environment)) environments.set(environment, new DevModules(environment));
    return environments.get(environment)!;
  };

  /** Vite watches its root by itself. */
  function watchOutsideRoot(root: string): void {
    const { files, directories } = driver().compiler.watched();
    for (const path of [...files, ...directories]) {
      if (watched.has(path)) continue;
      watched.add(path);
      const isRelated = `${path}/`.startsWith(`${root}/`) || root.startsWith(`${path}/`);
      if (!isRelated && existsSync(path)) watcher?.add(normalize(path));
    }
  }

  const run: Runner<Context> = async (context, id, step) => {
    const environment = context.environment as DevEnvironment;
    let isOurs = true;
    try {
      const result = await modulesOf(environment).run(context, id, step);
      isOurs = result !== undefined;
      return result;
    } finally {
      if (isOurs) watchOutsideRoot(environment.config.root);
    }
  };

  const hooks: Partial<Plugin> = {
    resolveId: resolveHook(driver),
    configureServer(server) {
      environments.clear();
      watched.clear();
      watcher = server.watcher;
      for (const warning of driver().compiler.warnings()) server.config.logger.warn(`modelwire: ${warning}`);
    },
    // Called once per change, and also when hot updates are off.
    async watchChange(file) {
      if (SOURCE_FILE.test(file)) lookAgain(file);
      // When several files change together, the first refresh sees them all, and the later ones find no change.
      const changed = driver().refresh();
      if (!changed && !watched.has(file)) return;
      for (const modules of environments.values()) await modules.invalidate(file);
    },
    hotUpdate: {
      // Vue's and Svelte's plugins keep only the modules that they know.
      order: "post",
      handler({ modules }) {
        return modulesOf(this.environment).hotUpdate(modules);
      },
    },
  };
  return { modules: rollupModules(driver, run), hooks };
}
