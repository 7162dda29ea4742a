import { createVitePlugin } from "unplugin";
import { defineEntry, type Entry, type TerserApi } from "./factory/entry.js";
import { factory } from "./factory/factory.js";
import { viteHost } from "./hosts/vite.js";

export type { Options } from "./options/options.js";

// Only what every version of the bundler agrees on, so that the type fits them all.
type Plugin = { name: string; api: TerserApi };

/** The modelwire plugin for Vite. */
const modelwire: Entry<Plugin> = defineEntry(
  (options) => createVitePlugin(() => factory(viteHost(options)))() as Plugin,
);

export { modelwire as default, modelwire as "module.exports" };
