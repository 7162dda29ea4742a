import type { BuiltinName } from "./model.js";

type Range = readonly [minimum: number, maximum: number];

/** What each integer marker allows, both ends included. */
export const INTEGER_RANGES = {
  int: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int8: [-(2 ** 7), 2 ** 7 - 1],
  int16: [-(2 ** 15), 2 ** 15 - 1],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint8: [0, 2 ** 8 - 1],
  uint16: [0, 2 ** 16 - 1],
  uint32: [0, 2 ** 32 - 1],
} as const satisfies Partial<Record<BuiltinName, Range>>;

export type IntegerName = keyof typeof INTEGER_RANGES;

export function isIntegerName(name: BuiltinName): name is IntegerName {
  return name in INTEGER_RANGES;
}
