// Which files an `include` and an `exclude` stand for.
import ignore, { type Ignore } from "ignore";
import * as posix from "pathe";
import picomatch from "picomatch";
import { toPosix, type Host } from "./host.js";
import type { RegistryOptions } from "./options.js";

export const SOURCE_FILE: RegExp = /\.(?:[cm]?ts|tsx|vue|svelte)$/;
export const DECLARATION_FILE: RegExp = /\.d\.(?:[cm]?|[^./]+\.)ts$/;

const CONFIGURATION_FILE = /^(?:package|tsconfig.*)\.json$/;
const TEST_FILE = /\.(?:test|spec)(?:-d)?\.\w+$/;
const SKIPPED_ANYWHERE = new Set(["dist", "test", "tests", "__tests__", "__mocks__"]);
const SKIPPED_AT_ROOT = new Set(["build", "out", "coverage", "e2e"]);

export interface FileSet {
  files: string[];
  directories: string[];
  /** The files that steer resolution. */
  configurations: string[];
}

export function findFiles(host: Host, root: string, { include, exclude }: RegistryOptions): FileSet {
  const found: FileSet = { files: [], directories: [], configurations: [] };
  const isIncluded = include === undefined ? (path: string) => !TEST_FILE.test(path) : matcher(root, include);
  const isExcluded = matcher(root, exclude ?? []);
  const visited = new Set<string>();

  const visit = (directory: string, outerRules: [base: string, Ignore][]): void => {
    if (visited.has(directory)) return;
    visited.add(directory);
    found.directories.push(directory);
    const { files, directories } = host.list(directory);
    const gitignore = include === undefined && files.includes(".gitignore") && host.readFile(`${directory}/.gitignore`);
    const rules: typeof outerRules = gitignore ? [...outerRules, [directory, ignore().add(gitignore)]] : outerRules;
    const isIgnored = (path: string): boolean =>
      rules.some(([base, rule]) => rule.ignores(path.slice(base.length + 1)));
    for (const name of files) {
      const path = `${directory}/${name}`;
      if (CONFIGURATION_FILE.test(name)) found.configurations.push(path);
      else if (SOURCE_FILE.test(name) && isIncluded(path) && !isExcluded(path) && !isIgnored(path))
        found.files.push(path);
    }
    for (const name of directories) {
      const isSkippedByDefault = SKIPPED_ANYWHERE.has(name) || (directory === root && SKIPPED_AT_ROOT.has(name));
      if (name === "node_modules" || name.startsWith(".") || (include === undefined && isSkippedByDefault)) continue;
      if (!isIgnored(`${directory}/${name}/`)) visit(`${directory}/${name}`, rules);
    }
  };

  for (const start of include === undefined ? [root] : startsOf(host, root, include)) visit(start, []);
  found.files.sort();
  return found;
}

function globsOf(root: string, globs: string | readonly string[]): string[] {
  return [globs].flat().map((glob) => {
    const path = toPosix(glob);
    const isAbsolute = path.startsWith("/") || /^\w:/.test(path);
    return (isAbsolute ? posix.relative(root, path) : posix.normalize(path)).replace(/\/$/, "") || ".";
  });
}

/** A glob that names a directory stands for all that is in it, and one that starts with `!` takes files out. */
export function matcher(root: string, globs: string | readonly string[]): (path: string) => boolean {
  const all = globsOf(root, globs);
  const compile = (list: string[]): ((path: string) => boolean) =>
    picomatch(
      list.flatMap((glob) => (glob === "." ? ["**"] : [glob, `${glob}/**`])),
      { dot: true },
    );
  const matches = compile(all.filter((glob) => !glob.startsWith("!")));
  const isTakenOut = compile(
    globsOf(
      root,
      all.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)),
    ),
  );
  return (path) => {
    if (all.length === 0) return false;
    const relative = path.startsWith(`${root}/`) ? path.slice(root.length + 1) : posix.relative(root, path);
    return matches(relative) && !isTakenOut(relative);
  };
}

function startsOf(host: Host, root: string, include: string | readonly string[]): string[] {
  return globsOf(root, include)
    .filter((glob) => !glob.startsWith("!"))
    .map((glob) => posix.join(root, picomatch.scan(glob).base))
    .map((base) => (host.version(base) ? posix.dirname(base) : base));
}
