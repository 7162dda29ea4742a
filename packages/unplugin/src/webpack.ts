import { createWebpackPlugin } from "unplugin";
import { defineEntry, type Entry, type PluginApi } from "./entry.js";
import { webpackPlugin } from "./hosts/webpack.js";

export type { Options } from "./options.js";

type Plugin = { apply(compiler: unknown): void; api: PluginApi };

/** The modelwire plugin for webpack. */
const modelwire: Entry<Plugin> = defineEntry((options) => ({
  apply: (compiler) => createWebpackPlugin(() => webpackPlugin(options, compiler as never))().apply(compiler as never),
  api: { options },
}));

export { modelwire as default, modelwire as "module.exports" };
