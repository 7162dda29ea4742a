import type { Codec, Convert, Key, Run } from "../protocol.js";
import { finish, mismatch, report, withinDepth } from "../report.js";

function openArray(value: unknown, run: Run, key: Key, depth: number): value is unknown[] {
  return !!(Array.isArray(value) ? withinDepth(run, key, depth) : mismatch(run, key, value, "an array"));
}

export function arrayCodec(element: Codec): Codec {
  return {
    read(json, run, key, depth) {
      if (!openArray(json, run, key, depth)) return undefined;
      const mark = run.issues.length;
      const result = run.owned ? json : [...json];
      for (let index = 0; index < result.length; index++)
        result[index] = element.read(result[index], run, index, depth + 1);
      return finish(result, run, key, mark);
    },
    write(value, run, key, depth) {
      if (!openArray(value, run, key, depth)) return undefined;
      const mark = run.issues.length;
      // Text can be made from the user's own array, as long as no element changes.
      let json = run.owned ? value : [...value];
      for (let index = 0; index < value.length; index++) {
        const written: unknown = element.write(value[index], run, index, depth + 1);
        if (written === value[index]) continue;
        if (json === value) json = [...value];
        json[index] = written;
      }
      return finish(json, run, key, mark);
    },
  };
}

/** A loop that meets only numbers leaves them unboxed. What it cannot pass goes the general way. */
export function numberArrayCodec(element: Codec): Codec {
  const orElse =
    (general: Convert): Convert =>
    (list, run, key, depth) => {
      if (!Array.isArray(list) || depth >= run.maxDepth) return general(list, run, key, depth);
      for (let index = 0; index < list.length; index++)
        if (!Number.isFinite(list[index])) return general(list, run, key, depth);
      // Not `[]`: V8 may decide to allocate a literal in its old generation, which costs several times as much.
      return run.owned ? list : list.length ? [...list] : Array();
    };
  const { read, write } = arrayCodec(element);
  return { read: orElse(read), write: orElse(write) };
}

export function setCodec(element: Codec): Codec {
  const { read, write } = arrayCodec(element);
  return {
    read(json, run, key, depth) {
      const elements: unknown[] | undefined = read(json, run, key, depth);
      return elements && new Set(elements);
    },
    write: (value, run, key, depth) =>
      value instanceof Set ? write([...value], run, key, depth) : mismatch(run, key, value, "a Set"),
  };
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
