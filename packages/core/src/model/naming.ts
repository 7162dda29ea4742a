import type { Runtime } from "./runtime.js";

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** How each naming joins words that are in lower case. */
export const NAMINGS: Record<Runtime.Naming, (words: string[]) => string> = {
  camelCase: (words) => words[0] + words.slice(1).map(capitalised).join(""),
  PascalCase: (words) => words.map(capitalised).join(""),
  snake_case: (words) => words.join("_"),
  SCREAMING_SNAKE_CASE: (words) => words.join("_").toUpperCase(),
  "kebab-case": (words) => words.join("-"),
};

const WORD_BREAK = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

const CAMEL_CASE = /^[a-z][a-z\d]*(?:[A-Z][a-z][a-z\d]*)*$/;

function wordsOf(name: string): string[] {
  if (!CAMEL_CASE.test(name))
    return name
      .split(WORD_BREAK)
      .filter(Boolean)
      .map((word) => word.toLowerCase());
  // The usual case, in which every capital starts a word, is cut several times faster by hand.
  const lower = name.toLowerCase();
  const words: string[] = [];
  let start = 0;
  for (let end = 1; end <= name.length; end++) {
    if (end < name.length && name[end] === lower[end]) continue;
    words.push(lower.slice(start, end));
    start = end;
  }
  return words;
}

/** `userID` gives `user_id`, `HTTPServer` gives `http_server`, and `_tint` gives `tint`. */
export function applyNaming(name: string, naming: Runtime.Naming | undefined): string {
  const words = naming ? wordsOf(name) : [];
  return words.length > 0 ? NAMINGS[naming!](words) : name;
}
