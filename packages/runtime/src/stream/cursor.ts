import { JsonSyntaxError } from "../contract/errors.js";
import { dropByteOrderMark } from "../text/input.js";

/** Work that may run out of text. It then yields, and is resumed once the cursor has more or has ended. */
export type Scan<T = void> = Generator<undefined, T, void>;

/** Yields the text of each element, and undefined when it has run out of text. */
export type Splitter = Generator<string | undefined, void, void>;

export type Position = [line: number, column: number];

/** A window on the text of a stream, which knows its line and column in the whole. */
export class Cursor {
  text = "";
  at = 0;
  /** No more text will come. */
  ended = false;
  /** The index of the element that is being read, while there is one. */
  index: number | undefined;

  #started = false;
  #line = 1;
  #column = 1;
  #afterCarriageReturn = false;
  /** How much of `text` the line and column take in. */
  #counted = 0;
  /** Where the current value starts: an index in `text`, or its position once that text is gone. */
  #valueStart: number | Position = 0;

  /** Drops what has been read, and adds a chunk. */
  feed(chunk: string): void {
    this.#valueStart = this.valueStart();
    this.positionAt(this.at);
    this.text = this.text.slice(this.at) + (this.#started ? chunk : dropByteOrderMark(chunk));
    this.#started ||= chunk !== "";
    this.at = this.#counted = 0;
  }

  /** Skips the white space at hand, and gives the code of the next character, or NaN if there is none yet. */
  peek(): number {
    const { text } = this;
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code !== 32 && code !== 10 && code !== 13 && code !== 9) return code;
    }
    return NaN;
  }

  /** As `peek`, but NaN only at the end of the stream. */
  *next(): Scan<number> {
    while (Number.isNaN(this.peek()) && !this.ended) yield;
    return this.peek();
  }

  /** Moves past a match of a sticky pattern. */
  match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  /** Notes that a value starts here. Lines are counted only when a chunk is dropped or an error needs them. */
  startValue(): void {
    this.#valueStart = this.at;
  }

  valueStart(): Position {
    return typeof this.#valueStart === "number" ? this.positionAt(this.#valueStart) : this.#valueStart;
  }

  /** For indexes of `text` in rising order. */
  positionAt(index: number): Position {
    let passed = this.text.slice(this.#counted, index);
    if (passed) {
      this.#counted = index;
      // The second half of a CRLF that a boundary split.
      if (this.#afterCarriageReturn && passed[0] === "\n") passed = passed.slice(1);
      this.#afterCarriageReturn = passed.endsWith("\r");
      if (passed.includes("\r")) passed = passed.replace(/\r\n?/g, "\n");
      let lineStart = 0;
      for (let at = passed.indexOf("\n"); at >= 0; at = passed.indexOf("\n", lineStart)) {
        this.#line++;
        lineStart = at + 1;
      }
      this.#column = (lineStart ? 1 : this.#column) + passed.length - lineStart;
    }
    return [this.#line, this.#column];
  }

  /** The path of an issue at this point. */
  path(): number[] {
    return this.index === undefined ? [] : [this.index];
  }

  errorHere(cause: string): JsonSyntaxError {
    return new JsonSyntaxError(cause, ...this.positionAt(this.at), this.path());
  }

  /** An error that was found in a piece of the text, placed in the whole. */
  relocate(error: JsonSyntaxError, [line, column]: Position, cause: string = causeOf(error)): JsonSyntaxError {
    const start = error.line === 1 ? column : 1;
    return new JsonSyntaxError(cause, line + error.line - 1, start + error.column - 1, this.path());
  }
}

/** The message of a syntax error, less its place. */
export function causeOf(error: JsonSyntaxError): string {
  return error.issues[0]!.message.replace(/ at line \d+, column \d+$/, "");
}
