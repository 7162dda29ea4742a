// For the members of a labelled union that have values in common: a plain object does not show its label.
import type { Codec } from "../contract/protocol.js";
import { forwardCodec } from "../builtins/wrappers.js";

type Fit = (value: any) => number;

/** The label with which each object was read, by the label's key. Adapters share it, as one may write what another read. */
const labelsByKey = /* @__PURE__ */ new Map<string, WeakMap<object, unknown>>();

function labelsAt(labelKey: string): WeakMap<object, unknown> {
  return labelsByKey.get(labelKey) ?? labelsByKey.set(labelKey, new WeakMap()).get(labelKey)!;
}

/** A registered symbol, so that every copy of the runtime finds it. */
function symbolFor(labelKey: string): symbol {
  return Symbol.for(`modelwire.label ${labelKey}`);
}

/**
 * A member that notes what it reads. If one of the `earlier` members fits the object as well as `own` does, the object
 * also gets its label under a symbol, which a spread copy or a proxy keeps.
 */
export function lookalike(
  codec: Codec,
  labelKey: string,
  label: unknown,
  own?: Fit,
  earlier: readonly Fit[] = [],
): Codec {
  const labels = labelsAt(labelKey);
  const symbol = symbolFor(labelKey);
  return {
    ...forwardCodec(codec),
    read(json, run, key, depth, owner) {
      const value: unknown = codec.read(json, run, key, depth, owner);
      if (typeof value !== "object" || !value) return value;
      labels.set(value, label);
      if (earlier.some((fit) => fit(value) >= own!(value))) Reflect.set(value, symbol, label);
      return value;
    },
  };
}

/** Among members that fit equally well, the one that read the value comes first. */
export function fitOfLookalike(fit: Fit, labelKey: string, label: unknown): Fit {
  const labels = labelsAt(labelKey);
  const symbol = symbolFor(labelKey);
  return (value) => {
    const rating = fit(value);
    return rating && (labels.get(value) ?? value[symbol]) === label ? rating + 0.25 : rating;
  };
}
