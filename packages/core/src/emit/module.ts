// A generated module: it links types to the codecs and values that they need.
import type { Platform } from "../api.js";
import type { Address, Definition, Reference, TypeModel, ValueRef } from "../model/model.js";
import { partsOf, typeKey, valueKey } from "../model/types.js";
import { arrayReader, meritsOwnLoop } from "./arrays.js";
import { emitCodec, knownNeeds } from "./codec.js";
import type { Need } from "./factory.js";
import { Imports } from "./imports.js";
import { lowerFirst, Names, UncheckedNames } from "./names.js";
import { block, call, constant, list, member, quote } from "./text.js";

/** How modules are spelt in imports. */
export interface Specifiers {
  ofFile(path: string): string;
  ofType(address: Address): string;
  /** Whether a file must start to load before the module of a type that it declares. */
  loadsFirst(path: string): boolean;
}

const WRAPPERS = {
  nullable: "nullableOf",
  optional: "optionalOf",
  skipping: "skippingOf",
  replaceable: "replaceableOf",
  pinned: "pinnedOf",
};

export class ModuleWriter {
  readonly imports: Imports = new Imports(new Names((name) => /^[A-Z]/.test(name) && name in globalThis));
  readonly packages: { specifier: string; importer: string }[] = [];
  readonly #functions: string[] = [];
  readonly #types = new Map<string, string>();
  readonly #getters = new Map<string, string>();
  readonly #arrayReaders = new Map<string, string>();
  readonly #pending: [name: string, Reference][] = [];
  #default: string | undefined;

  /**
   * @param inlinesClasses A registry links its plain classes itself, rather than through a module for each.
   * @param platform Decides on the code that only buys speed.
   */
  constructor(
    private readonly specifiers: Specifiers,
    private readonly inlinesClasses = false,
    private readonly platform?: Platform,
  ) {}

  /** An expression that gives the type at run time. `parameters` maps type parameters to their variables. */
  type(type: TypeModel, parameters: ReadonlyMap<string, string> = new Map()): string {
    const make = (helper: string, ...args: (string | undefined)[]): string =>
      call(this.imports.runtime(helper), ...args);
    const parts = (): string[] => partsOf(type).map((part) => this.type(part, parameters));
    switch (type.kind) {
      case "builtin":
        return make(`${type.name}Type`);
      case "array":
        if (type.element.kind === "builtin" && type.element.name === "number") return make("numberArrayType");
        return this.platform === "browser" || !meritsOwnLoop(type.element)
          ? make("arrayOf", ...parts())
          : make("arrayWithReaderOf", ...parts(), this.#arrayReader(type.element));
      case "literal":
        return make("literalOf", constant(type.value));
      case "parameter":
        return parameters.get(type.name)!;
      case "deferred":
        return this.type(type.type(), parameters);
      case "reference":
        return call(this.typeFunction(type), ...parts());
      case "using":
      case "registered":
        return make(`${type.kind}Of`, this.getter(type.adapter), ...parts());
      case "provided":
      case "flattened":
        return make(`${type.kind}Of`, ...parts(), type.property === undefined ? undefined : quote(type.property));
      default:
        return make(WRAPPERS[type.kind as keyof typeof WRAPPERS] ?? `${type.kind}Of`, ...parts());
    }
  }

  /** The function that takes a definition's arguments and gives its type. */
  typeFunction(reference: Reference): string {
    const { home, key, name } = reference;
    if (this.#types.has(key) || !home || (this.inlinesClasses && isPlainClass(reference.definition())))
      return this.#define(reference);
    if (this.specifiers.loadsFirst(home.file)) this.load(home.file);
    return this.imports.from(this.specifiers.ofType(home), "default", `${name} type`);
  }

  /** Imports a user's file, before all that is imported later. */
  load(path: string): void {
    this.imports.load(this.specifiers.ofFile(path));
  }

  exportDefault(reference: Reference): void {
    this.#default = this.#define(reference);
  }

  /** Puts a definition in this module. */
  #define(reference: Reference): string {
    if (!this.#types.has(reference.key)) {
      this.#types.set(reference.key, this.imports.names.take(reference.name, "type"));
      this.#pending.push([this.#types.get(reference.key)!, reference]);
    }
    return this.#types.get(reference.key)!;
  }

  /** A hoisted function that gives one of the user's values. */
  getter(value: ValueRef): string {
    if (value.isGetter && value.members.length === 0) return this.#import(value, `get ${value.hint}`);
    const key = valueKey(value);
    let getter = this.#getters.get(key);
    if (getter !== undefined) return getter;
    const base = value.isGetter ? `${this.#import(value, `get ${value.hint}`)}()` : this.#import(value, value.hint);
    this.#getters.set(key, (getter = this.imports.names.take("get", value.hint)));
    const expression = value.members.reduce((object, name) => member(object, name), base);
    this.add(block(`function ${getter}() {`, [`return ${expression};`]));
    return getter;
  }

  add(lines: string[]): void {
    this.#functions.push(lines.join("\n"));
  }

  /** Only functions stand at the top level, so that modules can import each other in circles. */
  toString(): string {
    for (const [name, reference] of this.#pending) this.#emitDefinition(name, reference);
    this.#pending.length = 0;
    return `${[this.imports.lines().join("\n"), ...this.#functions].join("\n\n")}\n`;
  }

  #emitDefinition(name: string, reference: Reference): void {
    const definition = reference.definition();
    const inline = inlineCodec(definition);
    const codecName = inline
      ? this.#import(inline, lowerFirst(inline.hint))
      : this.imports.names.take(lowerFirst(reference.name), "codec");
    const { needs, lines } = inline
      ? { needs: inlineNeeds(definition), lines: undefined }
      : emitCodec(this.imports, codecName, reference.name, definition, { platform: this.platform });
    const scope = this.imports.names.child();
    const parameters = new Map(definition.parameters.map((parameter) => [parameter, scope.take(parameter)]));
    const identity = definition.identity();
    const needed = needs.map((need) => ("type" in need ? this.type(need.type, parameters) : this.getter(need.value)));
    const typeArguments = definition.typeArguments.map((argument) => this.type(argument, parameters));
    const args = [
      name,
      typeof identity === "string" ? quote(identity) : this.getter(identity),
      quote(definition.displayName),
      codecName,
      needed.length + typeArguments.length > 0 ? `() => ${list(needed)}` : undefined,
      typeArguments.length > 0 ? list(typeArguments) : undefined,
    ];
    this.add(
      block(
        `${name === this.#default ? "export default " : ""}function ${name}(${[...parameters.values()].join(", ")}) {`,
        [`return ${call(this.imports.runtime("defineType"), ...args)};`],
      ),
    );
    if (lines) this.add(lines);
  }

  #arrayReader(element: TypeModel): string {
    const key = typeKey(element);
    if (!this.#arrayReaders.has(key)) {
      const hint = element.kind === "reference" ? element.name : "nested";
      this.#arrayReaders.set(key, this.imports.names.take(lowerFirst(hint), "array", "reader"));
      this.add(arrayReader(this.imports, this.#arrayReaders.get(key)!));
    }
    return this.#arrayReaders.get(key)!;
  }

  #import({ from, exportName }: ValueRef, hint: string): string {
    if (from.kind === "global") return exportName;
    if (from.kind === "file") return this.imports.from(this.specifiers.ofFile(from.path), exportName, hint);
    if (!this.packages.some(({ specifier }) => specifier === from.specifier))
      this.packages.push({ specifier: from.specifier, importer: from.importer });
    return this.imports.from(from.specifier, exportName, hint);
  }
}

function inlineCodec({ body }: Definition): ValueRef | undefined {
  return body.kind === "object" ? body.construction?.codec : undefined;
}

/** What the codec in a class's own module takes. Only writing it tells, which keeps both sides in step. */
function inlineNeeds(definition: Definition): Need[] {
  return (
    knownNeeds(definition) ??
    emitCodec(new Imports(new UncheckedNames()), "codec", "model", definition, { ownClass: "Model" }).needs
  );
}

/** Its link holds no code that would then be in the bundle twice. */
function isPlainClass(definition: Definition): boolean {
  const hasCode = (type: TypeModel): boolean =>
    type.kind === "deferred" || (type.kind === "reference" && !type.home) || partsOf(type).some(hasCode);
  return !!inlineCodec(definition) && !inlineNeeds(definition).some((need) => "type" in need && hasCode(need.type));
}
