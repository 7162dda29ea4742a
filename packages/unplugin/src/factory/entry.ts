import { type Options, validateOptions } from "../options/options.js";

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
  const entry = ((options) => {
    // webpack and Rspack call a function among their plugins with the compiler.
    if (options && Object.hasOwn(options, "hooks") && "context" in options) refuseUncalled();
    return create(validateOptions(options));
  }) as Entry<Plugin>;
  entry.default = entry;
  // Vite, Rollup and Rolldown take the function itself for a plugin, and run these hooks first.
  return Object.assign(entry, { config: refuseUncalled, options: refuseUncalled });
}

function refuseUncalled(): never {
  throw new TypeError("modelwire: the plugin must be called. Write `plugins: [modelwire()]`.");
}

/**
 * Vite, Rollup and Rolldown would silently ignore another bundler's plugin, so this adds hooks of theirs that throw.
 * They are not enumerable, so the plugin's own bundler does not see them.
 */
export function refusingOtherBundlers<Plugin extends object>(plugin: Plugin, own: string): Plugin {
  const refuse = (meant: string): PropertyDescriptor => ({
    value(): never {
      throw new TypeError(`modelwire: "modelwire/${own}" is the plugin for ${own}. Import ${meant} instead.`);
    },
  });
  return Object.defineProperties(plugin, {
    config: refuse('"modelwire/vite"'),
    options: refuse('"modelwire/rollup" or "modelwire/rolldown"'),
  });
}
