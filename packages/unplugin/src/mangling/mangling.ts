import type { Driver } from "../driver/driver.js";
import type { Options } from "../options/options.js";
import { Renamer } from "./renaming.js";
import { Reservations } from "./reservations.js";

/** All that the plugin does about property names in one project. */
export interface Mangling {
  /** The `mangle` option applies to this build. */
  isAsked: boolean;
  /** False under `minifier: false`. */
  adjustsMinifier: boolean;
  reservations: Reservations;
  renamer: Renamer;
}

/** Each is undefined where the bundler has no such setting. */
interface BuildKind {
  mode?: string;
  isLibrary?: boolean;
}

export function manglingOf(driver: Driver, options: Options, { mode, isLibrary }: BuildKind = {}): Mangling {
  const reservations = new Reservations(driver, options.minifier || undefined, isLibrary);
  return {
    isAsked: Boolean(options.mangle) && (mode ?? process.env.NODE_ENV) !== "development",
    adjustsMinifier: options.minifier !== false,
    reservations,
    renamer: new Renamer(driver, reservations, options),
  };
}
