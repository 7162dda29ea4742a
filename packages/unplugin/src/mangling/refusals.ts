export function unsafe(cause: string, fix: string): Error {
  const message = `modelwire: property mangling would break this build: ${cause}.\nFix: ${fix}`;
  // Our own stack says nothing about the user's configuration.
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}

/** The second of two minifiers would see the names that the first made, which nobody knows in advance. */
export function onlyMinifier<T>(candidates: readonly (T | undefined)[]): T | undefined {
  const active = candidates.filter((candidate) => candidate !== undefined);
  if (active.length < 2) return active[0];
  throw unsafe("two minifiers are set to rename properties", "Keep only one `mangle.properties` or `mangleProps`.");
}

export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 10).map((name) => JSON.stringify(name));
  return shown.join(", ") + (names.length > shown.length ? ` and ${names.length - shown.length} more` : "");
}

/** esbuild, oxc and swc take their reserved names before the first module is read. */
export function requireReserved(needed: Iterable<string>, isRenamed: (name: string) => boolean, option: string): void {
  const late = [...needed].filter(isRenamed);
  if (late.length === 0) return;
  throw unsafe(
    `${listNames(late)} must not be renamed, but the minifier's list was fixed when the bundler started`,
    `Restart the watcher. If a fresh build fails too, add the names to \`${option}\`.`,
  );
}

/** For a private field of another tool. */
export function unknownShape(tool: string, field: string): Error {
  return new Error(
    `modelwire: this version of ${tool} has no \`${field}\`, so its property mangling cannot be made safe.\n` +
      "Fix: Use a version that modelwire supports, or set `minifier: false` if it mangles no properties.",
  );
}
