import { createEsbuildPlugin } from "unplugin";
import { defineEntry, type Entry, type PluginApi, refusingOtherBundlers } from "./factory/entry.js";
import { factory } from "./factory/factory.js";
import { esbuildHost } from "./hosts/esbuild.js";

export type { Options } from "./options/options.js";

type Plugin = { name: string; setup(build: unknown): Promise<void>; api: PluginApi };

/** The modelwire plugin for esbuild. */
const modelwire: Entry<Plugin> = defineEntry((options) => {
  const plugin = createEsbuildPlugin(() => factory(esbuildHost(options)))();
  // esbuild refuses a plugin that has keys it does not know.
  return refusingOtherBundlers(Object.defineProperty(plugin, "api", { value: { options } }), "esbuild") as Plugin;
});

export { modelwire as default, modelwire as "module.exports" };
