// Values to source text. Whatever a user wrote goes through here, and stays data.
import { flagsOfTemplate, type Constant } from "../basics/literals.js";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A string literal that is also safe inside an HTML `<script>`. */
export function quote(text: string): string {
  if (/^[\w $./:-]*$/.test(text)) return `"${text}"`;
  const literal =
    text.includes('"') && !text.includes("'")
      ? `'${JSON.stringify(text)
          .slice(1, -1)
          .replace(/\\(.)/g, (all, char) => (char === '"' ? char : all))}'`
      : JSON.stringify(text);
  return literal.replace(/<(?=[/!])|[\u2028\u2029]/g, escapeCharacter);
}

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function constant(value: Constant): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `BigInt("${value}")`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return list(value.map(constant));
  return `{ ${Object.entries(value)
    .map(([name, entry]) => `${propertyKey(name)}: ${constant(entry)}`)
    .join(", ")} }`;
}

export function list(items: readonly string[]): string {
  return `[${items.join(", ")}]`;
}

export function regExp(source: string, flags: string = flagsOfTemplate(source)): string {
  return String(new RegExp(source, flags)).replace(/(?<!\\)<(?=\\?\/|!--)/g, "\\x3c");
}

export function propertyKey(name: string): string {
  return name === "__proto__" ? `["__proto__"]` : isIdentifier(name) ? name : quote(name);
}

/** Spelt as the user's code spells it, so that a minifier treats both alike. */
export function member(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

/** Arguments that are left out at the end are dropped. */
export function call(callee: string, ...args: (string | undefined)[]): string {
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  let text = "";
  for (const argument of args) text += `${text && ", "}${argument ?? "undefined"}`;
  return `${callee}(${text})`;
}

export function block(head: string, lines: readonly string[], tail = "}"): string[] {
  return [head, ...lines.map((line) => `  ${line}`), tail];
}
