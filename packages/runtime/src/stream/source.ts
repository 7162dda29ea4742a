import { describe, JsonSyntaxError } from "../contract/errors.js";
import { decodePrefix, invalidBytes } from "../text/encoding.js";
import { dataError, isBytes } from "../text/input.js";

type Chunk = string | Uint8Array;

/** Text or bytes in chunks of any size: a Node stream, the body of a `fetch`, a generator or an array. */
export type Source = AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Uint8Array>;

// Larger chunks are taken in slices, so that a whole file in one chunk is not held twice.
const SLICE = 65536;

/** The text of a source. After the text before them, invalid bytes give an error, whose place the caller knows. */
export async function* textOf(source: Source): AsyncGenerator<string | JsonSyntaxError> {
  const decoder = new ChunkDecoder();
  for await (const chunk of chunksOf(source)) {
    if (typeof chunk === "string") {
      yield* decoder.flush();
      for (let at = 0; at < chunk.length; at += SLICE) yield chunk.slice(at, at + SLICE);
    } else if (isBytes(chunk)) {
      for (let at = 0; at < chunk.length; at += SLICE) yield* decoder.decode(chunk.subarray(at, at + SLICE), false);
    } else {
      throw dataError("type", `expected a chunk to be a string or Uint8Array, got ${describe(chunk)}`);
    }
  }
  yield* decoder.flush();
}

function chunksOf(source: Source): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof source === "string" || isBytes(source)) return [source];
  const object: object = Object(source);
  if (typeof (object as ReadableStream).getReader === "function") return webChunks(source as ReadableStream);
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return source;
  throw dataError("type", `expected a stream or an iterable of chunks, such as response.body, got ${describe(source)}`);
}

/** Not every browser can iterate over a ReadableStream. */
async function* webChunks(stream: ReadableStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) yield result.value;
  } finally {
    // Not awaited: cancelling one branch of a tee, such as a cloned response, settles only when the other ends.
    reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

class ChunkDecoder {
  /** The first bytes, once they are enough to tell the encoding. */
  #head: Uint8Array | undefined;
  /** The start of a character that the next chunk completes. */
  #held: Uint8Array = new Uint8Array();
  #offset = 0;
  #width = 1;

  flush(): (string | JsonSyntaxError)[] {
    return this.#held.length ? this.decode(new Uint8Array(), true) : [];
  }

  decode(chunk: Uint8Array, last: boolean): (string | JsonSyntaxError)[] {
    const bytes = this.#held.length ? concat(this.#held, chunk) : chunk;
    // Two bytes settle UTF-8. It takes four to tell UTF-16 from UTF-32.
    if (!this.#head && (last || bytes.length >= (widthOf(bytes) === 1 ? 2 : 4))) {
      this.#head = new Uint8Array(bytes.subarray(0, 4));
      this.#width = widthOf(bytes);
    }
    const end = last ? bytes.length : this.#head ? endOfWholeCharacters(bytes, this.#width) : 0;
    // A copy, since a source may fill the same buffer again.
    this.#held = new Uint8Array(bytes.subarray(end));
    if (!this.#head) return [];

    const [text, used, width] = decodePrefix(bytes.subarray(0, end), this.#head);
    this.#offset += used;
    return used === end
      ? [text]
      : [text, new JsonSyntaxError(invalidBytes(width, this.#offset, last || width > 1), 1, 1)];
  }
}

function endOfWholeCharacters(bytes: Uint8Array, width: number): number {
  const { length } = bytes;
  if (width > 1) return length - (length % width);
  if (bytes[length - 1]! >= 0xc0) return length - 1;
  if (bytes[length - 2]! >= 0xe0 && bytes[length - 1]! >= 0x80) return length - 2;
  if (bytes[length - 3]! >= 0xf0 && bytes[length - 2]! >= 0x80 && bytes[length - 1]! >= 0x80) return length - 3;
  return length;
}

function widthOf(head: Uint8Array): number {
  return decodePrefix(new Uint8Array(), head)[2];
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
