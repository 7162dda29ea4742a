import fc from "fast-check";
import { expect, test } from "vitest";
import { portablePattern } from "../../packages/core/dist/emit/schema/patterns.js";

const PATTERNS = String.raw`
  /^[a-c]+$/i  /^[^a-c]é$/i  /^[\w-.]+\@\_$/  /^a.b$/s  /^b$/m  /b/y  /a|B{2}/gi  /^(?<x>a|b)(?!c)\b/i  /{a}]/
  /^[a-]$/i  /^[-a]$/i  /^[\w-]+$/i  /^\p{Lu}😀?$/u  /^(a)\1$/  /^[^]$/  /^\x61\-\u0062$/i  /^[\-a]+$/u  /^[+--a]$/
`
  .trim()
  .split(/\s+/);

test.each(PATTERNS)("%s matches the same strings with its flags written into it", (literal) => {
  const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(literal);
  const portable = new RegExp(portablePattern(source, flags), "u");
  const original = new RegExp(source, flags);
  const text = fc.string({ unit: fc.constantFrom(..."aabbABcCdéÉ-.@_\n{}],"), maxLength: 4 });
  fc.assert(
    fc.property(text, (value) => portable.test(value) === value.search(original) >= 0),
    { seed: 7, numRuns: 1500, examples: [["a.@_"], ["a\nb"], ["{a}]"], ["A-B"], ["dÉ"]] },
  );
});

test("a pattern that needs no change is left as it was written", () => {
  for (const source of [String.raw`^\d{3}-[A-Z_-]+\.x$`, String.raw`^[^@\s]+@[^@\s]+$`, String.raw`^a\/(b|c)?$`])
    expect(portablePattern(source)).toBe(source);
  expect(portablePattern("^[a-z]+x$", "i")).toBe("^[a-zA-Z]+[xX]$");
});

test("a pattern that cannot do without its flags is left out", () => {
  expect(portablePattern(String.raw`(a)\1`, "i")).toBeUndefined();
  expect(portablePattern("[[a-z]--[aeiou]]", "v")).toBeUndefined();
});
