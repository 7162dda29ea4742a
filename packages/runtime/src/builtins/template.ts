import type { Codec, Convert } from "../protocol.js";
import { mismatch } from "../report.js";
import { checkString } from "./primitives.js";

/** A template literal type. `template` is its spelling, for messages. */
export function templateCodec(pattern: RegExp, template: string): Codec {
  const check: Convert = (value, run, key) => {
    const text = checkString(value, run, key);
    return text === undefined || pattern.test(text)
      ? text
      : mismatch(run, key, value, `a string like ${template}`, "format");
  };
  return { read: check, write: check };
}
