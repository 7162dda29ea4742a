import type { PluginBuild } from "esbuild";
import { applyAliases } from "../driver/aliases.js";
import { Driver } from "../driver/driver.js";
import type { Bundler } from "../factory/factory.js";
import type { Options } from "../options/options.js";
import { handleMangling } from "./esbuild-mangling.js";
import { handleModules } from "./esbuild-modules.js";

/** unplugin's `load` and `transform` cannot make esbuild watch a directory, which is how a new model's file is noticed. */
export function esbuildHost(options: Options): Bundler {
  return { hooks: { esbuild: { setup: (build: PluginBuild) => setUp(build, options) } } };
}

async function setUp(build: PluginBuild, options: Options): Promise<void> {
  const initial = build.initialOptions;
  const aliases = Object.entries(initial.alias ?? {})
    // esbuild prefers the longest.
    .sort(([a], [b]) => b.length - a.length)
    .filter(([, replacement]) => !replacement.startsWith("."))
    .map(([find, replacement]) => ({ find, replacement }));
  const driver: Driver = new Driver(options, {
    root: initial.absWorkingDir,
    importSpecifier: (file) => driver.fromRoot(file),
    alias: applyAliases(aliases),
  });
  handleModules(build, driver);
  await handleMangling(build, driver, options);
}
