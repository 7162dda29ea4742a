// Checks the JSON around the streamed array, and holds none of it: a sibling may be as large as the array itself.
import type { JsonSyntaxError } from "../contract/errors.js";
import { parseInput } from "../text/input.js";
import { explain } from "../text/locate.js";
import { causeOf, type Cursor, type Scan } from "./cursor.js";
import { cutWord, startsWord, tooDeep } from "./cut.js";

export const COMMA = 44;
export const OPEN_ARRAY = 91;
export const CLOSE_ARRAY = 93;
export const OPEN_OBJECT = 123;
export const CLOSE_OBJECT = 125;
const COLON = 58;
const QUOTE = 34;

const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LONGEST_ESCAPE = 6;
const LONGEST_WORD = 65536;

export function* take(cursor: Cursor, code: number): Scan<boolean> {
  if ((yield* cursor.next()) !== code) return false;
  cursor.at++;
  return true;
}

/** After a member: whether another follows. If not, the container's end has been taken. */
export function* hasAnother(cursor: Cursor, closer: number): Scan<boolean> {
  if (yield* take(cursor, closer)) return false;
  if (!(yield* take(cursor, COMMA))) yield* refuseText(cursor, "0");
  if ((yield* cursor.next()) === closer) yield* refuseText(cursor, ",");
  return true;
}

/** Throws for the text at the cursor. `before` stands for what came last, and is empty at the start. */
export function* refuseText(cursor: Cursor, before: string, nested: boolean = true): Scan<never> {
  const rest = (): string => cursor.text.slice(cursor.at, cursor.at + 50);
  // A few more characters tell a comment or a cut from any other fault.
  while (!cursor.ended && /^(\/|[\w.+\\-]{0,5}\s{0,40})$/.test(rest())) yield;
  throw cursor.errorHere(causeOf(explain(before + rest(), before.length, nested)));
}

/** Reads a key and its colon. Gives whether it is the wanted one. */
export function* isKey(cursor: Cursor, wanted: string): Scan<boolean> {
  const literal = yield* skipString(cursor, wanted.length * LONGEST_ESCAPE);
  if (!(yield* take(cursor, COLON))) yield* refuseText(cursor, "0");
  return literal !== undefined && JSON.parse(`"${literal}"`) === wanted;
}

/** Passes over any value. */
export function* skipValue(cursor: Cursor, maxDepth: number): Scan {
  const closers: number[] = [];
  do {
    if (closers.at(-1) === CLOSE_OBJECT) yield* isKey(cursor, "");
    const code = yield* cursor.next();
    if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      if (closers.length >= maxDepth) throw tooDeep(cursor, maxDepth);
      const closer = code === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT;
      cursor.at++;
      if (!(yield* take(cursor, closer))) {
        closers.push(closer);
        continue;
      }
    } else if (startsWord(code)) yield* readWord(cursor, true);
    else yield* skipString(cursor, 0);
    while (closers.length && !(yield* hasAnother(cursor, closers.at(-1)!))) closers.pop();
  } while (closers.length);
}

/** Reads a number, a boolean or null. */
export function* readWord(cursor: Cursor, nested: boolean): Scan<unknown> {
  cursor.startValue();
  const word = yield* cutWord(cursor, LONGEST_WORD, nested);
  try {
    return parseInput(word);
  } catch (error) {
    throw cursor.relocate(error as JsonSyntaxError, cursor.valueStart());
  }
}

/** Passes over a string. Gives what stands between its quotes, unless that is longer than `keep`. */
function* skipString(cursor: Cursor, keep: number): Scan<string | undefined> {
  if (!(yield* take(cursor, QUOTE))) yield* refuseText(cursor, "0");
  for (let literal = ""; ; yield) {
    const start = cursor.at;
    while (cursor.match(STRING_PIECE));
    if (literal.length <= keep) literal += cursor.text.slice(start, cursor.at);
    if (cursor.text.charCodeAt(cursor.at) === QUOTE) {
      cursor.at++;
      return literal.length <= keep ? literal : undefined;
    }
    if (cursor.ended || cursor.text.length - cursor.at >= LONGEST_ESCAPE) yield* refuseText(cursor, '"');
  }
}
