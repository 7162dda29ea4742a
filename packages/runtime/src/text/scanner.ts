/** What each step of the scanner returns when the text does not fit. `at` is then the place of the fault. */
export const FAULT: unique symbol = /* @__PURE__ */ Symbol();

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Reads the tokens of strict JSON. */
export class Scanner {
  declare readonly text: string;
  declare at: number;

  constructor(text: string) {
    this.text = text;
    this.at = 0;
  }

  /** Skips white space, and gives the code of the next character. */
  peek(): number {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return code;
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  /** Whether the comma just taken is the last before `closer`, where that is allowed. */
  isTrailingComma(_closer: number): boolean {
    return false;
  }

  /** The text of a number, if one is next. */
  numeral(): string | undefined {
    const start = this.at;
    return this.match(NUMBER) ? this.text.slice(start, this.at) : undefined;
  }

  /** A string, a boolean or null. */
  scalar(): string | boolean | null | typeof FAULT {
    const code = this.peek();
    if (code === 116) return this.match(/true/y) ? true : FAULT;
    if (code === 102) return this.match(/false/y) ? false : FAULT;
    if (code === 110) return this.match(/null/y) ? null : FAULT;
    return this.string();
  }

  key(): string | typeof FAULT {
    return this.string();
  }

  protected string(): string | typeof FAULT {
    if (!this.take(34)) return FAULT;
    const { text, at: start } = this;
    let escaped = false;
    for (;;) {
      let at = this.at;
      let code = text.charCodeAt(at);
      while (code >= 32 && code !== 34 && code !== 92) code = text.charCodeAt(++at);
      this.at = at;
      if (code === 34) break;
      if (!this.match(ESCAPE)) return FAULT;
      escaped = true;
    }
    const end = this.at++;
    return escaped ? (JSON.parse(text.slice(start - 1, end + 1)) as string) : text.slice(start, end);
  }

  /** Moves past a match of a sticky pattern. */
  protected match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }
}
