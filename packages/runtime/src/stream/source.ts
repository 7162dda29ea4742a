import { describe, type JsonSyntaxError } from "../errors.js";
import { decodePrefix, encodingError, encodingOf, type Encoding } from "../text/encoding.js";
import { dataError, isBytes } from "../text/input.js";

type Chunk = string | Uint8Array;

/** Text or bytes in chunks of any size: a Node stream, the body of a `fetch`, a generator or an array. */
export type Source = AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Uint8Array>;

// Larger chunks are decoded in slices, so that a whole file in one chunk is not held twice.
const SLICE = 65536;

/** The text of a source. After the text before them, invalid bytes give an error, whose place the caller knows. */
export async function* textOf(source: Source): AsyncGenerator<string | JsonSyntaxError> {
  const decoder = new ChunkDecoder();
  for await (const chunk of chunksOf(source)) {
    if (typeof chunk === "string") {
      yield* decoder.flush();
      yield chunk;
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
  #encoding: Encoding | undefined;
  /** The start of a character that the next chunk completes. */
  #held: Uint8Array = new Uint8Array();
  #offset = 0;

  flush(): (string | JsonSyntaxError)[] {
    return this.#held.length ? this.decode(new Uint8Array(), true) : [];
  }

  decode(chunk: Uint8Array, last: boolean): (string | JsonSyntaxError)[] {
    const bytes = this.#held.length ? concat(this.#held, chunk) : chunk;
    // Two bytes settle UTF-8. It takes four to tell UTF-16 from UTF-32.
    if (last || bytes.length >= (encodingOf(bytes)[0] === 1 ? 2 : 4)) this.#encoding ??= encodingOf(bytes);
    const encoding = this.#encoding;
    const end = last ? bytes.length : encoding ? endOfWholeCharacters(bytes, encoding) : 0;
    // A copy, since a source may fill the same buffer again.
    this.#held = new Uint8Array(bytes.subarray(end));
    if (!encoding) return [];

    const [text, used] = decodePrefix(bytes.subarray(0, end), encoding);
    this.#offset += used;
    if (used === end) return [text];
    const rest = bytes.subarray(used, used + 4);
    // With more to come, these bytes are wrong, not cut off.
    return [text, encodingError("", encoding, this.#offset, last ? rest : concat(rest, new Uint8Array(4)))];
  }
}

function endOfWholeCharacters(bytes: Uint8Array, [width]: Encoding): number {
  const { length } = bytes;
  if (width > 1) return length - (length % width);
  if (bytes[length - 1]! >= 0xc0) return length - 1;
  if (bytes[length - 2]! >= 0xe0 && bytes[length - 1]! >= 0x80) return length - 2;
  if (bytes[length - 3]! >= 0xf0 && bytes[length - 2]! >= 0x80 && bytes[length - 1]! >= 0x80) return length - 3;
  return length;
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
