// The faults that keep a generated module from being made.
import { siteOf, type Problem } from "../diagnostics/problem.js";
import { lowerCalls } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { findingsOf, hasFaults, type Findings } from "../lower/findings.js";
import { referenceAt } from "../lower/references.js";
import { lowerRegistry, registryFiles, registryOptions } from "../lower/registry.js";
import { hasOwnFaults } from "../lower/roots.js";
import type { ModuleRequest } from "../project/specifiers.js";
import { unknownRegistry } from "./file.js";
import { callCycles, registryCycles } from "./load-cycles.js";
import { nodeImports } from "./node-imports.js";
import { Faults } from "./report.js";

/** Throws `Faults`. A module answers for the code that it holds; what it imports is checked when that is loaded. */
export function checkModule(cx: Context, request: ModuleRequest): void {
  const refuse = (problems: Problem[], roots: Findings[] = []): void => {
    if (problems.length + roots.length > 0) throw new Faults(problems, roots);
  };
  const syntaxErrors = (paths: string[]): Problem[] =>
    paths.flatMap((path) => cx.sources.of(path).scope.file.syntaxError ?? []);
  if ("name" in request && request.kind !== "registry-object" && !registryOptions(cx, request.name)) {
    const manifest = { path: `${cx.project.root}/package.json`, text: "" };
    refuse([unknownRegistry(cx, request.name, siteOf(manifest, {}))]);
  }
  if (request.kind === "type") {
    refuse(syntaxErrors([request.address.file]));
    const reference = referenceAt(cx, request.address);
    const findings = reference && findingsOf(cx, reference);
    if (findings && hasOwnFaults(cx, findings)) refuse([], [findings]);
  } else if (request.kind === "calls") {
    refuse(syntaxErrors([request.file]));
    // A schema holds all that its type reaches.
    const faulty = lowerCalls(cx, request.file).filter(({ schemaName, findings }) =>
      (schemaName ? hasFaults : hasOwnFaults)(cx, findings),
    );
    refuse(
      [],
      faulty.map(({ findings }) => findings),
    );
    refuse(callCycles(cx, request.file));
  } else if (request.kind === "registry-for") {
    refuse(registryCycles(cx, request.file, request.name));
  } else if (request.kind === "registry") {
    const { models, findings } = lowerRegistry(cx, request.name);
    const problems = syntaxErrors(registryFiles(cx, request.name));
    if (cx.project.options.platform?.() === "browser") problems.push(...nodeImports(cx, models));
    if (problems.length > 0 || hasFaults(cx, findings)) refuse(problems, [findings]);
  }
}
