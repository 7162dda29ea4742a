import type { Codec, Convert, Key, Run } from "../contract/protocol.js";
import { finish, mismatch, report, withinDepth } from "../issues/report.js";

function openArray(value: unknown, run: Run, key: Key, depth: number): value is unknown[] {
  return !!(Array.isArray(value) ? withinDepth(run, key, depth) : mismatch(run, key, value, "an array"));
}

/** The array for the converted elements: a copy, or the given array if the run allows that to be shared. */
export function resultFor(list: unknown[], run: Run): unknown[] {
  // Not `[]`: V8 may decide to allocate a literal in its old generation, which costs several times as much.
  return run.owned || run.shareInput ? list : list.length ? [...list] : Array(0);
}

export function arrayCodec(element: Codec): Codec {
  const each =
    (isReading: boolean): Convert =>
    (list, run, key, depth) => {
      if (!openArray(list, run, key, depth)) return undefined;
      const mark = run.issues.length;
      let result = resultFor(list, run);
      for (let index = 0; index < list.length; index++) {
        const converted: unknown = (isReading ? element.read : element.write)(list[index], run, index, depth + 1);
        if (Object.is(converted, list[index])) continue;
        // Only what this call parsed may be changed.
        if (result === list && !(isReading && run.owned)) result = [...list];
        result[index] = converted;
      }
      return finish(result, run, key, mark);
    };
  return { read: each(true), write: each(false) };
}

/** Generated code's own loop for one type of element. It leaves what is not an array to `general`. */
export type ArrayReader = (element: Codec, general: Convert) => Convert;

export function arrayCodecWith(makeReader: ArrayReader): (element: Codec) => Codec {
  return (element) => {
    const { read, write } = arrayCodec(element);
    return { read: makeReader(element, read), write };
  };
}

/** Numbers have a loop of their own, in which engines do not box them. Any other array goes to the general codec. */
export function numberArrayCodec(element: Codec): Codec {
  const orElse =
    (general: Convert): Convert =>
    (list, run, key, depth) => {
      if (!Array.isArray(list) || depth >= run.maxDepth) return general(list, run, key, depth);
      for (let index = 0; index < list.length; index++)
        if (!Number.isFinite(list[index])) return general(list, run, key, depth);
      return resultFor(list, run);
    };
  const { read, write } = arrayCodec(element);
  return { read: orElse(read), write: orElse(write) };
}

/** `[a, b?, ...rest]` or `[a, ...rest, z]`. The first `required` of `head` must be there, and all of `tail`. */
export function tupleCodec(required: number, head: readonly Codec[], rest?: Codec, tail: readonly Codec[] = []): Codec {
  const min = required + tail.length;
  const max = rest ? Infinity : head.length;
  const expected = min === max ? min : rest ? `at least ${min}` : `${min} to ${max}`;
  const convert = (list: unknown, run: Run, key: Key, depth: number, isReading: boolean): unknown => {
    if (!openArray(list, run, key, depth)) return undefined;
    let length = list.length;
    while (!isReading && length > min && length <= head.length && list[length - 1] === undefined) length--;
    if (length < min || length > max)
      return report(run, key, "type", `expected ${expected} element${expected === 1 ? "" : "s"}, got ${length}`);
    const mark = run.issues.length;
    const result = isReading && run.owned ? list : list.slice(0, length);
    const tailStart = length - tail.length;
    for (let index = 0; index < length; index++) {
      const codec = index >= tailStart ? tail[index - tailStart]! : (head[index] ?? rest!);
      result[index] = (isReading ? codec.read : codec.write)(list[index], run, index, depth + 1);
    }
    return finish(result, run, key, mark);
  };
  return {
    read: (json, run, key, depth) => convert(json, run, key, depth, true),
    write: (value, run, key, depth) => convert(value, run, key, depth, false),
  };
}
