// The contract between generated code and the runtime, and between two copies of the runtime.
// Prebuilt libraries depend on it: members may be added, never renamed or removed.
import type { IssueCode } from "./errors.js";
import type { Registry, TypeRef, WriteOptions } from "./types.js";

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
  /** Nobody else sees the JSON side (it is parsed or stringified by this call), so its arrays can be reused. */
  owned: boolean;
  /** What is read came from text, so a bigint in it is the exact parser's work. Unlike `owned`, it holds in trials. */
  parsed?: boolean;
  /** The result may hold those arrays and records of the argument in which nothing changes. */
  shareInput?: boolean;
  indent?: number | string;
  coerce: boolean | undefined;
  unknownKeys: "ignore" | "error" | undefined;
  omitNulls: boolean | undefined;
  /** What unions have found out about each object, so that nested ones stay linear. */
  unionMemo?: Map<unknown, Map<unknown, unknown>>;
}

/**
 * Who else reads the same object. An array holds the label keys of unions. A set belongs to the owner of a
 * flattened model: the model adds its keys, and leaves the check for unknown ones to the owner.
 */
export type Owner = readonly string[] | Set<string> | undefined;

/**
 * Converts one value. It never throws for bad input: it adds to `run.issues`, and then returns undefined.
 * `depth` counts the containers around the value.
 */
export type Convert = (value: any, run: Run, key: Key, depth: number, owner?: Owner) => any;

/** Text to plain values and back, for what native JSON cannot do. */
export interface TextFormat {
  parse(text: string): unknown;
  stringify(json: unknown, indent?: number | string): string;
}

/** The two directions of a type. The codecs handed to a factory may be empty until linking ends. */
export interface Codec {
  read: Convert;
  write: Convert;
  /** Replaces native JSON for every adapter that reaches this codec. */
  text?: TextFormat;
  /** The text of a root value, without `write` and sooner. Undefined if it cannot tell. It never throws. */
  toText?: (value: any, options?: WriteOptions) => string | undefined;
  /** Set by 0.1.0, and safe to ignore: `JSON.stringify` gives the same. */
  concatenate?: (json: any) => string;
  /** Null is a value of the type. */
  nullable?: boolean;
  /** An absent key reads as null or undefined, so `omitNulls` may leave a null out. */
  omissible?: boolean;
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
  /** As on its codec, but known before linking. */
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
