// With `useDefineForClassFields`, esbuild declares a parameter property under its old name while it renames its uses.
// Once the file has been compiled to JavaScript, that declaration is a field like any other.
import type { BuildOptions, Loader, PluginBuild } from "esbuild";
import { withEdits } from "../mangling/finished-files.js";
import { markStringKeys } from "../mangling/survey.js";

const MAY_HAVE_ONE = /\bconstructor\s*\([^]*?\b(?:readonly|public|protected|private|override)\s/;

export function needsPrecompiling(source: string): boolean {
  // Compiling would drop a JSX pragma, which the build still needs.
  return MAY_HAVE_ONE.test(source) && !source.includes("@jsx");
}

/** Compiles one file as the build would, with its tsconfig.json. A file with errors is left for the build to report. */
export async function precompile(build: PluginBuild, path: string, contents: string, loader: Loader): Promise<string> {
  const { absWorkingDir, tsconfig, tsconfigRaw, target, supported, sourcemap, jsxFactory, jsxFragment } =
    build.initialOptions;
  const shared: BuildOptions = { absWorkingDir, tsconfig, tsconfigRaw, target, supported, jsxFactory, jsxFragment };
  const result = await build.esbuild
    .build({
      ...shared,
      entryPoints: [path],
      // Beside its source, so that the map's path leads there.
      outfile: `${path}.js`,
      write: false,
      jsx: "preserve",
      legalComments: "inline",
      sourcemap: sourcemap ? "inline" : false,
      logLevel: "silent",
      plugins: [{ name: "contents", setup: ({ onLoad }) => onLoad({ filter: /./ }, () => ({ contents, loader })) }],
    })
    .catch(() => undefined);
  const code = result?.outputFiles![0]!.text;
  if (code === undefined) return contents;
  // Below ES2022 the fields are now strings.
  const marked = markStringKeys(code, undefined, "fields");
  return marked ? withEdits({ code }, marked).code : code;
}
