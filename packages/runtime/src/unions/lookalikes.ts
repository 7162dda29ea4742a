// For the members of a labelled union that have values in common: a plain object does not show its label.
import type { Codec } from "../contract/protocol.js";
import { forwardCodec } from "../builtins/wrappers.js";

/** The label with which each object was read, by the label's key. Adapters share it, as one may write what another read. */
const labelsByKey = /* @__PURE__ */ new Map<string, WeakMap<object, unknown>>();

function labelsAt(labelKey: string): WeakMap<object, unknown> {
  return labelsByKey.get(labelKey) ?? labelsByKey.set(labelKey, new WeakMap()).get(labelKey)!;
}

/** A member that notes what it reads. */
export function lookalike(codec: Codec, labelKey: string, label: unknown): Codec {
  const labels = labelsAt(labelKey);
  return {
    ...forwardCodec(codec),
    read(json, run, key, depth, owner) {
      const value: unknown = codec.read(json, run, key, depth, owner);
      if (typeof value === "object" && value) labels.set(value, label);
      return value;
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
