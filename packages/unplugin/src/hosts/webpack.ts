import { createRequire } from "node:module";
import { inspect } from "node:util";
import type { UnpluginBuildContext } from "unplugin";
import type { Compiler } from "webpack";
import type { Bundler } from "../factory/factory.js";
import { aliasList, applyAliases } from "../driver/aliases.js";
import { DirectoryWatcher } from "../driver/directory-watcher.js";
import type { Options } from "../options/options.js";
import { Driver } from "../driver/driver.js";
import { asRequest, webpackModules } from "./webpack-modules.js";
import { handleMangling } from "./webpack-output.js";

const { version } = createRequire(import.meta.url)("../../../../package.json") as { version: string };

/** webpack, and Rspack, which has the same API as far as it is used here. */
export function webpackHost(options: Options, compiler: Compiler): Bundler<UnpluginBuildContext> {
  const driver: Driver = new Driver(options, {
    root: compiler.options.context,
    alias: applyAliases(aliasList(compiler.options.resolve.alias)),
    importSpecifier: (file) => asRequest(driver.fromRoot(file)),
    // esbuild-loader drops the source map of the loader before it.
    keepLines: true,
    // A rule can name its loader in many shapes.
    typeChecked: inspect(compiler.options.module.rules, { depth: 8 }).includes("ts-loader"),
  });

  const { cache } = compiler.options;
  if (typeof cache === "object" && cache.type !== "memory") {
    cache.version = `${cache.version ?? ""}|modelwire ${version} ${JSON.stringify(options)}`;
  }

  const watcher = new DirectoryWatcher(driver, () => compiler.watching?.invalidate());
  compiler.hooks.beforeRun.tap("modelwire", () => void driver.refresh());
  compiler.hooks.watchRun.tap("modelwire", () => void driver.refresh());
  compiler.hooks.thisCompilation.tap("modelwire", (compilation) => {
    for (const warning of driver.compiler.warnings())
      compilation.warnings.push(new compiler.webpack.WebpackError(`modelwire: ${warning}`));
  });
  compiler.hooks.done.tap("modelwire", () => compiler.watching && watcher.update());
  compiler.hooks.watchClose.tap("modelwire", () => watcher.close());

  handleMangling(compiler, driver, options);
  return { modules: webpackModules(compiler, driver), hooks: {} };
}
