import { closest, DEFAULT_RULES, type ModelDefaults, type RegistryOptions } from "../../../core/dist/index.js";

export interface MinifierOptions {
  /** Keep the JSON names from being renamed, so that your own code can read raw JSON. Default true. */
  reserveJsonNames?: boolean;
  /** Keep the member names of the project's enums. Default true. */
  reserveEnums?: boolean;
  /** Code outside the bundle reads the models' properties, so keep them all. Default: true in a library build. */
  library?: boolean;
  /** Also write `{ "reserved": [...] }` to this file, for a minifier that runs after the bundler. */
  rulesFile?: string;
}

export interface MangleOptions {
  /** Write each model member to this JSON file, with its new name or the reason that it was kept. */
  report?: string;
}

/** The plugin's options, the same for every bundler. */
export interface Options extends RegistryOptions {
  /** Default: the bundler's root, else the working directory. */
  root?: string;
  /** Options that every model takes unless it sets its own. */
  defaults?: ModelDefaults;
  /** Each entry is served as `virtual:adapter-registry/<name>`. */
  registries?: Record<string, RegistryOptions>;
  /** In production builds, rename those members of the models that nothing reaches by name. Default false. */
  mangle?: boolean | MangleOptions;
  /** False leaves the minifier's configuration alone. */
  minifier?: false | MinifierOptions;
}

/** Returns what is wrong with the value of the option at `path`. */
type Rule = (value: unknown, path: string) => string[];

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return isRecord(value) ? "an object" : String(value);
}

function expect(wanted: string, accepts: (value: unknown) => boolean): Rule {
  return (value, path) => (accepts(value) ? [] : [`\`${path}\` must be ${wanted}, got ${show(value)}.`]);
}

function oneOf(...choices: string[]): Rule {
  const rule = expect(`one of ${choices.map(show).join(", ")}`, (value) => choices.includes(value as string));
  return (value, path) => {
    const meant = typeof value === "string" ? closest(value, choices) : undefined;
    return rule(value, path).map((problem) => (meant ? `${problem} Did you mean ${show(meant)}?` : problem));
  };
}

function fields(rules: Record<string, Rule>, wanted = "an object"): Rule {
  return (value, path) => {
    if (!isRecord(value)) return expect(wanted, isRecord)(value, path || "options");
    const prefix = path && `${path}.`;
    return Object.entries(value).flatMap(([key, item]) => {
      if (Object.hasOwn(rules, key)) return item === undefined ? [] : rules[key]!(item, prefix + key);
      const known = Object.keys(rules);
      const near = closest(key, known);
      const meant = placeOf(key) ?? (near && prefix + near);
      const hint = meant ? `Did you mean \`${meant}\`?` : `The options here are ${known.join(", ")}.`;
      return [`Unknown option \`${prefix}${key}\`. ${hint}`];
    });
  };
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const flag = expect("true or false", (value) => typeof value === "boolean");
const filePath = expect("a path", isText);
const globs = expect("a glob or an array of globs", (value) => [value].flat().every(isText));

const REGISTRY = { include: globs, exclude: globs, names: flag, restricted: flag };
const MINIFIER = { reserveJsonNames: flag, reserveEnums: flag, library: flag, rulesFile: filePath };
const MANGLE = { report: filePath };
const DEFAULTS = Object.fromEntries(
  Object.entries(DEFAULT_RULES).map(([name, { choices, expected, accepts }]) => [
    name,
    choices ? oneOf(...choices) : expect(expected, (value) => accepts!(value as never)),
  ]),
);

const registries: Rule = (value, path) => {
  if (!isRecord(value)) return expect("an object with one entry per registry", isRecord)(value, path);
  return Object.entries(value).flatMap(([name, registry]) =>
    /^[\w-]+(?:[./][\w-]+)*$/.test(name)
      ? fields(REGISTRY)(registry, `${path}.${name}`)
      : [`The registry name ${show(name)} goes into an import specifier: use letters, digits, "_" and "-".`],
  );
};

const TOP_LEVEL: Record<string, Rule> = {
  ...REGISTRY,
  root: filePath,
  defaults: fields(DEFAULTS),
  registries,
  mangle: (value, path) => (typeof value === "boolean" ? [] : fields(MANGLE, "true, false or an object")(value, path)),
  minifier: (value, path) => (value === false ? [] : fields(MINIFIER, "false or an object")(value, path)),
};

/** Where an option belongs that was given at the wrong level. */
function placeOf(key: string): string | undefined {
  if (Object.hasOwn(DEFAULTS, key)) return `defaults.${key}`;
  if (Object.hasOwn(MANGLE, key)) return `mangle.${key}`;
  if (Object.hasOwn(MINIFIER, key)) return `minifier.${key}`;
  return Object.hasOwn(TOP_LEVEL, key) ? key : undefined;
}

/** Throws one error that lists every unknown or ill-typed option. */
export function validateOptions(options: unknown = {}): Options {
  const problems = fields(TOP_LEVEL)(options, "");
  if (problems.length > 0) throw new TypeError(`modelwire: invalid options\n  ${problems.join("\n  ")}`);
  return options as Options;
}
