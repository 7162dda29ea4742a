// The text of each kind of generated module.
import type { GeneratedModule } from "../api.js";
import { callCycles, mayLoadRegistry } from "../check/load-order.js";
import { Faults } from "../check/report.js";
import { ModuleWriter } from "../emit/module.js";
import { emitRegistry, emitRegistryObject } from "../emit/registry.js";
import { block } from "../emit/text.js";
import { lowerCalls } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { findingsOf, hasFaults, type Findings } from "../lower/definitions/findings.js";
import { homeReference } from "../lower/definitions/references.js";
import { bindingAt, openInstance } from "../lower/evaluate/declarations.js";
import { namedByPath } from "../lower/evaluate/keys.js";
import { shapeOf } from "../lower/evaluate/shapes.js";
import type { Ty } from "../lower/evaluate/ty.js";
import type { Address } from "../model/model.js";
import { earlyFilesBehind, isEarlyFile } from "./early-files.js";
import { earlyListing, listing, registryId } from "./registry.js";
import { schemaFunction } from "./schemas.js";
import { specifierOf, type Request } from "./specifiers.js";

type Output = Omit<GeneratedModule, "dependencies">;

/** Throws `Faults`. */
export function generate(cx: Context, request: Request): Output {
  const { project } = cx;
  const writer = new ModuleWriter(
    {
      ofFile: (path) => project.options.importSpecifier?.(path) ?? path,
      ofType: (address) => specifierOf(project, { kind: "type", address }),
      loadsFirst: (path) => isEarlyFile(cx, path),
    },
    request.kind === "registry",
    project.options.platform?.(),
  );
  switch (request.kind) {
    case "type":
      return { code: typeModule(cx, writer, request.address), packages: writer.packages };
    case "calls":
      return { code: callsModule(cx, writer, request.file), packages: writer.packages };
    case "registry-object":
      return { code: emitRegistryObject(registryId(cx, request.name)), packages: [] };
    default:
      return { code: registryModule(cx, writer, request), packages: writer.packages };
  }
}

function registryModule(cx: Context, writer: ModuleWriter, request: Request & { name: string }): string {
  const { name } = request;
  const object = specifierOf(cx.project, { kind: "registry-object", name });
  if (request.kind !== "registry-for") return emitRegistry(writer, object, listing(cx, name));
  if (!mayLoadRegistry(cx, request.file, name)) return emitRegistry(writer, object, { entries: [] });
  const whole = specifierOf(cx.project, { kind: "registry", name });
  return emitRegistry(writer, object, earlyListing(cx, name, request.file), whole);
}

/** A module answers for the code that it holds. What it imports is checked when that is loaded. */
function assertSound(findings: Findings): void {
  if (hasFaults(findings, (reference) => !reference.home)) throw new Faults([], [findings]);
}

function typeModule(cx: Context, writer: ModuleWriter, address: Address): string {
  const { syntaxError } = cx.sources.of(address.file).scope.file;
  if (syntaxError) throw new Faults([syntaxError]);
  const type = typeAt(cx, address);
  // A dev server may ask again for a type that has since been deleted.
  if (!type) return "export {};\n";
  const reference = homeReference(cx, type);
  assertSound(findingsOf(reference));
  writer.exportDefault(reference);
  return writer.toString();
}

function typeAt(cx: Context, { file, path, properties }: Address): Ty | undefined {
  const binding = bindingAt(cx.sources.of(file), path);
  let type = binding && openInstance(cx, binding);
  for (const name of properties) {
    const member = type && shapeOf(cx, type)?.members.find((candidate) => candidate.name === name);
    type = member && namedByPath(cx, type!, member);
  }
  return type && "declared" in type && type.declared?.address ? type : undefined;
}

function callsModule(cx: Context, writer: ModuleWriter, path: string): string {
  const { syntaxError } = cx.sources.of(path).scope.file;
  if (syntaxError) throw new Faults([syntaxError]);
  const calls = lowerCalls(cx, path);
  for (const { findings } of calls) assertSound(findings);
  const cycles = callCycles(cx, path);
  if (cycles.length > 0) throw new Faults(cycles);
  const linked = calls.flatMap(({ exportNames, findings }) => (exportNames.length > 0 ? [findings] : []));
  for (const file of earlyFilesBehind(cx, linked)) writer.load(file);
  for (const lowered of calls) {
    const { exportNames, types } = lowered;
    if (lowered.schemaName) writer.add(schemaFunction(lowered));
    for (const [index, name] of exportNames.entries())
      writer.add(block(`export function ${name}() {`, [`return ${writer.type(types[index]!)};`]));
  }
  return writer.toString();
}
