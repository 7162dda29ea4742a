import type { Rolldown } from "vite";
import { unsafe } from "../mangling/refusals.js";
import { isIdentifier } from "../mangling/renames.js";
import { Survey } from "../mangling/survey.js";

/** The arguments of one `renderChunk` call, and the build's plugins. */
export interface Rendering {
  context: Rolldown.PluginContext;
  plugins: readonly unknown[];
  chunk: Rolldown.RenderedChunk;
  options: Rolldown.NormalizedOutputOptions;
  meta: { chunks: Record<string, Rolldown.RenderedChunk> };
}

/** Some plugins hide their options, so the only way to learn what they do to a chunk is to give them one. */
async function render(rendering: Rendering, name: string, sample: () => string): Promise<Survey | undefined> {
  const { context, chunk, options, meta } = rendering;
  const plugins = [...rendering.plugins, ...options.plugins] as (Rolldown.Plugin | undefined)[];
  const hook = plugins.find((plugin) => plugin?.name === name)?.renderChunk;
  if (!hook) return undefined;
  const handler = typeof hook === "function" ? hook : hook.handler;
  const result = await handler.call(context, sample(), chunk, options, meta);
  if (!result) return undefined;
  const survey = new Survey();
  survey.add(String(typeof result === "object" && "code" in result ? result.code : result));
  return survey;
}

/** Vite 7 lowers the syntax of whole chunks, after every hook of ours and before terser. */
export async function lowersFields(rendering: Rendering): Promise<boolean> {
  const survey = await render(rendering, "vite:esbuild-transpile", () => "use(class { field = 1 })");
  return survey?.stringKeys.has("field") ?? false;
}

const HIDDEN_MINIFIERS = {
  terser: "Pass its options through the plugin: `terser(plugin.api.terserOptions({ … }))`.",
  "esbuild-minify": "Remove its `mangleProps`, and mangle with `terser(plugin.api.terserOptions({ … }))`.",
};

/**
 * A minifier whose options we cannot reach works chunk by chunk, and gives one property several names. `survey` is
 * absent for a single chunk, which works, but has nothing reserved.
 */
export async function checkHiddenMangling(rendering: Rendering, survey?: () => Survey): Promise<void> {
  for (const [name, fix] of Object.entries(HIDDEN_MINIFIERS)) {
    let properties: string[] = [];
    const minified = await render(rendering, name, () => {
      const declared = survey ? [...survey().declared] : ["anyOrdinaryName"];
      properties = declared.filter((property) => isIdentifier(property) && property !== "__proto__");
      return `use({ ${properties.map((property) => `${property}: 0`).join(", ")} })`;
    });
    if (!minified || properties.every((property) => minified.uses.has(property))) continue;
    if (survey)
      throw unsafe(`the ${name} plugin renames properties in each chunk separately, and this build has several`, fix);
    rendering.context.warn(`the ${name} plugin renames every property, also those that must stay.\nFix: ${fix}`);
  }
}
