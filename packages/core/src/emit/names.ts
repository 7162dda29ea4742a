const RESERVED = new Set(
  (
    "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally " +
    "for function if implements import in instanceof interface let new null package private protected public return static super " +
    "switch this throw true try typeof undefined var void while with yield Infinity NaN BigInt Number Object Array Math"
  ).split(" "),
);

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
    const parts = words.flatMap((word) => word.split(/[^\p{ID_Continue}$]+/u)).filter(Boolean);
    const joined = parts.map((part, index) => (index === 0 ? part : part[0]!.toUpperCase() + part.slice(1))).join("");
    const base = /^[\p{ID_Start}$_]/u.test(joined) ? joined : `_${joined}`;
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

export function lowerFirst(name: string): string {
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+$|^./u, (head) => head.toLowerCase());
}
