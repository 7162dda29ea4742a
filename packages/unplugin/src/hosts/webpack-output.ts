import { createHash } from "node:crypto";
import type { Compilation, Compiler } from "webpack";
import type { Driver } from "../driver/driver.js";
import { lend, type Loan } from "../mangling/lend.js";
import { manglingOf } from "../mangling/mangling.js";
import { listNames, onlyMinifier, unsafe } from "../mangling/refusals.js";
import { type Bundle, isIdentifier, type LateMinifier } from "../mangling/renames.js";
import { type StringKey, Survey } from "../mangling/survey.js";
import { renamableKey, Swc } from "../mangling/swc.js";
import { terser, type TerserOptions } from "../mangling/terser.js";
import { minifierIn } from "../mangling/webpack.js";
import { WorkerNames } from "../mangling/workers.js";
import type { Options } from "../options/options.js";
import { clearNames, partsOf, renameAssets, scriptsOf } from "./webpack-renaming.js";

/** A minifier's options, while they are changed for one compilation. */
interface Lent {
  loan: Loan;
  /** Absent if the minifier renames nothing. */
  bundle?: Bundle;
}

/** Renames properties in the chunks of webpack and Rspack, and makes a minifier's renaming safe. */
export function handleMangling(compiler: Compiler, driver: Driver, options: Options): void {
  const { mode = "production", output } = compiler.options;
  const mangling = manglingOf(driver, options, { mode, isLibrary: Boolean(output.library) });
  const { isAsked, adjustsMinifier, reservations, renamer } = mangling;
  const { sources, Compilation: stages, WebpackError } = compiler.webpack;
  const loans = new Map<Compilation, Lent>();
  let children = new WorkerNames();
  let swc: Swc | undefined;

  function start(): void {
    children = new WorkerNames();
    if (adjustsMinifier) swc ??= pluginsOf(compiler).map(Swc.of).find(Boolean);
    swc?.reserve(() => reservations.names());
  }

  function giveBack(compilation: Compilation): void {
    loans.get(compilation)?.loan.end();
    loans.delete(compilation);
  }

  /** Other child compilers only make a page or a style sheet. */
  function sharesObjects(child: Compilation): boolean {
    return partsOf(child, renamer).some(({ origin, file }) => origin === "project" && /\.[cm]?[jt]sx?$/.test(file));
  }

  async function beforeMinifying(compilation: Compilation): Promise<void> {
    const minifier = adjustsMinifier ? lateMinifierOf(compiler) : undefined;
    const taken = isAsked || minifier?.isIndiscriminate ? renameSafely(compilation, minifier) : [];
    const split = scriptsOf(compilation).length > 1;
    const hasPattern = swc !== undefined || (minifier !== undefined && !minifier.isIndiscriminate);
    const bundle = hasPattern || reservations.hasRulesFile ? reserve(compilation, taken) : undefined;
    if (!minifier) return;
    if (!bundle || minifier.isIndiscriminate) {
      // A late child compiler finds the mangling already turned off by its parent.
      if ([...loans.keys()].some((other) => !other.compiler.isChild())) return;
      loans.set(compilation, { loan: await lend(minifier, { survey: new Survey(), reserved: new Set(), split }) });
      return;
    }
    const isChild = compilation.compiler.isChild();
    const agreed = !isChild
      ? children.forPage(bundle)
      : sharesObjects(compilation)
        ? children.forWorker(bundle)
        : bundle;
    const loan = await lend(minifier, agreed);
    loans.set(compilation, { loan, bundle: agreed });
    // Minified assets are cached by their source alone, and a chunk's names also depend on the other chunks.
    const digest = createHash("sha256")
      .update(JSON.stringify([[...agreed.reserved], [...loan.renames]]))
      .digest("hex");
    for (const name of scriptsOf(compilation))
      compilation.updateAsset(name, (source) => new sources.ConcatSource(source, `\n// ${digest}\n`));
  }

  /** Returns the new names. */
  function renameSafely(compilation: Compilation, minifier: LateMinifier | undefined): string[] {
    const wishes = minifier?.wishes ?? swc?.wishes;
    if (compilation.compiler.isChild()) {
      if (sharesObjects(compilation)) clearNames(compilation, renamer, wishes);
      return [];
    }
    const renaming = renameAssets(compilation, renamer, wishes);
    for (const warning of renaming.warnings) compilation.warnings.push(new WebpackError(`modelwire: ${warning}`));
    renaming.writeReport();
    compiler.getInfrastructureLogger("modelwire").info(renaming.summary);
    return [...renaming.renames.values()];
  }

  function reserve(compilation: Compilation, taken: string[]): Bundle {
    const scripts = scriptsOf(compilation);
    const survey = new Survey();
    const keys = new Map(scripts.map((name) => [name, survey.add(textOf(compilation, name))]));
    const chunks = [...compilation.chunks];
    const ids = chunks.map(({ id }) => String(id));
    const reserved = reservations.names([...survey.stringKeys, ...survey.exports, ...ids, ...taken]);
    reservations.writeRules(reserved);
    if (swc) {
      // Entries that stand alone share no objects.
      const split = chunks.length > compilation.entrypoints.size && scripts.length > 1;
      swc.check(reservations.names(), split || chunks.some((chunk) => !chunk.hasRuntime()));
      for (const [name, found] of keys) makeRenamable(compilation, name, found);
    }
    return { survey, reserved, split: scripts.length > 1 };
  }

  function makeRenamable(compilation: Compilation, name: string, keys: StringKey[]): void {
    if (keys.length === 0) return;
    const source = new sources.ReplaceSource(compilation.getAsset(name)!.source);
    for (const key of keys) if (isIdentifier(key.name)) source.replace(key.start, key.end - 1, renamableKey(key.name));
    compilation.updateAsset(name, source);
  }

  async function afterMinifying(compilation: Compilation): Promise<void> {
    const { loan, bundle } = loans.get(compilation) ?? {};
    // Mangling that was turned off stays so, as minifiers also take the files that later plugins add.
    if (!loan || !bundle) return;
    giveBack(compilation);
    const scripts = scriptsOf(compilation);
    if (compilation.compiler.isChild() && sharesObjects(compilation))
      children.record(bundle, loan.renames, scripts.map((name) => textOf(compilation, name)).join("\n"));
    const skipped = scripts.filter((name) => !compilation.getAsset(name)?.info.minimized);
    if (skipped.length === 0 || skipped.length === scripts.length || compilation.errors.length > 0) return;
    throw unsafe(
      `the minifier renamed properties in some chunks, but passed over ${listNames(skipped)}`,
      "Make its `test`, `include` and `exclude` options cover every chunk.",
    );
  }

  compiler.hooks.beforeRun.tap({ name: "modelwire", stage: 1 }, start);
  compiler.hooks.watchRun.tap({ name: "modelwire", stage: 1 }, start);
  compiler.hooks.failed.tap("modelwire", () => [...loans.keys()].forEach(giveBack));
  // Child compilers inherit `compilation`, as minifiers expect, but not `thisCompilation`.
  compiler.hooks.compilation.tap("modelwire", (compilation) => {
    const tap = (offset: number, step: (compilation: Compilation) => Promise<void>): void =>
      compilation.hooks.processAssets.tapPromise(
        { name: "modelwire", stage: stages.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + offset },
        // A throw from a hook would stop a watcher.
        () => step(compilation).catch((error: Error) => void compilation.errors.push(new WebpackError(error.message))),
      );
    tap(-1, beforeMinifying);
    tap(1, afterMinifying);
    compilation.hooks.afterProcessAssets.tap("modelwire", () => giveBack(compilation));
  });
}

function textOf(compilation: Compilation, name: string): string {
  return String(compilation.getAsset(name)!.source.source());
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
