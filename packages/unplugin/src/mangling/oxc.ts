import MagicString, { type SourceMap } from "magic-string";
import { requireReserved, unsafe } from "./refusals.js";
import { matches } from "./renames.js";
import { Survey } from "./survey.js";

export interface OxcMangling {
  include: RegExp;
  exclude?: RegExp;
  reserved?: string[];
  cache?: Record<string, string | false>;
}

interface Output {
  minify?: unknown;
}

export function oxcMangling(output: Output): OxcMangling | undefined {
  return (output.minify as { mangleProps?: OxcMangling } | null | undefined)?.mangleProps;
}

export function withReserved(mangling: OxcMangling, names: Iterable<string>): OxcMangling {
  return { ...mangling, reserved: [...new Set([...(mangling.reserved ?? []), ...names])] };
}

export function checkOxc(mangling: OxcMangling, needed: Iterable<string>, split: boolean): void {
  if (split) {
    throw unsafe(
      "oxc cannot share property names between chunks or with workers, and this build has several",
      "Mangle with terser in place of `output.minify.mangleProps`, or set `output.codeSplitting: false` and use no workers.",
    );
  }
  const { include, exclude, cache } = mangling;
  const reserved = new Set(mangling.reserved);
  const isRenamed = (name: string): boolean =>
    matches(include, name) && !(exclude && matches(exclude, name)) && !reserved.has(name) && cache?.[name] !== false;
  requireReserved(needed, isRenamed, "output.minify.mangleProps.reserved");
}

/** It is too late to reserve lowered fields, so their strings are marked to be renamed with them. */
export function markStringKeys(code: string): { code: string; map: SourceMap } | null {
  const keys = new Survey().add(code);
  if (keys.length === 0) return null;
  const text = new MagicString(code);
  for (const { start } of keys) text.appendLeft(start, "/* @__KEY__ */ ");
  return { code: text.toString(), map: text.generateMap({ hires: "boundary" }) };
}
