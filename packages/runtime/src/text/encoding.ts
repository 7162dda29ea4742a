/**
 * Decodes up to the first byte that is invalid or starts an incomplete character. Gives that byte's offset, and the
 * number of bytes in a code unit.
 *
 * @param head The first four bytes of the input. JSON starts with ASCII and holds no NUL, so a byte-order mark or
 * the zeros among them tell the encoding.
 */
export const decodePrefix = (bytes: Uint8Array, head: Uint8Array): [text: string, offset: number, width: number] => {
  const bigEndian = !head[0] || head[0] === 0xfe;
  const isWide = bigEndian || head[0] === 0xff || head[1] === 0;
  const width = isWide ? ((bigEndian ? head[1] : head[2]! + head[3]!) === 0 ? 4 : 2) : 1;
  let text = "";
  let offset = 0;

  if (isWide) {
    // TextDecoder knows no UTF-32. A lone surrogate is kept, as it is in a string.
    const codes: number[] = [];
    for (; offset + width <= bytes.length; offset += width) {
      let code = 0;
      for (let i = 0; i < width; i++) code = code * 256 + bytes[offset + (bigEndian ? i : width - 1 - i)]!;
      if (code > 0x10ffff) break;
      if (codes.push(code) > 1000) text += String.fromCodePoint(...codes.splice(0));
    }
    return [text + String.fromCodePoint(...codes), offset, width];
  }

  text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  // A U+FFFD that the file really holds encodes to the same bytes again. One that the decoder put in does not.
  offset = text.includes("\ufffd") ? new TextEncoder().encode(text).findIndex((byte, i) => byte !== bytes[i]) : -1;
  // Bad bytes may start like the encoding of U+FFFD, so `offset` can lie inside them. Decoding again drops the rest.
  return offset < 0
    ? [text, bytes.length, width]
    : decodePrefix(bytes.slice(0, offset).slice(0, bytes.length - 1), head);
};

export const invalidBytes = (width: number, offset: number, cutOff: boolean): string =>
  `invalid UTF-${width * 8} at byte offset ${offset} (${cutOff ? "cut off" : "Windows-1252? use UTF-8"})`;
