// Engines word and place their syntax errors differently, so a text that `JSON.parse` refused is checked again here.
// This is in every bundle, which is why it builds no values and leaves the scanning to regular expressions.
import { describe, escapeControls, JsonSyntaxError } from "../errors.js";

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

/** Names the likely cause of a fault at the index `at`. `nested` says that an array or object is open there. */
export function explain(text: string, at: number, nested: boolean): JsonSyntaxError {
  const before = text.slice(0, at);
  const rest = text.slice(at);
  const previous = before.trimEnd().at(-1) ?? "";
  let cause = `unexpected ${escapeControls(describe(rest))}`;

  if (!text.trim()) cause = "the input is empty";
  else if (!previous && rest[0] === "<") cause = "HTML or XML, not JSON (check the URL and status)";
  else if (/^\/[/*]/.test(rest)) cause = "a comment (use parseJson with lenient)";
  else if (/^,[\]}]/.test(previous + rest)) cause = "a trailing comma (use parseJson with lenient)";
  else if (nested ? /^[\w.+\\-]{0,5}\s*$/.test(rest) : /^(\\\w{0,4})?$/.test(rest)) cause = "the text is cut off";
  else if (!nested && previous && /^(.[[{]|\n["\w-])/s.test(text.slice(at - 1))) {
    cause = "a second value (for JSON Lines use readJsonLines)";
  }
  return syntaxErrorAfter(before, cause);
}

/** An error at the place that follows the text `before`. */
export function syntaxErrorAfter(before: string, message: string): JsonSyntaxError {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; lineBreak.test(before); line++) lineStart = lineBreak.lastIndex;
  return new JsonSyntaxError(message, line, before.length - lineStart + 1);
}
