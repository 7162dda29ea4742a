import { describe } from "../contract/errors.js";
import type { JsonAdapter } from "../contract/public-types.js";

export function checkAdapter(adapter: JsonAdapter<unknown>): void {
  if (typeof adapter?.fromJsonValue === "function") return;
  const given = typeof adapter === "function" ? "a class or a function" : describe(adapter);
  throw new TypeError(`modelwire: a stream needs an adapter, such as typeAdapter<T>(), but got ${given}`);
}
