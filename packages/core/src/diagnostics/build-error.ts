import { codeFrameColumns } from "@babel/code-frame";
import { isAbsolute, relative } from "pathe";
import type { Problem, Site } from "./problem.js";

/** A build error, as it is shown to the user. */
export interface Diagnostic {
  /** The word under which the manual lists it. */
  code: string;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  fix: string;
  /** An absolute path. */
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1. */
  column: number;
  /** The source lines around it, with a mark. */
  frame: string;
  /** The properties through which the type was reached: `["Order.lines", "Line.price"]`. */
  reachedBy: string[];
}

/** Every error of one build. */
export class BuildError extends Error {
  /** "BuildError" */
  override readonly name: string = "BuildError";

  constructor(
    /** In the order of their files and lines. */
    readonly diagnostics: readonly Diagnostic[],
    /** The files whose change could mend it. */
    readonly dependencies: readonly string[],
    root: string,
  ) {
    const count = `${diagnostics.length} error${diagnostics.length === 1 ? "" : "s"}`;
    super(
      [`modelwire found ${count}`, ...diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, root))].join("\n\n"),
    );
    // The compiler's own stack says nothing about the user's mistake.
    this.stack = `${this.name}: ${this.message}`;
  }
}

/** The text of one error, with its path from `root`. */
export function formatDiagnostic(
  { code, message, fix, file, line, column, frame, reachedBy }: Diagnostic,
  root: string,
): string {
  const lines = [`${relative(root, file)}:${line}:${column} [${code}] ${message}`, frame];
  if (reachedBy.length > 0) lines.push(`Reached by: ${reachedBy.join(" → ")}`);
  return [...lines, `Fix: ${fix}`].filter(Boolean).join("\n");
}

export function toDiagnostic(
  { code, message, fix, site, origin }: Problem,
  reachedBy: string[],
  root: string,
): Diagnostic {
  const start = positionOf(site.file.text, site.start);
  const lineEnd = site.file.text.slice(site.start, site.end).search(/\r|\n|$/);
  const frame = codeFrameColumns(
    site.file.text,
    { start, end: { ...start, column: start.column + lineEnd } },
    { linesAbove: 1, linesBelow: 1 },
  );
  const seeAlso = origin && isAbsolute(origin.file.path) ? ` See ${fileAndLine(origin, root)}.` : "";
  return {
    code,
    message: message + seeAlso,
    fix,
    file: site.file.path,
    ...start,
    frame: site.file.text ? frame : "",
    reachedBy,
  };
}

export function fileAndLine({ file, start }: Site, root: string): string {
  return `${relative(root, file.path)}:${positionOf(file.text, start).line}`;
}

function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
