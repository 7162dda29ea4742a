import type { Codec, Convert } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { checkString } from "../checks/primitives.js";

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
