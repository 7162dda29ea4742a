export interface Alias {
  find: string | RegExp;
  replacement: string;
  /** The alias does not match subpaths. */
  exact?: boolean;
}

function matches({ find, exact }: Alias, specifier: string): boolean {
  if (typeof find !== "string") return specifier.search(find) >= 0;
  return specifier === find || (!exact && specifier.startsWith(`${find}/`));
}

/** The first alias that matches wins, in every bundler. */
export function applyAliases(aliases: readonly Alias[]): (specifier: string) => string | undefined {
  return (specifier) => {
    // The compiler knows its own package by name, wherever an alias sends it.
    if (/^modelwire(?:\/|$)/.test(specifier)) return undefined;
    const alias = aliases.find((candidate) => matches(candidate, specifier));
    if (!alias) return undefined;
    const { find, replacement } = alias;
    return typeof find === "string" ? replacement + specifier.slice(find.length) : specifier.replace(find, replacement);
  };
}

/** A bundler's `alias` option, in any of its shapes. Only the entries with one plain target count. */
export function aliasList(option: unknown): Alias[] {
  type Entry = { find?: string | RegExp; replacement?: unknown; name?: string; alias?: unknown; onlyModule?: boolean };
  const entries = Array.isArray(option)
    ? (option as Entry[])
    : Object.entries(option || {}).map(([key, alias]): Entry => ({
        name: key.replace(/\$$/, ""),
        alias,
        onlyModule: key.endsWith("$"),
      }));
  return entries.flatMap(({ name, find = name!, alias, replacement = alias, onlyModule: exact }) =>
    typeof replacement === "string" ? [{ find, replacement, exact }] : [],
  );
}
