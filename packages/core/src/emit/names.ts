import { wordSet } from "../basics/engine.js";

const RESERVED = wordSet(`
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield Infinity NaN BigInt Number Object
  Array Math
`);

// Nearly all names are ASCII, which is much quicker to match.
const PLAIN_WORD = /^[\w$]*$/;
const PLAIN_WORDS = /^[\w$ ]*$/;

/** Gives out readable names that collide with nothing in their scope, nor shadow what it uses. */
export class Names {
  readonly #taken = new Set<string>();
  /** The last number that was put after a name to set it apart. */
  #counts: Map<string, number> | undefined;
  /** What the scopes inside have taken, and may still be writing code for. */
  #inner: Set<string> | undefined;

  /** @param isForeign Names that this scope must not declare, though an inner one may shadow them. */
  constructor(
    private readonly isForeign?: (name: string) => boolean,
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
    let base = "";
    for (const word of words) base = withWords(base, word);
    if (!startsName(base)) base = `_${base}`;
    let name = base;
    if (!this.#isFree(name)) {
      let count = this.#counts?.get(base) ?? 1;
      do name = `${base}${++count}`;
      while (!this.#isFree(name));
      (this.#counts ??= new Map()).set(base, count);
    }
    this.#taken.add(name);
    for (let outer = this.parent; outer; outer = outer.parent) (outer.#inner ??= new Set()).add(name);
    return name;
  }

  #isFree(name: string): boolean {
    return !this.#isTaken(name) && !RESERVED.has(name) && !this.#inner?.has(name) && !this.isForeign?.(name);
  }

  #isTaken(name: string): boolean {
    return this.#taken.has(name) || (!!this.parent && this.parent.#isTaken(name));
  }
}

/** Adds the words of a text to a camel-case name. */
function withWords(name: string, text: string): string {
  if (PLAIN_WORD.test(text)) return name ? name + upperFirst(text) : text;
  let joined = name;
  for (const word of text.split(PLAIN_WORDS.test(text) ? " " : /[^\p{ID_Continue}$]+/u))
    joined += joined ? upperFirst(word) : word;
  return joined;
}

function upperFirst(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function startsName(text: string): boolean {
  return /^[A-Za-z$_]/.test(text) || /^\p{ID_Start}/u.test(text);
}

export function lowerFirst(name: string): string {
  if (/^[a-z]/.test(name)) return name;
  if (/^[A-Z][a-z]/.test(name)) return name[0]!.toLowerCase() + name.slice(1);
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+$|^./u, (head) => head.toLowerCase());
}
