import { FAULT, Scanner } from "./scanner.js";

const BARE_KEY = /[\p{ID_Start}$_][\p{ID_Continue}$]{0,9999}/uy;
const SINGLE_QUOTED_PIECE = /[ -&(-[\]-\uffff]+|\\(?:['"\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Adds comments, trailing commas, single quotes and bare keys. */
export class LenientScanner extends Scanner {
  /** A block comment ran to the end of the text. */
  declare unclosedComment: boolean | undefined;

  override peek(): number {
    for (;;) {
      const code = super.peek();
      if (code !== 47) return code;
      if (this.match(/\/\/[^\r\n]*/y)) continue;
      if (this.text[this.at + 1] !== "*") return code;
      const end = this.text.indexOf("*/", this.at + 2);
      this.unclosedComment = end < 0;
      this.at = end < 0 ? this.text.length : end + 2;
    }
  }

  override isTrailingComma(closer: number): boolean {
    return this.peek() === closer;
  }

  override key(): string | typeof FAULT {
    this.peek();
    const start = this.at;
    return this.match(BARE_KEY) ? this.text.slice(start, this.at) : this.string();
  }

  protected override string(): string | typeof FAULT {
    if (!this.take(39)) return super.string();
    const start = this.at;
    while (this.match(SINGLE_QUOTED_PIECE));
    if (this.text[this.at] !== "'") return FAULT;
    const body = this.text.slice(start, this.at++);
    const requoted = body.replace(/\\.|"/g, (piece) => (piece === '"' ? '\\"' : piece === "\\'" ? "'" : piece));
    return JSON.parse(`"${requoted}"`) as string;
  }
}
