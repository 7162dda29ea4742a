// Before Node 25, concatenation writes a small object of primitives faster than `JSON.stringify` does.
import type { Entries } from "./objects.js";
import type { Codec, Linker, Type } from "./protocol.js";

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

/** The text between two values, with as much of the second as its kind tells. Each piece less is a step less. */
type Joints = readonly [toNumber: string, toString: string, toTrue: string, toFalse: string, toNull: string];

/** A key, and its joints after each thing that may come before it. */
type Slot = readonly [key: string, afterNothing: Joints, afterString: Joints, afterOther: Joints];

/** For a model whose properties are all strings, numbers, booleans and nulls. */
export function flatOf(create: Type["create"]): Type["create"] {
  // V8 got this method and its faster stringifier at about the same time.
  if (Object.hasOwn(Uint8Array, "fromBase64")) return create;
  return function (this: Linker, ...needs): Codec {
    return { ...create.apply(this, needs), concatenate: concatenator() };
  };
}

function concatenator(): (json: Entries) => string {
  const slots = new Map<string, Slot>();
  // Where each key stood last time, which nearly always saves the look-up.
  const byPlace: Slot[] = [];
  return (json) => {
    let text = "";
    let place = 0;
    let previous: 1 | 2 | 3 = 1;
    for (const key in json) {
      if (!Object.prototype.hasOwnProperty.call(json, key)) continue;
      let slot = byPlace[place];
      if (slot?.[0] !== key) slot = byPlace[place] = slots.get(key) ?? slots.set(key, slotOf(key)).get(key)!;
      place++;
      const joints: Joints = slot[previous];
      const value: unknown = json[key];
      previous = typeof value === "string" ? 2 : 3;
      if (typeof value === "string") text = text + joints[1] + escaped(value);
      else if (typeof value === "number") text = text + joints[0] + value;
      else text += joints[value ? 2 : value === false ? 3 : 4];
    }
    return text + (previous === 3 ? "}" : previous === 2 ? '"}' : "{}");
  };
}

function slotOf(key: string): Slot {
  // Joined, since `+` would leave a tree of pieces that every text has to walk again.
  const after = (opening: string): string[] =>
    ["", '"', "true", "false", "null"].map((ending) => [opening, JSON.stringify(key), ":", ending].join(""));
  return [key, ...["{", '",', ","].map(after)] as unknown as Slot;
}

function escaped(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}
