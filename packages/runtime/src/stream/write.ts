import type { JsonAdapter, WriteOptions } from "../contract/public-types.js";
import { checkAdapter } from "./check-adapter.js";
import { reroot } from "./reroot.js";

/** What the writers take. They ask for the next value only when their consumer asks for more text. */
export type Values<T> = Iterable<T> | AsyncIterable<T>;

/** Writes a JSON array, one chunk for each element. Joined, the chunks are the text that `toJson` gives for the array. */
export async function* writeJsonArray<T>(
  values: Values<T>,
  adapter: JsonAdapter<T>,
  options?: WriteOptions,
): AsyncIterable<string> {
  checkAdapter(adapter);
  // What the engine puts before an element for this `indent`: nothing, or a line break and one step.
  const gap = JSON.stringify([0], null, options?.indent)
    .slice(1)
    .replace(/0\n?]$/, "");
  let index = 0;
  for await (const value of values) {
    const text = writeElement(adapter, value, options, index);
    yield (index++ ? "," : "[") + gap + (gap ? text.split("\n").join(gap) : text);
  }
  yield !index ? "[]" : gap ? "\n]" : "]";
}

/** Writes JSON Lines, one chunk for each line. `indent` does not apply. */
export async function* writeJsonLines<T>(
  values: Values<T>,
  adapter: JsonAdapter<T>,
  options?: WriteOptions,
): AsyncIterable<string> {
  checkAdapter(adapter);
  const flat = { ...options, indent: undefined };
  let index = 0;
  for await (const value of values) yield `${writeElement(adapter, value, flat, index++)}\n`;
}

function writeElement<T>(adapter: JsonAdapter<T>, value: T, options: WriteOptions | undefined, index: number): string {
  try {
    return adapter.toJson(value, options);
  } catch (error) {
    throw reroot(error, index);
  }
}
