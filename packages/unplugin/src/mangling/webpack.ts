import { type EsbuildMangling, esbuildPerChunk } from "./esbuild.js";
import { unknownShape, unsafe } from "./refusals.js";
import type { LateMinifier } from "./renames.js";
import { terser, type TerserOptions } from "./terser.js";

type MinifyOptions = TerserOptions & EsbuildMangling & { mangle?: { props?: unknown } };

interface MinimizerPlugin {
  options?: MinifyOptions & { minimizer?: { implementation: unknown; options?: MinifyOptions | MinifyOptions[] } };
}

/** The minifier in a plugin that mangles properties: terser-webpack-plugin, its successor, or esbuild-loader's. */
export function minifierIn(plugin: MinimizerPlugin): LateMinifier | undefined {
  const name = plugin.constructor?.name;
  if (name === "EsbuildPlugin") return esbuildPerChunk(plugin.options);
  const minimizer = plugin.options?.minimizer;
  if (!minimizer) {
    if (name === "TerserPlugin" || name === "MinimizerPlugin") throw unknownShape(name, "options.minimizer");
    return undefined;
  }
  const implementations = [minimizer.implementation].flat();
  return implementations
    .map((implementation, index) => {
      const options = Array.isArray(minimizer.options) ? minimizer.options[index] : minimizer.options;
      return minifierFor(typeof implementation === "function" ? implementation.name : "", options);
    })
    .find(Boolean);
}

function minifierFor(implementation: string, options: MinifyOptions | undefined): LateMinifier | undefined {
  const found = terser(options, "terserOptions");
  if (/^(?:swc|uglify)/.test(implementation) && (found || options?.mangle?.props)) {
    throw unsafe(
      `${implementation} cannot be told which names to use`,
      "Remove the `minify` option of terser-webpack-plugin, so that terser mangles the properties.",
    );
  }
  return found ?? esbuildPerChunk(options);
}
