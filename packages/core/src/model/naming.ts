import type { Naming } from "../api.js";

export const NAMINGS: readonly Naming[] = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "SCREAMING_SNAKE_CASE",
  "kebab-case",
];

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
export function applyNaming(name: string, naming: Naming | undefined): string {
  const bare = name.startsWith("#") ? name.slice(1) : name;
  if (!naming) return bare;
  const words = wordsOf(bare);
  if (words.length === 0) return bare;
  const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());
  switch (naming) {
    case "camelCase":
      return words[0] + words.slice(1).map(capitalised).join("");
    case "PascalCase":
      return words.map(capitalised).join("");
    case "snake_case":
      return words.join("_");
    case "SCREAMING_SNAKE_CASE":
      return words.join("_").toUpperCase();
    case "kebab-case":
      return words.join("-");
  }
}
