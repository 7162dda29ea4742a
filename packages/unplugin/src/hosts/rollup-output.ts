import type { Plugin, Rolldown } from "vite";
import { lend, type Loan } from "../mangling/lend.js";
import { checkOxc, markStringKeys, type OxcMangling, oxcMangling, withReserved } from "../mangling/oxc.js";
import type { Bundle, LateMinifier } from "../mangling/renames.js";
import type { Reservations } from "../mangling/reservations.js";
import { Survey } from "../mangling/survey.js";
import type { WorkerNames } from "../mangling/workers.js";
import { lowersFields, refuseHiddenMangling, type Rendering } from "./rollup-probes.js";

export interface OutputSettings {
  /** Undefined under `minifier: false`. */
  reservations(): Reservations | undefined;
  /** The one that mangles properties, if its options are within reach. */
  minifier(): LateMinifier | undefined;
  workers?: WorkerNames;
  isWorker?: boolean;
}

interface Output {
  bundle?: Bundle;
  loan?: Loan;
}

/** Makes property mangling safe in the chunks of Rollup, Rolldown and Vite. */
export function outputHooks(settings: OutputSettings): Partial<Plugin> {
  const { workers, isWorker } = settings;
  let plugins: readonly unknown[] = [];
  let oxc: OxcMangling | undefined;
  /** By output: several may be rendered at once. */
  const outputs = new Map<string, Promise<Output>>();

  async function prepare(reservations: Reservations, rendering: Rendering): Promise<Output> {
    const chunks = Object.values(rendering.meta.chunks);
    const split = chunks.length > 1;
    if (oxc) checkOxc(oxc, reservations.names(), split || Boolean(workers?.any));
    const minifier = settings.minifier();
    if (!minifier && split) await refuseHiddenMangling(rendering, () => surveyOf(chunks));
    if (!minifier && !reservations.hasRulesFile) return {};

    const survey = surveyOf(chunks);
    const reserved = reservations.names([
      ...chunks.flatMap(boundaryNames),
      ...survey.stringKeys,
      ...((await lowersFields(rendering)) ? survey.classFields : []),
    ]);
    reservations.writeRules(reserved);
    if (!minifier) return {};
    const alone: Bundle = { survey, reserved, split };
    const bundle = (isWorker ? workers?.forWorker(alone) : workers?.forPage(alone)) ?? alone;
    return { bundle, loan: await lend(minifier, bundle) };
  }

  async function finish(key: string): Promise<Output | undefined> {
    const pending = outputs.get(key);
    outputs.delete(key);
    const output = await pending?.catch(() => undefined);
    output?.loan?.end();
    return output;
  }

  return {
    outputOptions: {
      order: "post",
      handler(options) {
        const reservations = settings.reservations();
        const own = oxcMangling(options);
        oxc = own && reservations && withReserved(own, reservations.names());
        return oxc ? { ...options, minify: { ...(options.minify as object), mangleProps: oxc } } : null;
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
        const reservations = settings.reservations();
        if (!reservations) return null;
        const key = keyOf(options);
        if (!outputs.has(key)) {
          outputs.set(key, prepare(reservations, { context: this, plugins, chunk, options, meta }));
        }
        await outputs.get(key);
        return oxc ? markStringKeys(code) : null;
      },
    },
    async renderError() {
      await Promise.all([...outputs.keys()].map(finish));
    },
    generateBundle: {
      order: "pre",
      async handler(options, files) {
        const output = await finish(keyOf(options));
        if (!isWorker) return;
        const code = Object.values(files).map((file) => (file.type === "chunk" ? file.code : ""));
        workers?.record(output?.bundle, output?.loan?.renames ?? new Map(), code.join("\n"));
      },
    },
  };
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

/** Exports are read as properties after `import()`, and in every format but ES so are imports. */
function boundaryNames(chunk: Rolldown.RenderedChunk & { importedBindings?: Record<string, string[]> }): string[] {
  return [...chunk.exports, ...Object.values(chunk.importedBindings ?? {}).flat()];
}
