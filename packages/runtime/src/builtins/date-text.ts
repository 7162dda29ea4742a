// Dates as RFC 3339 text.

// RFC 3339 and its usual variations. The signed year is what `toISOString` writes outside the years 0 to 9999.
const DATE_TIME =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

// The usual spelling, with a day that its month surely has.
const PLAIN_UTC =
  /^[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30))T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

const DASH = 45;
const POINT = 46;
const COLON = 58;
const T = 84;
const Z = 90;

/** The date, or what is wrong with the text. */
export function parseDate(text: string): Date | string {
  return PLAIN_UTC.test(text) ? plainDate(text) : anyDate(text);
}

/** Takes half the time of the engine's own parser. */
function plainDate(text: string): Date {
  const millis = text.length > 20 ? digitsAt(text, 20, 3) : 0;
  return new Date(
    Date.UTC(
      digitsAt(text, 0, 4),
      digitsAt(text, 5) - 1,
      digitsAt(text, 8),
      digitsAt(text, 11),
      digitsAt(text, 14),
      digitsAt(text, 17),
      millis,
    ),
  );
}

function digitsAt(text: string, start: number, count: number = 2): number {
  let number = 0;
  for (let at = start; at < start + count; at++) number = number * 10 + text.charCodeAt(at) - 48;
  return number;
}

function anyDate(text: string): Date | string {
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

/** What `toISOString` gives, in a quarter of its time. */
export function formatDate(date: Date): string {
  const year = date.getUTCFullYear();
  // A subclass may have a format of its own.
  if (year < 1970 || year > 9999 || date.constructor !== Date) return date.toISOString();
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const time = date.getTime() % 86_400_000;
  const hour = time / 3_600_000;
  // oxfmt-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(time, 600_000, 6), digit(time, 60_000), COLON,
    digit(time, 10_000, 6), digit(time, 1000), POINT,
    digit(time, 100), digit(time, 10), digit(time, 1), Z,
  );
}

/** The character code of the digit that counts these units. */
function digit(number: number, unit: number, base: number = 10): number {
  return 48 + (((number / unit) | 0) % base);
}
