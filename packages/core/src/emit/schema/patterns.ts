// A schema's `pattern` has no flags, and validators compile it in Unicode mode, whose syntax is stricter.
import { RegExpParser, type AST } from "@eslint-community/regexpp";
import { flagsOfTemplate } from "../../basics/literals.js";

const LINE_END = String.raw`\n\r\u2028\u2029`;
/** No letter above this has another case. */
const LAST_CASED = 0x1e943;

/** The pattern with its flags written into it. Undefined if that cannot be done. */
export function portablePattern(source: string, flags: string = flagsOfTemplate(source)): string | undefined {
  const has = (flag: string): boolean => flags.includes(flag);
  const mode = { unicode: has("u"), unicodeSets: has("v") };
  let isExact = true;

  const print = (node: AST.Node): string => {
    switch (node.type) {
      case "Pattern":
        return node.alternatives.map(print).join("|");
      case "Alternative":
        return node.elements.map(print).join("");
      case "Group":
      case "CapturingGroup":
        isExact &&= node.type === "CapturingGroup" || !node.modifiers;
        return enclosing(node, node.alternatives);
      case "Quantifier":
        return print(node.element) + node.raw.slice(node.element.raw.length);
      case "Assertion":
        if ("alternatives" in node) return enclosing(node, node.alternatives);
        if (!has("m") || node.kind === "word") return node.raw;
        return node.kind === "start" ? `(?<![^${LINE_END}])` : `(?![^${LINE_END}])`;
      case "Character": {
        const others = has("i") ? otherCases(node.value, node.value) : "";
        return others ? `[${character(node, true)}${others}]` : character(node, false);
      }
      case "CharacterClass": {
        if (node.negate && node.elements.length === 0) return String.raw`[\s\S]`;
        return `[${node.negate ? "^" : ""}${node.elements.map(member).join("")}]`;
      }
      case "CharacterSet":
        isExact &&= !(has("i") && node.kind === "property");
        return node.kind === "any" && has("s") ? String.raw`[\s\S]` : node.raw;
      default:
        isExact &&= node.type === "Backreference" && !has("i");
        return node.raw;
    }
  };
  const enclosing = (node: AST.Node, alternatives: AST.Alternative[]): string =>
    `${source.slice(node.start, alternatives[0]!.start)}${alternatives.map(print).join("|")})`;
  const member = (node: AST.CharacterClassElement): string => {
    if (node.type !== "Character" && node.type !== "CharacterClassRange") {
      isExact &&= node.type === "CharacterSet";
      return print(node);
    }
    const [from, to] = node.type === "Character" ? [node, node] : [node.min, node.max];
    const own = from === to ? character(from, true) : `${character(from, true)}-${character(to, true)}`;
    return has("i") ? own + otherCases(from.value, to.value) : own;
  };

  const printed = print(new RegExpParser().parsePattern(source, 0, source.length, mode));
  const pattern = has("y") ? `^(?:${printed})` : printed;
  // Outside Unicode mode, a character beyond U+FFFF is two, and a class or a quantifier takes them apart.
  const splitsPairs = !mode.unicode && !mode.unicodeSets && /\\ud[89a-f]|\[[^\]]*[\ud800-\udfff]/i.test(source);
  return isExact && !splitsPairs && compiles(pattern) ? pattern : undefined;
}

/** As it was written, unless Unicode mode forbids that spelling: `\_`, a lone `{`, the dash of `[\w-.]`. */
function character({ raw, value, parent, end, start }: AST.Character, isInClass: boolean): string {
  const isInnerDash =
    raw === "-" && parent.type === "CharacterClass" && start > parent.start + 1 && end < parent.end - 1;
  if (isInnerDash) return String.raw`\-`;
  if (compiles(isInClass ? `[${raw}]` : raw)) return raw;
  const text = String.fromCodePoint(value);
  if (/[\\^$.*+?()[\]{}|]/.test(text)) return `\\${text}`;
  return value < 0x20 ? `\\x${value.toString(16).padStart(2, "0")}` : text;
}

/** The other case of each letter in a range, as members of a class. */
function otherCases(from: number, to: number): string {
  const found = new Set<number>();
  for (let code = from; code <= Math.min(to, LAST_CASED); code++) {
    const letter = String.fromCodePoint(code);
    for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
      const otherCode = other.codePointAt(0)!;
      if (other.length === letter.length && (otherCode < from || otherCode > to)) found.add(otherCode);
    }
  }
  const runs: [first: number, last: number][] = [];
  for (const code of [...found].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)![1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => [...new Set(run)].map((code) => String.fromCodePoint(code)).join("-")).join("");
}

function compiles(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, "u");
  } catch {
    return false;
  }
}
