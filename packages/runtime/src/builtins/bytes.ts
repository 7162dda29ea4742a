import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { isBytes } from "../text/input.js";

/** Few enough to be the arguments of one call. It also bounds the memory that `replace` takes for its matches. */
const SLICE = 8192;

/** A Uint8Array as base64. Reading also takes base64url, and needs no padding. */
export function bytesCodec(): Codec {
  return { read: readBytes, write: writeBytes };
}

type BufferClass = Function & { from(memory: ArrayBufferLike): Uint8Array };

/** A program that declares a `Buffer` runs where there is one. */
export const bufferClass = (): BufferClass => (globalThis as unknown as { Buffer: BufferClass }).Buffer;

export function bufferCodec(): Codec {
  return {
    read(value, run, key) {
      const bytes = readBytes(value, run, key);
      return bytes && bufferClass().from(bytes.buffer);
    },
    write: writeBytes,
  };
}

function readBytes(value: unknown, run: Run, key: Key): Uint8Array | undefined {
  if (typeof value !== "string") return mismatch(run, key, value, "a base64 string");
  // Checked here, since `atob` skips white space and says nothing useful.
  const complete = value.endsWith("=") ? value.length % 4 === 0 : value.length % 4 !== 1;
  if (!complete || !/^[\w+/-]*={0,2}$/.test(value)) return mismatch(run, key, value, "base64", "format");

  const bytes = new Uint8Array(((value.endsWith("=") ? value.indexOf("=") : value.length) * 3) / 4);
  for (let start = 0, filled = 0; start < value.length; start += SLICE) {
    const binary = atob(
      value
        .slice(start, start + SLICE)
        .replace(/-/g, "+")
        .replace(/_/g, "/"),
    );
    for (let i = 0; i < binary.length; i++) bytes[filled++] = binary.charCodeAt(i);
  }
  // Beside `string` in a union, a text is bytes only if they are written back as that text.
  if (run.ledger && !isCanonical(value)) run.ledger.push(1);
  return bytes;
}

function isCanonical(base64: string): boolean {
  const end = base64.slice(-4);
  return base64.length % 4 === 0 && !/[-_]/.test(base64) && btoa(atob(end)) === end;
}

function writeBytes(value: unknown, run: Run, key: Key): string | undefined {
  if (!isBytes(value)) return mismatch(run, key, value, "a Uint8Array");
  let binary = "";
  for (let i = 0; i < value.length; i += SLICE) {
    binary += Reflect.apply(String.fromCharCode, undefined, value.subarray(i, i + SLICE));
  }
  return btoa(binary);
}
