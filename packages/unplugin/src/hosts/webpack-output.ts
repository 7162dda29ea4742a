import { createHash } from "node:crypto";
import type { Compilation, Compiler, sources as Sources } from "webpack";
import { lend, type Loan } from "../mangling/lend.js";
import { listNames, onlyMinifier, unsafe } from "../mangling/refusals.js";
import { isIdentifier, type LateMinifier } from "../mangling/renames.js";
import { Reservations } from "../mangling/reservations.js";
import { type StringKey, Survey } from "../mangling/survey.js";
import { renamableKey, Swc } from "../mangling/swc.js";
import { terser, type TerserOptions } from "../mangling/terser.js";
import { minifierIn } from "../mangling/webpack.js";
import type { MinifierOptions } from "../options/options.js";
import type { Driver } from "../driver/driver.js";

/** Makes property mangling safe in the chunks of webpack and Rspack. */
export function guardMangling(compiler: Compiler, driver: Driver, options: MinifierOptions | undefined): void {
  const reservations = new Reservations(driver, options, Boolean(compiler.options.output.library));
  const { sources, Compilation: stages, WebpackError } = compiler.webpack;
  let swc: Swc | undefined;
  let loan: Loan | undefined;

  function start(): void {
    swc ??= pluginsOf(compiler).map(Swc.of).find(Boolean);
    swc?.reserve(() => reservations.names());
  }

  function end(): void {
    loan?.end();
    loan = undefined;
  }

  async function beforeMinifying(compilation: Compilation): Promise<void> {
    const minifier = lateMinifierOf(compiler);
    if (!minifier && !swc && !reservations.hasRulesFile) return;
    const scripts = scriptsOf(compilation);
    const sourceOf = (name: string): Sources.Source => compilation.getAsset(name)!.source;
    const survey = new Survey();
    const keys = new Map(scripts.map((name) => [name, survey.add(String(sourceOf(name).source()))]));
    const chunks = [...compilation.chunks];
    const reserved = reservations.names([
      ...survey.stringKeys,
      ...survey.exports,
      ...chunks.map(({ id }) => String(id)),
    ]);
    reservations.writeRules(reserved);

    if (swc) {
      // Entries that stand alone share no objects.
      const split = chunks.length > compilation.entrypoints.size && scripts.length > 1;
      swc.check(reservations.names(), split || chunks.some((chunk) => !chunk.hasRuntime()));
      for (const [name, found] of keys) makeRenamable(compilation, name, found);
    }
    if (!minifier) return;
    loan = await lend(minifier, { survey, reserved, split: scripts.length > 1 });
    // Minified assets are cached by their source alone, and a chunk's names also depend on the other chunks.
    const digest = createHash("sha256")
      .update(JSON.stringify([[...reserved], [...loan.renames]]))
      .digest("hex");
    for (const name of scripts) {
      compilation.updateAsset(name, new sources.ConcatSource(sourceOf(name), `\n// ${digest}\n`));
    }
  }

  function makeRenamable(compilation: Compilation, name: string, keys: StringKey[]): void {
    if (keys.length === 0) return;
    const source = new sources.ReplaceSource(compilation.getAsset(name)!.source);
    for (const key of keys) if (isIdentifier(key.name)) source.replace(key.start, key.end - 1, renamableKey(key.name));
    compilation.updateAsset(name, source);
  }

  async function afterMinifying(compilation: Compilation): Promise<void> {
    if (!loan) return;
    end();
    const scripts = scriptsOf(compilation);
    const skipped = scripts.filter((name) => !compilation.getAsset(name)?.info.minimized);
    if (skipped.length === 0 || skipped.length === scripts.length || compilation.errors.length > 0) return;
    throw unsafe(
      `the minifier renamed properties in some chunks, but passed over ${listNames(skipped)}`,
      "Make its `test`, `include` and `exclude` options cover every chunk.",
    );
  }

  compiler.hooks.beforeRun.tap({ name: "modelwire", stage: 1 }, start);
  compiler.hooks.watchRun.tap({ name: "modelwire", stage: 1 }, start);
  compiler.hooks.failed.tap("modelwire", end);
  compiler.hooks.thisCompilation.tap("modelwire", (compilation) => {
    const tap = (offset: number, step: (compilation: Compilation) => Promise<void>): void =>
      compilation.hooks.processAssets.tapPromise(
        { name: "modelwire", stage: stages.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + offset },
        // A throw from a hook would stop a watcher.
        () => step(compilation).catch((error: Error) => void compilation.errors.push(new WebpackError(error.message))),
      );
    tap(-1, beforeMinifying);
    tap(1, afterMinifying);
  });
}

function pluginsOf({ options: { optimization, plugins } }: Compiler): object[] {
  const all = [...(optimization.minimize ? (optimization.minimizer ?? []) : []), ...plugins];
  return all.filter((plugin) => typeof plugin === "object" && plugin !== null);
}

function lateMinifierOf(compiler: Compiler): LateMinifier | undefined {
  const { minimize, minimizeOptions } = compiler.options.optimization;
  const own = minimize ? (minimizeOptions?.javascript as TerserOptions | undefined) : undefined;
  return onlyMinifier([...pluginsOf(compiler).map(minifierIn), terser(own, "optimization.minimizeOptions.javascript")]);
}

function scriptsOf(compilation: Compilation): string[] {
  const files = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
  return files.filter((name) => /\.[cm]?js(?:[?#]|$)/.test(name) && compilation.getAsset(name)).sort();
}
