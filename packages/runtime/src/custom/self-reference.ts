// An adapter that serves every `T` meets itself again if its `Wire` is `T | null`, or `{ data: T }`.
// That inner `T` goes to the next adapter, or no document could ever end.
import type { Codec, Convert, Type } from "../contract/protocol.js";
import { interned } from "../adapters/type.js";

/** The value that an adapter's wire is converting, and its depth. The codecs of one adapter share it. */
type Progress = [current?: readonly [value: unknown, depth: number]];

function progressOf(definition: object): Progress {
  return interned([definition], (): Progress => []);
}

/** Wraps the codec of a wire, and records the value that it is converting. */
export function watched(definition: object, wire: Codec): Codec {
  const progress = progressOf(definition);
  const watch =
    (isReading: boolean): Convert =>
    (value, run, key, depth, owner) => {
      const [outer] = progress;
      progress[0] = [value, depth];
      try {
        return (isReading ? wire.read : wire.write)(value, run, key, depth, owner);
      } finally {
        progress[0] = outer;
      }
    };
  return { read: watch(true), write: watch(false) };
}

/** `own`, or `next` for a value that comes from the adapter's own wire. */
export function unlessInWire(definition: object, wire: Type, own: Codec, next: Codec): Codec {
  const progress = progressOf(definition);
  // The compiler pins a wire that always holds a `T`, as `{ data: T }` does. A `T` deep in any other wire is recursion.
  const isEnvelope = wire.isPinned && !wire.next;
  const route =
    (ownConvert: Convert, nextConvert: Convert): Convert =>
    (value, run, key, depth, owner) => {
      const [current] = progress;
      const isInWire = current && (isEnvelope || (Object.is(current[0], value) && current[1] === depth));
      if (!isInWire) return ownConvert(value, run, key, depth, owner);
      progress[0] = undefined;
      try {
        return nextConvert(value, run, key, depth, owner);
      } finally {
        progress[0] = current;
      }
    };
  return { ...own, read: route(own.read, next.read), write: route(own.write, next.write) };
}
