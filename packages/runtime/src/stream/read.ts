import { JsonSyntaxError } from "../contract/errors.js";
import { MAX_SIZE } from "../text/input.js";
import type { JsonAdapter, ReadOptions } from "../contract/public-types.js";
import { checkAdapter } from "./check-adapter.js";
import { causeOf, Cursor, type Splitter } from "./cursor.js";
import { reroot } from "./reroot.js";
import { textOf, type Source } from "./source.js";
import { splitArray } from "./split-array.js";
import { causeInLine, splitLines } from "./split-lines.js";

/** Options of `readJsonArray`. The limits apply to each element. */
export interface ReadArrayOptions extends ReadOptions {
  /** The keys that lead to the array, when it is not the root. */
  at?: readonly string[];
}

/**
 * Reads the elements of a JSON array, holding one at a time. The path of an issue starts with the element's index.
 * Leaving the loop releases the source. An error of the source itself comes out as it is.
 */
export function readJsonArray<T>(
  source: Source,
  adapter: JsonAdapter<T>,
  options?: ReadArrayOptions,
): AsyncIterable<T> {
  checkAdapter(adapter);
  const cursor = new Cursor();
  const limits = { maxSize: options?.maxSize ?? MAX_SIZE, maxDepth: options?.maxDepth ?? 1000 };
  const splitter = splitArray(cursor, limits, options?.at ?? []);
  return readElements(source, cursor, splitter, elementReader(cursor, adapter, options));
}

/** Reads JSON Lines, as `readJsonArray` reads an array. CRLF and blank lines are fine. */
export function readJsonLines<T>(source: Source, adapter: JsonAdapter<T>, options?: ReadOptions): AsyncIterable<T> {
  checkAdapter(adapter);
  const cursor = new Cursor();
  const splitter = splitLines(cursor, options?.maxSize ?? MAX_SIZE);
  return readElements(source, cursor, splitter, elementReader(cursor, adapter, options, causeInLine));
}

/**
 * An async generator costs as much for each value as reading a small element does. So the elements of the chunk at
 * hand go out directly, and the generator does the rest: waiting for chunks, queueing calls, releasing the source.
 */
function readElements<T>(
  source: Source,
  cursor: Cursor,
  splitter: Splitter,
  read: (element: string) => T,
): AsyncIterableIterator<T> {
  const generator = generateElements(source, cursor, splitter, read);
  let latestCall: unknown;
  let isPaused = false;

  const follow = (call: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> => {
    isPaused = false;
    latestCall = call;
    return call.then((result) => {
      isPaused = call === latestCall && !result.done;
      return result;
    });
  };

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next() {
      try {
        const element = isPaused && splitter.next().value;
        return element ? Promise.resolve({ done: false, value: read(element) }) : follow(generator.next());
      } catch (error) {
        return follow(generator.throw(error));
      }
    },
    return: (value) => follow(generator.return(value)),
    throw: (error) => follow(generator.throw(error)),
  };
}

async function* generateElements<T>(
  source: Source,
  cursor: Cursor,
  splitter: Splitter,
  read: (element: string) => T,
): AsyncGenerator<T> {
  for await (const text of textOf(source)) {
    if (typeof text !== "string") {
      cursor.feed("");
      throw cursor.relocate(text, cursor.positionAt(cursor.text.length));
    }
    cursor.feed(text);
    for (let element; (element = splitter.next().value);) yield read(element);
  }
  cursor.ended = true;
  for (let element; (element = splitter.next().value);) yield read(element);
}

function elementReader<T>(
  cursor: Cursor,
  adapter: JsonAdapter<T>,
  options: ReadOptions | undefined,
  reword?: (cause: string, cursor: Cursor) => string,
): (element: string) => T {
  return (element) => {
    try {
      return adapter.fromJson(element, options);
    } catch (error) {
      if (!(error instanceof JsonSyntaxError)) throw reroot(error, cursor.index!);
      throw cursor.relocate(error, cursor.valueStart(), reword?.(causeOf(error), cursor));
    }
  };
}
