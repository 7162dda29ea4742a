const WORD = /[\w$]+/g;

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** The names are ASCII identifiers. Without any, it matches nothing. */
export function anyOf(names: Iterable<string>): string {
  return `(?:${[...names].join("|").replaceAll("$", "\\$") || "(?!)"})`;
}

/** Finds the names as whole words, also after an escape such as `\n`. */
export function wordFinder(names: Iterable<string>, flags?: string): RegExp {
  const name = anyOf(names);
  // The start is checked last, which lets the engine skip through the text several times as fast.
  return new RegExp(`${name}(?![\\w$])(?<=(?:^|[^\\w$]|\\\\[bfnrtv])${name})`, flags);
}
