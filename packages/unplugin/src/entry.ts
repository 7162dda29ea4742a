import { type Options, validateOptions } from "./options.js";

export interface PluginApi {
  /** The options that the plugin was given, validated. */
  readonly options: Options;
}

export interface TerserApi extends PluginApi {
  /** Wraps the options of @rollup/plugin-terser, which hides them from other plugins. */
  terserOptions<const T extends object>(options?: T): T;
}

export interface Entry<Plugin> {
  /** Generates JSON adapters from the project's TypeScript types. */
  (options?: Options): Plugin;
  /** For `require("modelwire/…").default`. */
  default: Entry<Plugin>;
}

/** The function that a bundler's entry exports. */
export function defineEntry<Plugin>(create: (options: Options) => Plugin): Entry<Plugin> {
  const entry = ((options) => create(validateOptions(options))) as Entry<Plugin>;
  entry.default = entry;
  return entry;
}
