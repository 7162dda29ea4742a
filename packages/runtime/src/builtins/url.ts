import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";

/** A URL as a string. */
export function urlCodec(): Codec {
  return {
    read: readUrl,
    write: (value, run, key) => (value instanceof URL ? value.href : mismatch(run, key, value, "a URL")),
  };
}

function readUrl(value: unknown, run: Run, key: Key): URL | undefined {
  if (typeof value !== "string") return mismatch(run, key, value, "a URL as a string");
  try {
    return new URL(value);
  } catch {
    return mismatch(run, key, value, "an absolute URL", "format");
  }
}
