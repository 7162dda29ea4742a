import type { Codec } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";

/** `T | null`. As for a property declared so, an absent key is null. */
export function nullableCodec(inner: Codec): Codec {
  return {
    read: (json, run, key, depth, owner) =>
      json === null || (json === undefined && typeof key === "string")
        ? null
        : inner.read(json, run, key, depth, owner),
    write: (value, run, key, depth) => (value === null ? null : inner.write(value, run, key, depth)),
    nullable: true,
    omissible: true,
  };
}

/** `T | undefined`. JSON can leave out a key, but has no undefined for an element or the root. */
export function optionalCodec(inner: Codec, isNullable?: boolean): Codec {
  return {
    read: (json, run, key, depth, owner) => (json === undefined ? undefined : inner.read(json, run, key, depth, owner)),
    write(value, run, key, depth) {
      if (value !== undefined) return inner.write(value, run, key, depth);
      return typeof key === "string" ? undefined : mismatch(run, key, value, "a value that JSON can hold");
    },
    nullable: isNullable,
  };
}

/** Another type's codec, which may still be empty when this is called. */
export function forwardCodec(target: Codec): Codec {
  return {
    read: (json, run, key, depth, owner) => target.read(json, run, key, depth, owner),
    write: (value, run, key, depth) => target.write(value, run, key, depth),
  };
}
