// Loads the project's own TypeScript when a type first needs it.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Checker, CheckerSources, Host } from "../../../core/dist/index.js";
import { classicTypeScript } from "./classic.js";
import { describer } from "./describe.js";
import { nativeTypeScript } from "./native.js";
import type { Program, SyntaxNode, TypeScript } from "./program.js";
import { tsconfigOf } from "./tsconfig.js";

export function checkerOpener(root: string): NonNullable<Host["openChecker"]> {
  let typescript: TypeScript | undefined;
  return (sources) => {
    typescript?.forget();
    typescript ??= load(root);
    return typescript && checkerOver(typescript, sources);
  };
}

function load(root: string): TypeScript | undefined {
  const require = createRequire(join(root, "package.json"));
  // Not `require.resolve`, which also looks in NODE_PATH and would find a TypeScript that is not the project's.
  const home = require.resolve
    .paths("typescript")
    ?.filter((path) => isAbove(path, root))
    .map((path) => join(path, "typescript"));
  const manifest = home?.map((path) => join(path, "package.json")).find((path) => existsSync(path));
  if (!manifest) return undefined;
  const major = Number.parseInt((require(manifest) as { version: string }).version);
  if (major >= 7) return nativeTypeScript(require("typescript/sync"), root);
  return major >= 5 ? classicTypeScript(require("typescript"), root) : undefined;
}

function isAbove(modules: string, root: string): boolean {
  return join(root, "/").startsWith(join(dirname(modules), "/"));
}

/** One program for each tsconfig.json. It is made again when a file is asked about that it lacks, or has with another text. */
function checkerOver(typescript: TypeScript, sources: CheckerSources): Checker {
  type Opened = { program: Program; describe: ReturnType<typeof describer>; overlays: Map<string, string> };
  const programs = new Map<string | undefined, Opened>();
  const tsconfigs = new Map<string, string | undefined>();
  let types = 0;
  return {
    typeAt(file, start, end) {
      const path = /\.(?:vue|svelte)$/.test(file) ? `${file}.ts` : file;
      const code = sources.codeOf(file)!;
      if (!tsconfigs.has(path)) tsconfigs.set(path, tsconfigOf(file));
      const tsconfig = tsconfigs.get(path);
      let opened = programs.get(tsconfig);
      if (!opened || (opened.overlays.get(path) ?? opened.program.sourceFile(path)?.text) !== code) {
        const overlays = new Map(opened?.overlays).set(path, code);
        const program = typescript.createProgram({ tsconfig, overlays });
        programs.set(tsconfig, (opened = { program, overlays, describe: describer(program, () => ++types) }));
      }
      const node = nodeAt(opened.program.sourceFile(path)!, start, end);
      return node && opened.describe(opened.program.typeOf(node));
    },
  };
}

/** The outermost node within the range that ends with it. */
function nodeAt(parent: SyntaxNode, start: number, end: number): SyntaxNode | undefined {
  return parent.forEachChild((node) => {
    if (node.end < end || node.getStart() >= end) return undefined;
    return node.end === end && node.getStart() >= start ? node : nodeAt(node, start, end);
  });
}
