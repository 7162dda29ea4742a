import { hash } from "node:crypto";

/** Hex digits that stand for a text, the same on every machine. */
export function digest(text: string, length = 12): string {
  return hash("sha1", text).slice(0, length);
}
