export type Literal = string | number | boolean | bigint | null;
export type Constant = Literal | readonly Constant[] | { readonly [key: string]: Constant };

export function literalKey(value: Literal): string {
  return typeof value === "bigint" ? `${value}n` : JSON.stringify(value);
}

export function escapedForPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A template that asks for a letter case uses `\P{…}`, which needs Unicode mode. The user's own braces are escaped. */
export function flagsOfTemplate(pattern: string): string {
  return pattern.includes("\\P{") ? "u" : "";
}
