/** Converting between text and a bigint takes more than linear time, hence a limit. */
export const MAX_DIGITS = 1000;

/** Whether a JSON number is written as an integer that a double may not hold. */
export function isUnsafeInteger(numeral: string): boolean {
  return numeral.length > 15 && !Number.isSafeInteger(+numeral) && !/[.eE]/.test(numeral);
}

/** Whether `JSON.parse` could round an integer of this text. Digits in strings and in fractions do not count. */
export function hasLongInteger(text: string): boolean {
  const digits = /\d{16}/g;
  const numeral = /[\d.eE+-]*/y;
  const isInString = stringTracker(text);
  while (digits.test(text)) {
    const start = digits.lastIndex - 16;
    numeral.lastIndex = digits.lastIndex;
    numeral.test(text);
    digits.lastIndex = numeral.lastIndex;
    const before = text[start - 1];
    if (before === "." || before === '"') continue;
    if (isUnsafeInteger(text.slice(start, numeral.lastIndex)) && !isInString(start)) return true;
  }
  return false;
}

/** Tells whether an index is inside a string. Asked in rising order, it passes over the text once. */
export function stringTracker(text: string): (index: number) => boolean {
  let quote = text.indexOf('"');
  let inside = false;
  return (index) => {
    for (; quote >= 0 && quote < index; quote = text.indexOf('"', quote + 1)) {
      let backslashes = 0;
      while (text[quote - backslashes - 1] === "\\") backslashes++;
      if (backslashes % 2 === 0) inside = !inside;
    }
    return inside;
  };
}
