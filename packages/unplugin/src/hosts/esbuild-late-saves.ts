import { randomUUID } from "node:crypto";
import { rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { PluginBuild } from "esbuild";
import type { Driver } from "../driver/driver.js";

/** File times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

/**
 * esbuild notes the state of a watched file after a plugin has read it, so a save in between would never be built.
 * Returns a path to watch: it is written to when a build may have missed one, which starts another.
 */
export function signalLateSaves(build: PluginBuild, driver: Driver): string {
  const signal = join(tmpdir(), `modelwire-${randomUUID()}`);
  let startedAt = 0;
  build.onStart(() => void (startedAt = Date.now() - CLOCK_SLACK_MS));
  build.onEnd(() => {
    const changedMeanwhile = (file: string): boolean => {
      const changedAt = statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;
      return changedAt >= startedAt && changedAt <= Date.now() + CLOCK_SLACK_MS;
    };
    if (driver.compiler.watched().files.some(changedMeanwhile)) writeFileSync(signal, randomUUID());
    return undefined;
  });
  build.onDispose(() => rmSync(signal, { force: true }));
  return signal;
}
