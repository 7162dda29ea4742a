// Searches other people's code. There is much of it, so it is only split into tokens, and a doubtful token counts.
import jsTokens from "js-tokens";
import type { Sighting } from "./evidence.js";
import { anyOf, wordFinder } from "./words.js";

/** After one of these, a name is a variable. */
const BEFORE_VARIABLE = new Set(
  "= : ? ! + - < > && || ?? => ... === !== == != var let const function return typeof new".split(" "),
);
const OPENING = new Set("([{");
const CLOSING = new Set(")]}");

/** Where the names may be properties or words in strings. Comments and plain variables do not count. */
export function namesInDependency(code: string, names: ReadonlySet<string>): Sighting[] {
  const finder = wordFinder(names, "g");
  const all = Array.from(code.matchAll(finder), ({ 0: name, index }): Sighting => {
    return { name, reason: "dependency", offset: index };
  });
  if (all.length === 0) return all;

  const found: Sighting[] = [];
  const brackets: string[] = [];
  let previous = "";
  let end = 0;
  let next = 0;
  for (const { type, value } of jsTokens(code)) {
    end += value.length;
    const isComment = type.endsWith("Comment");
    for (; next < all.length && all[next]!.offset < end; next++) {
      const mayBeKey = brackets.at(-1) === "{" && !BEFORE_VARIABLE.has(previous);
      const isVariable = type === "IdentifierName" && previous !== "." && previous !== "?." && !mayBeKey;
      if (!isComment && !isVariable && type !== "PrivateIdentifier") found.push(all[next]!);
    }
    if (isComment || type === "WhiteSpace" || type === "LineTerminatorSequence") continue;
    // Without a parser, a division can be taken for a regular expression. The tokens then mean nothing.
    if (type === "Invalid") return all;
    if (type === "Punctuator" && OPENING.has(value)) brackets.push(value);
    if (type === "Punctuator" && CLOSING.has(value) && !brackets.pop()) return all;
    previous = value;
  }
  return brackets.length === 0 ? found : all;
}

/** Where a declaration file has the names as members. A parameter on a line of its own looks the same, and counts. */
export function namesInDeclarations(text: string, names: ReadonlySet<string>): Sighting[] {
  const member = new RegExp(`\\b(${anyOf(names)})["']?\\??\\s*[:(<]`, "g");
  return Array.from(text.matchAll(member)).flatMap(({ 1: name, index }): Sighting[] => {
    const before = text.slice(text.lastIndexOf("\n", index) + 1, index);
    const startsMember = /(?:^|[{;,])\s*(?:(?:readonly|static|public|abstract|get|set)\s+)*["']?$/.test(before);
    const isParameter = before.lastIndexOf("(") > Math.max(before.lastIndexOf("{"), before.lastIndexOf(")"));
    const isComment = /^\s*(?:\*(?!\/)|\/\/)/.test(before);
    return startsMember && !isParameter && !isComment ? [{ name: name!, reason: "declarations", offset: index }] : [];
  });
}
