import type { Plugin, Rolldown } from "vite";
import type { BuildPart } from "../mangling/analysis/evidence.js";
import { lend, type Loan } from "../mangling/lend.js";
import type { Mangling } from "../mangling/mangling.js";
import { checkOxc, oxcMangling, oxcWishes, withReserved } from "../mangling/oxc.js";
import type { Bundle, LateMinifier } from "../mangling/renames.js";
import type { Renaming } from "../mangling/renaming.js";
import { markStringKeys, Survey } from "../mangling/survey.js";
import type { WorkerNames } from "../mangling/workers.js";
import { boundaryNames, type Contents, contentsOf, modulesOf } from "./rollup-parts.js";
import { checkHiddenMangling, lowersFields, type Rendering } from "./rollup-probes.js";
import type { FinishedWorkers, WorkerEdits } from "./vite-workers.js";

export interface OutputSettings {
  mangling(): Mangling;
  /** The one that mangles properties, if its options are within reach. */
  minifier(): LateMinifier | undefined;
  isServer(): boolean;
  /** Prints the line that sums up a build. Default: the bundler's `info`. */
  log?(message: string): void;
  /** Goes into the name of the report. */
  variant?: string;
  workers?: { names: WorkerNames; finished: FinishedWorkers };
  isWorker?: boolean;
}

/** What renames the safe names of one output. A worker has only its contents, which wait for the page. */
interface SafeRenaming {
  contents?: Contents;
  /** By the file name of each chunk. */
  modules?: Map<string, BuildPart[]>;
  renaming?: Renaming;
  workerEdits?: WorkerEdits;
}

interface Output extends SafeRenaming {
  bundle?: Bundle;
  loan?: Loan;
}

/**
 * Renames properties in the chunks of Rollup, Rolldown and Vite, and makes a minifier's renaming safe. The `late` hooks
 * are for Vite, and need a plugin of their own since a plugin has each hook only once.
 */
export function outputHooks(settings: OutputSettings): { main: Partial<Plugin>; late: Partial<Plugin> } {
  const { workers, isWorker } = settings;
  let plugins: readonly unknown[] = [];
  /** By output: several may be rendered at once. */
  const outputs = new Map<string, Promise<Output>>();
  /** The outputs that the `late` hooks have yet to see. */
  const generated = new Map<string, Output>();

  function renameSafely(rendering: Rendering, minifier: LateMinifier | undefined): SafeRenaming {
    const { renamer } = settings.mangling();
    const { chunks } = rendering.meta;
    const modules = new Map(Object.entries(chunks).map(([name, chunk]) => [name, modulesOf(chunk, renamer)]));
    const contents = contentsOf(rendering, [...modules.values()].flat());
    if (isWorker) return { contents };
    const all = [contents, ...(workers?.finished.contents() ?? [])];
    const renaming = renamer.plan({
      parts: all.flatMap(({ parts }) => parts),
      externals: all.flatMap(({ externals }) => externals),
      isServer: settings.isServer(),
      parse: (code) => rendering.context.parse(code),
      wishes: minifier?.wishes ?? oxcWishes(oxcMangling(rendering.options)),
    });
    return { modules, renaming, workerEdits: all.length > 1 ? workers?.finished.edits(renaming) : undefined };
  }

  async function adjustMinifier(
    rendering: Rendering,
    minifier: LateMinifier | undefined,
    taken: string[],
  ): Promise<Output> {
    const { reservations } = settings.mangling();
    const chunks = Object.values(rendering.meta.chunks);
    const split = chunks.length > 1;
    const oxc = oxcMangling(rendering.options);
    if (oxc) checkOxc(oxc, reservations.names(), split || Boolean(workers?.names.any));
    if (!minifier) await checkHiddenMangling(rendering, split ? () => surveyOf(chunks) : undefined);
    if (!reservations.hasRulesFile && (!minifier || minifier.isIndiscriminate))
      return { loan: minifier && (await lend(minifier, { survey: new Survey(), reserved: new Set(), split })) };

    const survey = surveyOf(chunks);
    const reserved = reservations.names([
      ...chunks.flatMap(boundaryNames),
      ...survey.stringKeys,
      ...((await lowersFields(rendering)) ? survey.classFields : []),
      ...taken,
    ]);
    reservations.writeRules(reserved);
    if (!minifier) return {};
    const alone: Bundle = { survey, reserved, split };
    const names = minifier.isIndiscriminate ? undefined : workers?.names;
    const bundle = (isWorker ? names?.forWorker(alone) : names?.forPage(alone)) ?? alone;
    return { bundle, loan: await lend(minifier, bundle) };
  }

  async function prepare(rendering: Rendering): Promise<Output> {
    const { isAsked, adjustsMinifier } = settings.mangling();
    const minifier = adjustsMinifier ? settings.minifier() : undefined;
    const safe = isAsked || minifier?.isIndiscriminate ? renameSafely(rendering, minifier) : {};
    if (!adjustsMinifier) return safe;
    return { ...safe, ...(await adjustMinifier(rendering, minifier, [...(safe.renaming?.renames.values() ?? [])])) };
  }

  async function finish(key: string): Promise<Output | undefined> {
    const pending = outputs.get(key);
    outputs.delete(key);
    const output = await pending?.catch(() => undefined);
    output?.loan?.end();
    return output;
  }

  const main: Partial<Plugin> = {
    outputOptions: {
      order: "post",
      handler(options) {
        const oxc = oxcMangling(options);
        if (!oxc || !settings.mangling().adjustsMinifier) return null;
        const mangleProps = withReserved(oxc, settings.mangling().reservations.names());
        return { ...options, minify: { ...(options.minify as object), mangleProps } };
      },
    },
    async renderStart(output, input) {
      plugins = input.plugins;
      // Another plugin's error can end a watcher's build before any of our hooks hears of it.
      await finish(keyOf(output));
    },
    renderChunk: {
      order: "pre",
      async handler(code, chunk, options, meta) {
        const key = keyOf(options);
        if (!outputs.has(key)) outputs.set(key, prepare({ context: this, plugins, chunk, options, meta }));
        const { renaming, modules } = await outputs.get(key)!;
        let text = renaming?.apply(code, modules?.get(chunk.fileName));
        if (oxcMangling(options) && settings.mangling().adjustsMinifier) text = markStringKeys(code, text);
        if (!text) return null;
        return { code: text.toString(), map: options.sourcemap ? text.generateMap({ hires: "boundary" }) : null };
      },
    },
    async renderError() {
      await Promise.all([...outputs.keys()].map(finish));
    },
    generateBundle: {
      order: "pre",
      async handler(options) {
        const output = await finish(keyOf(options));
        if (output && workers) generated.set(keyOf(options), output);
        const renaming = output?.renaming;
        if (!renaming) return;
        for (const warning of renaming.warnings) this.warn(warning);
        renaming.writeReport(settings.variant);
        if (settings.log) settings.log(renaming.summary);
        else this.info(renaming.summary);
      },
    },
  };
  const late: Partial<Plugin> = {
    buildEnd(error) {
      const { isAsked, renamer } = settings.mangling();
      // Rolldown now links on another thread.
      if (isAsked && !isWorker && !error) setImmediate(() => renamer.warmUp());
    },
    renderChunk: {
      // Vite 7 writes a worker's URL into the chunk in its own `renderChunk`.
      order: "post",
      async handler(code, _chunk, options) {
        const relinked = (await outputs.get(keyOf(options)))?.workerEdits?.relink(code) ?? code;
        return relinked === code ? null : { code: relinked, map: null };
      },
    },
    generateBundle: {
      // By then Vite has added the workers' files, and a worker's code is final.
      order: "post",
      handler(options, files) {
        const { bundle, loan, contents, workerEdits } = generated.get(keyOf(options)) ?? {};
        generated.delete(keyOf(options));
        workerEdits?.apply(this, files);
        if (!isWorker) return;
        const code = Object.values(files).map((file) => (file.type === "chunk" ? file.code : ""));
        workers?.names.record(bundle, loan?.renames ?? new Map(), code.join("\n"));
        if (contents) workers?.finished.record(contents, files);
      },
    },
  };
  return { main, late };
}

function keyOf({ dir, file, format, entryFileNames }: Rolldown.NormalizedOutputOptions): string {
  return [dir, file, format, entryFileNames].join("\0");
}

/** A hook gets the code of one chunk, but the modules of all. */
function surveyOf(chunks: Rolldown.RenderedChunk[]): Survey {
  const survey = new Survey();
  for (const { modules } of chunks) {
    const parts = Object.values(modules).map((module) => module.code ?? "");
    survey.add(parts.join("\n;"));
  }
  return survey;
}
