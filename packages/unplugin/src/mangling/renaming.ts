// Gathers what the analysis needs from the disk and the compiler, and runs it for one bundle.
import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { isAbsolute, relative, resolve, sep } from "node:path";
import type MagicString from "magic-string";
import { type MemberFacts, SOURCE_FILE } from "../../../core/dist/index.js";
import type { Driver } from "../driver/driver.js";
import type { Options } from "../options/options.js";
import type { BuildPart, Origin, Reason } from "./analysis/evidence.js";
import { newNames } from "./analysis/new-names.js";
import { applyEdits, type Edit, renamingEdits } from "./analysis/rename.js";
import { type Build, safeNames } from "./analysis/safe-names.js";
import { scriptReader } from "./analysis/script.js";
import type { Parser } from "./analysis/syntax.js";
import { builtInNames, nodeNames } from "./built-ins.js";
import { OutsideCode, textOf } from "./outside-code.js";
import { listNames } from "./refusals.js";
import type { Wishes } from "./renames.js";
import { reportOf, summaryOf } from "./report.js";
import { type Reservations, writeJson } from "./reservations.js";

export interface Request extends Pick<Build, "parts" | "renamesLowered"> {
  externals: readonly string[];
  isServer: boolean;
  wishes?: Wishes;
  /** The bundler's own parser. */
  parse?: Parser;
}

/** The new names of one bundle. */
export interface Renaming {
  renames: ReadonlyMap<string, string>;
  /** Whether the name is a candidate that must stay as it is. */
  keeps(name: string): boolean;
  editsIn(code: string): Edit[];
  apply(code: string, parts?: readonly BuildPart[]): MagicString | undefined;
  summary: string;
  warnings: string[];
  /** `variant` goes into the file's name, for a build that has several reports. */
  writeReport(variant?: string): void;
}

export class Renamer {
  readonly #driver: Driver;
  readonly #reservations: Reservations;
  readonly #report: string | undefined;
  readonly #isOwnPackage = new Map<string, boolean>();

  constructor(driver: Driver, reservations: Reservations, { mangle }: Options) {
    this.#driver = driver;
    this.#reservations = reservations;
    this.#report = typeof mangle === "object" ? mangle.report : undefined;
  }

  /** A module of the bundle, by its id. The host knows the ids of generated modules. */
  partOf(id: string, code: string, isGenerated: boolean): BuildPart {
    const file = id.replace(/\?.*/, "").replaceAll(sep, "/");
    return { file, code, origin: isGenerated ? "generated" : this.#originOf(file) };
  }

  #originOf(file: string): Origin {
    if (!isAbsolute(file)) return "dependency";
    const home = /^(.*)\/packages\/runtime\/dist\//.exec(file)?.[1];
    if (home !== undefined && !this.#isOwnPackage.has(home))
      this.#isOwnPackage.set(home, JSON.parse(textOf(`${home}/package.json`) ?? "{}").name === "modelwire");
    if (home !== undefined && this.#isOwnPackage.get(home)) return "runtime";
    const steps = relative(this.#driver.root, file).split(sep);
    // Beside the root, TypeScript is a workspace's source, and JavaScript is what some package has built.
    const isOwn = !steps.includes("node_modules") && (steps[0] !== ".." || SOURCE_FILE.test(file));
    return isOwn ? "project" : "dependency";
  }

  /** `sources` are the project's files in the bundle, which may lie outside `include`. */
  facts(sources: readonly string[] = []): MemberFacts {
    const { compiler, transformed } = this.#driver;
    return compiler.members([...transformed, ...sources].filter((file) => SOURCE_FILE.test(file) && existsSync(file)));
  }

  /** Does the part of `plan` that needs no chunks, for a bundler that leaves this thread idle while it makes them. */
  warmUp(): void {
    try {
      builtInNames();
      this.facts();
      this.#reservations.reasons();
    } catch {
      // `plan` fails in the same way, and does so where the bundler can report it.
    }
  }

  plan({ parts, externals, isServer, wishes, parse, renamesLowered }: Request): Renaming {
    const { root } = this.#driver;
    const sources = [...new Set(parts.filter(({ origin }) => origin === "project").map(({ file }) => file))].sort();
    const facts = this.facts(sources);
    const reserved = this.#reservations.reasons();
    const builtIns = builtInNames();
    const usesNode = isServer || externals.some((specifier) => isBuiltin(specifier));
    const ofNode = usesNode ? nodeNames(externals.filter((specifier) => isBuiltin(specifier))) : undefined;
    const reservation = (name: string): Reason | undefined => {
      if (builtIns.has(name) || ofNode?.has(name)) return "built-in";
      return reserved.get(name) ?? (wishes?.spares(name) ? "minifier" : undefined);
    };

    const outsideCode = new OutsideCode(root);
    const outside = outsideCode.parts(sources, externals, usesNode);
    const read = scriptReader(parse);
    // Bundlers list modules in the order in which they finished, and the report must not depend on that.
    const sorted = parts.toSorted((a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)));
    const { safe, kept } = safeNames({ facts, reservation, parts: sorted, outside, read, renamesLowered });
    const renames = newNames(
      safe,
      parts.map(({ code }) => code),
      wishes?.namer?.(),
    );

    const outcome = { models: facts.models, renames, kept };
    const unseen = `found no code or types for ${listNames(outsideCode.missing)}, which the bundle imports.`;
    const fix = "If your code uses a property of theirs that a model also has, mark that member `keep`.";
    return {
      renames,
      keeps: (name) => kept.has(name),
      editsIn: (code) => renamingEdits(code, renames, read),
      apply: (code, own) => applyEdits(code, renamingEdits(code, renames, read, own)),
      summary: summaryOf(outcome),
      warnings: outsideCode.missing.length > 0 ? [`property mangling ${unseen} ${fix}`] : [],
      writeReport: (variant) => {
        const file = variant ? this.#report?.replace(/(?:\.\w+)?$/, (ending) => `.${variant}${ending}`) : this.#report;
        if (file) writeJson(resolve(root, file), reportOf(outcome, root));
      },
    };
  }
}
