import type { JsonError, JsonIssue } from "./errors.js";

/** Any JSON. As a property's type, it is passed through. */
export type JsonValue = null | boolean | number | bigint | string | JsonValue[] | { [key: string]: JsonValue };

/** Options of one read. They beat the model's. */
export interface ReadOptions {
  /** Whether a key that no property claims is an issue. */
  unknownKeys?: "ignore" | "error";
  /** Stop at the first issue. */
  failFast?: boolean;
  /** Accept "12" for a number, 12 for a string, and "true"/"false" in any case for a boolean. */
  coerce?: boolean;
  /** Past this many issues, reading stops with a `limit` issue. Default 100. */
  maxIssues?: number;
  /** The deepest nesting of objects and arrays. Default 1000. */
  maxDepth?: number;
  /** The longest input, in characters or bytes. Default 256 Mi. */
  maxSize?: number;
  /** For `fromJsonValue`: the result may hold the argument's own arrays and records, where they need no conversion. */
  shareInput?: boolean;
}

/** Options of one write. They beat the model's. */
export interface WriteOptions {
  /** As the third argument of `JSON.stringify`. */
  indent?: number | string;
  /** Leave null properties out, unless they have a default, are `required`, or are optional through `Partial`. */
  omitNulls?: boolean;
  /** For `toJsonValue`: the result may hold the value's own arrays, where they need no conversion. */
  shareInput?: boolean;
  /** The deepest nesting of objects and arrays. Default 1000. */
  maxDepth?: number;
}

/** The value, or the error that the throwing method would have thrown. */
export type JsonResult<T> = { ok: true; value: T } | { ok: false; error: JsonError };

/** Reads and writes one type. */
export interface JsonAdapter<T> {
  /** The type that this adapter serves. */
  readonly type: TypeRef<T>;
  /** Reads JSON text or bytes. Throws a `JsonError`. */
  fromJson(json: string | Uint8Array, options?: ReadOptions): T;
  /** Reads what `JSON.parse` or `parseJson` gave, and leaves it unchanged. Throws a `JsonError`. */
  fromJsonValue(json: unknown, options?: ReadOptions): T;
  /** `fromJson`, returning the error instead of throwing it. */
  tryFromJson(json: string | Uint8Array, options?: ReadOptions): JsonResult<T>;
  /** `fromJsonValue`, returning the error instead of throwing it. */
  tryFromJsonValue(json: unknown, options?: ReadOptions): JsonResult<T>;
  /** Writes JSON text. Throws a `JsonError`. */
  toJson(value: T, options?: WriteOptions): string;
  /** Writes plain objects and arrays. Throws a `JsonError`. */
  toJsonValue(value: T, options?: WriteOptions): JsonValue;
  /** Standard Schema v1. */
  readonly "~standard": {
    /** The version of the standard. */
    readonly version: 1;
    /** Always "modelwire". */
    readonly vendor: string;
    /** Never set: it only carries the types. */
    readonly types?: {
      /** Any JSON value. */
      readonly input: unknown;
      /** What `validate` gives. */
      readonly output: T;
    };
    /** `tryFromJsonValue`, in the shape that the standard asks for. */
    readonly validate: (
      json: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly JsonIssue[] };
  };
}

/** A type as a value. */
export interface TypeRef<T = unknown> {
  /** The class behind the type (`Page`, `Array`, `Date`, `String`), if it has one. */
  readonly rawType: Function | undefined;
  /** `[User]` for `Page<User>` or `User[]`. */
  readonly typeArguments: readonly TypeRef[];
  /** Whether both are the same type, wherever each was written. */
  equals(other: TypeRef): boolean;
  /** For debugging, as on adapters. */
  toString(): string;
  /** Never set: it only carries `T`. */
  readonly "~type"?: T;
}

/** What a custom adapter's `decode` and `encode` can call on. */
export interface AdapterContext<T> {
  /** The adapter that would have served had this one not been there. */
  readonly next: JsonAdapter<T>;
  /** The registry in use, or an empty one. */
  readonly registry: Registry;
  /** Reports a `custom` issue at the current path. */
  fail(message: string): never;
}

/** A custom adapter. A direction that is left out goes to `context.next`. */
export interface AdapterDefinition<T, Wire> {
  /** Makes a `T` of a `Wire` that has been checked already. */
  decode?(wire: Wire, context: AdapterContext<T>): T;
  /** Makes the `Wire` that is written for a `T`. */
  encode?(value: T, context: AdapterContext<T>): Wire;
  /** On an exported constant: this is the project's adapter for `T`, with no further wiring. */
  register?: boolean;
}

/** The dialects of JSON Schema. */
export type SchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** What `jsonSchema` takes. */
export interface JsonSchemaOptions {
  /** Default "draft-2020-12". If it is a literal, the other targets' schemas stay out of the bundle. */
  target?: SchemaTarget;
}

/** Any class, also an abstract one or one with a private constructor. */
export type ModelClass<T = unknown> = Function & {
  /** Carries the type of the instances. */
  prototype: T;
};

/** Serves the types that it knows, and returns undefined for the others. */
export type AdapterFactory = (
  type: TypeRef,
  registry: Registry,
) => JsonAdapter<any> | AdapterDefinition<any, any> | undefined;

/** What `with` and `createRegistry` take. */
export type Extension = JsonAdapter<any> | AdapterFactory | Registry;

/** Finds adapters by class or type. Iterating gives each model with its adapter. */
export interface Registry extends Iterable<[ModelClass, JsonAdapter<unknown>]> {
  /** 16 hex digits, stable for one package name and registry name. */
  readonly id: string;
  /** The number of models. */
  readonly size: number;
  /** The adapter of a class. Throws if there is none. */
  adapter<T>(model: ModelClass<T>): JsonAdapter<T>;
  /** The adapter of any type, with this registry's overrides at every depth. */
  adapter<T>(type: TypeRef<T>): JsonAdapter<T>;
  /** Whether the class is one of the models, or has a custom adapter here. */
  has(model: ModelClass): boolean;
  /** The model's name in the source, whatever the minifier did. */
  nameOf(model: ModelClass): string | undefined;
  /** The model of that name. Throws if two share it. */
  byName(name: string): ModelClass | undefined;
  /** A new registry. Of two extensions for one type, the later wins. */
  with(...extensions: Extension[]): Registry;
}

/** What `enumAdapter` takes. */
export interface EnumAdapterOptions<E> {
  /** The member that unknown values are read as. */
  fallback?: E;
  /** Ignore the enum's own fallback. */
  strict?: boolean;
}

/** The adapter of an enum or a union of literals. */
export type EnumAdapter<E> = JsonAdapter<E> & {
  /** The members, in source order. */
  readonly values: readonly E[];
  /** The member that unknown values are read as, if any. */
  readonly fallback: E | undefined;
};

/** What Standard JSON Schema's `input` and `output` take. */
export interface StandardJsonSchemaOptions {
  /** A `SchemaTarget`. Any other is an error. */
  readonly target: string;
  /** Part of the standard. modelwire has none. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** An adapter that also describes its JSON. */
export type SchemaAdapter<T> = JsonAdapter<T> & {
  /** Standard Schema v1, with Standard JSON Schema. */
  readonly "~standard": {
    /** Standard JSON Schema: `input` is the JSON that is read, `output` the JSON that is written. */
    readonly jsonSchema: Record<"input" | "output", (options: StandardJsonSchemaOptions) => Record<string, unknown>>;
  };
};
