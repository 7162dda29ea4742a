import { usersOwn } from "./lend.js";
import { chooseRenames, type LateMinifier, matches, type Wishes } from "./renames.js";

export interface EsbuildMangling {
  mangleProps?: RegExp;
  reserveProps?: RegExp;
  mangleCache?: Record<string, string | false>;
}

/** Whether the user's options rename this property. */
export function esbuildRenames({ mangleProps, reserveProps, mangleCache }: EsbuildMangling, name: string): boolean {
  if (!mangleProps || !matches(mangleProps, name) || mangleCache?.[name] === false) return false;
  // esbuild never renames these three.
  return !(reserveProps && matches(reserveProps, name)) && !/^(?:__proto__|constructor|prototype)$/.test(name);
}

export function esbuildWishes({ mangleProps, reserveProps, mangleCache = {} }: EsbuildMangling): Wishes {
  const patterns = [mangleProps, reserveProps].filter((pattern) => pattern !== undefined);
  return { spares: (name) => Object.hasOwn(mangleCache, name) || patterns.some((pattern) => matches(pattern, name)) };
}

/** The user's `reserveProps`, widened to these names. */
export function reserveProps(options: EsbuildMangling, names: Iterable<string>): RegExp | undefined {
  const own = options.reserveProps;
  const escaped = [...names]
    .filter((name) => esbuildRenames(options, name))
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  if (escaped.length === 0) return own;
  return new RegExp(`${own ? `(?:${own.source})|` : ""}^(?:${escaped.join("|")})$`, own?.flags);
}

/** esbuild as the minifier of another bundler, which hands it one chunk at a time. */
export function esbuildPerChunk(options: EsbuildMangling | false | undefined): LateMinifier | undefined {
  if (!options || !options.mangleProps) return undefined;
  return {
    target: options,
    isIndiscriminate: false,
    wishes: esbuildWishes({ ...usersOwn(options) }),
    plan(bundle) {
      const values: EsbuildMangling = { reserveProps: reserveProps(options, bundle.reserved) };
      if (!bundle.split) return { values, renames: new Map() };
      const cache = Object.entries(options.mangleCache ?? {});
      const chosen = cache.filter((entry): entry is [string, string] => entry[1] !== false);
      const renames = chooseRenames(bundle, (name) => esbuildRenames(options, name), new Map(chosen));
      values.mangleCache = Object.fromEntries([...cache.filter(([, to]) => to === false), ...renames]);
      return { values, renames };
    },
  };
}
