import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Reason } from "./analysis/evidence.js";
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
    return new Set([...this.reasons().keys(), ...fromBundle].sort());
  }

  reasons(): Map<string, Reason> {
    const { reserveJsonNames = true, reserveEnums = true } = this.#options;
    const { compiler, transformed, root } = this.#driver;
    const names = compiler.names([...transformed].filter((file) => existsSync(file)));
    // A later reason replaces an earlier one.
    const lists: [Reason, string[]][] = [
      ["json-name", reserveJsonNames ? names.json : []],
      ["enum-member", reserveEnums ? names.enumMembers : []],
      ["library", (this.#isLibrary ?? publishesApi(root)) ? names.properties : []],
      ["always", [...INTEROP, ...names.always]],
    ];
    return new Map(lists.flatMap(([reason, list]) => list.map((name) => [name, reason])));
  }

  /** One file serves all outputs and workers of a build, so names are only ever added. */
  writeRules(names: Iterable<string>): void {
    if (this.#options.rulesFile === undefined) return;
    for (const name of names) this.#written.add(name);
    writeJson(resolve(this.#driver.root, this.#options.rulesFile), { reserved: [...this.#written].sort() });
  }
}

export function writeJson(file: string, value: object): void {
  const text = `${JSON.stringify(value, null, 2)}\n`;
  // Writing the same text again would wake a watcher.
  if (existsSync(file) && readFileSync(file, "utf8") === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function publishesApi(root: string): boolean {
  const file = join(root, "package.json");
  if (!existsSync(file)) return false;
  const manifest = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as Record<string, unknown>;
  return Boolean(manifest.exports ?? manifest.types ?? manifest.typings);
}
