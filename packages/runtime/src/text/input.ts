import { describe, JsonDataError, JsonError, type IssueCode } from "../contract/errors.js";
import { decodePrefix, invalidBytes } from "./encoding.js";
import { findSyntaxError, syntaxErrorAfter } from "./locate.js";

export const MAX_SIZE: number = 2 ** 28;

/** Text or bytes to plain values. Throws only a `JsonError`, whatever `parse` throws. */
export function parseInput(
  input: string | Uint8Array,
  maxSize: number = MAX_SIZE,
  parse: (text: string) => unknown = JSON.parse,
): unknown {
  if (typeof input !== "string" && !isBytes(input)) {
    const hint = input && typeof input === "object" ? " (fromJsonValue reads parsed JSON)" : "";
    throw dataError("type", `expected a string or Uint8Array, got ${describe(input)}${hint}`);
  }
  if (input.length > maxSize) throw dataError("limit", `longer than maxSize (${maxSize})`);

  let text: string | undefined;
  try {
    text = dropByteOrderMark(typeof input === "string" ? input : decode(input));
    return parse(text);
  } catch (error) {
    if (error instanceof JsonError) throw error;
    // If decoding itself failed, the bytes are too many for the engine's longest string.
    throw text === undefined ? dataError("limit", `${error}`) : findSyntaxError(text);
  }
}

function decode(bytes: Uint8Array): string {
  const [text, offset, width] = decodePrefix(bytes, bytes);
  // Complete JSON ends with an ASCII character. Any other last byte means that the input was cut off.
  if (offset < bytes.length)
    throw syntaxErrorAfter(dropByteOrderMark(text), invalidBytes(width, offset, width > 1 || bytes.at(-1)! > 127));
  return text;
}

/** Drops a byte-order mark. */
export function dropByteOrderMark(text: string): string {
  return text[0] === "\ufeff" ? text.slice(1) : text;
}

/** Unlike `instanceof`, this holds for the bytes of another realm, as under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

export function dataError(code: IssueCode, message: string, path: (string | number)[] = []): JsonDataError {
  return new JsonDataError([{ code, path, message }]);
}
