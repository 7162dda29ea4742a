import { createHash } from "node:crypto";
import type { Namer } from "./analysis/new-names.js";
import type { Survey } from "./survey.js";

/** One build's chunks, as a minifier must treat them. */
export interface Bundle {
  survey: Survey;
  reserved: ReadonlySet<string>;
  /** The minifier sees this code in several pieces, so the new names must be chosen for it. */
  split: boolean;
  /** Names that an earlier bundle already uses. */
  settled?: ReadonlyMap<string, string>;
  /** Replaces the short names. */
  namer?: Namer;
}

/** The changes to a minifier's options for one bundle. */
export interface Patch {
  values: object;
  renames: ReadonlyMap<string, string>;
}

/** What a minifier's own options ask of the renaming of safe names. */
export interface Wishes {
  /** Whether the name is not ours to rename: the user has reserved it, or their pattern takes it. */
  spares(name: string): boolean;
  /** Makes what chooses the new names of one bundle. */
  namer?(): Namer;
}

/** A minifier that reads its options only once the chunks exist. */
export interface LateMinifier {
  /** The object that it reads. */
  target: object;
  /** True if it would rename every name. The plugin then renames the safe ones in its place. */
  isIndiscriminate: boolean;
  wishes: Wishes;
  plan(bundle: Bundle): Patch;
}

// A capital and then lower case cannot clash with a built-in property. E and Q are left out for `Math.E` and `filter.Q`.
const FIRST = "ABCDFGHIJKLMNOPRSTUVWXYZ";
const REST = "etnriaoscludfhpmgvbywxkjqz0123456789";

function nthName(index: number): string {
  let name = FIRST[index % FIRST.length]!;
  for (let rest = Math.floor(index / FIRST.length); rest > 0; rest = Math.floor((rest - 1) / REST.length)) {
    name += REST[(rest - 1) % REST.length];
  }
  return name;
}

export function counting(nth: (index: number) => string = nthName): Namer {
  let next = 0;
  return () => nth(next++);
}

/** For bundles that are minified in no fixed order: a name depends on its property alone. */
export const hashing: Namer = (property, attempt) =>
  nthName(createHash("sha256").update(`${attempt}:${property}`).digest().readUInt32BE() % 40_000_000);

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** Unlike `test`, this ignores the state of a global pattern. */
export function matches(pattern: RegExp | string, name: string): boolean {
  return name.search(pattern) >= 0;
}

/** Gives every property that `renamable` accepts one new name for all chunks. The most used get the shortest. */
export function chooseRenames(
  bundle: Bundle,
  renamable: (name: string) => boolean,
  usersCache: ReadonlyMap<string, string>,
  namer: Namer = bundle.namer ?? counting(),
): Map<string, string> {
  const { uses } = bundle.survey;
  const isRenamed = (name: string): boolean => !bundle.reserved.has(name) && renamable(name);
  const clashes = (name: string): boolean => uses.has(name) && !isRenamed(name);
  const renames = new Map(
    [...usersCache, ...(bundle.settled ?? [])].filter(([from, to]) => !bundle.reserved.has(from) && !clashes(to)),
  );
  const taken = new Set([...uses.keys(), ...bundle.reserved, ...renames.values()]);
  const open = [...uses].filter(([name]) => isRenamed(name) && !renames.has(name));
  for (const [property] of open.sort(([a, usesOfA], [b, usesOfB]) => usesOfB - usesOfA || (a < b ? -1 : 1))) {
    let name = namer(property, 0);
    for (let attempt = 1; taken.has(name); attempt++) name = namer(property, attempt);
    taken.add(name);
    renames.set(property, name);
  }
  return renames;
}
