// Looking at source text without its tree.

const COMMENT = String.raw`\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|\/\/.*(?!.)`;
const GAP = String.raw`(?:\s|${COMMENT})*`;

/** A pattern that rules files out before they are parsed. A space in it stands for any white space and comments. */
export function prefilter(source: string, flags = ""): RegExp {
  return new RegExp(source.replaceAll(" ", GAP), flags);
}

const TRIVIA = prefilter(" ", "y");
const NEXT_COMMENT = new RegExp(String.raw`\s*(${COMMENT}|^#!.*)`, "gy");

/** Where the next token starts, from an offset that is between two tokens. */
export function nextToken(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}

/** The comments before a file's first token. */
export function leadingComments(text: string): string[] {
  return Array.from(text.matchAll(NEXT_COMMENT), ([, comment]) => comment!);
}

/** All in a text that could be a name, also in its comments and strings. */
export function wordsIn(text: string): Set<string> {
  // Most files are ASCII, which is much quicker to match.
  return new Set(text.match(/[\u0080-\uffff]/.test(text) ? /[\p{ID_Continue}$]+/gu : /[\w$]+/g));
}
