// One schema document: its root, and a definition for each named type that the root reaches.
import type { Reference, TypeModel } from "../../model/model.js";
import { partsOf, typeKey } from "../../model/types.js";
import type { Schema } from "./keywords.js";

/** The JSON that is read, or the JSON that is written. */
export type Direction = "input" | "output";

export const DEFINITIONS = "#/$defs/";

export class SchemaDocument {
  readonly #names = new Map<string, string>();
  readonly #definitions = new Map<string, () => Schema>();
  readonly #expanding = new Set<string>();
  readonly #rootKey: string;

  constructor(
    root: TypeModel,
    readonly direction: Direction,
  ) {
    this.#rootKey = typeKey(root);
  }

  /** A `$ref` to the type. It is described later, so that neither circles nor long chains deepen the stack. */
  refer(reference: Reference, describe: () => Schema): Schema {
    const key = typeKey(reference);
    if (key === this.#rootKey) return { $ref: "#" };
    if (!this.#names.has(key)) {
      const wanted = nameOf(reference);
      let name = wanted;
      for (let count = 2; this.#definitions.has(name); count++) name = `${wanted}_${count}`;
      this.#names.set(key, name);
      this.#definitions.set(name, describe);
    }
    return { $ref: DEFINITIONS + this.#names.get(key) };
  }

  /** The type described in place. Undefined inside its own description. */
  expand(reference: Reference, describe: () => Schema): Schema | undefined {
    const key = typeKey(reference);
    if (this.#expanding.has(key)) return undefined;
    this.#expanding.add(key);
    const schema = describe();
    this.#expanding.delete(key);
    return schema;
  }

  /** Describing one may add others, which the iterator still reaches. */
  definitions(): [name: string, Schema][] {
    return Array.from(this.#definitions, ([name, describe]) => [name, describe()]);
  }
}

/** `Page<User>` is `Page_User`. Only what OpenAPI allows in a component's name is kept, so a `$ref` needs no escapes. */
function nameOf(type: TypeModel, depth = 0): string {
  const words = (head: string, parts: TypeModel[]): string =>
    [head, ...(depth < 3 ? parts.map((part) => nameOf(part, depth + 1)) : [])]
      .join("_")
      .replace(/[^\w-]+/g, "_")
      .replace(/^__proto__$/, "proto");
  switch (type.kind) {
    case "builtin":
      return type.name;
    case "literal":
      return words(String(type.value), []);
    case "deferred":
      return nameOf(type.type(), depth);
    case "using":
    case "registered":
    case "provided":
    case "replaceable":
      return nameOf(type.type, depth);
    case "reference": {
      const { displayName, typeArguments } = type.definition();
      return words(displayName, type.arguments.length > 0 ? type.arguments : typeArguments);
    }
    default:
      return words(type.kind, partsOf(type));
  }
}
