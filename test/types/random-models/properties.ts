// Random properties, their declarations, and samples of an object that has them.
// A property has a `name`, a `type` and a `role`: "key", "flatten", "rest" or "ignored".
import { merged, objectSample, pairsOf } from "./samples.ts";

/** The members of a union take these names, so that they look alike. */
const COMMON_NAMES = ["rowId", "dueAt", "noteText"];
const ODD_KEYS = ["__proto__", "constructor", "toJSON", "7", "a b", 'q"', "#text"];
const SAFE_KEYS = ["left over", "valueOf"];
const LEFTOVER_KEYS = [...SAFE_KEYS, "type", ...COMMON_NAMES];

const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/**
 * @param parts Makes the types: `any()` of a property, and `flat()` of a flattened one.
 * @param context `isAlike`: use the common names, or else `names`. `isFlattened`: use no key that the owner may have.
 */
export function randomProperties(
  maker,
  parts,
  { isAlike, names: common = COMMON_NAMES, isFlattened, mayBeOpen = true },
) {
  const { oneIn } = maker;
  const isSnake = !isAlike && oneIn(3);
  const names = isAlike ? common.filter(() => oneIn(2)) : maker.several(1, 3, () => maker.fresh("someField"));
  const oddKeys = isFlattened ? [] : ODD_KEYS.filter(() => oneIn(12));
  const properties = names.map((name) => {
    const oddKey = isAlike ? undefined : oddKeys.pop();
    const key = oddKey ?? (isSnake ? snakeCase(name) : name);
    const options = oddKey === undefined ? {} : { name: oddKey };
    if (!oneIn(6)) return { name, key, role: "key", options, isOptional: oneIn(3), type: parts.any() };
    const sample = (number = maker.below(9)) => ({ code: `${number}`, json: number, leaves: [[]] });
    return { name, key, role: "key", options, byDefault: 5, type: { text: "number", sample } };
  });

  let isOpen = false;
  const flat = oneIn(4) && parts.flat(mayBeOpen);
  if (flat) {
    isOpen = !!flat.isOpen;
    properties.push({
      name: maker.fresh("flatPart"),
      role: "flatten",
      options: { flatten: true },
      isOptional: oneIn(2),
      type: flat,
    });
  }
  if (mayBeOpen && !isOpen && oneIn(5)) {
    isOpen = true;
    const value = parts.any();
    const type = { text: `Map<string, ${value.text}>`, value, keys: [...LEFTOVER_KEYS, ...(flat?.keys ?? [])] };
    properties.push({ name: maker.fresh("otherKeys"), role: "rest", options: { rest: true }, type });
  }
  if (oneIn(8))
    properties.push({
      name: maker.fresh("secretText"),
      role: "ignored",
      options: { ignore: true },
      isOptional: true,
      type: { text: "string" },
    });
  const options = {
    ...(isSnake && { naming: "snake_case" }),
    ...(oneIn(4) && { omitNulls: true }),
    ...(oneIn(8) && { unknownKeys: "error" }),
  };
  return { properties, options, isOpen, hasFreeNames: isAlike && !isFlattened };
}

export const tagOf = (options) => (Object.keys(options).length > 0 ? `/** @json ${JSON.stringify(options)} */ ` : "");

/** In a class, a default is an initialiser. */
export function declarationOf({ name, type, options, isOptional, byDefault }, { isClass = false, prefix = "" } = {}) {
  const hasOption = byDefault !== undefined && !isClass;
  const tag = tagOf(hasOption ? { ...options, default: byDefault } : options);
  const initialiser = byDefault !== undefined && isClass ? ` = ${byDefault}` : "";
  return `${tag}${prefix}${name}${isOptional ? "?" : ""}: ${type.text}${initialiser}`;
}

export const keysOf = (properties) =>
  properties.flatMap(({ role, key, type }) => (role === "flatten" ? type.keys : (key ?? [])));

/** The sample's `values` maps each property that is there to its source text. */
export function sampleOf(maker, { properties, hasFreeNames }) {
  const values = new Map();
  const parts = [];
  for (const property of properties) {
    const { name, key, role, type, isOptional, byDefault } = property;
    if (role === "ignored" || (isOptional && maker.oneIn(2))) continue;
    if (byDefault !== undefined && maker.oneIn(2)) {
      values.set(name, `${byDefault}`);
      continue;
    }
    const sample =
      role === "rest" ? leftoversOf(maker, property, parts, keysOf(properties), hasFreeNames) : type.sample();
    // An optional `rest` with no entries is read as absent.
    if (role === "rest" && isOptional && Object.keys(sample.json).length === 0) continue;
    // With no key, an optional flattened model cannot be told from an absent one.
    if (role === "flatten" && isOptional && Object.keys(sample.json).length === 0) maker.spoil();
    values.set(name, sample.code);
    parts.push(role === "key" ? objectSample([[key, sample]]) : sample);
  }
  return { ...merged(parts, `{ ${[...values].map(([name, code]) => `${name}: ${code}`)} }`), values };
}

/** Now and then an entry has a key that something else may claim, and its document is then no fair one. */
function leftoversOf(maker, { type }, earlier, ownKeys, hasFreeNames) {
  const isFree = (key) => !earlier.some(({ json }) => Object.hasOwn(json, key));
  const keys = [...new Set(maker.several(0, 2, () => maker.pick(maker.oneIn(4) ? type.keys : SAFE_KEYS)))].filter(
    isFree,
  );
  const isSafe = (key) =>
    SAFE_KEYS.includes(key) || (hasFreeNames && COMMON_NAMES.includes(key) && !ownKeys.includes(key));
  if (!keys.every(isSafe)) maker.spoil();
  if (keys.some((key) => !SAFE_KEYS.includes(key))) maker.doubt();
  const entries = keys.map((key) => [key, type.value.sample()]);
  return objectSample(entries, `new Map(${pairsOf(entries)})`);
}
