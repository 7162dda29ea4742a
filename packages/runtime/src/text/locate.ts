// Engines word and place their syntax errors differently, so a text that `JSON.parse` refused is checked again here.
// This is in every bundle, which is why it builds no values and leaves the scanning to regular expressions.
import { describe, JsonSyntaxError } from "../contract/errors.js";

export const CUT_OFF = "unexpected end (the text is cut off)";
export const SECOND_VALUE = "a second value (JSON Lines? use readJsonLines)";

/** The first fault of a text that is not JSON. */
export function findSyntaxError(text: string): JsonSyntaxError {
  const closers: RegExp[] = [];
  let at = 0;
  let closer: RegExp | undefined;

  const match = (pattern: RegExp): unknown => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex);
  };
  const take = (pattern: RegExp): unknown => {
    match(/[ \t\r\n]+/y);
    return match(pattern);
  };
  const string = (): unknown => {
    if (!take(/"/y)) return false;
    // A piece at a time, since one pattern for a whole string can overflow the stack.
    while (match(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return match(/"/y);
  };

  const endOfObject = /}/y;
  while (closers.at(-1) !== endOfObject || (string() && take(/:/y))) {
    closer = take(/\[/y) ? /]/y : take(/{/y) ? endOfObject : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
    } else {
      if (!closer && !take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y) && !string()) break;
      while (take(closers.at(-1) ?? /(?!)/y)) closers.pop();
      if (!closers[0] || !take(/,/y)) break;
    }
  }
  return explain(text, at, closers.length > 0);
}

/** An error for a fault at the index `at`. `nested` says that an array or object is open there. */
export function explain(text: string, at: number, nested: boolean): JsonSyntaxError {
  const before = text.slice(0, at);
  return syntaxErrorAfter(before, likelyCause(before, text.slice(at), nested));
}

/** Why `rest` cannot follow `before`. */
export function likelyCause(before: string, rest: string, nested: boolean): string {
  const previous = before.trim().slice(-1);
  if (!previous && !rest) return "the input is empty";
  if (!previous && rest[0] === "<") return "HTML, not JSON (check the URL)";
  if (/^\/[/*]/.test(rest)) return "a comment (use parseJson with lenient)";
  if (/^,[\]}]/.test(previous + rest)) return "a trailing comma (use parseJson with lenient)";
  // All that is left is the start of a token, such as `tru`, `e+` or `\u00`.
  if (!rest || (nested && /^[\w.+\\-]{0,5}\s*$/.test(rest))) return CUT_OFF;
  if (!nested && previous && /^(.[[{]|\n["\w-])/s.test(before.slice(-1) + rest)) return SECOND_VALUE;
  return `unexpected ${describe(rest)}`;
}

/** An error at the place that follows the text `before`. */
export function syntaxErrorAfter(before: string, message: string): JsonSyntaxError {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; lineBreak.test(before); line++) lineStart = lineBreak.lastIndex;
  return new JsonSyntaxError(message, line, before.length - lineStart + 1);
}
