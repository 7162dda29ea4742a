import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";

/** A URL as a string. */
export function urlCodec(): Codec {
  return {
    read: readUrl,
    write: (value, run, key) =>
      value?.[Symbol.toStringTag] === "URL" || value instanceof URL ? value.href : mismatch(run, key, value, "a URL"),
  };
}

function readUrl(value: unknown, run: Run, key: Key): URL | undefined {
  if (typeof value !== "string") return mismatch(run, key, value, "a URL as a string");
  try {
    const url = new URL(value);
    // Beside `string` in a union, "Note: buy milk" must not become a URL with the scheme "note".
    if (run.ledger && !/^[a-z][a-z\d+.:-]*:\/\/\S*$/i.test(value)) run.ledger.push(1);
    return url;
  } catch {
    return mismatch(run, key, value, "an absolute URL", "format");
  }
}
