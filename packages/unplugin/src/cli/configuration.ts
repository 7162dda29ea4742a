// Runs a configuration file, and finds the plugin in it.
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Jiti } from "jiti";
import { type Alias, aliasList } from "../driver/aliases.js";
import { type Options, validateOptions } from "../options/options.js";
import type { Resolver, Setup } from "./setup.js";
import { shortPath, UsageError } from "./terminal.js";

/** What the bundlers' configurations have in common, and each one's spelling of its root and aliases. */
interface Configuration {
  plugins?: unknown;
  root?: string;
  cwd?: string;
  context?: string;
  absWorkingDir?: string;
  alias?: unknown;
  resolve?: { alias?: unknown };
}

interface Plugin {
  name?: string;
  apply?: unknown;
  api?: { options?: Options };
  resolveId?: Resolver | { handler: Resolver };
}

/** One for each build that has the plugin. `directory` is where the bundler would be started. */
export async function loadSetups(file: string, directory: string): Promise<Setup[]> {
  process.chdir(directory);
  // What a configuration prints must not end up in the JSON on stdout.
  const { write } = process.stdout;
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    const configurations = await configurationsIn(file);
    const setups = await Promise.all(configurations.map((each) => setupOf(each, directory, file)));
    return setups.filter((setup) => setup !== undefined);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new UsageError(
      `cannot load ${shortPath(file)}: ${reason}\nMend it, or choose another with --config, or none with --no-config.`,
    );
  } finally {
    process.stdout.write = write;
  }
}

async function configurationsIn(file: string): Promise<Configuration[]> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(pathToFileURL(file).href, { fsCache: false });
  const isVite = /^vite(?:st)?\./.test(basename(file));
  const resolved = isVite ? await resolvedByVite(jiti, file) : undefined;
  if (resolved) return [resolved];
  const production = { mode: "production" };
  const evaluated = async (exported: unknown): Promise<unknown[]> => {
    const value = await exported;
    if (typeof value === "function")
      return evaluated(value(isVite ? { command: "build", ...production } : {}, production));
    return Array.isArray(value) ? (await Promise.all(value.map(evaluated))).flat() : [value];
  };
  const exported = await evaluated(jiti.import(file, { default: true }));
  return exported.filter((value) => typeof value === "object" && value !== null);
}

/** Vite's plugins add aliases and set the root, so the project's own Vite is asked, if it has one. */
async function resolvedByVite(jiti: Jiti, configFile: string): Promise<Configuration | undefined> {
  const entry = jiti.esmResolve("vite", { try: true });
  if (!entry) return undefined;
  const vite = (await import(entry)) as typeof import("vite");
  return vite.resolveConfig({ configFile, logLevel: "silent" }, "build", "production", "production");
}

async function setupOf(configuration: Configuration, directory: string, file: string): Promise<Setup | undefined> {
  if (configuration.plugins === undefined) {
    const isOptions = basename(file).startsWith("modelwire.") || isValid(configuration);
    return isOptions
      ? { options: validateOptions(configuration), root: directory, aliases: [], resolvers: [] }
      : undefined;
  }
  const plugins = await flattened(configuration.plugins);
  // A webpack plugin has no name.
  const ours = plugins.find(
    ({ name, apply, api }) => api?.options && (name === undefined ? apply : name === "modelwire"),
  );
  if (!ours) return undefined;
  const { root, cwd, context, absWorkingDir } = configuration;
  const base = resolve(directory, root ?? cwd ?? context ?? absWorkingDir ?? "");
  const fromEsbuild = aliasList(configuration.alias).map((alias): Alias =>
    alias.replacement.startsWith(".") ? { ...alias, replacement: resolve(base, alias.replacement) } : alias,
  );
  return {
    options: ours.api!.options!,
    root: base,
    aliases: [...aliasList(configuration.resolve?.alias), ...fromEsbuild.sort(longestFirst)],
    // @rollup/plugin-alias hides its entries.
    resolvers: plugins.flatMap(({ name, resolveId }) =>
      name === "alias" && resolveId ? [typeof resolveId === "function" ? resolveId : resolveId.handler] : [],
    ),
  };
}

function longestFirst(a: Alias, b: Alias): number {
  return String(b.find).length - String(a.find).length;
}

/** Whether an object of unknown purpose is the plugin's options. */
function isValid(value: object): boolean {
  try {
    return Object.keys(validateOptions(value)).some((key) => key !== "root");
  } catch {
    return false;
  }
}

async function flattened(plugins: unknown): Promise<Plugin[]> {
  const value = await plugins;
  if (Array.isArray(value)) return (await Promise.all(value.map(flattened))).flat();
  return value ? [value] : [];
}
