import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, dirname, extname, isAbsolute, resolve } from "node:path";
import { parse as lex } from "es-module-lexer/js";
import type {
  BuildOptions,
  ImportKind,
  Loader,
  OnLoadResult,
  OnResolveResult,
  PartialMessage,
  PluginBuild,
} from "esbuild";
import {
  BuildError,
  GENERATED_SPECIFIER,
  SOURCE_FILE,
  type Platform,
  type TransformResult,
} from "../../../core/dist/index.js";
import { type ModuleHost, OWN_RUNTIME, type Driver, RUNTIME_SPECIFIER } from "../driver/driver.js";
import { signalLateSaves } from "./esbuild-late-saves.js";
import { needsPrecompiling, precompile } from "./esbuild-parameters.js";
import { platformNamed } from "./platform.js";

export const NAMESPACE = "modelwire";
const OWN_REQUEST = Symbol("modelwire");

function platformOf({ platform = "browser", external = [] }: BuildOptions): Platform {
  const allowsNode = external.some((pattern) => pattern.startsWith("node:"));
  return platform === "browser" && allowsNode ? undefined : platformNamed(platform);
}

/** Resolves, loads and transforms the modules of one esbuild context. */
export function handleModules(build: PluginBuild, driver: Driver): void {
  const options = build.initialOptions;
  const seen = new Set<string>();
  const linked = new Set<string>();
  const lateSaves = signalLateSaves(build, driver);
  let reported = "";

  async function resolveFrom(
    specifier: string,
    importer: string,
    kind: ImportKind,
  ): Promise<OnResolveResult | undefined> {
    const place = { importer, resolveDir: dirname(importer), namespace: "file" };
    const found = await build.resolve(specifier, { ...place, kind, pluginData: OWN_REQUEST });
    const { path, external, namespace, sideEffects } = found;
    return found.errors?.length ? undefined : { path, external, namespace, sideEffects };
  }

  /** An error is returned, not thrown, so that its files are still watched. */
  async function run(step: (host: ModuleHost) => Promise<OnLoadResult | undefined>): Promise<OnLoadResult | undefined> {
    const watchFiles = [lateSaves];
    try {
      const loaded = await step({
        platform: platformOf(options),
        resolve: async (specifier, importer) => (await resolveFrom(specifier, importer, "import-statement"))?.path,
        watch: (file) => void watchFiles.push(file),
      });
      return loaded && { ...loaded, watchFiles: [...watchFiles, ...(loaded.watchFiles ?? [])] };
    } catch (error) {
      if (!(error instanceof BuildError)) throw error;
      // One error lists all that is wrong with the project, so later modules need not repeat it.
      if (reported.includes(error.message)) return { contents: "", watchFiles };
      reported += error.message;
      const { files, directories } = driver.compiler.watched();
      return { errors: [{ text: error.message }], watchFiles: [...watchFiles, ...files], watchDirs: directories };
    }
  }

  build.onStart(() => {
    seen.clear();
    linked.clear();
    reported = "";
    driver.refresh();
    return { warnings: driver.compiler.warnings().map((text) => ({ text })) };
  });

  build.onResolve({ filter: GENERATED_SPECIFIER }, ({ path }) => ({
    path,
    namespace: NAMESPACE,
    sideEffects: !path.startsWith("virtual:modelwire/"),
  }));
  build.onResolve({ filter: /^modelwire\/internal$/ }, async ({ importer, namespace, kind, pluginData }) => {
    if (pluginData === OWN_REQUEST) return undefined;
    const found = namespace === "file" ? await resolveFrom(RUNTIME_SPECIFIER, importer, kind) : undefined;
    return (
      found ??
      (await resolveFrom(RUNTIME_SPECIFIER, driver.importerOf(RUNTIME_SPECIFIER), kind)) ?? { path: OWN_RUNTIME }
    );
  });
  build.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path, kind }) => {
    if (!path.startsWith("./") && !isAbsolute(path)) return resolveFrom(path, driver.importerOf(path), kind);
    linked.add(resolve(driver.root, path));
    // esbuild resolves the file itself: if a plugin did, the file would be compiled without its tsconfig.json.
    return undefined;
  });

  build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) =>
    run(async (host) => {
      const { code } = await driver.load(path, host);
      const loaded = { contents: code, loader: "js" as const, resolveDir: driver.root };
      // Every generated module can change with any file, and esbuild needs to hear of each path only once.
      if (seen.has(NAMESPACE)) return loaded;
      seen.add(NAMESPACE);
      const { files, directories } = driver.compiler.watched();
      return { ...loaded, watchFiles: files, watchDirs: directories };
    }),
  );
  build.onLoad({ filter: /\.(?:[cm]?ts|tsx)$/, namespace: "file" }, ({ path }) =>
    run(async (host) => {
      seen.add(path);
      const loader = options.loader?.[extname(path)] ?? (path.endsWith("x") ? "tsx" : "ts");
      if (!loader.startsWith("ts")) return undefined;
      const source = await readFile(path, "utf8");
      const result = await driver.transform(path, source, host);
      if (!options.bundle && (await importsGenerated(build, result?.code ?? source, loader))) {
        const fix = 'Set `bundle: true`; `packages: "external"` keeps your dependencies out of the bundle.';
        return {
          errors: [{ text: `modelwire: ${path} needs generated modules, which only bundling adds.\nFix: ${fix}` }],
        };
      }
      const contents = result && options.sourcemap ? withInlineMap(result, path, source) : result?.code;
      // A file that we load is hidden from later plugins.
      const mayLoad = contents !== undefined || options.plugins?.at(-1)?.name === "modelwire";
      if (options.mangleProps && mayLoad && needsPrecompiling(source))
        return { contents: await precompile(build, path, contents ?? source, loader), loader };
      return contents === undefined ? undefined : { contents, loader };
    }),
  );

  // The first plugin that loads a file hides it from the others, and only the metafile tells.
  options.metafile = true;
  build.onEnd(async ({ metafile }) => {
    const inputs = Object.keys(metafile?.inputs ?? {}).filter((input) => SOURCE_FILE.test(input));
    const files = inputs.map((input) => resolve(options.absWorkingDir ?? "", input.replace(/^[\w-]{2,}:/, "")));
    // A missed file lacks our hidden exports, which may fail the build, and a failed build has no metafile.
    const missed = (metafile ? files : [...linked]).filter((file) => !seen.has(file) && existsSync(file));
    return { errors: (await Promise.all(missed.map((file) => swallowed(driver, file)))).flat() };
  });
}

function withInlineMap(result: TransformResult, path: string, source: string): string {
  const map = Object.assign(result.map(), { sources: [encodeURIComponent(basename(path))], sourcesContent: [source] });
  return `${result.code}\n//# sourceMappingURL=${map.toUrl()}`;
}

async function importsGenerated(build: PluginBuild, code: string, loader: Loader): Promise<boolean> {
  if (!code.includes("virtual:")) return false;
  // The lexer does not read JSX. A syntax error is left for the build itself to report.
  const plain = await build.esbuild.transform(code, { loader }).catch(() => undefined);
  const [imports] = lex(plain?.code ?? "");
  return imports.some(({ specifier }) => !!specifier && GENERATED_SPECIFIER.test(specifier));
}

/** An error if this file, which another plugin loaded, needed rewriting. */
async function swallowed(driver: Driver, file: string): Promise<PartialMessage[]> {
  try {
    if (!driver.compiler.transform(file, await readFile(file, "utf8"))) return [];
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
  }
  const fix = /\.(?:vue|svelte)$/.test(file)
    ? "esbuild lets only one plugin load a file, so move the models and the calls into a .ts file."
    : "Put modelwire() first in `plugins`.";
  return [{ text: `modelwire: another plugin loaded ${file}, so its adapters were not generated.\nFix: ${fix}` }];
}
