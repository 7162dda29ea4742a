import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { isBytes } from "../text/input.js";

/** A Uint8Array as base64. Reading also takes base64url, and needs no padding. */
export function bytesCodec(): Codec {
  return { read: readBytes, write: writeBytes };
}

function readBytes(value: unknown, run: Run, key: Key): Uint8Array | undefined {
  if (typeof value !== "string") return mismatch(run, key, value, "a base64 string");
  // Checked here, since `atob` skips white space and says nothing useful.
  const complete = value.endsWith("=") ? value.length % 4 === 0 : value.length % 4 !== 1;
  if (!complete || !/^[\w+/-]*={0,2}$/.test(value)) return mismatch(run, key, value, "base64", "format");

  const binary = atob(value.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

// Few enough to be the arguments of one call.
const SLICE = 8192;

function writeBytes(value: unknown, run: Run, key: Key): string | undefined {
  if (!isBytes(value)) return mismatch(run, key, value, "a Uint8Array");
  let binary = "";
  for (let i = 0; i < value.length; i += SLICE) {
    binary += Reflect.apply(String.fromCharCode, undefined, value.subarray(i, i + SLICE));
  }
  return btoa(binary);
}
