// The roots of a whole project: its calls and its models.
import type { Diagnostic } from "../api.js";
import type { Problem } from "../diagnostics/problem.js";
import { registryOptions } from "../generate/registry.js";
import { lowerCalls } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { findingsOf, type Findings } from "../lower/definitions/findings.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { mayUseApi } from "../resolve/usage.js";
import { modelFindings, problemsOfFile, registryImportsIn } from "./file.js";
import { callCycles, mayLoadRegistry } from "./load-order.js";
import { report, Faults } from "./report.js";

/** The files that use something of ours. */
export function projectFiles({ project }: Context, others: Iterable<string>): string[] {
  const all = new Set([...project.searchRegistries(/(?:)/), ...others]);
  return [...all].filter((path) => !DECLARATION_FILE.test(path) && mayUseApi(project, path)).sort();
}

export function callFindings(cx: Context, files: readonly string[]): Findings[] {
  return files.flatMap((path) => lowerCalls(cx, path).map(({ findings }) => findings));
}

/** Calls first, then the models that no model refers to, so that a fault shows with the longest way to it. */
function rootsOf(cx: Context, files: readonly string[]): Findings[] {
  const models = files.flatMap((path) => modelFindings(cx, path));
  const referred = new Set(
    models.flatMap(({ edges }) =>
      edges.flatMap(({ reference }) =>
        findingsOf(reference)
          .edges.map((edge) => edge.reference.key)
          .filter((key) => key !== reference.key),
      ),
    ),
  );
  const isReferred = ({ edges }: Findings): number =>
    Number(edges.some(({ reference }) => referred.has(reference.key)));
  return [...callFindings(cx, files), ...models.sort((a, b) => isReferred(a) - isReferred(b))];
}

export function checkProject(cx: Context, others: Iterable<string>, known?: Faults): Diagnostic[] {
  const files = projectFiles(cx, others);
  const problems = files.flatMap((path) => [
    ...problemsOfFile(cx, path),
    ...callCycles(cx, path),
    ...registryCycles(cx, path),
  ]);
  return report(cx, [...problems, ...(known?.problems ?? [])], [...rootsOf(cx, files), ...(known?.findings ?? [])]);
}

/** A build meets these only as it loads the registry for a class's file. */
function registryCycles(cx: Context, path: string): readonly Problem[] {
  const source = cx.sources.of(path);
  return (source.classes.length > 0 ? registryImportsIn(source) : []).flatMap(({ name }) => {
    try {
      if (registryOptions(cx, name)) mayLoadRegistry(cx, path, name);
      return [];
    } catch (error) {
      if (error instanceof Faults) return error.problems;
      throw error;
    }
  });
}
