import { createVitePlugin } from "unplugin";
import { defineEntry, type Entry, type TerserApi } from "./entry.js";
import { vitePlugin } from "./hosts/vite.js";

export type { Options } from "./options.js";

// Only what every version of the bundler agrees on, so that the type fits them all.
type Plugin = { name: string; api: TerserApi };

/** The modelwire plugin for Vite. */
const modelwire: Entry<Plugin> = defineEntry(
  (options) => createVitePlugin(() => vitePlugin(options) as never)() as Plugin,
);

export { modelwire as default, modelwire as "module.exports" };
