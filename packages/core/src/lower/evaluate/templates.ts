// Template literal types, and `Uppercase` and its kin.
import type * as t from "@babel/types";
import { problem, type Site } from "../../diagnostics/problem.js";
import { widenMarker } from "./assignable.js";
import { obstacle } from "./environment.js";
import { invalid, isKeyword, keyword, literal, measure, union, type TemplateTy, type Ty } from "./ty.js";
import { bare, constituents, distribute } from "./unwrap.js";

const MAX_MEMBERS = 10_000;

/** Any spelling of a finite number that JavaScript reads. */
const NUMBER_PATTERN = String.raw`(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`;

/** Text, or a hole. */
type Part = TemplateTy["parts"][number];

export function evaluateTemplate(node: t.TemplateLiteral, holes: Ty[], site: Site): Ty {
  const textAt = (index: number): string => node.quasis[index]!.value.cooked!;
  let strings: Part[][] = [[textAt(0)]];
  for (const [index, hole] of holes.entries()) {
    const choices: Part[][] = [];
    for (const member of constituents(hole)) {
      const parts = partsOf(member);
      if (!parts) return obstacle(bare(member), site, "a template literal type of this type");
      choices.push([...parts, textAt(index + 1)]);
    }
    if (strings.length * choices.length > MAX_MEMBERS)
      return invalid(problem("unsupported-type", site, `a template literal type of more than ${MAX_MEMBERS} strings`));
    strings = strings.flatMap((head) => choices.map((tail) => [...head, ...tail]));
  }
  const { size } = measure("", holes);
  return union(strings.map((parts) => ({ ...typeOfParts(parts), size })));
}

function partsOf(member: Ty): readonly Part[] | undefined {
  const ty = widenMarker(bare(member));
  if (ty.kind === "brand") return partsOf(ty.base);
  if (ty.kind === "literal") return [String(ty.value)];
  if (ty.kind === "template") return ty.parts;
  if (ty.kind !== "keyword") return undefined;
  if (isKeyword(ty, "null", "undefined")) return [ty.name];
  const hole = ty.name === "any" ? "string" : ty.name;
  return hole === "string" || hole === "number" || hole === "bigint" ? [{ hole }] : undefined;
}

function typeOfParts(pieces: readonly Part[]): Ty {
  const parts: Part[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" && typeof parts.at(-1) === "string") parts.push(`${parts.pop()}${piece}`);
    else if (piece) parts.push(piece);
  }
  if (parts.every((part) => typeof part === "string")) return literal(parts.join(""));
  if (parts.every((part) => typeof part !== "string" && part.hole === "string")) return keyword("string");
  const pattern = `^${parts.map((part, index) => patternOf(part, parts.slice(index + 1))).join("")}$`;
  const spelling = parts.map((part) => (typeof part === "string" ? part : `\${${part.hole}}`)).join("");
  return { kind: "template", parts, pattern, spelling: `\`${spelling}\``, ...measure(`template ${pattern}`) };
}

/** As in TypeScript, a hole that is not the last ends where the next text first occurs. So matching takes linear time. */
function patternOf(part: Part, [next, ...later]: Part[]): string {
  if (typeof part === "string") return part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  if (part.hole === "number") return NUMBER_PATTERN;
  if (part.hole === "bigint") return String.raw`-?\d+`;
  if (typeof next === "object") return "[^]";
  return later.length > 0 ? `(?:(?!${patternOf(next!, [])})[^])*` : "[^]*";
}

export const CASE_CHANGES: ReadonlyMap<string, (text: string) => string> = new Map([
  ["Uppercase", (text: string) => text.toUpperCase()],
  ["Lowercase", (text: string) => text.toLowerCase()],
  ["Capitalize", (text: string) => text.charAt(0).toUpperCase() + text.slice(1)],
  ["Uncapitalize", (text: string) => text.charAt(0).toLowerCase() + text.slice(1)],
]);

export function changeCase(name: string, type: Ty, site: Site): Ty {
  return distribute(type, (member) => {
    const target = bare(member);
    return target.kind === "literal"
      ? literal(CASE_CHANGES.get(name)!(String(target.value)))
      : obstacle(target, site, `${name} of a type that is not a literal`);
  });
}
