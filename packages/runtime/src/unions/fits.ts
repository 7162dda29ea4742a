// What the generated `fit` functions of unions are made of.
import { isRecord } from "../objects/objects.js";

/** A class beats any shape, and a subclass beats its base. */
export function fitOfInstance(value: unknown, model: Function): number {
  if (!(value instanceof model)) return isForeignInstance(value, model) ? 1 : 0;
  let fit = Number.MAX_SAFE_INTEGER;
  for (let prototype = value; prototype !== model.prototype; prototype = Object.getPrototypeOf(prototype)) fit--;
  return fit;
}

/** A built-in's tag also finds the values of another realm, and MobX's collections. */
function isForeignInstance(value: unknown, model: Function): boolean {
  const isBuiltIn = [Map, Set, Date, Uint8Array, globalThis.URL].includes(model as never);
  return isBuiltIn && Object.prototype.toString.call(value) === `[object ${model.name}]`;
}

export function fitOfProperties(...properties: unknown[]): number {
  return 1 + properties.filter((property) => property !== undefined).length;
}

export function fitOfRecord(value: unknown): number {
  return isRecord(value) ? 1 + Object.values(value).filter((entry) => entry !== undefined).length : 0;
}
