import { existsSync, type FSWatcher, watch } from "node:fs";
import type { Driver } from "./driver.js";

/** Long enough for the bundler to have seen an ordinary edit by itself. */
const SETTLE_MS = 100;

/**
 * Notices models in files that the bundler has never seen. Rollup and webpack watch a directory with all that is below
 * it, which for a project's root takes in node_modules and the build's own output.
 */
export class DirectoryWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #driver: Driver;
  readonly #rebuild: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(driver: Driver, rebuild: () => void) {
    this.#driver = driver;
    this.#rebuild = rebuild;
  }

  /** Call after each build. */
  update(): void {
    const wanted = new Set(this.#driver.compiler.watched().directories.filter((path) => existsSync(path)));
    // A directory that was deleted and made again needs a new watcher, so none is kept.
    this.close();
    for (const directory of wanted) {
      const watcher = watch(directory, { persistent: false }, () => this.#checkSoon());
      watcher.on("error", () => this.#checkSoon());
      this.#watchers.set(directory, watcher);
    }
    // For what changed while the build ran.
    this.#checkSoon();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  #checkSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), SETTLE_MS).unref();
  }

  #check(): void {
    if (this.#driver.refresh()) this.#rebuild();
    // A new, empty directory changes no model, but the next file may land in it.
    else if (this.#driver.compiler.watched().directories.some((path) => this.#isNew(path))) this.update();
  }

  #isNew(directory: string): boolean {
    return !this.#watchers.has(directory) && existsSync(directory);
  }
}
