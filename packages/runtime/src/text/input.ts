export function parseInput(
  input: string | Uint8Array,
  maxSize: number | undefined,
  parse: (text: string) => unknown = JSON.parse,
): unknown {
  void maxSize;
  return parse(typeof input === "string" ? input : new TextDecoder().decode(input));
}
