// Template literal types, and `Uppercase` and its kin.
import type * as t from "@babel/types";
import { problem, type Site } from "../../diagnostics/problem.js";
import { widenMarker } from "./assignable.js";
import { obstacle } from "./environment.js";
import { invalid, isKeyword, keyword, literal, measure, union, type Ty } from "./ty.js";
import { bare, constituents, distribute } from "./unwrap.js";

const MAX_MEMBERS = 10_000;

/** Any spelling of a finite number that JavaScript reads. */
export const NUMBER_PATTERN = String.raw`(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)`;
const ANY_TEXT = "[^]*";
const HOLES: Record<string, string | undefined> = {
  string: ANY_TEXT,
  any: ANY_TEXT,
  number: NUMBER_PATTERN,
  bigint: String.raw`-?\d+`,
};

interface Piece {
  /** Undefined once a part is not a literal. */
  text?: string;
  pattern: string;
  spelling: string;
}

export function evaluateTemplate(node: t.TemplateLiteral, holes: Ty[], site: Site): Ty {
  let pieces: Piece[] = [textPiece(node.quasis[0]!.value.cooked!)];
  for (const [index, hole] of holes.entries()) {
    const choices: Piece[] = [];
    for (const member of constituents(hole)) {
      const piece = pieceOf(member);
      if (!piece) return obstacle(bare(member), site, "a template literal type of this type");
      choices.push(join(piece, textPiece(node.quasis[index + 1]!.value.cooked!)));
    }
    if (pieces.length * choices.length > MAX_MEMBERS)
      return invalid(problem("unsupported-type", site, `a template literal type of more than ${MAX_MEMBERS} strings`));
    pieces = pieces.flatMap((head) => choices.map((tail) => join(head, tail)));
  }
  const { size } = measure("", holes);
  return union(
    pieces.map(({ text, pattern, spelling }): Ty => {
      if (text !== undefined) return { ...literal(text), size };
      return pattern === ANY_TEXT
        ? keyword("string")
        : {
            kind: "template",
            pattern: `^${pattern}$`,
            spelling: `\`${spelling}\``,
            ...measure(`template ${pattern}`),
            size,
          };
    }),
  );
}

function textPiece(text: string): Piece {
  return { text, pattern: text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), spelling: text };
}

function join(a: Piece, b: Piece): Piece {
  return {
    text: a.text === undefined || b.text === undefined ? undefined : a.text + b.text,
    pattern: a.pattern + b.pattern,
    spelling: a.spelling + b.spelling,
  };
}

function pieceOf(member: Ty): Piece | undefined {
  const ty = widenMarker(bare(member));
  if (ty.kind === "brand") return pieceOf(ty.base);
  if (ty.kind === "literal") return textPiece(String(ty.value));
  if (ty.kind === "template") return { pattern: ty.pattern.slice(1, -1), spelling: ty.spelling.slice(1, -1) };
  if (ty.kind !== "keyword") return undefined;
  if (isKeyword(ty, "null", "undefined")) return textPiece(ty.name);
  const pattern = HOLES[ty.name];
  return pattern === undefined ? undefined : { pattern, spelling: `\${${ty.name}}` };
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
