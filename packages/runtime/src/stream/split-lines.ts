import { CUT_OFF, SECOND_VALUE } from "../text/locate.js";
import type { Cursor, Splitter } from "./cursor.js";
import { checkSize } from "./cut.js";

/** Splits JSON Lines. Blank lines are passed over, and take no index. */
export function* splitLines(cursor: Cursor, maxSize: number): Splitter {
  for (cursor.index = 0; ; cursor.index++) {
    if (Number.isNaN(cursor.peek()) && Number.isNaN(yield* cursor.next())) return;
    cursor.startValue();
    let line = "";
    for (; ; yield) {
      const { text, at: start } = cursor;
      const end = text.indexOf("\n", start);
      cursor.at = end < 0 ? text.length : end;
      // Allows one more character, which may be a CR. The adapter checks the exact limit.
      checkSize(cursor, line.length + cursor.at - start - 1, maxSize);
      line += text.slice(start, cursor.at);
      if (end >= 0 || cursor.ended) break;
    }
    yield line.endsWith("\r") ? line.slice(0, -1) : line;
  }
}

/** Rewords the causes that mean something else for one line than for a document. */
export function causeInLine(cause: string, cursor: Cursor): string {
  if (cause === SECOND_VALUE) return "a second value on one line (JSON Lines ends each with LF or CRLF)";
  if (cause !== CUT_OFF || cursor.ended) return cause;
  return "the line is cut off (JSON Lines has a whole value on each; for an array use readJsonArray)";
}
