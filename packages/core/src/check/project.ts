// Every fault of a project.
import type { Diagnostic } from "../diagnostics/build-error.js";
import type { Context } from "../lower/context.js";
import { findingsOf, type Findings } from "../lower/findings.js";
import { callFindings, modelFindings, projectFiles } from "../lower/roots.js";
import { registryImportsIn } from "../resolve/imports.js";
import { problemsOfFile } from "./file.js";
import { callCycles, registryCycles } from "./load-cycles.js";
import { report, type Faults } from "./report.js";

/** Calls first, then the models that no model refers to, so that a fault shows with the longest way to it. */
function rootsOf(cx: Context, files: readonly string[]): Findings[] {
  const models = modelFindings(cx, files);
  const referred = new Set(
    models.flatMap(({ edges }) =>
      edges.flatMap(({ reference }) =>
        findingsOf(cx, reference)
          .edges.map((edge) => edge.reference.id)
          .filter((id) => id !== reference.id),
      ),
    ),
  );
  const isReferred = ({ edges }: Findings): number => Number(edges.some(({ reference }) => referred.has(reference.id)));
  return [...callFindings(cx, files), ...models.sort((a, b) => isReferred(a) - isReferred(b))];
}

export function checkProject(cx: Context, others: Iterable<string>, known?: Faults): Diagnostic[] {
  const files = projectFiles(cx, others);
  const problems = files.flatMap((path) => {
    const source = cx.sources.of(path);
    // Only a class's file can be in the way of a registry.
    const registries = source.classes.length > 0 ? registryImportsIn(source) : [];
    const cycles = [...callCycles(cx, path), ...registries.flatMap(({ name }) => registryCycles(cx, path, name))];
    return [...problemsOfFile(cx, path), ...cycles];
  });
  return report(cx, [...problems, ...(known?.problems ?? [])], [...rootsOf(cx, files), ...(known?.findings ?? [])]);
}
