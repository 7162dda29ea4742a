// Prints a generated module from its plan.
import { ENGINE_CLASSES } from "../basics/engine.js";
import type { Exports, ModulePlan } from "../plan/module.js";
import type { ImportTarget } from "../project/host.js";
import type { Platform } from "../project/options.js";
import { Imports, type Import } from "./imports.js";
import { Linker } from "./linker.js";
import { Names } from "./names.js";
import { emitSchemas } from "./schema/emit.js";
import { block, list, quote } from "./text.js";

export function emitModule(
  plan: ModulePlan,
  spell: (target: ImportTarget) => string,
  platform: Platform,
): { code: string; imports: Import[] } {
  const imports = new Imports(new Names((name) => ENGINE_CLASSES.has(name)), spell);
  const linker = new Linker(imports, plan, platform);
  const { exports } = plan;
  for (const target of plan.loads) imports.load(target);
  let tail = "";
  if (exports.kind === "type") {
    linker.typeFunction(exports.reference);
  } else if (exports.kind === "calls") {
    for (const schema of exports.schemas) linker.add(emitSchemas(schema));
    for (const { name, type } of exports.types)
      linker.add(block(`export function ${name}() {`, [`return ${linker.type(type)};`]));
    if (exports.schemas.length + exports.types.length === 0) tail = "export {};\n";
  } else if (exports.kind === "registry-object") {
    // It has a module of its own, which loads before any model: a model's file may import it.
    linker.add([`export const registry = ${imports.runtime("projectRegistry")}(${quote(exports.id)});`]);
  } else {
    const registry = imports.from({ kind: "generated", id: exports.object }, "registry", "registry");
    if (exports.entries.length > 0 || exports.registered) linker.add(listing(linker, registry, exports));
    tail = `\nexport { ${registry} as registry, ${registry} as default };\n`;
  }
  return { code: linker.toString() + tail, imports: imports.list() };
}

function listing(linker: Linker, registry: string, { entries, registered }: Exports & { kind: "registry" }): string[] {
  const lines = entries.map(({ model, name, parameters, type }) => {
    const getter = linker.getter(model);
    const scope = linker.imports.names.child();
    const variables = new Map(parameters.map((parameter) => [parameter, scope.take(parameter)]));
    const makeType =
      type?.kind === "reference"
        ? linker.typeFunction(type)
        : type && `(${[...variables.values()].join(", ")}) => ${linker.type(type, variables)}`;
    return `${list([getter, name === undefined ? "undefined" : quote(name), makeType ?? "undefined"])},`;
  });
  const last = registered ? `], () => ${list(registered.map((type) => linker.type(type)))});` : "]);";
  return block(`${linker.imports.runtime("listModels")}(${registry}, [`, lines, last);
}
