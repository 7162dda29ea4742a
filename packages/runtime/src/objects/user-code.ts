// Runs the user's code for one property. What it throws is an issue of that property.
import type { Getter, Key, Run } from "../contract/protocol.js";
import { threw } from "../issues/report.js";

/** Calls a getter, or evaluates a default. Gives `failed` if that throws, or if the run has stopped. */
export function guarded(get: Getter, run: Run, key: Key, failed?: unknown): unknown {
  try {
    if (run.maxDepth >= 0) return get();
  } catch (cause) {
    threw(run, key, cause, "custom");
  }
  return failed;
}

/** The value of a `default` option. If that is a function, its result. */
export function defaultOf(getDefault: Getter, run: Run, key: Key): unknown {
  return guarded(
    () => {
      const value: unknown = getDefault();
      return typeof value === "function" ? value() : value;
    },
    run,
    key,
  );
}
