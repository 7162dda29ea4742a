import type { Codec } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { arrayCodec } from "./arrays.js";
import { collisionCheck, isSet } from "./collections.js";

export function setCodec(element: Codec): Codec {
  const { read, write } = arrayCodec(element);
  return {
    read(json, run, key, depth) {
      const elements: unknown[] | undefined = read(json, run, key, depth);
      if (!elements?.every(collisionCheck(run, key))) return undefined;
      const set = new Set(elements);
      run.ledger?.push(elements.length - set.size);
      return set;
    },
    write(set, run, key, depth) {
      if (!isSet(set)) return mismatch(run, key, set, "a Set");
      const elements = [...set];
      return elements.every(collisionCheck(run, key)) ? write(elements, run, key, depth) : undefined;
    },
  };
}
