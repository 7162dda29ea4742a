// Random types that hold no other type.
import { leaf } from "./samples.ts";

const STRINGS = ["", 'a"\\\n', "é😀", "__proto__", "1", "007", "abc", "Note: buy milk", "on"];
const UNTYPED = [1.5, "a", null, [], [true, { b: null }], { a: { "": 1 } }];

/** With `isCommon`, one of a few that overlap, so that the members of a union do too. */
export function scalarType(maker, isCommon) {
  const scalar = (text, make) => ({ text, sample: () => leaf(...make(maker.below(1000))) });
  const plain = (text, make) => scalar(text, (n) => [JSON.stringify(make(n)), make(n)]);
  const common = [
    () => plain("string", (n) => STRINGS[n % STRINGS.length]),
    () => plain("number", (n) => n),
    () => scalar("Date", (n) => [`new Date(${n * 1e9})`, new Date(n * 1e9).toISOString()]),
    () => plain("(string | null)", (n) => (n % 2 ? null : "text")),
  ];
  const others = [
    () => plain("string", (n) => `text ${n}`),
    () => plain("number", (n) => n / 8 - 50),
    () => plain("boolean", (n) => n % 2 === 0),
    () => plain("Int16", (n) => n - 500),
    () => plain('("on" | "off" | 7)', (n) => ["on", "off", 7][n % 3]),
    () => {
      const literal = maker.pick(["on", "off", 7, true]);
      return plain(JSON.stringify(literal), () => literal);
    },
    () => plain("`id-${number}`", (n) => `id-${n}`),
    () => scalar("EpochSeconds", (n) => [`new Date(${n * 1000})`, n]),
    () => scalar("BigIntString", (n) => [`${n + 1}0000000000000000001n`, `${n + 1}0000000000000000001`]),
    () => scalar("Uint8Array", (n) => [`new Uint8Array([${n % 256}])`, btoa(String.fromCharCode(n % 256))]),
    () => scalar("URL", (n) => [`new URL("https://example.com/${n}")`, `https://example.com/${n}`]),
    () => {
      const name = maker.declare("Enum", (id) => `/** @json { by: "name" } */ enum ${id} { First = 1001, Second }`);
      return scalar(name, (n) => [`${1001 + (n % 2)}`, ["First", "Second"][n % 2]]);
    },
  ];
  return maker.pick(isCommon ? common : [...common, ...others])();
}

/** It accepts anything, so its samples have no leaves to damage. */
export function untypedType(maker) {
  const sample = (json = maker.pick(UNTYPED)) => ({
    code: `JSON.parse(${JSON.stringify(JSON.stringify(json))})`,
    json,
    leaves: [],
  });
  return { text: maker.pick(["unknown", "any", "JsonValue"]), isUntyped: true, sample: () => sample() };
}
