// What the generated `fit` functions of unions are made of.
import type { Entries } from "../objects/objects.js";

/** A class beats any shape, and a subclass beats its base. */
export function fitOfInstance(value: unknown, model: Function): number {
  if (!(value instanceof model)) return 0;
  let fit = Number.MAX_SAFE_INTEGER;
  for (let prototype = value; prototype !== model.prototype; prototype = Object.getPrototypeOf(prototype)) fit--;
  return fit;
}

export function isRecord(value: unknown): value is Entries {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function fitOfProperties(...properties: unknown[]): number {
  return 1 + properties.filter((property) => property !== undefined).length;
}

export function fitOfRecord(value: unknown): number {
  return isRecord(value) ? 1 + Object.values(value).filter((entry) => entry !== undefined).length : 0;
}
