// Engines word and place their syntax errors differently, so a text that `JSON.parse` refused is checked again here.
// This is in every bundle, which is why it builds no values and leaves the scanning to regular expressions.
import { describe, JsonSyntaxError } from "../contract/errors.js";

export const CUT_OFF = "unexpected end (the text is cut off)";
export const SECOND_VALUE = "a second value (JSON Lines? use readJsonLines)";

/** The index after a match. */
type Found = number | false;

/** The first fault of a text that is not JSON. */
export const findSyntaxError = (text: string): JsonSyntaxError => {
  const closers: RegExp[] = [];
  let at = 0;

  const match = (pattern: RegExp): Found => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex);
  };
  const take = (pattern: RegExp): Found => {
    match(/[ \t\r\n]+/y);
    return match(pattern);
  };
  const string = (): unknown => {
    // A piece at a time, since one pattern for a whole string can overflow the stack.
    if (take(/"/y)) {
      while (match(/[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y));
      return match(/"/y);
    }
  };

  // Made once, since there is an entry in `closers` for each level.
  const endOfArray = /]/y;
  const endOfObject = /}/y;
  while (closers.at(-1) !== endOfObject || (string() && take(/:/y))) {
    const closer = take(/\[/y) ? endOfArray : take(/{/y) && endOfObject;
    if (closer && !take(closer)) {
      closers.push(closer);
    } else {
      if (!closer && !take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y) && !string()) break;
      while (take(closers.at(-1) ?? /(?!)/y)) closers.pop();
      if (!closers[0] || !take(/,/y)) break;
    }
  }
  return explain(text, at, !!closers[0]);
};

/** An error for a fault at the index `at`. `nested` says that an array or object is open there. */
export const explain = (text: string, at: number, nested: boolean): JsonSyntaxError => {
  const before = text.slice(0, at);
  const rest = text.slice(at);
  const previous = before.trim().slice(-1);
  if (!previous && !rest) return syntaxErrorAfter(before, "the input is empty");
  if (!previous && rest[0] === "<") return syntaxErrorAfter(before, "HTML, not JSON (check the URL)");
  if (/^\/[/*]/.test(rest)) return syntaxErrorAfter(before, "a comment (use parseJson with lenient)");
  if (/^,[\]}]/.test(previous + rest)) return syntaxErrorAfter(before, "a trailing comma (use parseJson with lenient)");
  // All that is left is the start of a token, such as `tru`, `e+` or `\u00`.
  if (!rest || (nested && /^[\w.+\\-]{0,5}\s*$/.test(rest))) return syntaxErrorAfter(before, CUT_OFF);
  if (!nested && previous && /^(.[[{]|\n["\w-])/s.test(before.slice(-1) + rest))
    return syntaxErrorAfter(before, SECOND_VALUE);
  return syntaxErrorAfter(before, `unexpected ${describe(rest)}`);
};

/** An error at the place that follows the text `before`. */
export const syntaxErrorAfter = (before: string, message: string): JsonSyntaxError => {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  for (; lineBreak.test(before); line++) lineStart = lineBreak.lastIndex;
  return new JsonSyntaxError(message, line, before.length - lineStart + 1);
};
