// `infer` in a template literal type. TypeScript would forget the markers of properties whose keys are renamed that way.
import type * as t from "@babel/types";
import { MAX_WIDTH } from "../../basics/budget.js";
import type { TypeContext } from "../context.js";
import { keyword, literal, type Ty } from "../ty.js";
import { bare, constituents } from "../unwrap.js";
import { relate, type Relation } from "./relate.js";

/** `holes[i]` stands between `texts[i]` and `texts[i + 1]`. */
interface Pattern {
  texts: string[];
  holes: Ty[];
}

/** The parts of a string literal that fall into each of the holes that are variables. */
export function matchTemplate(cx: TypeContext, source: Ty, { quasis }: t.TemplateLiteral, holes: Ty[]): Relation {
  const inferred = new Map<string, Ty[]>();
  const own = bare(source);
  const patterns = patternsOf(
    quasis.map(({ value }) => value.cooked!),
    holes,
  );
  // Versions of TypeScript differ in whether a hole may take half of a surrogate pair.
  if (own.kind !== "literal" || typeof own.value !== "string" || /[\ud800-\udfff]/.test(own.value) || !patterns)
    return { verdict: relate(cx, source, keyword("string")).verdict === "no" ? "no" : "unknown", inferred };
  for (const pattern of patterns) {
    for (const [index, part] of split(own.value, pattern.texts)?.entries() ?? []) {
      const { key } = pattern.holes[index]!;
      inferred.set(key, [...(inferred.get(key) ?? []), literal(part)]);
    }
  }
  return { verdict: inferred.size > 0 ? "yes" : "no", inferred };
}

/** One for each choice among the literals in the holes. Undefined if a hole has another type that brings text. */
function patternsOf(texts: string[], holes: Ty[]): Pattern[] | undefined {
  let patterns: Pattern[] = [{ texts: [texts[0]!], holes: [] }];
  for (const [index, hole] of holes.entries()) {
    const [choices, after] = [constituents(hole).map(bare), texts[index + 1]!];
    const isKnown = (ty: Ty): boolean =>
      ty.kind === "literal" || ty.kind === "parameter" || ["string", "number", "bigint"].includes(ty.key);
    if (!choices.every(isKnown) || patterns.length * choices.length > MAX_WIDTH) return undefined;
    patterns = patterns.flatMap((head) =>
      choices.map((ty) =>
        ty.kind === "literal"
          ? { ...head, texts: head.texts.with(-1, `${head.texts.at(-1)}${ty.value}${after}`) }
          : { texts: [...head.texts, after], holes: [...head.holes, ty] },
      ),
    );
  }
  return patterns;
}

/** A hole ends where the next text first occurs, or after one character if another hole follows at once. */
function split(whole: string, texts: string[]): string[] | undefined {
  const [first, last] = [texts[0]!, texts.at(-1)!];
  if (whole.length < first.length + last.length || !whole.startsWith(first) || !whole.endsWith(last)) return undefined;
  let rest = whole.slice(first.length, whole.length - last.length);
  const parts: string[] = [];
  for (const text of texts.slice(1, -1)) {
    const end = text ? rest.indexOf(text) : 1;
    if (end < 0 || end > rest.length) return undefined;
    parts.push(rest.slice(0, end));
    rest = rest.slice(end + text.length);
  }
  return [...parts, rest];
}
