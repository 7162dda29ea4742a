import { parse, type ParserOptions, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { problem, type Problem } from "../diagnostics/problem.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { componentScripts, isComponent, type ScriptBlock } from "./component.js";

export interface SourceFile {
  path: string;
  text: string;
  /** The text, with all that is not TypeScript blanked out. */
  code: string;
  ast: t.File;
  /** Tells this parse of the file from earlier ones. */
  serial: number;
  isDeclaration: boolean;
  /** False if no comment can hold a `@json` tag. */
  hasTags: boolean;
  /** The parts of the text that are TypeScript. */
  blocks: ScriptBlock[];
  /** If set, the AST is empty. */
  syntaxError?: Problem;
}

export function parseSource(path: string, text: string, serial: number): SourceFile {
  const isDeclaration = DECLARATION_FILE.test(path);
  const { code, blocks, hasJsx } = isComponent(path)
    ? componentScripts(path, text)
    : { code: text, blocks: [{ start: 0, end: text.length, canExport: true }], hasJsx: path.endsWith(".tsx") };
  const plugins: ParserPlugin[] = [
    ["typescript", { dts: isDeclaration }],
    "decorators",
    "decoratorAutoAccessors",
    "deprecatedImportAssert",
    "deferredImportEvaluation",
  ];
  if (hasJsx) plugins.push("jsx");
  const file = { path, text, code, serial, isDeclaration, hasTags: code.includes("@json"), blocks };
  try {
    // Recovery lets parameter decorators through. What else it forgives is for the bundler to report.
    const ast = parseLeniently(code, { sourceType: "module", plugins, errorRecovery: true, attachComment: false });
    compact(ast);
    return { ...file, ast };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const start = (error as SyntaxError & { pos?: number }).pos ?? 0;
    const reason = error.message.replace(/\.? \(\d+:\d+\)$/, "");
    return { ...file, ast: parse(""), syntaxError: problem("syntax", { file, start, end: start + 1 }, reason) };
  }
}

/** Babel takes no decorator between `export default` and `abstract`, so that word is parsed blanked out, and put back. */
function parseLeniently(code: string, options: ParserOptions): t.File {
  try {
    return parse(code, options);
  } catch (error) {
    const { pos = 0 } = error as { pos?: number };
    const at = code.lastIndexOf("abstract", pos);
    if (at < 0 || code.slice(at + "abstract".length, pos).trim()) throw error;
    const ast = parse(`${code.slice(0, at)}        ${code.slice(at + "abstract".length)}`, options);
    const statement = ast.program.body.find(({ start, end }) => start! < at && at < end!);
    if (statement?.type !== "ExportDefaultDeclaration" || statement.declaration.type !== "ClassDeclaration")
      throw error;
    statement.declaration.abstract = true;
    return ast;
  }
}

/**
 * Trees are kept, so the garbage collector copies and scans all that is in them. This drops lines and columns,
 * since offsets serve us, and the spare room in lists that were built by `push`.
 */
function compact(node: t.Node): void {
  node.loc = null;
  const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>;
  for (const field in fields) {
    const child = fields[field];
    if (typeof child !== "object" || !child) continue;
    if (Array.isArray(child)) {
      for (const element of child) if (element?.type) compact(element);
      if (child.length > 0) fields[field] = child.slice();
    } else if (child.type) {
      compact(child);
    }
  }
}

/** The code of a node or of the whole file, with a space for each comment. */
export function codeOf({ code, ast }: SourceFile, node: Pick<t.Node, "start" | "end"> = {}): string {
  const end = node.end ?? code.length;
  let from = node.start ?? 0;
  let text = "";
  for (const comment of ast.comments ?? []) {
    if (comment.start! < from || comment.end! > end) continue;
    text += `${code.slice(from, comment.start!)} `;
    from = comment.end!;
  }
  return text + code.slice(from, end);
}
