/** Converting between text and a bigint takes more than linear time, hence a limit. */
export const MAX_DIGITS = 1000;

/** Whether a JSON number is written in digits alone, and is beyond the safe range. */
export function isLongInteger(numeral: string): boolean {
  return numeral.length > 15 && !Number.isSafeInteger(+numeral) && !/[.eE]/.test(numeral);
}

/**
 * The value of a JSON number: a bigint if it is an integer beyond the safe range, in any spelling (`1e25`,
 * `9007199254740993.0`). Past the limit of digits it is infinite, as for `JSON.parse`.
 */
export function exactValue(numeral: string): number | bigint {
  const rounded = +numeral;
  if (!(Math.abs(rounded) > Number.MAX_SAFE_INTEGER)) return rounded;
  if (numeral.length <= MAX_DIGITS && /^-?\d+$/.test(numeral)) return BigInt(numeral);

  const [, sign, whole = "", fraction = "", exponent = 0] = /^(-?)(\d*)\.?(\d*)(?:e([+-]?\d+))?/i.exec(numeral)!;
  const digits = (whole + fraction).replace(/^0+/, "");
  const length = digits.length - fraction.length + +exponent;
  if (!(length > 0 && length <= MAX_DIGITS) || /[1-9]/.test(digits.slice(length))) return rounded;
  return BigInt(sign + digits.slice(0, length).padEnd(length, "0"));
}

/** Whether sixteen digits in a row, outside strings and fractions, start a number that `isLong` accepts. */
export function hasLongDigits(text: string, isLong: (numeral: string) => boolean): boolean {
  const isInString = stringTracker(text);
  const tail = /[\d.eE+-]*/y;
  // Sixteen digits in a row cannot fit between two probes, so it is enough to look at every sixteenth character.
  for (let at = 15; at < text.length; at += 16) {
    if (!isDigitAt(text, at)) continue;
    let start = at;
    while (isDigitAt(text, start - 1)) start--;
    while (isDigitAt(text, at)) at++;
    if (at - start < 16 || text[start - 1] === "." || text[start - 1] === '"') continue;
    tail.lastIndex = at;
    tail.test(text);
    at = tail.lastIndex;
    if (isLong(text.slice(start, at)) && !isInString(start)) return true;
  }
  return false;
}

/** As `hasLongDigits`, for the numbers that an exponent makes long. */
export function hasLongExponent(text: string, isLong: (numeral: string) => boolean): boolean {
  const isInString = stringTracker(text);
  // The look-ahead skips nearly all hex text in strings, such as "3e5f".
  const exponent = /[eE][+\d]\d*(?=[\s,\]}]|$)/g;
  for (let found; (found = exponent.exec(text));) {
    let start = found.index;
    while (isDigitAt(text, start - 1) || text[start - 1] === ".") start--;
    if (isLong(text.slice(start, exponent.lastIndex)) && !isInString(start)) return true;
  }
  return false;
}

function isDigitAt(text: string, index: number): boolean {
  const code = index >= 0 && index < text.length ? text.charCodeAt(index) : 0;
  return code >= 48 && code <= 57;
}

/** Tells whether an index is inside a string. Asked in rising order, it passes over the text once. */
function stringTracker(text: string): (index: number) => boolean {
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
