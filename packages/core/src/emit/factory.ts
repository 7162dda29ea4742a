import type { TypeModel, ValueRef } from "../model/model.js";
import { typeKey, valueKey } from "../model/types.js";
import type { Imports } from "./imports.js";
import { lowerFirst, type Names } from "./names.js";
import { block, call, list, quote } from "./text.js";

/** What a factory is handed: the codec of a type, or the getter of a value. */
export type Need = { type: TypeModel } | { value: ValueRef };

/** One function that makes a codec, while it is being written. */
export class Factory {
  readonly needs: Need[] = [];
  readonly names: Names;
  readonly #parameters = new Map<string, string>();
  readonly #keys = new Map<string, string>();
  readonly #constants = new Map<string, string>();

  constructor(private readonly imports: Imports) {
    this.names = imports.names.child();
  }

  /** A call of a function of the runtime. */
  call(helper: string, ...args: (string | undefined)[]): string {
    return call(this.imports.runtime(helper), ...args);
  }

  codec(type: TypeModel, hint: string): string {
    return this.#parameter(typeKey(type), { type }, lowerFirst(hint), "codec");
  }

  getter(value: ValueRef): string {
    return this.#parameter(valueKey(value), { value }, "get", value.hint);
  }

  /** A variable that holds a JSON key, in a form that no minifier can rename. */
  key(text: string): string {
    if (!this.#keys.has(text)) this.#keys.set(text, this.names.take(text.slice(0, 40).replaceAll("_", " "), "key"));
    return this.#keys.get(text)!;
  }

  /** An array of these keys. */
  keyList(texts: readonly string[]): string {
    return this.constant("keys", this.#parsed(texts));
  }

  /** A value that is computed once for the codec. */
  constant(hint: string, expression: string): string {
    if (!this.#constants.has(expression)) this.#constants.set(expression, this.names.take(hint));
    return this.#constants.get(expression)!;
  }

  /** `result` is the codec: an expression, or the lines of an object's methods. */
  lines(name: string, result: string | string[]): string[] {
    const body: string[] = [];
    if (this.#keys.size > 0)
      body.push(`const ${list([...this.#keys.values()])} = ${this.#parsed([...this.#keys.keys()])};`);
    for (const [expression, variable] of this.#constants) body.push(`const ${variable} = ${expression};`);
    body.push(...(typeof result === "string" ? `return ${result};`.split("\n") : block("return {", result, "};")));
    return block(`function ${name}(${[...this.#parameters.values()].join(", ")}) {`, body);
  }

  #parsed(keys: readonly string[]): string {
    return this.call("jsonKeys", quote(JSON.stringify(keys)));
  }

  #parameter(key: string, need: Need, ...hint: string[]): string {
    if (!this.#parameters.has(key)) {
      this.#parameters.set(key, this.names.take(...hint));
      this.needs.push(need);
    }
    return this.#parameters.get(key)!;
  }
}
