import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked, type Token } from "marked";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const markdownIn = (directory: string) =>
  existsSync(join(repository, directory))
    ? readdirSync(join(repository, directory)).filter((name) => name.endsWith(".md"))
    : [];

export const manual = markdownIn("docs").map((name) => `docs/${name}`);
export const pages = [...markdownIn("."), ...manual];

export const readPage = (page: string) => readFileSync(join(repository, page), "utf8");

/** The Markdown tokens of a page, at every depth. */
export function tokensOf(markdown: string) {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
