import type { Naming } from "../api.js";

export const NAMINGS: readonly Naming[] = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "SCREAMING_SNAKE_CASE",
  "kebab-case",
];

const WORD_BREAK = /[_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** `userID` gives `user_id`, `HTTPServer` gives `http_server`, and `_tint` gives `tint`. */
export function applyNaming(name: string, naming: Naming | undefined): string {
  const bare = name.replace(/^#/, "");
  if (!naming) return bare;
  const words = bare
    .split(WORD_BREAK)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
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
