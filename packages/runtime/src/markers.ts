// Plain aliases to TypeScript, wire formats to the plugin.
import type { JsonAdapter } from "./contract/public-types.js";

/** A safe integer. */
export type Int = number;
/** An integer from -128 to 127. */
export type Int8 = number;
/** An integer from -32,768 to 32,767. */
export type Int16 = number;
/** An integer from -2³¹ to 2³¹ - 1. */
export type Int32 = number;
/** An integer from 0 to 255. */
export type Uint8 = number;
/** An integer from 0 to 65,535. */
export type Uint16 = number;
/** An integer from 0 to 2³² - 1. */
export type Uint32 = number;
/** A string of one code point. */
export type Char = string;
/** A bigint that is written as a string of digits. */
export type BigIntString = bigint;
/** A date that is written as milliseconds since 1970. */
export type EpochMillis = Date;
/** A date that is written as seconds since 1970. */
export type EpochSeconds = Date;
/** `T`, read and written by a custom adapter: `Using<number, typeof hexColor>`. */
export type Using<T, _Adapter extends JsonAdapter<T>> = T;
/** `T`, whose adapter a registry supplies at run time. */
export type Provided<T> = T;
