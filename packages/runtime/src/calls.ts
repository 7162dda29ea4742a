// The plugin replaces each call of these with code for its type arguments.
import type {
  AdapterDefinition,
  EnumAdapter,
  EnumAdapterOptions,
  JsonAdapter,
  JsonSchemaOptions,
  Registry,
  SchemaAdapter,
  TypeRef,
} from "./contract/public-types.js";
import { notProcessed } from "./unprocessed.js";

/** The adapter of any type. It needs no registry, and ships only what it reaches. */
export function typeAdapter<T>(registry?: Registry): JsonAdapter<T>;
export function typeAdapter(): never {
  notProcessed("typeAdapter<T>()");
}

/** A type as a value, for `registry.adapter` and for factories. */
export function typeRef<T>(): TypeRef<T> {
  notProcessed("typeRef<T>()");
}

/** A custom adapter that reads and writes `T` as `Wire`. */
export function defineAdapter<T, Wire = unknown>(definition: AdapterDefinition<T, Wire>): JsonAdapter<T>;
export function defineAdapter(): never {
  notProcessed("defineAdapter<T>()");
}

/** The adapter of an enum, with its own fallback. In a registry or a `using`, it beats the enum's annotation. */
export function enumAdapter<E>(options?: EnumAdapterOptions<E>): EnumAdapter<E>;
export function enumAdapter(): never {
  notProcessed("enumAdapter<E>()");
}

/** The JSON Schema of what the type's adapter reads. Default target: draft 2020-12. */
export function jsonSchema<_T>(options?: JsonSchemaOptions): Record<string, unknown>;
export function jsonSchema(): never {
  notProcessed("jsonSchema<T>()");
}

/** `typeAdapter`, plus Standard JSON Schema under `"~standard".jsonSchema`. */
export function schemaAdapter<T>(registry?: Registry): SchemaAdapter<T>;
export function schemaAdapter(): never {
  notProcessed("schemaAdapter<T>()");
}
