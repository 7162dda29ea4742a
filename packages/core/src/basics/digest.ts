import { sha1 } from "@noble/hashes/legacy.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** Hex digits that stand for a text. Prebuilt libraries hold them as type identities, so the hash can never change. */
export function digest(text: string, length = 12): string {
  return bytesToHex(sha1(utf8ToBytes(text))).slice(0, length);
}
