// Checks on writing, for the objects that would otherwise come back as something else.
import type { Codec, Run } from "../contract/protocol.js";
import { report } from "../issues/report.js";
import { trialOf } from "../issues/trial.js";
import { isRecord, type Entries } from "./objects.js";

function isEmpty(json: Entries): boolean {
  return Object.values(json).every((value) => value === undefined);
}

/** A Promise or a Date passes for a model whose properties are all optional, and would be written as `{}`. */
export function checkSparse(value: object, json: Entries, run: Run): void {
  if (!isRecord(value) && isEmpty(json)) report(run, undefined, "type", "expected a plain object");
}

/** An optional flattened model is read as absent unless it writes a key. If need be, that is a null. */
export function writePresent(flattened: Codec, value: unknown, run: Run, depth: number): Entries | undefined {
  let written: Entries | undefined = flattened.write(value, run, undefined, depth);
  if (!written || !isEmpty(written)) return written;
  const { omitNulls } = run;
  run.omitNulls = false;
  written = flattened.write(value, run, undefined, depth);
  run.omitNulls = omitNulls;
  return written && isEmpty(written)
    ? report(run, undefined, "missing", "a flattened model has no key to write, so it would be read back as absent")
    : written;
}

/**
 * A `rest` or an index signature may hold one of a flattened model's `keys` only if reading leaves that key to it.
 * That can be so if the model is a union, and the member that was `written` does not declare the key.
 */
export function checkLeftovers(
  json: Entries,
  written: Entries | undefined,
  keys: readonly string[],
  flattened: Codec,
  run: Run,
  depth: number,
): void {
  const foreign = keys.filter((key) => Object.hasOwn(json, key) && !(written && Object.hasOwn(written, key)));
  if (!foreign.length) return;
  const trial = trialOf(run);
  const claimed = new Set<string>();
  const isRead = written && flattened.read(json, trial, undefined, depth, claimed) !== undefined;
  for (const key of foreign)
    if (!isRead || claimed.has(key)) report(run, key, "duplicate_key", "a property has this key");
}
