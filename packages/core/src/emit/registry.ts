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
  isUnlisted: boolean;
}

/** The registry object has a module of its own, which loads before any model: a model's file may import it. */
export function emitRegistryObject(id: string): string {
  return `import { projectRegistry } from ${quote(RUNTIME)};\n\nexport const registry = projectRegistry(${quote(id)});\nexport default registry;\n`;
}

export function emitReExport(specifier: string): string {
  return `export { registry, default } from ${quote(specifier)};\n`;
}

export function emitRegistry(writer: ModuleWriter, objectSpecifier: string, entries: RegistryEntry[]): string {
  const registry = writer.imports.from(objectSpecifier, "registry", "registry");
  const lines = entries.map(({ model, name, parameters, type, isUnlisted }) => {
    const getter = writer.getter(model);
    const scope = writer.imports.names.child();
    const variables = new Map(parameters.map((parameter) => [parameter, scope.take(parameter)]));
    const makeType =
      type?.kind === "reference"
        ? writer.typeFunction(type)
        : type && `(${[...variables.values()].join(", ")}) => ${writer.type(type, variables)}`;
    return `${list([getter, name === undefined ? "undefined" : quote(name), makeType ?? "undefined", ...(isUnlisted ? ["true"] : [])])},`;
  });
  writer.add(block(`${writer.imports.runtime("listModels")}(${registry}, [`, lines, "]);"));
  return `${writer.toString()}\n${emitReExport(objectSpecifier)}`;
}
