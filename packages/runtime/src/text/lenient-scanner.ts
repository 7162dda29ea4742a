import { FAULT, Scanner } from "./scanner.js";

const BARE_KEY = /[\p{ID_Start}$_][\p{ID_Continue}$]{0,9999}/uy;
const SINGLE_QUOTED_PIECE = /[ -&(-[\]-\uffff]{1,8192}|\\(?:['"\\/bfnrt]|u[\da-fA-F]{4})/y;
const SLICE = 8192;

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
    let string = "";
    // In slices, since `replace` holds all its matches in memory at once.
    while (this.text[this.at] !== "'") {
      const start = this.at;
      while (this.at - start < SLICE && this.match(SINGLE_QUOTED_PIECE));
      if (this.at === start) return FAULT;
      string += JSON.parse(`"${this.text.slice(start, this.at).replace(/\\.|"/g, requote)}"`);
    }
    this.at++;
    return string;
  }
}

function requote(piece: string): string {
  return piece === '"' ? '\\"' : piece === "\\'" ? "'" : piece;
}
