// Compares a value with what was read back of it.
import { isMap, isSet } from "../builtins/collections.js";
import { tableOf, type Memo } from "./attempts.js";

/** In how many places the two differ. Zero for equal values of the same classes. */
export function differenceOf(value: any, copy: any, memo: Memo): number {
  if (value === copy) return 0;
  // JSON has one kind of number, so `number | bigint` cannot keep them apart.
  if (isNumeric(value) && isNumeric(copy) && typeof value !== typeof copy)
    return Number(value) === Number(copy) ? 0 : 1;
  if (typeof value !== "object" || typeof copy !== "object" || !value || !copy) return 1;

  const known = tableOf(memo, differenceOf);
  if (known.get(copy)?.[0] === value) return known.get(copy)[1];
  // Set before the parts are compared, which ends a cycle.
  known.set(copy, [value, 0]);
  let difference = classDifference(value, copy);
  const [parts, copiedParts] = [partsOf(value), partsOf(copy)];
  for (const key of Object.keys(parts)) difference += differenceOf(parts[key], copiedParts[key], memo);
  for (const key of Object.keys(copiedParts)) if (!(key in parts) && copiedParts[key] !== undefined) difference++;
  known.set(copy, [value, difference]);
  return difference;
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

/** A base class is nearer than an unrelated one. */
function classDifference(value: object, copy: object): number {
  const prototype: object | null = Object.getPrototypeOf(copy);
  if (prototype === Object.getPrototypeOf(value)) return 0;
  return prototype?.isPrototypeOf(value) ? 0.5 : 1;
}

function partsOf(value: any): Record<string, unknown> {
  if (isMap(value) || isSet(value)) return [...value] as never;
  // Two byte arrays that come from one text are equal.
  if (ArrayBuffer.isView(value)) return {};
  return value instanceof Date ? ([value.getTime()] as never) : value;
}
