// What the analysis takes and gives. It is all plain data: nothing in this folder needs Node or a bundler.

export type Origin =
  /** The user's code, with the codecs that were added to it. */
  | "project"
  | "generated"
  | "runtime"
  | "dependency"
  /** A finished file that will be renamed too. Its modules are listed beside it. */
  | "output"
  /** The names that a module or a chunk exports or imports, with spaces between them. */
  | "exports"
  /** HTML, of which only the words count. */
  | "markup"
  /** A package's declaration file. */
  | "declarations";

/** A piece of the build, as JavaScript unless its origin says otherwise. */
export interface BuildPart {
  file: string;
  code: string;
  origin: Origin;
  /** Names that an earlier analysis of this code found safe. */
  cleared?: readonly string[];
}

export function exportsPart(file: string, names: readonly string[]): BuildPart {
  return { file, code: names.join(" "), origin: "exports" };
}

/** Why a name is kept, in the words of the report. */
export const REASONS = {
  short: "it is too short to gain from renaming",
  unusual: "it is not a plain ASCII identifier",
  "outside-type": "the model takes it from a type outside the project",
  always: "it is marked `keep`, is a key of data, or is in the API of modelwire or of a package",
  library: "it is in the API of a library",
  "built-in": "it is a built-in or DOM name",
  "json-name": "it is a JSON name",
  "enum-member": "it is a member of an enum",
  minifier: "the minifier's own options decide about it",
  "self-use": "a model enumerates or indexes itself, or passes `this` on",
  "other-type": "it is a member of a type that is no model",
  export: "a module exports or imports it",
  string: "it is a word in a string or template",
  "built-name": "a string that is put together at run time may spell it",
  "object-key": "it is a key of an object literal",
  "foreign-object": "it is a key of parsed JSON, of a plain bag of keys, or of an object outside the bundle",
  decorator: "another library's decorator is given its name",
  dependency: "a dependency's code uses it",
  declarations: "a dependency's types declare it",
  unreadable: "it occurs in code that could not be parsed",
} as const;

export type Reason = keyof typeof REASONS;

/** A name at an offset of some text. */
export interface Sighting {
  name: string;
  reason: Reason;
  offset: number;
}

export interface Evidence {
  reason: Reason;
  /** Absent if the reason lies in the name itself. With `code`, the offset counts in that, and not in the file. */
  place?: { file: string; offset: number; code?: string };
}
