// The contract between generated code and the runtime, and between two copies of the runtime.
// Prebuilt libraries depend on it: members may be added, never renamed or removed.
import type { IssueCode } from "./errors.js";
import type { Registry, TypeRef, WriteOptions } from "./public-types.js";

/** Where a value sits in its parent. Undefined for the root, and for a value that shares its parent's place. */
export type Key = string | number | undefined;

/** An issue whose path is still growing: each container puts its own key in front as it returns. */
export interface PendingIssue {
  code: IssueCode;
  path: (string | number)[];
  message: string;
  cause?: unknown;
}

/** The state of one call of an adapter. */
export interface Run {
  issues: PendingIssue[];
  /** Zero stands for `failFast`. */
  maxIssues: number;
  /** Negative once the run has stopped, so that the depth check of each container also ends the work. */
  maxDepth: number;
  /** This call parsed the JSON, or will stringify it. Nobody else sees it, so its arrays need not be copied. */
  owned: boolean;
  /** The input was parsed from text, so any bigint in it was a long number. A trial keeps this, but resets `owned`. */
  parsed?: boolean;
  /** The result may hold those arrays and records of the argument in which nothing changes. */
  shareInput?: boolean;
  indent?: number | string;
  coerce: boolean | undefined;
  /** "model" leaves the choice to each model, as undefined does, but makes every object fill in the `ledger`. */
  unknownKeys: "ignore" | "error" | "model" | undefined;
  omitNulls: boolean | undefined;
  /** What unions have found out about each object, so that nested ones stay linear. */
  unionMemo?: Map<unknown, Map<unknown, unknown>>;
  /** Set while a union tries a member. */
  ledger?: Ledger;
}

/** The keys that a model reads. */
export interface KeyList extends Iterable<string> {
  includes(key: string): boolean;
}

/**
 * What a member of a union did with its input, so that the union can tell what it would lose. An entry is an object
 * with the keys that were read of it, a count of values that were dropped or altered, or the ledger of an inner union.
 */
export type Ledger = (
  | readonly [json: Record<string, unknown>, keys: KeyList, labelKeys?: readonly string[]]
  | number
  | readonly [json: unknown, inner: undefined, labelKeys: undefined, ledger: Ledger]
)[];

/**
 * The keys of the same JSON object that other codecs have taken. An array lists the keys of labels. A set comes from a
 * model that flattens this one: this one adds its own keys to it, and the outer model looks for unknown keys.
 */
export type Owner = readonly string[] | Set<string> | undefined;

/**
 * Converts one value. It never throws for bad input: it adds to `run.issues`, and then returns undefined.
 * `depth` counts the containers around the value.
 */
export type Convert = (value: any, run: Run, key: Key, depth: number, owner?: Owner) => any;

/** Text to plain values and back, for what native JSON cannot do. */
export interface TextFormat {
  /** Without it, the format gives way to one that has it. */
  parse?(text: string): unknown;
  stringify(json: unknown, indent?: number | string): string;
}

/** The two directions of a type. The codecs handed to a factory may be empty until linking ends. */
export interface Codec {
  read: Convert;
  write: Convert;
  /** Replaces native JSON for every adapter that reaches this codec. */
  text?: TextFormat;
  /** A faster way to the text of a root value. It never throws: it gives undefined, and `write` takes over. */
  toText?: (value: any, options?: WriteOptions) => string | undefined;
  /** Null is a value of the type. */
  nullable?: boolean;
  /** An absent key reads as null, so `omitNulls` may leave a null out. */
  omissible?: boolean;
  /** Values are passed through, whatever their type. */
  isRaw?: boolean;
  /** User code decides the wire format, so nothing that the build knew about it holds. */
  custom?: boolean;
}

/** Gives a value of the user's, such as a class or a default. Called late, since modules may load in any order. */
export type Getter<T = any> = () => T;

/** A type, and the recipe for its codec. */
export interface Type extends TypeRef<any> {
  /** With the type arguments, its identity: a class, or a string that names a declaration or a structure. */
  readonly id: unknown;
  readonly typeArguments: readonly Type[];
  /** What `create` is handed: the codec of each type, and each getter as it is. */
  readonly needs: () => readonly (Type | Getter)[];
  readonly create: (this: Linker, ...needs: any[]) => Codec;
  /** No registry may replace it. */
  readonly isPinned?: boolean;
  /** The build chose no adapter for it, so a registry looks among its models and `register: true` adapters. */
  readonly isUnbound?: boolean;
  /** A string, number or boolean: a registry replaces it only as the root. */
  readonly primitive?: boolean;
  readonly nullable?: boolean;
  /** The `text` of its codec, for code that must know it before linking. */
  readonly text?: TextFormat;
  /** Set if a custom adapter serves the type: what would have served otherwise. */
  readonly next?: Type;
}

/** Where codecs are built and kept. Each registry has its own. */
export interface Linker {
  readonly codecs: WeakMap<Type, Codec>;
  /** The type whose recipe serves this one. */
  readonly choose: (type: Type, isRoot?: boolean) => Type;
  readonly registry?: Registry;
  /** Whether `choose` does more than to find the generated adapters of one project. */
  readonly hasOverrides?: boolean;
}
