// One schema document: its root, and a definition for each named type that the root reaches.
import type { JsonSchema } from "../../model/json-schema.js";
import type { Model, TypeModel } from "../../model/model.js";
import { innerTypes, settled, typeKey } from "../../model/type-models.js";

/** The JSON that is read, or the JSON that is written. */
export type Direction = "input" | "output";

export const DEFINITIONS = "#/$defs/";

/** In characters of JSON. */
const MAX_REPEATED = 300;
const MAX_EXPANSIONS = 16;

export class SchemaDocument {
  readonly #names = new Map<string, string>();
  readonly #definitions = new Map<string, () => JsonSchema>();
  readonly #inlined = new Map<string, JsonSchema | "open">();
  readonly #rootKey: string;
  #expansions = 0;

  constructor(
    readonly model: Model,
    root: TypeModel,
    readonly direction: Direction,
  ) {
    this.#rootKey = typeKey(root);
  }

  /** A `$ref` to the type. It is described later, so that neither circles nor long chains deepen the stack. */
  refer(type: TypeModel, describe: () => JsonSchema): JsonSchema {
    const key = typeKey(type);
    if (key === this.#rootKey) return { $ref: "#" };
    if (!this.#names.has(key)) {
      const wanted = nameOf(this.model, type);
      let name = wanted;
      for (let count = 2; this.#definitions.has(name); count++) name = `${wanted}_${count}`;
      this.#names.set(key, name);
      this.#definitions.set(name, describe);
    }
    return { $ref: DEFINITIONS + this.#names.get(key) };
  }

  /**
   * A type with no name stands in place, unless it contains itself, or is long and has stood somewhere already.
   * Otherwise `DeepPartial` of types that refer to each other would spell out every path through them.
   */
  inline(type: TypeModel, describe: () => JsonSchema): JsonSchema {
    const key = typeKey(type);
    const known = key === this.#rootKey ? "open" : this.#inlined.get(key);
    if (known === "open" || (known && JSON.stringify(known).length > MAX_REPEATED)) return this.refer(type, describe);
    if (known) return known;
    this.#inlined.set(key, "open");
    const schema = describe();
    const result = this.#names.has(key) ? this.refer(type, describe) : schema;
    this.#inlined.set(key, result);
    return result;
  }

  /** For a type that cannot be a `$ref`. Undefined if it holds itself with no JSON in between, and so has no end. */
  expand(describe: () => JsonSchema): JsonSchema | undefined {
    if (this.#expansions >= MAX_EXPANSIONS) return undefined;
    this.#expansions++;
    const schema = describe();
    this.#expansions--;
    return schema;
  }

  /** Describing one may add others, which the iterator still reaches. */
  definitions(): [name: string, JsonSchema][] {
    return Array.from(this.#definitions, ([name, describe]) => [name, describe()]);
  }
}

/** `Page<User>` is `Page_User`. Only what OpenAPI allows in a component's name is kept, so a `$ref` needs no escapes. */
function nameOf(model: Model, type: TypeModel, depth = 0): string {
  const words = (head: string, parts: TypeModel[]): string =>
    [head, ...(depth < 3 ? parts.map((part) => nameOf(model, part, depth + 1)) : [])]
      .join("_")
      .replace(/[^\w-]+/g, "_")
      .replace(/^__proto__$/, "proto");
  switch (type.kind) {
    case "builtin":
      return type.name;
    case "literal":
      return words(String(type.value), []);
    case "tentative":
      return nameOf(model, settled(model, type), depth);
    case "using":
    case "registered":
    case "provided":
    case "replaceable":
      return nameOf(model, type.type, depth);
    case "reference": {
      const { displayName, typeArguments } = model.definitions.get(type.id)!;
      return words(displayName, type.arguments.length > 0 ? type.arguments : typeArguments);
    }
    default:
      return words(type.kind, innerTypes(type));
  }
}
