import { describe } from "../contract/errors.js";
import { dataError } from "../text/input.js";
import type { Cursor, Scan, Splitter } from "./cursor.js";
import { cutWord, DelimitedCutter, startsDelimited, startsWord, type Limits } from "./cut.js";
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  refuseText,
  hasAnother,
  isKey,
  OPEN_ARRAY,
  OPEN_OBJECT,
  readWord,
  skipValue,
  take,
} from "./envelope.js";

/** Splits the array that `keys` lead to, and checks the rest of the document. */
export function* splitArray(cursor: Cursor, limits: Limits, keys: readonly string[]): Splitter {
  yield* descend(cursor, limits, keys, 0);
  if (!Number.isNaN(yield* cursor.next())) yield* refuseText(cursor, "]\n", false);
}

function* descend(cursor: Cursor, limits: Limits, keys: readonly string[], level: number): Splitter {
  const wanted = keys[level];
  if (!(yield* take(cursor, wanted === undefined ? OPEN_ARRAY : OPEN_OBJECT))) {
    yield* refuseKind(cursor, keys.slice(0, level), wanted === undefined ? "an array" : "an object");
  }
  if (wanted === undefined) return yield* splitElements(cursor, limits);

  const path = keys.slice(0, level + 1);
  let found = false;
  for (let more = !(yield* take(cursor, CLOSE_OBJECT)); more; more = yield* hasAnother(cursor, CLOSE_OBJECT)) {
    if (!(yield* isKey(cursor, wanted))) {
      yield* skipValue(cursor, limits.maxDepth);
      continue;
    }
    // Elsewhere the last of two equal keys wins, but the first one's elements have been delivered.
    if (found) throw dataError("duplicate_key", `the key ${describe(wanted)} occurs twice`, path);
    found = true;
    yield* descend(cursor, limits, keys, level + 1);
  }
  if (!found) throw dataError("missing", "required, but absent", path);
}

function* splitElements(cursor: Cursor, limits: Limits): Splitter {
  const cutter = new DelimitedCutter(cursor, limits);
  let more = !(yield* take(cursor, CLOSE_ARRAY));
  for (cursor.index = 0; more;) {
    // `peek` and the test for a comma spare the usual element the cost of further generators.
    const code = cursor.peek() || (yield* cursor.next());
    cursor.startValue();
    let element: string | undefined;
    if (startsDelimited(code)) while ((element = cutter.cut()) === undefined) yield;
    else if (startsWord(code)) element = yield* cutWord(cursor, limits.maxSize, true);
    else yield* refuseText(cursor, code === CLOSE_ARRAY ? "," : "[");
    yield element;

    cursor.index++;
    if (cursor.peek() === COMMA) cursor.at++;
    else more = yield* hasAnother(cursor, CLOSE_ARRAY);
  }
  cursor.index = undefined;
}

function* refuseKind(cursor: Cursor, path: string[], expected: string): Scan<never> {
  const code = cursor.peek();
  let found = code === OPEN_OBJECT ? "an object" : code === OPEN_ARRAY ? "an array" : "a string";
  if (startsWord(code)) found = describe(yield* readWord(cursor, path.length > 0));
  else if (!startsDelimited(code)) yield* refuseText(cursor, path.length ? ":" : "", path.length > 0);
  const hint = code === OPEN_OBJECT ? " (name the array's key in `at`; for JSON Lines use readJsonLines)" : "";
  throw dataError(found === "null" ? "null" : "type", `expected ${expected}, got ${found}${hint}`, path);
}
