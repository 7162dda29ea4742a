import { createRequire } from "node:module";
import { inspect } from "node:util";
import type { UnpluginOptions } from "unplugin";
import { aliasList, applyAliases } from "../aliases.js";
import { DirectoryWatcher } from "../directory-watcher.js";
import type { Options } from "../options.js";
import { Project } from "../project.js";
import { asRequest, moduleHooks } from "./webpack-modules.js";
import { guardMangling } from "./webpack-output.js";
import type { Compiler } from "./webpack-types.js";

const { version } = createRequire(import.meta.url)("../../../../package.json") as { version: string };

/** The plugin for webpack and for Rspack. */
export function webpackPlugin(options: Options, compiler: Compiler): UnpluginOptions {
  const project: Project = new Project(options, {
    root: compiler.options.context,
    alias: applyAliases(aliasList(compiler.options.resolve.alias)),
    importSpecifier: (file) => asRequest(project.fromRoot(file)),
    // esbuild-loader drops the source map of the loader before it.
    keepLines: true,
    // A rule can name its loader in many shapes.
    typeChecked: inspect(compiler.options.module.rules, { depth: 8 }).includes("ts-loader"),
  });

  const { cache } = compiler.options;
  if (typeof cache === "object" && cache.type !== "memory") {
    cache.version = `${cache.version ?? ""}|modelwire ${version} ${JSON.stringify(options)}`;
  }

  const watcher = new DirectoryWatcher(project, () => compiler.watching?.invalidate());
  compiler.hooks.beforeRun.tap("modelwire", () => void project.refresh());
  compiler.hooks.watchRun.tap("modelwire", () => void project.refresh());
  compiler.hooks.thisCompilation.tap("modelwire", (compilation) => {
    for (const warning of project.compiler.warnings())
      compilation.warnings.push(new compiler.webpack.WebpackError(`modelwire: ${warning}`));
  });
  compiler.hooks.done.tap("modelwire", () => compiler.watching && watcher.update());
  compiler.hooks.watchClose.tap("modelwire", () => watcher.close());

  if (options.minifier !== false) guardMangling(compiler, project, options.minifier);
  return { name: "modelwire", enforce: "pre", ...moduleHooks(compiler, project) };
}
