export type { MinifierOptions, Options } from "./options.js";
export type { PluginApi, TerserApi } from "./entry.js";
