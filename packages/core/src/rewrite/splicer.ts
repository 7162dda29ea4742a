// Edits to one user's file.
import type * as t from "@babel/types";
import MagicString from "magic-string";
import { Imports } from "../emit/imports.js";
import { Names } from "../emit/names.js";
import { block } from "../emit/text.js";
import type { ScriptBlock } from "../parse/component.js";
import { codeOf, type SourceFile } from "../parse/source-file.js";
import { wordsIn } from "../parse/text.js";
import type { Project } from "../project/project.js";
import { spelling } from "../project/specifiers.js";
import type { Declaration } from "../resolve/scope.js";

export class Splicer {
  readonly text: MagicString;
  readonly imports: Imports;
  readonly #appended = new Map<ScriptBlock, string[]>();

  /** A type checker will read the result, and must pass over our untyped lines. */
  readonly isTypeChecked: boolean;
  private readonly keepsLines: boolean;

  constructor(
    readonly file: SourceFile,
    project: Project,
  ) {
    this.isTypeChecked = !!project.options.typeChecked;
    this.keepsLines = !!project.options.keepLines;
    this.text = new MagicString(file.text);
    let words: Set<string> | undefined;
    const names = new Names((name) => (words ??= wordsIn(codeOf(file))).has(name));
    this.imports = new Imports(names, (target) => spelling(project, target, file.path));
  }

  lines(lines: readonly string[]): string {
    return `\n${(this.isTypeChecked ? lines.flatMap((line) => ["// @ts-ignore", line]) : lines).join("\n")}\n`;
  }

  /** `lines`, for a place that has the user's code after it. */
  linesWithin(lines: readonly string[]): string {
    // A type checker's comments need lines of their own, and so does a hashbang.
    const isFlat = this.keepsLines && !this.isTypeChecked && !this.file.ast.program.interpreter;
    return isFlat ? `;${lines.join(" ")}` : this.lines(lines);
  }

  /** Makes up for the line breaks of a node that is erased. */
  holdLines({ start, end }: t.Node): void {
    if (this.keepsLines) this.text.appendLeft(start!, this.file.text.slice(start!, end!).replace(/[^\n]/g, ""));
  }

  blockOf(node: t.Node): ScriptBlock {
    return this.file.blocks.findLast(({ start }) => start <= node.start!)!;
  }

  /** Adds top-level code to the end of the script that holds `near`. */
  append(near: t.Node, lines: readonly string[]): void {
    const script = this.blockOf(near);
    if (!this.#appended.has(script)) this.#appended.set(script, []);
    this.#appended.get(script)!.push(...lines);
  }

  /**
   * Exports a hoisted getter of an expression, which is text, or a node that moves out of its decorator.
   * Inside a namespace the expression stays in its scope, and reaches the getter through a variable.
   */
  expose({ statement, scope }: Declaration, expression: string | t.Node, exportName: string, hint: string): string {
    const getter = this.imports.names.take("get", hint);
    const slot = scope.namespace ? this.imports.names.take(hint, "slot") : undefined;
    const [head, tail] = slot ? [`;${slot} = () => (`, ");"] : [`function ${getter}() { return (`, "); }"];
    if (typeof expression !== "string") {
      this.text.prependRight(expression.start!, this.lines([head]).trimEnd());
      this.text.appendLeft(expression.end!, `${tail}\n`);
      this.text.move(expression.start!, expression.end!, slot ? statement.end! : this.blockOf(statement).end);
    } else if (slot) {
      this.text.appendLeft(statement.end!, this.lines([head + expression + tail]));
    } else {
      this.append(statement, block(`function ${getter}() {`, [`return ${expression};`]));
    }
    if (slot) this.append(statement, [`var ${slot};`, ...block(`function ${getter}() {`, [`return ${slot}();`])]);
    this.append(statement, [`export { ${getter} as ${exportName} };`]);
    return getter;
  }

  /** Keeps a name in use for the type checker, once the code that used it is gone. */
  keepInUse(near: t.Node, name: string): void {
    if (this.isTypeChecked) this.append(near, [`type ${this.imports.names.take("used")} = typeof ${name};`]);
  }

  finish(): void {
    for (const [script, lines] of this.#appended) this.text.appendRight(script.end, this.lines(lines));
    const imports = this.imports.list();
    const runtime = this.imports.lines(imports.filter(({ target }) => target.kind === "runtime"));
    const others = this.imports.lines(imports.filter(({ target }) => target.kind !== "runtime"));
    const [beforeImports, afterImports] = this.#importPositions();
    if (runtime.length > 0) this.text.appendLeft(beforeImports, this.linesWithin(runtime));
    if (others.length > 0) this.text.appendLeft(afterImports, this.linesWithin(others));
  }

  /**
   * The runtime comes first, since a module that this one imports may already use its codecs. Our other imports come
   * after the user's leading ones, so that modules load in the order that they asked for.
   */
  #importPositions(): [before: number, after: number] {
    const { body, directives, interpreter } = this.file.ast.program;
    const script = this.file.blocks.find(({ canExport }) => canExport) ?? this.file.blocks[0]!;
    const statements = body.filter(
      (statement) => this.blockOf(statement) === script && statement.type !== "EmptyStatement",
    );
    const firstOther = statements.findIndex(({ type }) => type !== "ImportDeclaration");
    const leading = statements.slice(0, firstOther < 0 ? undefined : firstOther);
    const start = (directives.at(-1) ?? interpreter)?.end ?? script.start + Number(this.file.text.startsWith("\ufeff"));
    return [leading[0]?.start ?? start, leading.at(-1)?.end ?? start];
  }
}
