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
  const finder = wordFinder(renames.keys());
  if (!finder.test(code)) return [];
  const sites = sitesOfParts(code, parts, finder, read) ?? read(code)?.sites;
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

/** Undefined unless the parts are in the chunk as they were, and account for every word in question. */
function sitesOfParts(code: string, parts: readonly BuildPart[], finder: RegExp, read: Reader): Site[] | undefined {
  const placed = parts.filter((part) => finder.test(part.code)).map((part) => ({ part, at: code.indexOf(part.code) }));
  const sites: Site[] = [];
  let end = 0;
  for (const { part, at } of placed.sort((a, b) => a.at - b.at)) {
    if (at < end || finder.test(code.slice(end, at))) return undefined;
    end = at + part.code.length;
    // A safe name is no property in a dependency.
    const own = part.origin === "dependency" ? [] : (read(part.code)?.sites ?? []);
    for (const site of own) sites.push({ ...site, start: site.start + at, end: site.end + at });
  }
  return finder.test(code.slice(end)) ? undefined : sites;
}
