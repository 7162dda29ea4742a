// Decides which configuration the command takes its options from.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { loadSetups } from "./configuration.js";
import type { Setup } from "./setup.js";
import { note, shortPath, UsageError, WORKING_DIRECTORY } from "./terminal.js";

/** A file, or false for `--no-config`. */
export type ConfigFlag = string | false;

interface Search {
  /** The search goes up from here, as far as the package's own directory. */
  start: string;
  /** The root if no configuration says otherwise. Default: the package's directory. */
  fallbackRoot?: string;
  config?: ConfigFlag;
}

const CONFIGURATIONS = ["vite", "rolldown", "rollup", "webpack", "rspack", "modelwire"].flatMap((tool) =>
  ["ts", "mts", "cts", "js", "mjs", "cjs"].map((ending) => `${tool}.config.${ending}`),
);

/** At least one. Says on stderr where they came from. */
export async function findSetups({ start, fallbackRoot, config }: Search): Promise<Setup[]> {
  const directories = directoriesUpFrom(start);
  const home = directories.at(-1)!;
  if (config) {
    const file = resolve(config);
    if (!existsSync(file)) throw new UsageError(`there is no file ${config}`);
    // A bundler is started in the package's directory, wherever in it the configuration is kept.
    const setups = await loadSetups(file, directoriesUpFrom(dirname(file)).at(-1)!);
    if (setups.length === 0) throw new UsageError(`${config} has neither the modelwire plugin nor its options`);
    return announced(file, setups);
  }
  for (const file of config === false ? [] : directories.flatMap(candidatesIn)) {
    const setups = await loadSetups(file, dirname(file)).catch((error: Error) => {
      if (mentionsUs(file)) throw error;
      note(`skipping ${shortPath(file)}, which does not load`);
      return [];
    });
    if (setups.length > 0) return announced(file, setups);
  }
  const root = fallbackRoot ?? home;
  const reason = config === false ? "" : "no configuration with the plugin was found; ";
  note(`${reason}using the default options${rootsNote([root])}`);
  return [{ options: {}, root, aliases: [], resolvers: [] }];
}

function announced(file: string, setups: Setup[]): Setup[] {
  const roots = setups.map(({ root, options }) => resolve(root, options.root ?? ""));
  note(`using the options of ${shortPath(file)}${rootsNote(roots)}`);
  return setups;
}

/** The working directory alone goes without saying. */
function rootsNote(roots: string[]): string {
  const names = [...new Set(roots.map((root) => shortPath(root)))].join(" and ");
  return names === "." ? "" : ` in ${names}`;
}

/** Ends with the nearest directory that has a package.json; failing that, the working directory or `start` itself. */
function directoriesUpFrom(start: string): string[] {
  const chain = [start];
  while (dirname(chain.at(-1)!) !== chain.at(-1)) chain.push(dirname(chain.at(-1)!));
  const isPackage = chain.findIndex((directory) => existsSync(join(directory, "package.json")));
  const isInside = `${start}${sep}`.startsWith(`${WORKING_DIRECTORY}${sep}`);
  return chain.slice(0, 1 + (isPackage >= 0 ? isPackage : isInside ? chain.indexOf(WORKING_DIRECTORY) : 0));
}

/** Those that name modelwire come first. The others may still get the plugin from a shared preset. */
function candidatesIn(directory: string): string[] {
  const files = CONFIGURATIONS.map((name) => join(directory, name)).filter((file) => existsSync(file));
  return [...files.filter(mentionsUs), ...files.filter((file) => !mentionsUs(file))];
}

function mentionsUs(file: string): boolean {
  return /modelwire\.config\.\w+$/.test(file) || readFileSync(file, "utf8").includes("modelwire");
}
