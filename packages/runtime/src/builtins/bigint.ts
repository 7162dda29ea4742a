import { describe } from "../contract/errors.js";
import type { Codec, Key, Run } from "../contract/protocol.js";
import { mismatch, report } from "../issues/report.js";
import { exactText } from "../text/exact.js";
import { MAX_DIGITS } from "../text/long-integers.js";

/** A bigint as a JSON number. */
export function bigintCodec(): Codec {
  return { read: readBigint, write: checkBigint, text: exactText };
}

/** A bigint as a string of digits. It reads numbers too, so it needs the exact parser as well. */
export function bigintStringCodec(): Codec {
  return { read: readBigint, write: (value, run, key) => checkBigint(value, run, key)?.toString(), text: exactText };
}

function readBigint(value: unknown, run: Run, key: Key): bigint | undefined {
  if (typeof value === "string") {
    if (!/^-?\d+$/.test(value)) return mismatch(run, key, value, "an integer", "format");
    // Beside `string` in a union, "007" must keep its zeros.
    if (run.ledger && /^(0.|-0)/.test(value)) run.ledger.push(1);
    return value.length > MAX_DIGITS + (value[0] === "-" ? 1 : 0) ? tooLong(run, key) : BigInt(value);
  }
  if (typeof value === "bigint") return checkBigint(value, run, key);
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (value === Infinity || value === -Infinity) return tooLong(run, key);
  if (!Number.isInteger(value)) return mismatch(run, key, value, "an integer");
  return report(
    run,
    key,
    "range",
    `${describe(value)} has a fraction or may have been rounded; pass the text to fromJson or parseJson`,
  );
}

let bound: bigint | undefined;

function checkBigint(value: unknown, run: Run, key: Key): bigint | undefined {
  if (typeof value !== "bigint") return mismatch(run, key, value, "a bigint");
  bound ??= BigInt("9".repeat(MAX_DIGITS));
  return (value < 0 ? -value : value) > bound ? tooLong(run, key) : value;
}

function tooLong(run: Run, key: Key): undefined {
  return report(run, key, "limit", `an integer of more than ${MAX_DIGITS} digits`);
}
