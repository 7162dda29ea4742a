import { describe } from "../contract/errors.js";
import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch, report } from "../issues/report.js";
import { formatDate, parseDate } from "./date-text.js";

/** A Date as RFC 3339 text, written in UTC. */
export function dateCodec(): Codec {
  return { read: readDate, write: writeDate };
}

/** A Date as milliseconds since 1970. */
export function epochMillisCodec(): Codec {
  return epochCodec(1, "milliseconds");
}

/** A Date as seconds since 1970, with a fraction if it has one. */
export function epochSecondsCodec(): Codec {
  return epochCodec(1000, "seconds");
}

function readDate(value: unknown, run: Run, key: Key): Date | undefined {
  if (typeof value !== "string") return mismatch(run, key, value, "a date as a string");
  const date = parseDate(value);
  return typeof date === "string" ? report(run, key, "format", `${describe(value)} ${date}`) : date;
}

function writeDate(value: unknown, run: Run, key: Key): string | undefined {
  const date = checkDate(value, run, key);
  return date && formatDate(date);
}

function epochCodec(millisPerUnit: number, unit: string): Codec {
  return {
    read(value, run, key) {
      const coerced = run.coerce && typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value);
      if (typeof value !== "number" && typeof value !== "bigint" && !coerced) {
        return mismatch(run, key, value, `a number of ${unit} since 1970`);
      }
      // Rounded, since 1.001 * 1000 falls just short of 1001.
      const date = new Date(Math.round(Number(value) * millisPerUnit));
      return Number.isNaN(date.getTime()) ? mismatch(run, key, value, `${unit} that a Date can hold`, "range") : date;
    },
    write(value, run, key) {
      const date = checkDate(value, run, key);
      return date && date.getTime() / millisPerUnit;
    },
  };
}

function checkDate(value: unknown, run: Run, key: Key): Date | undefined {
  // The tag finds the dates of another realm.
  if (!(value instanceof Date) && Object.prototype.toString.call(value) !== "[object Date]") {
    return mismatch(run, key, value, "a Date");
  }
  return Number.isNaN((value as Date).getTime()) ? report(run, key, "range", "an invalid Date") : (value as Date);
}
