// Reads what a bundle works with but does not hold: the code of its externals, and the types of its packages.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ResolverFactory } from "oxc-resolver";
import { scanImports } from "../../../core/dist/index.js";
import type { BuildPart } from "./analysis/evidence.js";

const OWN_PACKAGE = /^modelwire(?:\/|$)/;
const DECLARATIONS = /\/node_modules\/.*\.d\.[cm]?ts$/;
/** For `require`, which the lexer does not see, and for what it cannot read. A false hit only costs one more file. */
const LOOSE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;
const REFERENCE = /^\/\/\/\s*<reference\s+path=["']([^"']+)/gm;

export function textOf(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

function looseImportsOf(text: string): string[] {
  const isComment = (at: number): boolean => /^\s*(?:\*|\/\/)/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
  return Array.from(text.matchAll(LOOSE_IMPORT)).flatMap(({ 1: specifier, index }) =>
    isComment(index) ? [] : specifier!,
  );
}

function importsOf(file: string, text: string): string[] {
  // Declarations are many and long, and the lexer passes over a component's script unless it is TypeScript.
  if (/\.(?:d\.[cm]?ts|vue|svelte)$/.test(file)) return looseImportsOf(text);
  const scanned = scanImports(file, text)?.map(({ specifier }) => specifier);
  return scanned && !text.includes("require(") ? scanned : [...(scanned ?? []), ...looseImportsOf(text)];
}

export class OutsideCode {
  /** The externals of which neither code nor types were found. */
  readonly missing: string[] = [];
  readonly #root: string;
  readonly #resolvers = ["import", "require"].map(
    (kind) => new ResolverFactory({ conditionNames: ["node", kind], extensions: [".js", ".mjs", ".cjs"] }),
  );

  constructor(root: string) {
    this.#root = root;
  }

  /** `sources` are the project's files in the bundle. */
  *parts(sources: readonly string[], externals: readonly string[], usesNode: boolean): Generator<BuildPart> {
    const manifest = join(this.#root, "package.json");
    const importers = new Map<string, string>();
    for (const file of sources) {
      const imports = importsOf(file, textOf(file) ?? "");
      for (const specifier of imports) if (!specifier.startsWith(".")) importers.set(specifier, file);
    }

    const packages = externals.filter((specifier) => !isBuiltin(specifier) && !OWN_PACKAGE.test(specifier));
    const code = packages.flatMap((specifier) => {
      const importer = importers.get(specifier) ?? manifest;
      const files = this.#code(specifier, importer);
      if (files.length + this.#types(specifier, importer).length === 0) this.missing.push(specifier);
      return files;
    });
    yield* closure(code, "dependency", (specifier, importer) => this.#code(specifier, importer));

    const ambient = ambientPackages(manifest).filter((name) => usesNode || name !== "@types/node");
    for (const name of ambient) importers.set(name, manifest);
    const types = [...importers].flatMap(([specifier, importer]) => this.#types(specifier, importer));
    yield* closure(types, "declarations", (specifier, importer) => this.#types(specifier, importer));
  }

  #code(specifier: string, importer: string): string[] {
    if (OWN_PACKAGE.test(specifier)) return [];
    const files = this.#resolvers.flatMap((resolver) => resolver.sync(dirname(importer), specifier).path ?? []);
    return files.filter((file) => !file.endsWith(".node")).slice(0, 1);
  }

  #types(specifier: string, importer: string): string[] {
    if (OWN_PACKAGE.test(specifier) || isBuiltin(specifier)) return [];
    const { path } = this.#resolvers[0]!.resolveDtsSync(importer, specifier);
    return path && DECLARATIONS.test(path.replaceAll("\\", "/")) ? [path] : [];
  }
}

/** They may declare globals, such as `google.maps`, that no file imports. */
function ambientPackages(manifest: string): string[] {
  const fields = JSON.parse(textOf(manifest)?.replace(/^\uFEFF/, "") ?? "{}") as Record<string, object | undefined>;
  return Object.keys({ ...fields.dependencies, ...fields.devDependencies }).filter((name) =>
    name.startsWith("@types/"),
  );
}

/** The files, and all that they import. */
function* closure(
  start: readonly string[],
  origin: BuildPart["origin"],
  follow: (specifier: string, importer: string) => string[],
): Generator<BuildPart> {
  const files = new Set(start);
  const followed = new Set<string>();
  for (const file of files) {
    const code = textOf(file);
    if (code === undefined) continue;
    yield { file, code, origin };
    for (const specifier of importsOf(file, code)) {
      const request = `${dirname(file)}\0${specifier}`;
      if (!followed.has(request)) for (const next of follow(specifier, file)) files.add(next);
      followed.add(request);
    }
    if (code.includes("<reference"))
      for (const [, path] of code.matchAll(REFERENCE)) files.add(resolve(dirname(file), path!));
  }
}
