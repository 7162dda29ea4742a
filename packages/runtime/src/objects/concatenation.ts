// What generated code needs to write a small object of primitives by concatenation.

/** Up to this length, a loop finds that nothing needs escaping sooner than `JSON.stringify` does. */
const SHORT = 64;

/** Whether the value is an object, and the call has no options, which could change its text. */
export function canConcatenate(value: unknown, options: unknown): boolean {
  return !options && typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A string as it stands between the quotes of JSON. */
export function escaped(text: string): string {
  let needsNoEscape = text.length <= SHORT;
  for (let at = 0; needsNoEscape && at < text.length; at++) {
    const code = text.charCodeAt(at);
    // Controls, the quote, the backslash, and from the surrogates up.
    needsNoEscape = code >= 0x20 && code !== 0x22 && code !== 0x5c && code < 0xd800;
  }
  return needsNoEscape ? text : JSON.stringify(text).slice(1, -1);
}
