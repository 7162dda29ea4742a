import type { Names } from "./names.js";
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
  readonly #modules = new Map<string, Map<string, string>>();

  constructor(readonly names: Names) {
    for (const name of PARAMETER_NAMES) names.reserve(name);
  }

  runtime(name: string): string {
    return this.from(RUNTIME, name, name);
  }

  from(specifier: string, exportName: string, hint: string): string {
    const module = this.load(specifier);
    let local = module.get(exportName);
    if (local === undefined) module.set(exportName, (local = this.names.take(hint)));
    return local;
  }

  /** Modules load in the order in which they are first named. */
  load(specifier: string): Map<string, string> {
    let module = this.#modules.get(specifier);
    if (!module) this.#modules.set(specifier, (module = new Map()));
    return module;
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
