// Before Node 25, concatenation writes a small object of primitives faster than `JSON.stringify` does.
import type { Entries } from "./objects.js";
import type { Codec, Linker, Type } from "./protocol.js";

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** The text before a value, and with it where that saves a step. */
type Pieces = readonly [key: string, bare: string, quoted: string, ifTrue: string, ifFalse: string, ifNull: string];

/** For a model whose properties are all strings, numbers, booleans and nulls. */
export function flatOf(create: Type["create"]): Type["create"] {
  // V8 got this method and its faster stringifier at about the same time.
  if (Object.hasOwn(Uint8Array, "fromBase64")) return create;
  return function (this: Linker, ...needs): Codec {
    return { ...create.apply(this, needs), concatenate: concatenator() };
  };
}

function concatenator(): (json: Entries) => string {
  const known = new Map<string, Pieces>();
  const byPlace: Pieces[] = [];
  const piecesOf = (key: string, place: number): Pieces => {
    const bare = `${place ? "," : "{"}${JSON.stringify(key)}:`;
    const texts = ["", '"', true, false, null].map((ending) => [bare, `${ending}`].join(""));
    return [key, ...texts] as unknown as Pieces;
  };
  return (json) => {
    let text = "";
    let place = 0;
    for (const key in json) {
      if (!Object.prototype.hasOwnProperty.call(json, key)) continue;
      let pieces = byPlace[place];
      if (pieces?.[0] !== key) {
        const name = `${place && 1}${key}`;
        pieces = byPlace[place] = known.get(name) ?? known.set(name, piecesOf(key, place)).get(name)!;
      }
      place++;
      const value: unknown = json[key];
      if (typeof value === "number") text += pieces[1] + value;
      else if (typeof value !== "string") text += pieces[value ? 3 : value === false ? 4 : 5];
      else text += NEEDS_ESCAPE.test(value) ? pieces[1] + JSON.stringify(value) : `${pieces[2]}${value}"`;
    }
    return text ? `${text}}` : "{}";
  };
}
