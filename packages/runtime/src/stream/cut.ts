// Finds where a value ends. Whether it is valid is left to the parser that reads it afterwards.
import { dataError } from "../text/input.js";
import { CUT_OFF, findSyntaxError } from "../text/locate.js";
import type { Cursor, Scan } from "./cursor.js";

export interface Limits {
  maxSize: number;
  maxDepth: number;
}

const QUOTE = 34;
const BACKSLASH = 92;

/** Cuts out the array, object or string that starts at the cursor. */
export class DelimitedCutter {
  readonly #cursor: Cursor;
  readonly #limits: Limits;
  #held = "";
  #depth = 0;
  #inString = false;
  /** The last chunk ended with a backslash that escapes the first character of the next. */
  #escaped = false;

  constructor(cursor: Cursor, limits: Limits) {
    this.#cursor = cursor;
    this.#limits = limits;
  }

  /** The value's text, or undefined if it goes on past the text at hand. */
  cut(): string | undefined {
    const cursor = this.#cursor;
    const { text, at: start } = cursor;
    const end = this.#findEnd(text, start);
    cursor.at = end < 0 ? text.length : end;
    checkSize(cursor, this.#held.length + cursor.at - start, this.#limits.maxSize);
    const value = this.#held + text.slice(start, cursor.at);
    this.#held = end < 0 ? value : "";
    if (end >= 0) return value;
    if (!cursor.ended) return undefined;
    // With a bracket in front, the element is judged as part of an array. The column is moved back to make up for it.
    const [line, column] = cursor.valueStart();
    throw cursor.relocate(findSyntaxError(`[${value}`), [line, column - 1]);
  }

  /** The hot loop of a stream: every character passes through it once. */
  #findEnd(text: string, at: number): number {
    const { length } = text;
    const { maxDepth } = this.#limits;
    let depth = this.#depth;
    if (this.#escaped) at++;
    if (this.#inString) at = endOfString(text, at);
    else if (text.charCodeAt(at) === QUOTE) at = endOfString(text, at + 1);
    else if (!depth) {
      at++;
      depth++;
    }

    while (depth && at >= 0 && at < length) {
      const code = text.charCodeAt(at++);
      if (code === QUOTE) at = endOfString(text, at);
      else if (code === 93 || code === 125) depth--;
      else if ((code === 91 || code === 123) && ++depth > maxDepth) throw tooDeep(this.#cursor, maxDepth);
    }
    this.#depth = depth;
    this.#inString = at < 0;
    this.#escaped = at === AFTER_BACKSLASH;
    return depth || at < 0 ? -1 : at;
  }
}

const UNFINISHED = -1;
const AFTER_BACKSLASH = -2;

/** The index past the closing quote, or how the text ends short of it. */
function endOfString(text: string, at: number): number {
  const { length } = text;
  while (at < length) {
    const code = text.charCodeAt(at++);
    if (code === QUOTE) return at;
    if (code === BACKSLASH) at++;
  }
  return at > length ? AFTER_BACKSLASH : UNFINISHED;
}

export function startsDelimited(code: number): boolean {
  return code === QUOTE || code === 91 || code === 123;
}

/** Whether a number, a boolean or null can start with this character. */
export function startsWord(code: number): boolean {
  return (code >= 48 && code <= 57) || code === 45 || code === 116 || code === 102 || code === 110;
}

const WORD = /[\w.+-]*/y;

/** Cuts out the number, boolean or null at the cursor. Only the character after it shows that `12` is not `123`. */
export function* cutWord(cursor: Cursor, maxSize: number, nested: boolean): Scan<string> {
  for (let word = ""; ; yield) {
    const start = cursor.at;
    cursor.match(WORD);
    checkSize(cursor, word.length + cursor.at - start, maxSize);
    word += cursor.text.slice(start, cursor.at);
    if (cursor.at < cursor.text.length || (cursor.ended && !nested)) return word;
    if (cursor.ended) throw cursor.errorHere(CUT_OFF);
  }
}

export function checkSize(cursor: Cursor, size: number, maxSize: number): void {
  if (size > maxSize) throw dataError("limit", `an element longer than maxSize (${maxSize})`, cursor.path());
}

export function tooDeep(cursor: Cursor, maxDepth: number): Error {
  return dataError("limit", `deeper than ${maxDepth} (maxDepth)`, cursor.path());
}
