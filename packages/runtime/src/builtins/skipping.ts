// `skipInvalid` on a collection: invalid elements become a sentinel, which is then taken out.
import type { Entries } from "../objects/objects.js";
import type { Codec } from "../contract/protocol.js";
import { unlessInvalid } from "../issues/trial.js";
import { forwardCodec } from "./wrappers.js";

const SKIPPED: unique symbol = /* @__PURE__ */ Symbol();

export function skippableCodec(element: Codec): Codec {
  return {
    ...forwardCodec(element),
    read: (json, run, key, depth) => unlessInvalid(run, (trial) => element.read(json, trial, key, depth), SKIPPED),
  };
}

/** An invalid key is read as undefined. A record leaves such an entry out, and `sieve` takes it out of a Map. */
export function skippableKeyCodec(keyCodec: Codec): Codec {
  return {
    ...forwardCodec(keyCodec),
    read: (json, run, key, depth) => unlessInvalid(run, (trial) => keyCodec.read(json, trial, key, depth)),
  };
}

export function sievedCodec(collection: Codec): Codec {
  return {
    ...forwardCodec(collection),
    read: (json, run, key, depth) => sieve(collection.read(json, run, key, depth)),
  };
}

function sieve(collection: Entries | undefined): unknown {
  if (Array.isArray(collection)) return collection.filter((element) => element !== SKIPPED);
  if (collection instanceof Set) collection.delete(SKIPPED);
  else if (collection instanceof Map) {
    for (const [key, value] of collection) if (key === undefined || value === SKIPPED) collection.delete(key);
  } else if (collection) {
    for (const key of Object.keys(collection)) if (collection[key] === SKIPPED) delete collection[key];
  }
  return collection;
}
