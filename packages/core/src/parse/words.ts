/** All in a text that could be a name, also in its comments and strings. */
export function wordsIn(text: string): Set<string> {
  // Most files are ASCII, which is much quicker to match.
  return new Set(text.match(/[\u0080-\uffff]/.test(text) ? /[\p{ID_Continue}$]+/gu : /[\w$]+/g));
}
