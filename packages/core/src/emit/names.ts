const RESERVED = new Set(
  (
    "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally " +
    "for function if implements import in instanceof interface let new null package private protected public return static super " +
    "switch this throw true try typeof undefined var void while with yield Infinity NaN BigInt Number Object Array Math"
  ).split(" "),
);

// Nearly all names are ASCII, which is much quicker to match.
const PLAIN_NAME = /^[A-Za-z$_][\w$]*$/;
const PLAIN_WORDS = /^[\w$ ]*$/;

/** Gives out readable names that collide with nothing in their scope, nor shadow what it uses. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();
  /** What the scopes inside have taken, and may still be writing code for. */
  readonly #inner = new Set<string>();

  /** @param isForeign Names that this scope must not declare, though an inner one may shadow them. */
  constructor(
    private readonly isForeign: (name: string) => boolean = () => false,
    private readonly parent?: Names,
  ) {}

  child(): Names {
    return new Names(undefined, this);
  }

  /** Keeps a name free in this scope and in those inside it. */
  reserve(name: string): void {
    this.#taken.add(name);
  }

  /** `words` become one camel-case name. */
  take(...words: string[]): string {
    const base = spell(words.join(" "));
    let count = this.#counts.get(base) ?? 1;
    let name = count === 1 ? base : `${base}${count}`;
    while (RESERVED.has(name) || this.#inner.has(name) || this.isForeign(name) || this.#isTaken(name))
      name = `${base}${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    for (let outer = this.parent; outer; outer = outer.parent) outer.#inner.add(name);
    return name;
  }

  #isTaken(name: string): boolean {
    return this.#taken.has(name) || (!!this.parent && this.parent.#isTaken(name));
  }
}

function spell(words: string): string {
  if (PLAIN_NAME.test(words)) return words;
  let joined = "";
  for (const part of words.split(PLAIN_WORDS.test(words) ? " " : /[^\p{ID_Continue}$]+/u))
    joined += joined && part ? part[0]!.toUpperCase() + part.slice(1) : part;
  return /^[\p{ID_Start}$_]/u.test(joined) ? joined : `_${joined}`;
}

export function lowerFirst(name: string): string {
  if (/^[a-z]/.test(name)) return name;
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+$|^./u, (head) => head.toLowerCase());
}
