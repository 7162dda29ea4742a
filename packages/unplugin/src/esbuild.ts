import { createEsbuildPlugin } from "unplugin";
import { defineEntry, type Entry, type PluginApi, refusingOtherBundlers } from "./entry.js";
import { setUpEsbuild } from "./hosts/esbuild.js";

export type { Options } from "./options.js";

type Plugin = { name: string; setup(build: unknown): Promise<void>; api: PluginApi };

/** The modelwire plugin for esbuild. */
const modelwire: Entry<Plugin> = defineEntry((options) => {
  const setup = (build: unknown): Promise<void> => setUpEsbuild(build as never, options);
  const plugin = createEsbuildPlugin(() => ({ name: "modelwire", esbuild: { setup } }))();
  // esbuild refuses a plugin that has keys it does not know.
  return refusingOtherBundlers(Object.defineProperty(plugin, "api", { value: { options } }), "esbuild") as Plugin;
});

export { modelwire as default, modelwire as "module.exports" };
