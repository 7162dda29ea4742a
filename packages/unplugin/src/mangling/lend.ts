import type { Bundle, LateMinifier } from "./renames.js";

const queues = new WeakMap<object, Promise<void>>();
const originals = new WeakMap<object, object>();

/** The options as the user wrote them, also while they are changed for a bundle. */
export function usersOwn<T extends object>(target: T): T {
  return (originals.get(target) ?? target) as T;
}

export interface Loan {
  renames: ReadonlyMap<string, string>;
  /** Puts the user's own options back. */
  end(): void;
}

/**
 * Changes a minifier's options for the length of one bundle. Outputs and compilers may share one options object and
 * run at the same time, so they take turns, and each starts from what the user wrote.
 */
export async function lend({ target, plan }: LateMinifier, bundle: Bundle): Promise<Loan> {
  const previous = queues.get(target);
  let release!: () => void;
  queues.set(target, new Promise((resolve) => (release = resolve)));
  await previous;
  try {
    const { values, renames } = plan(bundle);
    const original = { ...target };
    originals.set(target, original);
    Object.assign(target, values);
    return {
      renames,
      end() {
        for (const key of Object.keys(values)) {
          if (key in original) Reflect.set(target, key, Reflect.get(original, key));
          else Reflect.deleteProperty(target, key);
        }
        originals.delete(target);
        release();
      },
    };
  } catch (error) {
    release();
    throw error;
  }
}
