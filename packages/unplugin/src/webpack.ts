import { createWebpackPlugin } from "unplugin";
import { defineEntry, type Entry, type PluginApi } from "./factory/entry.js";
import { factory } from "./factory/factory.js";
import { webpackHost } from "./hosts/webpack.js";

export type { Options } from "./options/options.js";

type Plugin = { apply(compiler: unknown): void; api: PluginApi };

/** The modelwire plugin for webpack. */
const modelwire: Entry<Plugin> = defineEntry((options) => ({
  apply: (compiler) =>
    createWebpackPlugin(() => factory(webpackHost(options, compiler as never)))().apply(compiler as never),
  api: { options },
}));

export { modelwire as default, modelwire as "module.exports" };
