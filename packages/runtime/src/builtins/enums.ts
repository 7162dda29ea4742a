import { describe } from "../contract/errors.js";
import type { Codec, Run } from "../contract/protocol.js";
import { mismatch } from "../issues/report.js";
import { coercesTo } from "../checks/primitives.js";

/** A value, then the JSON values that stand for it, of which the first is written. Alone, it stands for itself. */
export type EnumMember = readonly [value: unknown, ...wires: unknown[]];

export interface EnumCodec extends Codec {
  enumTable: readonly EnumMember[];
  fallback: unknown;
}

function isNumeric(json: unknown, run: Run): boolean {
  return typeof json === "bigint" || (!!run.coerce && typeof json === "string" && coercesTo(json, Number(json)));
}

/** Enums and unions of literals. The tables are explicit, since a minifier breaks `Enum[name]`. */
export function enumCodec(members: readonly EnumMember[], fallback?: unknown): EnumCodec {
  const values = new Map<unknown, unknown>();
  const wires = new Map<unknown, unknown>();
  for (const [value, wire = value, ...aliases] of members) {
    for (const spelling of [wire, ...aliases]) values.set(spelling, value);
    if (!wires.has(value)) wires.set(value, wire);
  }
  const kinds = new Set([...values.keys()].map((wire) => (typeof wire === "bigint" ? "number" : typeof wire)));
  const oneOf = (list: Iterable<unknown>): string => `one of ${[...list].map(describe).join(", ")}`;
  return {
    read(json, run, key) {
      const value = values.get(json);
      if (value !== undefined) return value;
      for (const [wire, member] of values) {
        if (
          (run.coerce && coercesTo(json, wire)) ||
          (typeof wire === "bigint" && Number.isSafeInteger(json) && BigInt(json) === wire)
        )
          return member;
      }
      const isRightKind = kinds.has(typeof json) || (kinds.has("number") && isNumeric(json, run));
      if (isRightKind && fallback !== undefined) return fallback;
      return mismatch(run, key, json, oneOf(wires.values()), isRightKind ? "enum" : "type");
    },
    write: (value, run, key) => wires.get(value) ?? mismatch(run, key, value, oneOf(wires.keys()), "enum"),
    enumTable: members,
    fallback,
  };
}
