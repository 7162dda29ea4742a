import type { BuildOptions, BuildResult, PluginBuild } from "esbuild";
import type { Driver } from "../driver/driver.js";
import { esbuildRenames, esbuildWishes, reserveProps } from "../mangling/esbuild.js";
import { manglingOf } from "../mangling/mangling.js";
import { requireReserved, unsafe } from "../mangling/refusals.js";
import type { Renaming } from "../mangling/renaming.js";
import type { Options } from "../options/options.js";
import { exactly, namesIn, rehearse, requestOf } from "./esbuild-rehearsal.js";

/** Tells esbuild which properties to rename and which to keep. It reads its options once, after `setup`. */
export async function handleMangling(build: PluginBuild, driver: Driver, options: Options): Promise<void> {
  const initial = build.initialOptions;
  const own = { ...initial };
  const mode = initial.define?.["process.env.NODE_ENV"]?.slice(1, -1);
  const isLibrary = initial.globalName ? true : undefined;
  const { isAsked, adjustsMinifier, reservations, renamer } = manglingOf(driver, options, { mode, isLibrary });
  const reserves = adjustsMinifier && (own.mangleProps !== undefined || reservations.hasRulesFile);
  if (!isAsked && !reserves) return;

  let failure: Error | undefined;
  async function lookAhead(): Promise<{ reserved: Set<string>; renaming?: Renaming }> {
    failure = undefined;
    const candidates = isAsked ? renamer.facts().models.flatMap(({ members }) => members.map(({ name }) => name)) : [];
    const rehearsal: BuildResult | undefined = await rehearse(build, driver, candidates).catch(
      (error: Error) => void (failure = error),
    );
    const request = isAsked && rehearsal ? requestOf(rehearsal, own, renamer) : undefined;
    const renaming = request && renamer.plan({ ...request, wishes: esbuildWishes(own) });
    const reserved = reserves ? reservations.names(rehearsal && namesIn(rehearsal)) : new Set<string>();
    if (reserves) reservations.writeRules(reserved);
    return { reserved, renaming };
  }

  const first = await lookAhead();
  const renames = first.renaming?.renames ?? new Map<string, string>();
  if (reserves) initial.reserveProps = reserveProps(own, first.reserved);
  const patterned = { ...own, reserveProps: initial.reserveProps };
  if (renames.size > 0) Object.assign(initial, withRenames(own, renames));

  let builds = 0;
  build.onStart(async () => {
    if (builds++ === 0) return { warnings: first.renaming?.warnings.map((text) => ({ text })) };
    driver.refresh();
    const { reserved, renaming } = await lookAhead();
    requireReserved(reserved, (name) => esbuildRenames(patterned, name), "reserveProps");
    if (renaming) requireReserved(renames.keys(), renaming.keeps, "reserveProps");
    return undefined;
  });
  build.onEnd(({ errors }) => {
    // If the real build failed too, it has already reported the cause.
    if (errors.length > 0) return undefined;
    if (failure) return { errors: [{ text: rehearsalFailed(failure).message }] };
    if (builds > 1 || !first.renaming) return undefined;
    first.renaming.writeReport();
    if (own.logLevel !== "silent" && own.logLevel !== "error") console.error(`modelwire: ${first.renaming.summary}`);
    return undefined;
  });
}

function withRenames({ mangleProps, mangleCache }: BuildOptions, renames: ReadonlyMap<string, string>): BuildOptions {
  const ours = exactly(renames.keys());
  return {
    mangleProps: mangleProps ? new RegExp(`(?:${mangleProps.source})|${ours.source}`, mangleProps.flags) : ours,
    mangleCache: { ...mangleCache, ...Object.fromEntries(renames) },
  };
}

function rehearsalFailed({ message }: Error): Error {
  return unsafe(
    `the pass that finds the names to keep did not build as ES modules (${message})`,
    "Set `minifier: false` and no `mangle`, and list the names in `reserveProps`.",
  );
}
