import { describe, JsonDataError, JsonError, type IssueCode } from "../contract/errors.js";
import { isDeeperThan } from "./depth.js";
import { decodePrefix, invalidBytes } from "./encoding.js";
import { findSyntaxError, syntaxErrorAfter } from "./locate.js";

export const MAX_SIZE: number = 2 ** 28;

/** Brackets alone take 28 bytes of heap a character, so a longer text is scanned for its depth before it is parsed. */
const LONGEST_UNSCANNED = 4e6;

/** Text or bytes to plain values. Throws only a `JsonError`, whatever `parse` throws. */
export const parseInput = (
  input: string | Uint8Array,
  maxSize: number = MAX_SIZE,
  parse: (text: string) => unknown = JSON.parse,
  maxDepth: number = 1000,
): unknown => {
  if (typeof input !== "string" && !isBytes(input)) {
    throw dataError(
      "type",
      `expected a string or Uint8Array, got ${describe(input)}${Object(input) === input ? " (fromJsonValue reads parsed JSON)" : ""}`,
    );
  }
  if (input.length > maxSize) throw dataError("limit", `longer than maxSize (${maxSize})`);

  let text: string | undefined;
  try {
    text = dropByteOrderMark(typeof input === "string" ? input : decode(input));
    if (text.length > LONGEST_UNSCANNED + maxDepth && isDeeperThan(text, maxDepth))
      throw dataError("limit", `deeper than ${maxDepth} (maxDepth)`);
    return parse(text);
  } catch (error) {
    // If decoding itself failed, the bytes are too many for the engine's longest string.
    throw error instanceof JsonError
      ? error
      : text === undefined
        ? dataError("limit", `${error}`)
        : findSyntaxError(text);
  }
};

const decode = (bytes: Uint8Array): string => {
  const [text, offset, width] = decodePrefix(bytes, bytes);
  // Complete JSON ends with an ASCII character. Any other last byte means that the input was cut off.
  if (offset < bytes.length)
    throw syntaxErrorAfter(dropByteOrderMark(text), invalidBytes(width, offset, width > 1 || bytes.at(-1)! > 127));
  return text;
};

/** Drops a byte-order mark. */
export const dropByteOrderMark = (text: string): string => (text[0] === "\ufeff" ? text.slice(1) : text);

/** Unlike `instanceof`, this holds for the bytes of another realm, as under Jest. */
export const isBytes = (value: unknown): value is Uint8Array =>
  (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";

export const dataError = (code: IssueCode, message: string, path: (string | number)[] = []): JsonDataError =>
  new JsonDataError([{ code, path, message }]);
