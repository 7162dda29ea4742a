import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Plugin } from "vite";
import { BuildError, GENERATED_SPECIFIER, type Platform } from "../../../core/dist/index.js";
import { DirectoryWatcher } from "../driver/directory-watcher.js";
import type { Driver } from "../driver/driver.js";
import type { Bundler, Runner } from "../factory/factory.js";
import { type Context, moduleHost, resolveHook, rollupModules } from "./rollup-modules.js";

export interface BuildSettings {
  driver(): Driver;
  platform(): Platform;
  /** True for a worker. It is built during its page's build, which already refreshes the compiler and watches. */
  nested?: boolean;
}

/** The life of one build, or of one watcher's builds, in Rollup, Rolldown or Vite. */
export function building({ driver, platform, nested }: BuildSettings): Bundler<Context> {
  let failure: BuildError | undefined;
  let hasTypeScriptPlugin = false;
  let trigger: RebuildTrigger | undefined;

  const run: Runner<Context> = async (context, _id, step) => {
    try {
      return await step(moduleHost(context, platform()));
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      // One error lists all that is wrong with the project, so later modules need not repeat it.
      if (failure?.message.includes(error.message)) return { code: "" };
      failure = error;
      throw error;
    }
  };

  const modules = rollupModules(
    driver,
    run,
    (file, code) => hasTypeScriptPlugin && refuseCompiled(driver(), file, code),
  );
  const hooks: Partial<Plugin> = {
    resolveId: resolveHook(driver),
    buildStart(options) {
      failure = undefined;
      hasTypeScriptPlugin = options.plugins.some((plugin) => plugin.name === "typescript");
      if (nested) return;
      driver().refresh();
      for (const warning of driver().compiler.warnings()) this.warn(warning);
      if (this.meta.watchMode) this.addWatchFile((trigger ??= new RebuildTrigger(driver())).file);
    },
    buildEnd(error) {
      trigger?.watcher.update();
      if (error) return;
      // Another plugin may have caught our error, and the build must still fail.
      if (failure) throw failure;
      refuseExternalized(this);
    },
    closeWatcher() {
      trigger?.close();
      trigger = undefined;
    },
  };
  return { modules, hooks };
}

/** A plugin cannot ask for a rebuild, but it can change a file that the bundler watches. */
class RebuildTrigger {
  readonly #directory = mkdtempSync(join(tmpdir(), "modelwire-"));
  readonly file = join(this.#directory, "rebuild");
  readonly watcher: DirectoryWatcher;

  constructor(driver: Driver) {
    let count = 0;
    writeFileSync(this.file, "");
    this.watcher = new DirectoryWatcher(driver, () => writeFileSync(this.file, String(++count)));
  }

  close(): void {
    this.watcher.close();
    rmSync(this.#directory, { recursive: true, force: true });
  }
}

/** @rollup/plugin-typescript compiles in `load`, from the disk, so no transform ever sees the types. */
function refuseCompiled(driver: Driver, file: string, code: string): void {
  if (!existsSync(file)) return;
  const source = readFileSync(file, "utf8");
  if (source.trim() === code.trim() || !driver.compiler.transform(file, source)) return;
  throw new Error(
    `modelwire: @rollup/plugin-typescript compiled ${file} before modelwire could read its types.\n` +
      "Fix: Replace it in `plugins` with rollup-plugin-esbuild or @rollup/plugin-swc, and let `tsc` check the types.",
  );
}

/** The `external` option is applied before any plugin. Libraries often set it to match every bare specifier, ours included. */
function refuseExternalized(context: Context): void {
  const id = [...context.getModuleIds()].find((candidate) => GENERATED_SPECIFIER.test(candidate));
  if (id === undefined) return;
  throw new Error(
    `modelwire: the \`external\` option matches ${id}, which exists only during the build.\n` +
      'Fix: Make `external` pass over the specifiers that start with "virtual:".',
  );
}
