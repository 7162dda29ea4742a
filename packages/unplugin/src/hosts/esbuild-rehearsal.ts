// esbuild takes the names to rename before it reads any module, so a first build finds out what is in the bundle.
import { resolve } from "node:path";
import type { BuildOptions, BuildResult, Metafile, Plugin, PluginBuild } from "esbuild";
import type { Driver } from "../driver/driver.js";
import { type BuildPart, exportsPart } from "../mangling/analysis/evidence.js";
import { anyOf } from "../mangling/analysis/words.js";
import { isIdentifier } from "../mangling/renames.js";
import type { Renamer, Request } from "../mangling/renaming.js";
import { Survey } from "../mangling/survey.js";
import { handleModules, NAMESPACE } from "./esbuild-modules.js";

const KEY_MARK = "/* @__KEY__ */ ";

/**
 * Builds without minifying or writing, and calls no plugin's `onEnd`. The `candidates` are renamed to themselves, which
 * makes esbuild mark the strings that it would rename along with them.
 */
export function rehearse(build: PluginBuild, driver: Driver, candidates: readonly string[]): Promise<BuildResult> {
  const { plugins = [], ...initial } = build.initialOptions;
  const quiet = (plugin: Plugin): Plugin => ({
    name: plugin.name,
    setup(rehearsal) {
      const muted = { ...rehearsal, onEnd() {}, onDispose() {} };
      return plugin.name === "modelwire" ? handleModules(muted, driver) : plugin.setup(muted);
    },
  });
  const names = candidates.filter(isIdentifier);
  const options: BuildOptions = {
    ...initial,
    ...(initial.bundle && { splitting: true, format: "esm", globalName: undefined }),
    outdir: initial.outdir ?? "rehearsal",
    outfile: undefined,
    entryNames: "[dir]/[name]-[hash]",
    mangleProps: names.length > 0 ? exactly(names) : undefined,
    mangleCache: Object.fromEntries(names.map((name) => [name, name])),
    mangleQuoted: false,
    reserveProps: undefined,
    minify: false,
    minifyIdentifiers: false,
    minifySyntax: false,
    minifyWhitespace: false,
    sourcemap: false,
    metafile: true,
    write: false,
    logLevel: "silent",
    plugins: plugins.map(quiet),
  };
  return build.esbuild.build(options);
}

export function exactly(names: Iterable<string>): RegExp {
  return new RegExp(`^${anyOf(names)}$`);
}

function scriptsIn({ outputFiles = [] }: BuildResult): { path: string; text: string }[] {
  return outputFiles.filter(({ path }) => /\.[cm]?js$/.test(path));
}

/** A shared chunk's exports are never read as properties. */
function exportsIn({ metafile }: BuildResult): Metafile["outputs"][string][] {
  return Object.values(metafile!.outputs).filter(({ entryPoint }) => entryPoint !== undefined);
}

/** What a pattern must not rename: the exports that `import()` reaches, and the strings of lowered fields. */
export function namesIn(result: BuildResult): string[] {
  const survey = new Survey();
  for (const { text } of scriptsIn(result)) survey.add(text);
  return [...exportsIn(result).flatMap(({ exports }) => exports), ...survey.stringKeys];
}

export function requestOf(result: BuildResult, options: BuildOptions, renamer: Renamer): Request {
  const { inputs, outputs } = result.metafile!;
  const partOf = (input: string, code: string): BuildPart => {
    const isGenerated = input.startsWith(`${NAMESPACE}:`);
    const path = input.replace(/^[\w-]{2,}:/, "");
    return renamer.partOf(isGenerated ? path : resolve(options.absWorkingDir ?? "", path), code, isGenerated);
  };
  const parts = scriptsIn(result).flatMap(({ path, text }) => {
    // esbuild puts each module's path in a comment above its code. Its own helpers come before the first.
    const starts = [...text.matchAll(/^\/\/ (.+)$/gm)].filter(([, input]) => Object.hasOwn(inputs, input!));
    const helpers: BuildPart = { file: path, code: text.slice(0, starts[0]?.index), origin: "dependency" };
    return [
      helpers,
      ...starts.map((start, index) => partOf(start[1]!, text.slice(start.index, starts[index + 1]?.index))),
    ];
  });
  const imports = Object.values(outputs).flatMap((output) => output.imports);
  return {
    parts: [
      ...parts,
      ...exportsIn(result).map(({ entryPoint, exports }) => exportsPart(partOf(entryPoint!, "").file, exports)),
    ],
    externals: imports
      .filter(({ external, kind }) => external && !/^(?:url-token|import-rule)$/.test(kind))
      .map(({ path }) => path),
    isServer: options.platform === "node",
    renamesLowered: (code, offset) => code.endsWith(KEY_MARK, offset),
  };
}
