import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { MinifierOptions } from "../options/options.js";
import type { Driver } from "../driver/driver.js";

/** What module loaders and the bundlers' own helpers read from outside a chunk. */
const INTEROP = ["__esModule", "__proto__", "default", "execute", "exports", "setters"];

/** The names that no minifier may rename in one project. */
export class Reservations {
  readonly #driver: Driver;
  readonly #options: MinifierOptions;
  readonly #isLibrary: boolean | undefined;
  readonly #written = new Set<string>();

  /** `isLibrary` is undefined where the bundler has no library mode. */
  constructor(driver: Driver, options: MinifierOptions = {}, isLibrary?: boolean) {
    this.#driver = driver;
    this.#options = options;
    this.#isLibrary = options.library ?? isLibrary;
  }

  get hasRulesFile(): boolean {
    return this.#options.rulesFile !== undefined;
  }

  /** Scans the project. Sorted, so that equal sources give equal options. */
  names(fromBundle: Iterable<string> = []): Set<string> {
    const { reserveJsonNames = true, reserveEnums = true } = this.#options;
    const { compiler, transformed, root } = this.#driver;
    const names = compiler.names([...transformed].filter((file) => existsSync(file)));
    const reserved = [
      ...INTEROP,
      ...names.always,
      ...(reserveJsonNames ? names.json : []),
      ...(reserveEnums ? names.enumMembers : []),
      ...((this.#isLibrary ?? publishesApi(root)) ? names.properties : []),
      ...fromBundle,
    ];
    return new Set(reserved.sort());
  }

  /** One file serves all outputs and workers of a build, so names are only ever added. */
  writeRules(names: Iterable<string>): void {
    if (this.#options.rulesFile === undefined) return;
    for (const name of names) this.#written.add(name);
    const file = resolve(this.#driver.root, this.#options.rulesFile);
    const text = `${JSON.stringify({ reserved: [...this.#written].sort() }, null, 2)}\n`;
    // Writing the same text again would wake a watcher.
    if (existsSync(file) && readFileSync(file, "utf8") === text) return;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

function publishesApi(root: string): boolean {
  const file = join(root, "package.json");
  if (!existsSync(file)) return false;
  const manifest = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as Record<string, unknown>;
  return Boolean(manifest.exports ?? manifest.types ?? manifest.typings);
}
