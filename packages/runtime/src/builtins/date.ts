import { describe } from "../errors.js";
import type { Codec, Key, Run } from "../protocol.js";
import { mismatch, report } from "../report.js";

// RFC 3339 and its usual variations. The signed year is what `toISOString` writes outside the years 0 to 9999.
const DATE_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

// The usual spelling, with a day that its month surely has. Every engine's own parser agrees on these.
const PLAIN_UTC =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30))T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

/** A Date as RFC 3339 text, written in UTC. */
export function dateCodec(): Codec {
  return { read: readDate, write: (value, run, key) => checkDate(value, run, key)?.toISOString() };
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
  const date = PLAIN_UTC.test(value) ? new Date(value) : parseDate(value);
  return typeof date === "string" ? report(run, key, "format", `${describe(value)} ${date}`) : date;
}

/** The date, or what is wrong with the text. */
function parseDate(text: string): Date | string {
  const parts = DATE_TIME.exec(text);
  if (!parts) {
    return /^\d\d?[/.-]\d\d?[/.-]\d\d/.test(text)
      ? "is ambiguous in the order of day and month; use YYYY-MM-DD (RFC 3339)"
      : "is not an RFC 3339 date, such as 2024-05-01T10:00:00Z";
  }
  const [, year, month, day, hour, minute = 0, second = 0, fraction = "", zone, sign, zoneHours = 0, zoneMinutes = 0] =
    parts;
  if (hour && !zone) return "has no time zone; add Z or an offset such as +02:00";
  if (+second === 60) return "is a leap second, which a Date cannot hold";

  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(+year!, +month! - 1, +day!);
  const exists = date.getUTCMonth() === +month! - 1 && +(hour ?? 0) < 24 && +minute < 60 && +second < 60;
  const offset = (+zoneHours * 60 + +zoneMinutes) * (sign === "-" ? -1 : 1);
  const time = date.setUTCHours(+(hour ?? 0), +minute - offset, +second, +fraction.slice(0, 3).padEnd(3, "0"));
  return exists && !Number.isNaN(time) ? date : "is a date or time that does not exist";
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
