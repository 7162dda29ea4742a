import { requireReserved, unsafe } from "./refusals.js";
import { matches, type Wishes } from "./renames.js";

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

export function oxcWishes(mangling: OxcMangling | undefined): Wishes | undefined {
  return mangling && { spares: (name) => matches(mangling.include, name) || !!mangling.reserved?.includes(name) };
}
