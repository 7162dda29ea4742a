// The one limit on the work that a type or a constant may cause. TypeScript's types can recurse for ever.

const MAX_DEPTH = 300;
const MAX_STEPS = 2_000_000;
/** How deeply type arguments may nest, and how many base classes a class may have. */
export const MAX_SIZE = 100;
/** How many members, elements or characters an operator may multiply a type out to. */
export const MAX_WIDTH = 10_000;

/** Source can nest more deeply than any walk of it can recurse. Engines word that error differently. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

const SPENT = new Error("The budget is spent");

export class Budget {
  #depth = 0;
  #steps = 0;

  /**
   * Runs one step of a recursion. When the budget runs out, all open steps are given up, so that no half-made result is
   * cached, and the outermost one answers with `whenSpent`.
   */
  spend<T>(step: () => T, whenSpent: () => T): T {
    const isOutermost = this.#depth === 0;
    this.#steps = isOutermost ? 0 : this.#steps + 1;
    if (this.#depth >= MAX_DEPTH || this.#steps > MAX_STEPS) throw SPENT;
    this.#depth++;
    try {
      return step();
    } catch (error) {
      if (error !== SPENT || !isOutermost) throw error;
    } finally {
      this.#depth--;
    }
    return whenSpent();
  }
}
