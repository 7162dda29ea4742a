import { listNames, unsafe } from "./refusals.js";
import { type Bundle, hashing } from "./renames.js";

/** A worker is minified before its page. Messages pass between them, so a pattern must give both the same names. */
export class WorkerNames {
  readonly #renamed = new Map<string, string>();
  readonly #kept = new Set<string>();
  #count = 0;

  get any(): boolean {
    return this.#count > 0;
  }

  forWorker(bundle: Bundle): Bundle {
    // The page's chunks may export names of one or two letters, which must be kept, so the worker keeps them too.
    const short = [...bundle.survey.uses.keys()].filter((name) => name.length <= 2);
    return { ...bundle, reserved: new Set([...bundle.reserved, ...short]), split: true, namer: hashing };
  }

  record(bundle: Bundle | undefined, renames: ReadonlyMap<string, string>, minified: string): void {
    this.#count++;
    if (!bundle) return;
    const words = new Set(minified.match(/[\p{ID_Continue}$]+/gu));
    for (const name of bundle.survey.uses.keys()) {
      const renamed = renames.get(name);
      if (renamed === undefined) this.#kept.add(name);
      // terser passes over the names of built-ins, whatever its cache says.
      else if (words.has(renamed)) this.#renamed.set(name, renamed);
    }
  }

  forPage(bundle: Bundle): Bundle {
    if (!this.any) return bundle;
    const clashes = [...bundle.reserved].filter((name) => this.#renamed.has(name));
    if (clashes.length > 0) {
      throw unsafe(
        `a worker was minified with ${listNames(clashes)} renamed, and the page must keep the same names`,
        "Reserve them, in terser's `mangle.properties.reserved` or esbuild's `reserveProps`.",
      );
    }
    const kept = [...this.#kept].filter((name) => !this.#renamed.has(name));
    return { ...bundle, reserved: new Set([...bundle.reserved, ...kept]), split: true, settled: this.#renamed };
  }
}
