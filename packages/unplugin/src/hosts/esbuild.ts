import type { BuildOptions, BuildResult, Plugin, PluginBuild } from "esbuild";
import type { Bundler } from "../factory/factory.js";
import { applyAliases } from "../driver/aliases.js";
import { esbuildRenames, reserveProps } from "../mangling/esbuild.js";
import { requireReserved, unsafe } from "../mangling/refusals.js";
import { Reservations } from "../mangling/reservations.js";
import { Survey } from "../mangling/survey.js";
import type { Options } from "../options/options.js";
import { Driver } from "../driver/driver.js";
import { handleModules } from "./esbuild-modules.js";

/** unplugin's `load` and `transform` cannot make esbuild watch a directory, which is how a new model's file is noticed. */
export function esbuildHost(options: Options): Bundler {
  return { hooks: { esbuild: { setup: (build: PluginBuild) => setUp(build, options) } } };
}

async function setUp(build: PluginBuild, options: Options): Promise<void> {
  const initial = build.initialOptions;
  const aliases = Object.entries(initial.alias ?? {})
    // esbuild prefers the longest.
    .sort(([a], [b]) => b.length - a.length)
    .filter(([, replacement]) => !replacement.startsWith("."))
    .map(([find, replacement]) => ({ find, replacement }));
  const driver: Driver = new Driver(options, {
    root: initial.absWorkingDir,
    importSpecifier: (file) => driver.fromRoot(file),
    alias: applyAliases(aliases),
  });
  handleModules(build, driver);
  if (options.minifier === false) return;

  const reservations = new Reservations(driver, options.minifier, initial.globalName ? true : undefined);
  if (!initial.mangleProps && !reservations.hasRulesFile) return;
  let failure: Error | undefined;
  const needed = async (): Promise<Set<string>> => {
    failure = undefined;
    const rehearsal = await rehearse(build, driver).catch((error: Error) => void (failure = error));
    const names = reservations.names(namesIn(rehearsal));
    reservations.writeRules(names);
    return names;
  };
  // esbuild reads its options once, after `setup`.
  initial.reserveProps = reserveProps(initial, await needed());
  let isFirstBuild = true;
  build.onStart(async () => {
    if (!isFirstBuild) requireReserved(await needed(), (name) => esbuildRenames(initial, name), "reserveProps");
    isFirstBuild = false;
  });
  build.onEnd(({ errors }) => {
    // If the real build failed too, it has already reported the cause.
    if (!failure || errors.length > 0) return undefined;
    const { message } = unsafe(
      `the pass that finds the names to keep did not build as ES modules (${failure.message})`,
      "Set `minifier: false`, and list the names in `reserveProps`.",
    );
    return { errors: [{ text: message }] };
  });
}

/**
 * Builds once without mangling or writing. Lowered fields and the exports that `import()` reaches must keep their names,
 * and only a build shows which they are. No plugin's `onEnd` is called.
 */
function rehearse(build: PluginBuild, driver: Driver): Promise<BuildResult> {
  const { plugins = [], ...initial } = build.initialOptions;
  const quiet = (plugin: Plugin): Plugin => ({
    name: plugin.name,
    setup(rehearsal) {
      const muted = { ...rehearsal, onEnd() {}, onDispose() {} };
      return plugin.name === "modelwire" ? handleModules(muted, driver) : plugin.setup(muted);
    },
  });
  const options: BuildOptions = {
    ...initial,
    ...(initial.bundle && { splitting: true, format: "esm", globalName: undefined }),
    outdir: initial.outdir ?? "rehearsal",
    outfile: undefined,
    entryNames: "[dir]/[name]-[hash]",
    mangleProps: undefined,
    minify: false,
    minifyIdentifiers: false,
    sourcemap: false,
    metafile: true,
    write: false,
    logLevel: "silent",
    plugins: plugins.map(quiet),
  };
  return build.esbuild.build(options);
}

/** Lowered fields count too: esbuild renames the strings of most, but not those of parameter properties. */
function namesIn(result: BuildResult | undefined): string[] {
  const outputs = Object.values(result?.metafile?.outputs ?? {});
  // A shared chunk's exports are never read as properties.
  const exported = outputs.flatMap((output) => (output.entryPoint === undefined ? [] : (output.exports ?? [])));
  const survey = new Survey();
  for (const { path, text } of result?.outputFiles ?? []) {
    if (/\.[cm]?js$/.test(path)) survey.add(text);
  }
  return [...exported, ...survey.stringKeys];
}
