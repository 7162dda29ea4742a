import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

/**
 * The nearest tsconfig.json, then those that it refers to. A project's settings are often in one of the latter, with an
 * empty list of files in the first. One that does not load counts as none: the bundler or `tsc` reports it.
 */
export function tsconfigsFor(directory: string): TsConfigResult[] {
  const nearest = unlessBroken(() => getTsconfig(directory));
  if (!nearest) return [];
  const referred = (nearest.config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(nearest.path), reference.path);
    const path = existsSync(target) && statSync(target).isDirectory() ? join(target, "tsconfig.json") : target;
    return unlessBroken(() => ({ path, config: parseTsconfig(path) })) ?? [];
  });
  return nearest.config.files?.length === 0 && !nearest.config.include
    ? [...referred, nearest]
    : [nearest, ...referred];
}

/** The path of the one that lists a file, or else of the first. */
export function tsconfigOf(file: string): string | undefined {
  const all = tsconfigsFor(dirname(file));
  return (all.find((candidate) => createFilesMatcher(candidate)(file)) ?? all[0])?.path;
}

function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
