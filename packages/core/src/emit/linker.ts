// The functions that link types to the codecs and values that they need.
import { builtinHelper } from "../model/builtins.js";
import type { Reference, TypeModel, ValueRef } from "../model/model.js";
import type { Helper } from "../model/runtime.js";
import { innerTypes, settled, typeKey, valueKey } from "../model/type-models.js";
import type { ModulePlan } from "../plan/module.js";
import type { Platform } from "../project/options.js";
import { arrayReader, meritsOwnLoop } from "./arrays.js";
import { emitCodec } from "./codec.js";
import type { Imports } from "./imports.js";
import { lowerFirst } from "./names.js";
import { block, call, constant, list, member, quote } from "./text.js";

export class Linker {
  readonly #functions: string[] = [];
  readonly #types = new Map<string, string>();
  readonly #getters = new Map<string, string>();
  readonly #arrayReaders = new Map<string, string>();
  readonly #pending: Reference[] = [];

  /** @param platform Decides on the code that only buys speed. */
  constructor(
    readonly imports: Imports,
    private readonly plan: ModulePlan,
    private readonly platform: Platform,
  ) {}

  /** An expression that gives the type at run time. `parameters` maps type parameters to their variables. */
  type(type: TypeModel, parameters: ReadonlyMap<string, string> = new Map()): string {
    const make = (helper: Helper, ...args: (string | undefined)[]): string =>
      call(this.imports.runtime(helper), ...args);
    const parts = (): string[] => innerTypes(type).map((part) => this.type(part, parameters));
    switch (type.kind) {
      case "builtin":
        return make(builtinHelper(type.name));
      case "array":
        if (type.element.kind === "builtin" && type.element.name === "number") return make("numberArrayType");
        return this.platform === "browser" || !meritsOwnLoop(type.element)
          ? make("arrayOf", ...parts())
          : make("arrayWithReaderOf", ...parts(), this.#arrayReader(type.element));
      case "literal":
        return make("literalOf", constant(type.value));
      case "parameter":
        return parameters.get(type.name)!;
      case "tentative":
        return this.type(settled(this.plan.model, type), parameters);
      case "reference":
        return call(this.typeFunction(type), ...parts());
      case "using":
      case "registered":
        return make(`${type.kind}Of`, this.getter(type.adapter), ...parts());
      case "provided":
      case "flattened":
        return make(`${type.kind}Of`, ...parts(), type.property === undefined ? undefined : quote(type.property));
      default:
        return make(`${type.kind}Of`, ...parts());
    }
  }

  /** The function that takes a definition's arguments and gives its type. */
  typeFunction(reference: Reference): string {
    const { id, name } = reference;
    const link = this.plan.links.get(id);
    if (link?.after) this.imports.load({ kind: "file", path: link.after });
    if (link) return this.imports.from({ kind: "generated", id: link.id }, "default", `${name} type`);
    if (!this.#types.has(id)) {
      this.#types.set(id, this.imports.names.take(name, "type"));
      this.#pending.push(reference);
    }
    return this.#types.get(id)!;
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
    for (const reference of this.#pending) this.#emitDefinition(reference);
    return `${[this.imports.lines().join("\n"), ...this.#functions].join("\n\n")}\n`;
  }

  #emitDefinition({ id, name: hint }: Reference): void {
    const { model, exports } = this.plan;
    const name = this.#types.get(id)!;
    const definition = model.definitions.get(id)!;
    const { body } = definition;
    const identity = model.identities.get(id)!;
    const needs = this.plan.needs.get(id)!;
    const inClassFile = body.kind === "object" ? body.construction?.codec : undefined;
    const functionName = inClassFile
      ? this.#import(inClassFile, lowerFirst(inClassFile.hint))
      : this.imports.names.take(lowerFirst(hint), "codec");
    const job = {
      definition,
      needs,
      outlines: model.outlines.get(id),
      functionName,
      name: hint,
      platform: this.platform,
    };
    const lines = inClassFile ? undefined : emitCodec(this.imports, job);
    const isDefault = exports.kind === "type" && exports.reference.id === id;
    const scope = this.imports.names.child();
    const parameters = new Map(definition.parameters.map((parameter) => [parameter, scope.take(parameter)]));
    const needed = needs.map((need) => ("type" in need ? this.type(need.type, parameters) : this.getter(need.value)));
    const typeArguments = definition.typeArguments.map((argument) => this.type(argument, parameters));
    const args = [
      name,
      typeof identity === "string" ? quote(identity) : this.getter(identity),
      quote(definition.displayName),
      functionName,
      needed.length + typeArguments.length > 0 ? `() => ${list(needed)}` : undefined,
      typeArguments.length > 0 ? list(typeArguments) : undefined,
    ];
    this.add(
      block(`${isDefault ? "export default " : ""}function ${name}(${[...parameters.values()].join(", ")}) {`, [
        `return ${call(this.imports.runtime("defineType"), ...args)};`,
      ]),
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
    return from.kind === "global" ? exportName : this.imports.from(from, exportName, hint);
  }
}
