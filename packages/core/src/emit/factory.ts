import type { TypeModel, ValueRef } from "../model/model.js";
import type { Helper } from "../model/runtime.js";
import { needKey, type Need } from "../plan/needs.js";
import type { Imports } from "./imports.js";
import { lowerFirst, type Names } from "./names.js";
import { block, call, list, quote } from "./text.js";

/** One function that makes a codec, while it is being written. */
export class Factory {
  readonly names: Names;
  readonly #parameters = new Map<string, string>();
  readonly #keys = new Map<string, string>();
  readonly #constants = new Map<string, string>();
  /** The declarations of the working variables that the method being written has used. */
  readonly #working = new Map<string, string>();

  constructor(
    private readonly imports: Imports,
    needs: readonly Need[],
  ) {
    this.names = imports.names.child();
    for (const need of needs) {
      const name =
        "type" in need ? this.names.take(lowerFirst(need.name), "codec") : this.names.take("get", need.value.hint);
      this.#parameters.set(needKey(need), name);
    }
  }

  /** A call of a function of the runtime. */
  call(helper: Helper, ...args: (string | undefined)[]): string {
    return call(this.imports.runtime(helper), ...args);
  }

  codec(type: TypeModel): string {
    return this.#parameter(needKey({ type }));
  }

  getter(value: ValueRef): string {
    return this.#parameter(needKey({ value }));
  }

  /** A variable that all properties share. The code of one then differs little from the next, and compresses well. */
  working(name: "at" | "found", initial?: string): string {
    this.#working.set(name, initial ? `${name} = ${initial}` : name);
    return name;
  }

  /** A method of the codec. It declares the working variables that have been used since the last one. */
  method(head: string, lines: string[]): string[] {
    const declarations = [...this.#working.values()].sort();
    this.#working.clear();
    return block(`${head} {`, declarations.length > 0 ? [`let ${declarations.join(", ")};`, ...lines] : lines, "},");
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

  #parameter(key: string): string {
    const name = this.#parameters.get(key);
    if (name) return name;
    throw new Error(`modelwire: the plan of a codec lacks ${key}. This is a bug in modelwire; please report it.`);
  }
}
