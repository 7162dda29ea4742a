import { describe } from "../contract/errors.js";
import type { Codec, Convert, Key, Run } from "../contract/protocol.js";
import { mismatch, report } from "../issues/report.js";
import { exactText } from "../text/exact.js";
import { MAX_DIGITS } from "../text/long-integers.js";

/** A bigint as a JSON number. */
export function bigintCodec(): Codec {
  return { read: readerFor(false), write: checkBigint, text: exactText };
}

/** A bigint as a string of digits. It reads numbers too, so it needs the exact parser as well. */
export function bigintStringCodec(): Codec {
  return {
    read: readerFor(true),
    write: (value, run, key) => checkBigint(value, run, key)?.toString(),
    text: exactText,
  };
}

/** In a union, it gives way on what it would write back differently: the other kind of JSON, or "007". */
function readerFor(isString: boolean): Convert {
  return (json, run, key) => {
    if (run.ledger && (typeof json === "string" ? !isString || /^(0.|-0)/.test(json) : isString)) run.ledger.push(1);
    return readBigint(json, run, key);
  };
}

function readBigint(value: unknown, run: Run, key: Key): bigint | undefined {
  if (typeof value === "string") {
    if (!/^-?\d+$/.test(value)) return mismatch(run, key, value, "an integer", "format");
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
