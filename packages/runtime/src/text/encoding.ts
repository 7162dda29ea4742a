import type { JsonSyntaxError } from "../errors.js";
import { syntaxErrorAfter } from "./locate.js";

/** The bytes in a code unit, and their order. */
export type Encoding = [width: 1 | 2 | 4, bigEndian: boolean];

/** JSON starts with ASCII and holds no NUL, so a mark or the zeros in the first four bytes tell the encoding. */
export function encodingOf([first, second, third, fourth]: Uint8Array): Encoding {
  const bigEndian = first === 0 || first === 0xfe;
  if (bigEndian) return [second === 0 ? 4 : 2, bigEndian];
  return [second === 0 || first === 0xff ? (third === 0 && fourth === 0 ? 4 : 2) : 1, bigEndian];
}

/** Decodes up to the first byte that is invalid or starts an incomplete character, and gives that byte's offset. */
export function decodePrefix(bytes: Uint8Array, [width, bigEndian]: Encoding): [text: string, offset: number] {
  let text = "";
  let offset = 0;
  if (width === 1) {
    text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    if (!text.includes("\ufffd")) return [text, bytes.length];
    // A U+FFFD that the file really holds encodes to the same bytes again.
    const again = new TextEncoder().encode(text);
    while (offset < again.length && again[offset] === bytes[offset]) offset++;
    while (again[offset]! >> 6 === 2) offset--;
    return offset < again.length ? decodePrefix(bytes.subarray(0, offset), [width, bigEndian]) : [text, offset];
  }

  // TextDecoder knows no UTF-32. A lone surrogate is kept, as it is in a string.
  const codes: number[] = [];
  for (; offset + width <= bytes.length; offset += width) {
    let code = 0;
    for (let i = 0; i < width; i++) code = code * 256 + bytes[offset + (bigEndian ? i : width - 1 - i)]!;
    if (code > 0x10ffff) break;
    if (codes.push(code) > 9999) text += String.fromCodePoint(...codes.splice(0));
  }
  return [text + String.fromCodePoint(...codes), offset];
}

/** `rest` holds the bytes from `offset` on, which `decodePrefix` left. */
export function encodingError(before: string, [width]: Encoding, offset: number, rest: Uint8Array): JsonSyntaxError {
  // An incomplete UTF-8 character at the end decodes to a single U+FFFD.
  const cutOff = (width === 1 ? new TextDecoder().decode(rest).length - 1 : rest.length) < width;
  const cause = cutOff ? "cut off" : `${width === 1 ? "Windows-1252" : "binary"}? save it as UTF-8`;
  return syntaxErrorAfter(before, `invalid UTF-${width * 8} at byte offset ${offset} (${cause})`);
}
