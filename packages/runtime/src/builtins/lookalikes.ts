// For the members of a labelled union that have values in common: a plain object does not show its label.
import { describe } from "../errors.js";
import type { Codec } from "../protocol.js";
import { report } from "../report.js";

/** The label with which each object was read, by the label's key. Adapters share it, as one may write what another read. */
const labelsByKey = /* @__PURE__ */ new Map<string, WeakMap<object, unknown>>();

function labelsAt(labelKey: string): WeakMap<object, unknown> {
  return labelsByKey.get(labelKey) ?? labelsByKey.set(labelKey, new WeakMap()).get(labelKey)!;
}

/** A member that notes what it reads. With a `twin`, which has the very same values, it writes nothing else. */
export function lookalike(codec: Codec, labelKey: string, label: unknown, twin?: unknown): Codec {
  const labels = labelsAt(labelKey);
  return {
    read(json, run, key, depth, owner) {
      const value: unknown = codec.read(json, run, key, depth, owner);
      if (typeof value === "object" && value) labels.set(value, label);
      return value;
    },
    write(value, run, key, depth) {
      const json: unknown = codec.write(value, run, key, depth);
      if (json === undefined || twin === undefined || labels.get(value) === label) return json;
      const doubt = `it could be ${describe(label)} or ${describe(twin)}, which have the same properties`;
      return report(run, key, "label", `${doubt}; give them a literal property, or make them classes`);
    },
  };
}

/** Among members that fit equally well, the one that read the value comes first. */
export function fitOfLookalike(fit: (value: any) => number, labelKey: string, label: unknown): (value: any) => number {
  const labels = labelsAt(labelKey);
  return (value) => {
    const rating = fit(value);
    return rating && labels.get(value) === label ? rating + 0.25 : rating;
  };
}
