import type { Constant } from "../basics/literals.js";

/** What an option takes. */
export interface Rule {
  /** The build must know the value of a `constant`. The other forms may be the user's code, which runs later. */
  form: "constant" | "default" | "pattern" | "function" | "adapter";
  /** For messages. */
  expected: string;
  accepts?(value: Constant): boolean;
  choices?: readonly string[];
  /** It may be given several times, and all of them hold. */
  stacks?: boolean;
}

export function constantRule(expected: string, accepts: (value: Constant) => boolean): Rule {
  return { form: "constant", expected, accepts };
}

export function choiceRule(choices: readonly string[]): Rule {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return { ...constantRule(expected, (value) => choices.includes(value as string)), choices };
}
