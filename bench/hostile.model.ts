import { parseJson, typeAdapter } from "modelwire";

export { parseJson };
export { readJsonArray } from "modelwire/stream";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Nested = { next?: Nested; a: string } | { next?: Nested; a: number };

interface Short {
  /** @json { maxLength: 10 } */
  text: string;
}

/** @json { unknownKeys: "error" } */
interface Open {
  id: number;
  /** @json { rest: true } */
  others: Map<string, number>;
}

export const anything = typeAdapter<unknown>();
export const exact = typeAdapter<{ id?: bigint; other?: number[] }>();
export const short = typeAdapter<Short>();
export const bytes = typeAdapter<Uint8Array>();
export const bigintSet = typeAdapter<Set<bigint>>();
export const bigintMap = typeAdapter<Map<bigint, 0>>();
export const wide = typeAdapter<Record<`key_${Digit}${Digit}`, number>>();
export const open = typeAdapter<Open>();
export const nested = typeAdapter<Nested[]>();
