import { createCompiler } from "../../packages/core/dist/index.js";
import { createNodeHost } from "../../packages/unplugin/dist/driver/node-host.js";

/** The compiler as the plugin sets it up, with no bundler around it. */
export function compilerOnDisk(options, spell?) {
  return createCompiler(options, createNodeHost(options.root, spell));
}
