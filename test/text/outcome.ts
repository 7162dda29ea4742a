import { JsonError } from "modelwire";

/** `{ value }`, or `{ error }` for a JsonError. Any other throw fails the test. */
export function outcomeOf(read) {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof JsonError) return { error };
    throw error;
  }
}

export function errorOf(read) {
  const { error, value } = outcomeOf(read);
  if (!error) throw new Error(`expected a JsonError, got the value ${String(value)}`);
  return error;
}

/** The code and path of each issue. */
export const issuesOf = (read) => errorOf(read).issues.map(({ code, path }) => [code, ...path]);

/** The verdict of `JSON.parse`, after a byte-order mark. */
export function nativeOutcome(text) {
  try {
    return { value: JSON.parse(text.replace(/^\ufeff/, "")) };
  } catch (error) {
    return { error };
  }
}

export function withoutBigints(value) {
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map(withoutBigints);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, withoutBigints(child)]));
}
