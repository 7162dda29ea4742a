import { type Namer, stableName } from "./analysis/new-names.js";
import { usersOwn } from "./lend.js";
import { unsafe } from "./refusals.js";
import { type Bundle, chooseRenames, counting, isIdentifier, type LateMinifier, matches } from "./renames.js";
import type { Patch, Wishes } from "./renames.js";

interface NameCache {
  props?: Map<string, string> | Record<string, string>;
}

/** webpack's own minifier takes terser's options, also in camel case. */
interface PropertyOptions {
  reserved?: string[] | string;
  regex?: RegExp | string;
  cache?: NameCache | null;
  debug?: boolean | string;
  undeclared?: boolean;
  keep_quoted?: boolean | "strict";
  keepQuoted?: boolean | "strict";
  only_cache?: boolean;
  onlyCache?: boolean;
  only_annotated?: boolean;
  onlyAnnotated?: boolean;
  nth_identifier?: { get(index: number): string };
  nthIdentifier?: { get(index: number): string };
}

export interface TerserOptions {
  mangle?: boolean | { properties?: boolean | PropertyOptions };
  nameCache?: { props?: NameCache } | null;
}

/** Undefined unless these options mangle properties. `path` is how the user would name them. */
export function terser(options: TerserOptions | undefined, path: string): LateMinifier | undefined {
  const mangle = options?.mangle;
  if (typeof mangle !== "object" || !mangle) return undefined;
  // Another output may be using this object just now, with our changes in it.
  const { properties } = usersOwn(mangle);
  if (!properties) return undefined;
  const own = typeof properties === "object" ? properties : {};
  const cache = own.cache ?? options?.nameCache?.props;
  const isIndiscriminate = !(own.regex || own.only_cache || own.onlyCache || own.only_annotated || own.onlyAnnotated);
  return {
    target: mangle,
    isIndiscriminate,
    wishes: wishesOf(own, cache),
    plan: (bundle) =>
      isIndiscriminate
        ? { values: { properties: false }, renames: new Map() }
        : plan(own, cache, bundle, `${path}.mangle.properties`),
  };
}

function wishesOf(own: PropertyOptions, cache: NameCache | undefined): Wishes {
  const reserved = new Set([own.reserved ?? []].flat());
  const chosen = entriesOf(cache);
  const onlyCache = own.only_cache ?? own.onlyCache;
  const isTaken = (name: string): boolean => (onlyCache ? chosen.has(name) : !!own.regex && matches(own.regex, name));
  return {
    spares: (name) => reserved.has(name) || isTaken(name),
    namer() {
      const fresh = namerOf(own) ?? stableName;
      return (name, attempt) => (attempt === 0 ? chosen.get(name) : undefined) ?? fresh(name, attempt);
    },
  };
}

function plan(own: PropertyOptions, cache: NameCache | undefined, bundle: Bundle, path: string): Patch {
  const { survey } = bundle;
  const reserved = new Set([...[own.reserved ?? []].flat(), ...bundle.reserved]);
  if (!bundle.split) return { values: { properties: { ...own, reserved: [...reserved] } }, renames: new Map() };

  if (survey.annotated && (own.regex || own.only_annotated || own.onlyAnnotated)) {
    throw unsafe(
      "terser applies a `@__MANGLE_PROP__` comment only to the chunk that it is in, and this build has several",
      `Choose the properties with \`${path}.regex\` alone, without \`only_annotated\` and the comments.`,
    );
  }
  // terser keeps a quoted name in the whole of one chunk, but not in the others.
  const keepQuoted = own.keep_quoted ?? own.keepQuoted;
  if (keepQuoted && keepQuoted !== "strict") for (const name of survey.quoted) reserved.add(name);

  const renamable = (name: string): boolean =>
    !(own.only_cache ?? own.onlyCache) &&
    isIdentifier(name) &&
    (own.undeclared || survey.declared.has(name)) &&
    (!own.regex || matches(own.regex, name));
  const renames = chooseRenames({ ...bundle, reserved }, renamable, entriesOf(cache), namerOf(own, bundle.namer));
  const properties = {
    ...own,
    reserved: [...reserved],
    cache: { props: Object.fromEntries([...renames].map(([from, to]) => [`$${from}`, to])) },
    // A name that was not foreseen stays as it is, in every chunk.
    ["onlyCache" in own ? "onlyCache" : "only_cache"]: true,
  };
  return { values: { properties }, renames };
}

/** In its JSON form, the cache puts `$` before each name. */
function entriesOf(cache: NameCache | undefined): Map<string, string> {
  if (cache?.props instanceof Map) return cache.props;
  return new Map(Object.entries(cache?.props ?? {}).map(([from, to]) => [from.slice(1), to]));
}

function namerOf(own: PropertyOptions, preferred?: Namer): Namer | undefined {
  const { debug } = own;
  if (debug === true || typeof debug === "string") {
    return (property, attempt) => `_$${property}$${debug === true ? "" : debug}_${attempt || ""}`;
  }
  const names = own.nth_identifier ?? own.nthIdentifier;
  return preferred ?? (names && counting((index) => names.get(index)));
}
