import { wordFinder } from "./words.js";

/** Proposes the `attempt`th name for a property. */
export type Namer = (property: string, attempt: number) => string;

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const DIGITS = "0123456789";
/** The digit sets these names apart from built-in ones and from words. With two million of them, few collide. */
const SHAPE = [LETTERS, DIGITS, LETTERS + DIGITS, LETTERS + DIGITS];

/** Depends on the property alone, so a new field changes no other name. The hash is FNV-1a. */
export const stableName: Namer = (property, attempt) => {
  let hash = 0x811c9dc5;
  for (const character of `${property}:${attempt}`) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193) >>> 0;
  let name = "";
  for (const alphabet of SHAPE) {
    name += alphabet[hash % alphabet.length];
    hash = Math.floor(hash / alphabet.length);
  }
  return name;
};

/** Gives each name a new one that is no word of any of the texts. */
export function newNames(
  names: Iterable<string>,
  texts: readonly string[],
  namer: Namer = stableName,
): Map<string, string> {
  const renames = new Map<string, string>();
  const taken = new Set<string>();
  let open = [...names].sort();
  for (let attempt = 0; open.length > 0; attempt++) {
    const proposals = new Map(open.map((name) => [name, namer(name, attempt)]));
    const finder = wordFinder(proposals.values(), "g");
    for (const text of texts) for (const [word] of text.matchAll(finder)) taken.add(word);
    for (const [name, proposal] of proposals) {
      if (!taken.has(proposal)) renames.set(name, proposal);
      taken.add(proposal);
    }
    open = open.filter((name) => !renames.has(name));
  }
  return renames;
}
