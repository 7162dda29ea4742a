import fc from "fast-check";

const space = fc.constantFrom("", "", "", "", " ", "\n", "\r\n", "\t", "\n  ");
const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."00123456789"), minLength: 1, maxLength, size: "max" });

export const numeral = fc
  .tuple(
    fc.constantFrom("", "-"),
    fc.oneof(digits(3), digits(25)).map((whole) => whole.replace(/^0+(?=\d)/, "")),
    fc.oneof(
      fc.constant(""),
      fc.constant(""),
      digits(20).map((fraction) => `.${fraction}`),
    ),
    fc.oneof(
      fc.constant(""),
      fc.constant(""),
      fc.tuple(fc.constantFrom("e", "E", "e+", "e-"), digits(3)).map((parts) => parts.join("")),
    ),
  )
  .map((parts) => parts.join(""));

// What could mislead a scanner, inside a string.
const stringPiece = fc.constantFrom(
  ..."ab []{},:/*'é€😀\u2028\ufffd\ufeff\u007f",
  ...String.raw`\" \\ \/ \n \t \b \u0000 \ud800 \uDFFF \u0041`.split(" "),
  "9007199254740993",
  "1e25,",
  "bigint:1",
);
const string = fc.array(stringPiece, { maxLength: 6 }).map((pieces) => `"${pieces.join("")}"`);
const key = fc.oneof(string, fc.constantFrom('"a"', '"b"', '"__proto__"', '"constructor"', '"toString"', '"0"'));
const padded = (token) => fc.tuple(space, token, space).map((parts) => parts.join(""));

/** JSON text in every legal spelling, which `JSON.stringify` alone would not give. */
export const { value: validText, array: validArrayText } = fc.letrec((tie) => ({
  value: padded(
    fc.oneof({ maxDepth: 4 }, numeral, string, fc.constantFrom("true", "false", "null"), tie("array"), tie("object")),
  ),
  array: fc.tuple(fc.array(tie("value"), { maxLength: 4 }), space).map(([values, gap]) => `[${values}${gap}]`),
  object: fc
    .tuple(fc.array(fc.tuple(padded(key), tie("value")), { maxLength: 4 }), space)
    .map(([members, gap]) => `{${members.map((member) => member.join(":"))}${gap}}`),
}));

const noise = fc.constantFrom("", ..."[]{},:\"\\/*'0159.eE+-tfnu <x\n\r\0\u001f\u00a0\ufeffé", "null", "//", "\\u");

/** The text after a few edits. It is usually invalid. */
export function mutated(text) {
  const edit = fc.tuple(fc.nat(), fc.nat(2), noise);
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([original, edits]) => {
    const chars = [...original];
    for (const [at, removed, inserted] of edits) chars.splice(at % (chars.length + 1), removed, inserted);
    return chars.join("");
  });
}

export const anyText = fc.oneof(validText, mutated(validText));

export const encodings = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];

export function encode(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const bytes = Buffer.from(Uint32Array.from([...text], (char) => char.codePointAt(0)).buffer);
  return encoding === "utf-32be" ? bytes.swap32() : bytes;
}
