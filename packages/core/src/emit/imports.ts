import type { Helper } from "../model/runtime.js";
import type { ImportTarget } from "../project/host.js";
import type { Names } from "./names.js";
import { isIdentifier, quote } from "./text.js";

/** One import of generated code. */
export interface Import {
  /** As the code spells it. */
  specifier: string;
  /** What it stands for. */
  target: ImportTarget;
}

/** The names that every generated function uses for its parameters and working variables. */
export const PARAMETER_NAMES: readonly string[] = [
  "input",
  "json",
  "value",
  "run",
  "key",
  "depth",
  "owner",
  "mark",
  "at",
  "found",
  "cause",
];

/** The imports of one piece of generated code, and the names at its top level. */
export class Imports {
  readonly #modules = new Map<string, Import & { locals: Map<string, string> }>();
  #runtime: Map<string, string> | undefined;

  constructor(
    readonly names: Names,
    private readonly spell: (target: ImportTarget) => string,
  ) {
    for (const name of PARAMETER_NAMES) names.reserve(name);
  }

  runtime(name: Helper): string {
    return (this.#runtime ??= this.load({ kind: "runtime" })).get(name) ?? this.from({ kind: "runtime" }, name, name);
  }

  from(target: ImportTarget, exportName: string, hint: string): string {
    const locals = this.load(target);
    if (!locals.has(exportName)) locals.set(exportName, this.names.take(hint));
    return locals.get(exportName)!;
  }

  /** Modules load in the order in which they are first named. */
  load(target: ImportTarget): Map<string, string> {
    const specifier = this.spell(target);
    if (!this.#modules.has(specifier)) this.#modules.set(specifier, { specifier, target, locals: new Map() });
    return this.#modules.get(specifier)!.locals;
  }

  list(): Import[] {
    return Array.from(this.#modules.values(), ({ specifier, target }) => ({ specifier, target }));
  }

  lines(imports: readonly Import[] = this.list()): string[] {
    return imports.map(({ specifier }) => {
      const entries = Array.from(this.#modules.get(specifier)!.locals, ([name, local]) =>
        name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`,
      );
      return `import ${entries.length > 0 ? `{ ${entries.join(", ")} } from ` : ""}${quote(specifier)};`;
    });
  }
}
