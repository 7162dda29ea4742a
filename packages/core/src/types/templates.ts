// Template literal types, and `Uppercase` and its kin.
import { MAX_WIDTH } from "../basics/budget.js";
import { escapedForPattern } from "../basics/literals.js";
import { problem, type Site } from "../diagnostics/problem.js";
import type { TypeContext } from "./context.js";
import { obstacle } from "./environment.js";
import { invalid, isKeyword, keyword, literal, measure, union } from "./ty.js";
import type { Hole, LetterCase, TemplatePart, TemplateTy, Ty } from "./ty.js";
import { bare, constituents, distribute } from "./unwrap.js";

/** Any spelling of a finite number that JavaScript reads. */
function numberPattern(letterCase: LetterCase | undefined): string {
  const of = (letters: string): string =>
    (letterCase === "upper" ? "" : letters) + (letterCase === "lower" ? "" : letters.toUpperCase());
  return String.raw`(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[${of("e")}][+-]?\d+)?|0[${of("x")}][\d${of("a-f")}]+|0[${of("o")}][0-7]+|0[${of("b")}][01]+)`;
}

/** A character that stays as it is when it is put in that case. */
const UNCHANGED: Record<LetterCase, string> = {
  upper: String.raw`\P{Changes_When_Uppercased}`,
  lower: String.raw`\P{Changes_When_Lowercased}`,
};

/** `texts` stand before, between and after the holes. */
export function templateOf(texts: readonly string[], holes: Ty[], site: Site): Ty {
  const textAt = (index: number): string => texts[index]!;
  let strings: TemplatePart[][] = [[textAt(0)]];
  for (const [index, hole] of holes.entries()) {
    const choices: TemplatePart[][] = [];
    for (const member of constituents(hole)) {
      const parts = piecesOf(member);
      if (!parts) return obstacle(bare(member), site, "a template literal type of this type");
      choices.push([...parts, textAt(index + 1)]);
    }
    if (strings.length * choices.length > MAX_WIDTH)
      return invalid(problem("unsupported-type", site, `a template literal type of more than ${MAX_WIDTH} strings`));
    strings = strings.flatMap((head) => choices.map((tail) => [...head, ...tail]));
    const lengthOf = (parts: TemplatePart[]): number =>
      parts.reduce((sum, part) => sum + (typeof part === "string" ? part.length : 1), 0);
    if (strings.some((parts) => lengthOf(parts) > MAX_WIDTH))
      return invalid(problem("too-large", site, "This template literal type"));
  }
  const { size } = measure("", holes);
  return union(strings.map((parts) => ({ ...typeOfParts(parts), size })));
}

function piecesOf(member: Ty): readonly TemplatePart[] | undefined {
  const ty = bare(member);
  if (ty.kind === "brand") return piecesOf(ty.base);
  if (ty.kind === "literal") return [String(ty.value)];
  if (ty.kind === "template") return ty.parts;
  if (ty.kind !== "keyword") return undefined;
  if (isKeyword(ty, "null", "undefined")) return [ty.name];
  const hole = ty.name === "any" ? "string" : ty.name;
  return hole === "string" || hole === "number" || hole === "bigint" ? [{ hole }] : undefined;
}

export function templateOfBoth(a: TemplateTy, b: TemplateTy): Ty {
  const pattern = `^(?=${a.pattern.slice(1)})${b.pattern.slice(1)}`;
  const spelling = `${a.spelling} & ${b.spelling}`;
  return { kind: "template", parts: undefined, pattern, spelling, ...measure(`template ${pattern}`) };
}

function typeOfParts(pieces: readonly TemplatePart[]): Ty {
  const parts: TemplatePart[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" && typeof parts.at(-1) === "string") parts.push(`${parts.pop()}${piece}`);
    else if (piece) parts.push(piece);
  }
  if (parts.every((part) => typeof part === "string")) return literal(parts.join(""));
  if (parts.every((part) => typeof part !== "string" && part.hole === "string" && !part.first))
    return keyword("string");
  const pattern = `^${parts.map((part, index) => patternOf(part, parts.slice(index + 1, index + 3))).join("")}$`;
  const spelling = parts.map((part) => (typeof part === "string" ? part : `\${${spellingOf(part)}}`)).join("");
  const isOneHole = parts.length === 1 && (parts[0] as Hole).hole === "string";
  return {
    kind: "template",
    parts,
    pattern,
    spelling: isOneHole ? spelling.slice(2, -1) : `\`${spelling}\``,
    ...measure(`template ${pattern}`),
  };
}

/** As in TypeScript, a hole that is not the last ends where the next text first occurs. So matching takes linear time. */
function patternOf(part: TemplatePart, [next, ...later]: TemplatePart[]): string {
  if (typeof part === "string") return escapedForPattern(part);
  if (part.hole === "number") return numberPattern(part.rest);
  if (part.hole === "bigint") return String.raw`-?\d+`;
  const [first, rest] = [part.first, part.rest].map((letterCase) => (letterCase ? UNCHANGED[letterCase] : "[^]"));
  if (typeof next === "object") return first!;
  const beforeNext = (character: string): string =>
    later.length > 0 ? `(?:(?!${patternOf(next!, [])})${character})` : character;
  return first === rest ? `${beforeNext(rest!)}*` : `(?:${beforeNext(first!)}${beforeNext(rest!)}*)?`;
}

function spellingOf({ hole, first, rest }: Hole): string {
  const whole = rest ? `${rest === "upper" ? "Uppercase" : "Lowercase"}<${hole}>` : hole;
  return first === rest || hole !== "string" ? whole : `${first === "upper" ? "Capitalize" : "Uncapitalize"}<${whole}>`;
}

export const CASE_CHANGES: ReadonlyMap<string, { to: LetterCase; isWhole: boolean }> = new Map([
  ["Uppercase", { to: "upper", isWhole: true }],
  ["Lowercase", { to: "lower", isWhole: true }],
  ["Capitalize", { to: "upper", isWhole: false }],
  ["Uncapitalize", { to: "lower", isWhole: false }],
]);

export function changeCase(cx: TypeContext, name: string, type: Ty, site: Site): Ty {
  const { to, isWhole } = CASE_CHANGES.get(name)!;
  const convert = (text: string): string => (to === "upper" ? text.toUpperCase() : text.toLowerCase());
  const change = (part: TemplatePart, index: number): TemplatePart => {
    if (typeof part !== "string")
      return isWhole ? { ...part, first: to, rest: to } : index > 0 ? part : { ...part, first: to };
    return isWhole ? convert(part) : index > 0 ? part : convert(part.charAt(0)) + part.slice(1);
  };
  return distribute(cx, type, (member) => {
    const parts = piecesOf(member);
    return parts
      ? typeOfParts(parts.map(change))
      : obstacle(bare(member), site, `${name} of a type that is not a string`);
  });
}
