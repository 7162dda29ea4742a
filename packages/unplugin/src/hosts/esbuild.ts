import { applyAliases } from "../aliases.js";
import { esbuildRenames, reserveProps } from "../minifiers/esbuild.js";
import { requireReserved, unsafe } from "../minifiers/refusals.js";
import { Reservations } from "../minifiers/reservations.js";
import { Survey } from "../minifiers/survey.js";
import type { Options } from "../options.js";
import { Project } from "../project.js";
import { handleModules } from "./esbuild-modules.js";
import type { BuildOptions, BuildResult, Plugin, PluginBuild } from "./esbuild-types.js";

export async function setUpEsbuild(build: PluginBuild, options: Options): Promise<void> {
  const initial = build.initialOptions;
  const aliases = Object.entries(initial.alias ?? {})
    // esbuild prefers the longest.
    .sort(([a], [b]) => b.length - a.length)
    .filter(([, replacement]) => !replacement.startsWith("."))
    .map(([find, replacement]) => ({ find, replacement }));
  const project: Project = new Project(options, {
    root: initial.absWorkingDir,
    importSpecifier: (file) => project.fromRoot(file),
    alias: applyAliases(aliases),
  });
  handleModules(build, project);
  if (options.minifier === false) return;

  const reservations = new Reservations(project, options.minifier, initial.globalName ? true : undefined);
  if (!initial.mangleProps && !reservations.hasRulesFile) return;
  let failure: Error | undefined;
  const needed = async (): Promise<Set<string>> => {
    failure = undefined;
    const rehearsal = await rehearse(build, project).catch((error: Error) => void (failure = error));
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
    // As a rule both fail for one reason, which the real build has reported.
    if (!failure || errors.length > 0) return undefined;
    const { message } = unsafe(
      `the pass that finds the names to keep did not build as ES modules (${failure.message})`,
      "Set `minifier: false`, and list the names in `reserveProps`.",
    );
    return { errors: [{ text: message }] };
  });
}

/**
 * Lowered fields and the exports that `import()` reaches must keep their names, and only a build can tell which they are. This one
 * mangles nothing, writes nothing and tells no plugin of its end.
 */
function rehearse(build: PluginBuild, project: Project): Promise<BuildResult> {
  const { plugins = [], ...initial } = build.initialOptions;
  const quiet = (plugin: Plugin): Plugin => ({
    name: plugin.name,
    setup(rehearsal) {
      const muted = { ...rehearsal, onEnd() {}, onDispose() {} };
      return plugin.name === "modelwire" ? handleModules(muted, project) : plugin.setup(muted);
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
