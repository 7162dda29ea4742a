/** More codes may be added. */
export type IssueCode =
  | "missing"
  | "null"
  | "type"
  | "range"
  | "format"
  | "enum"
  | "label"
  | "union"
  | "unknown_key"
  | "duplicate_key"
  | "constraint"
  | "constructor"
  | "custom"
  | "limit"
  | "syntax";

/** One thing that is wrong with a document or a value. */
export interface JsonIssue {
  /** The kind of fault, for code to act on. */
  readonly code: IssueCode;
  /** JSON keys and array indexes from the root. For `missing`, it ends with the missing key. */
  readonly path: readonly (string | number)[];
  /** What was expected and what was found, without the path. */
  readonly message: string;
  /** What your code threw, if that is the fault. */
  readonly cause?: unknown;
}

const LONGEST_ERROR_MESSAGE = 10_000;
const LONGEST_PATH = 1000;

// A registered symbol, so that `instanceof` holds across copies of the runtime.
const KIND: unique symbol = /* @__PURE__ */ Symbol.for("modelwire.error");

/** Every error that reading or writing throws. `instanceof` holds across copies of the runtime. */
export class JsonError extends Error {
  /** Everything that is wrong, in declaration order. */
  declare readonly issues: readonly JsonIssue[];

  constructor(issues: readonly JsonIssue[]) {
    super(
      shorten(
        [`${issues.length} issue${issues.length === 1 ? "" : "s"}`, ...issues.map(formatIssue)].join("\n  "),
        LONGEST_ERROR_MESSAGE,
      ),
    );
    this.name = `Json${this[KIND]}Error`;
    this.issues = issues;
  }

  /** @internal */
  get [KIND](): string {
    return "";
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === JsonError
      ? (value as JsonError | undefined)?.[KIND] !== undefined
      : (value as JsonError | undefined)?.[KIND] === this.prototype[KIND];
  }
}

/** The text is not JSON. */
export class JsonSyntaxError extends JsonError {
  /** From 1. */
  declare readonly line: number;
  /** From 1. */
  declare readonly column: number;

  constructor(message: string, line: number, column: number, path: JsonIssue["path"] = []) {
    super([{ code: "syntax", path, message: `${message} at line ${line}, column ${column}` }]);
    this.line = line;
    this.column = column;
  }

  /** @internal */
  override get [KIND](): string {
    return "Syntax";
  }
}

/** The JSON does not fit the type, or the value cannot be written. */
export class JsonDataError extends JsonError {
  /** @internal */
  override get [KIND](): string {
    return "Data";
  }
}

/** `$.users[0].email: expected a string, got 42`. The path of a cycle is cut short. */
export const formatIssue = ({ path, message }: JsonIssue): string =>
  `$${shorten(path.map(formatStep).join(""), LONGEST_PATH)}: ${message}`;

const formatStep = (key: string | number): string =>
  /^[a-z_$][\w$]{0,39}$/i.test(key as string) ? `.${key}` : `[${describe(key)}]`;

/** A value as a message shows it: at most 40 characters of it. */
export const describe = (value: unknown): string => {
  if (typeof value === "string") return escapeControls(JSON.stringify(shorten(value, 40)));
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? "an object" : shorten(String(value), 40);
};

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Keeps a message on one line, and keeps it from steering a terminal. */
export const escapeControls = (message: string): string =>
  message.replace(
    /[\p{Cc}\p{Cs}\p{Bidi_C}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
