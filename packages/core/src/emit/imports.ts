import { Names } from "./names.js";
import { isIdentifier, quote } from "./text.js";

export const RUNTIME = "modelwire/internal";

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
  readonly names: Names;
  readonly #modules = new Map<string, Map<string, string>>();

  /** @param isTaken Whether the user's code around it has a name. */
  constructor(isTaken: (name: string) => boolean = () => false) {
    this.names = new Names(isTaken);
    for (const name of PARAMETER_NAMES) this.names.reserve(name);
  }

  runtime(name: string): string {
    return this.from(RUNTIME, name, name);
  }

  from(specifier: string, exportName: string, hint: string): string {
    const module = this.load(specifier);
    if (!module.has(exportName)) module.set(exportName, this.names.take(hint));
    return module.get(exportName)!;
  }

  /** Modules load in the order in which they are first named. */
  load(specifier: string): Map<string, string> {
    if (!this.#modules.has(specifier)) this.#modules.set(specifier, new Map());
    return this.#modules.get(specifier)!;
  }

  lines(): string[] {
    return Array.from(this.#modules, ([specifier, module]) => {
      const entries = Array.from(module, ([name, local]) =>
        name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`,
      );
      return entries.length > 0
        ? `import { ${entries.join(", ")} } from ${quote(specifier)};`
        : `import ${quote(specifier)};`;
    });
  }
}
