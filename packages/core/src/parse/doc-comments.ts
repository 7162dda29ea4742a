import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import { problem, type Problem, type Site } from "../diagnostics/problem.js";
import type { SourceFile } from "./source-file.js";
import { decoratorsOf } from "./syntax.js";
import { nextToken } from "./text.js";

export interface JsonTag {
  site: Site;
  /** Undefined for a bare tag. */
  argument?: t.Expression;
  problem?: Problem;
}

// At the start of a line, or plainly a tag: prose may mention "the @json tag".
const TAG = /(?<=^[\s*]*)@json(?![\w-])|(?<=\s)@json(?=\s*(?:["'{]|$(?![^])))/m;
const indexes = new WeakMap<SourceFile, Map<number, t.Comment[]>>();

/** `nodes` are a declaration and what wraps it, such as its `export`. */
export function jsonTagOf(file: SourceFile, ...nodes: t.Node[]): JsonTag | undefined {
  if (!file.hasTags) return undefined;
  for (const comment of commentsBefore(file, nodes)) {
    const match = TAG.exec(comment.value);
    if (match) return readTag(file, comment, match.index);
  }
  return undefined;
}

/** The doc comment's text, up to its first tag. */
export function descriptionOf(file: SourceFile, ...nodes: t.Node[]): string | undefined {
  const text = commentsBefore(file, nodes).at(-1)?.value;
  if (!text) return undefined;
  const hasTag = text.includes("@");
  const unstarred = (hasTag ? text.split(TAG)[0]! : text).replace(/^[ \t]*\*+ ?/gm, "");
  const prose = hasTag ? unstarred.split(/^\s*@\w/m)[0]! : unstarred;
  return prose.replaceAll("\r\n", "\n").trim() || undefined;
}

function readTag(file: SourceFile, comment: t.Comment, offset: number): JsonTag {
  const start = comment.start! + 2 + offset;
  const startIndex = start + "@json".length;
  const source = file.code
    .slice(startIndex, comment.end! - 2)
    .replace(/(?<=\n[ \t]*)\*|\*+$/g, (stars) => " ".repeat(stars.length))
    .split(/\n\s*@\w/)[0]!;
  const site = { file, start, end: startIndex + source.trimEnd().length };
  if (!source.trim()) return { site };
  try {
    return { site, argument: parseExpression(source, { startIndex, startColumn: 0 }) };
  } catch (error) {
    return { site, problem: problem("invalid-tag", site, (error as Error).message.replace(/\.? \(\d+:\d+\)$/, "")) };
  }
}

function commentsBefore(file: SourceFile, nodes: t.Node[]): t.Comment[] {
  const index = indexOf(file);
  if (index.size === 0) return [];
  const starts: number[] = [];
  const add = (start: number): void => {
    if (index.has(start) && !starts.includes(start)) starts.push(start);
  };
  for (const node of nodes) {
    add(node.start!);
    for (const decorator of decoratorsOf(node)) {
      add(decorator.start!);
      add(nextToken(file.code, decorator.end!));
    }
  }
  return starts.length > 0 ? starts.flatMap((start) => index.get(start)!) : [];
}

/** The doc comments, by the offset of the token that follows them. */
function indexOf(file: SourceFile): Map<number, t.Comment[]> {
  let index = indexes.get(file);
  if (index) return index;
  indexes.set(file, (index = new Map()));
  for (const comment of file.ast.comments ?? []) {
    if (comment.type !== "CommentBlock" || !comment.value.startsWith("*")) continue;
    const start = nextToken(file.code, comment.end!);
    index.set(start, [...(index.get(start) ?? []), comment]);
  }
  return index;
}
