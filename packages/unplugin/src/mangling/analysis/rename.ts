// Renames properties in a chunk.
import MagicString from "magic-string";
import type { BuildPart } from "./evidence.js";
import type { Script, Site } from "./script.js";
import { wordFinder } from "./words.js";

type Reader = (code: string) => Script | undefined;

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** With the chunk's `parts`, its dependencies need not be parsed. */
export function renamingEdits(
  code: string,
  renames: ReadonlyMap<string, string>,
  read: Reader,
  parts: readonly BuildPart[] = [],
): Edit[] {
  const finder = wordFinder(renames.keys(), "g");
  const hits = Array.from(code.matchAll(finder), ({ index }) => index);
  if (hits.length === 0) return [];
  const sites = sitesOfParts(code, parts, finder, hits, read) ?? read(code)?.sites;
  if (!sites)
    throw new Error("modelwire: a chunk could not be parsed as JavaScript, so its properties cannot be renamed.");
  return sites.flatMap(({ name, start, end, isShorthand }) => {
    const renamed = renames.get(name);
    return renamed === undefined ? [] : [{ start, end, text: isShorthand ? `${renamed}: ${name}` : renamed }];
  });
}

/** Undefined if there are none. */
export function applyEdits(code: string, edits: readonly Edit[]): MagicString | undefined {
  if (edits.length === 0) return undefined;
  const edited = new MagicString(code);
  for (const { start, end, text } of edits) edited.update(start, end, text);
  return edited;
}

/** Undefined unless the parts are in the chunk as they were, and account for every hit. */
function sitesOfParts(
  code: string,
  parts: readonly BuildPart[],
  finder: RegExp,
  hits: number[],
  read: Reader,
): Site[] | undefined {
  const sites: Site[] = [];
  let open = hits;
  // The large dependencies come last, and as a rule no hit is left for them.
  for (const part of parts.toSorted((a, b) => Number(a.origin === "dependency") - Number(b.origin === "dependency"))) {
    if (open.length === 0) break;
    if (part.code.search(finder) < 0) continue;
    const at = code.indexOf(part.code);
    const others = open.filter((hit) => hit < at || hit >= at + part.code.length);
    // The same text may also occur within another part, or a string.
    if (at < 0 || code.includes(part.code, at + 1) || others.length === open.length) return undefined;
    open = others;
    // A safe name is no property in a dependency.
    const own = part.origin === "dependency" ? [] : (read(part.code)?.sites ?? []);
    for (const site of own) sites.push({ ...site, start: site.start + at, end: site.end + at });
  }
  return open.length === 0 ? sites : undefined;
}
