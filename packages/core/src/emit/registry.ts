// The modules of a registry.
import type { TypeModel, ValueRef } from "../model/model.js";
import { RUNTIME } from "./imports.js";
import type { ModuleWriter } from "./module.js";
import { block, list, quote } from "./text.js";

export interface RegistryEntry {
  model: ValueRef;
  name: string | undefined;
  parameters: string[];
  /** Undefined for a generic class whose code depends on its arguments. */
  type: TypeModel | undefined;
}

export interface Listing {
  entries: RegistryEntry[];
  /** The types that have a `register: true` adapter. Undefined if the entries are not the whole registry. */
  registered?: TypeModel[];
  /** The files that must start to load before any type's module. */
  earlyFiles?: string[];
}

/** The registry object has a module of its own, which loads before any model: a model's file may import it. */
export function emitRegistryObject(id: string): string {
  return `import { projectRegistry } from ${quote(RUNTIME)};\n\nexport const registry = projectRegistry(${quote(id)});\n`;
}

/** A module that exports the registry object, loads the module `after` if there is one, and lists models. */
export function emitRegistry(
  writer: ModuleWriter,
  objectSpecifier: string,
  { entries, registered, earlyFiles = [] }: Listing,
  after?: string,
): string {
  const registry = writer.imports.from(objectSpecifier, "registry", "registry");
  if (after) writer.imports.load(after);
  for (const file of earlyFiles) writer.load(file);
  if (entries.length > 0 || registered) {
    const lines = entries.map((entry) => `${emitEntry(writer, entry)},`);
    const last = registered ? `], () => ${list(registered.map((type) => writer.type(type)))});` : "]);";
    writer.add(block(`${writer.imports.runtime("listModels")}(${registry}, [`, lines, last));
  }
  return `${writer.toString()}\nexport { ${registry} as registry, ${registry} as default };\n`;
}

function emitEntry(writer: ModuleWriter, { model, name, parameters, type }: RegistryEntry): string {
  const getter = writer.getter(model);
  const scope = writer.imports.names.child();
  const variables = new Map(parameters.map((parameter) => [parameter, scope.take(parameter)]));
  const makeType =
    type?.kind === "reference"
      ? writer.typeFunction(type)
      : type && `(${[...variables.values()].join(", ")}) => ${writer.type(type, variables)}`;
  return list([getter, name === undefined ? "undefined" : quote(name), makeType ?? "undefined"]);
}
