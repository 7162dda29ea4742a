// Engines word and place their syntax errors differently, so a text that `JSON.parse` refused is checked again here.
// This is in every bundle, which is why it builds no values and leaves the scanning to regular expressions.
import { describe, escapeControls, JsonSyntaxError } from "../errors.js";

export const CUT_OFF = "the text is cut off";
export const SECOND_VALUE = "a second value (for JSON Lines use readJsonLines)";

/** The first fault of a text that is not JSON. */
export function findSyntaxError(text: string): JsonSyntaxError {
  const closers: string[] = [];
  let at = 0;

  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) > 0;
  };
  const take = (char: string | undefined): boolean => {
    match(/[ \t\r\n]+/y);
    return text[at] === char && ++at > 0;
  };
  const string = (): boolean => {
    if (!take('"')) return false;
    // A piece at a time, since one pattern for a whole string can overflow the stack.
    while (match(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
    return text[at] === '"' && ++at > 0;
  };

  while (closers.at(-1) !== "}" || (string() && take(":"))) {
    const closer = take("[") ? "]" : take("{") ? "}" : "";
    if (closer) {
      if (!take(closer)) {
        closers.push(closer);
        continue;
      }
    } else if (!match(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y) && !string()) break;

    while (take(closers.at(-1) ?? "")) closers.pop();
    if (!closers.length || !take(",")) break;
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
  if (!previous && rest[0] === "<") return "HTML or XML, not JSON (check the URL and status)";
  if (/^\/[/*]/.test(rest)) return "a comment (use parseJson with lenient)";
  if (previous === "," && /^[\]}]/.test(rest)) return "a trailing comma (use parseJson with lenient)";
  // All that is left is the start of a token, such as `tru`, `e+` or `\u00`.
  if ((nested ? /^[\w.+\\-]{0,5}\s*$/ : /^(\\\w{0,4})?$/).test(rest)) return CUT_OFF;
  if (!nested && previous && /^(.[[{]|[\r\n]["\w-])/s.test(before.slice(-1) + rest)) return SECOND_VALUE;
  return `unexpected ${escapeControls(describe(rest))}`;
}

/** An error at the place that follows the text `before`. */
export function syntaxErrorAfter(before: string, message: string): JsonSyntaxError {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; lineBreak.test(before); line++) lineStart = lineBreak.lastIndex;
  return new JsonSyntaxError(message, line, before.length - lineStart + 1);
}
