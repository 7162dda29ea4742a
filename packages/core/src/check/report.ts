// Collects the faults of a whole project, each at the user's line and with the way that it was reached.
import { isStackOverflow } from "../basics/budget.js";
import { toDiagnostic, type Diagnostic } from "../diagnostics/build-error.js";
import { contains, problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import type { Context } from "../lower/context.js";
import { findingsOf, type Findings, type Via } from "../lower/findings.js";

/** Thrown when a file or a module cannot be generated. The compiler then looks for all other errors too. */
export class Faults extends Error {
  constructor(
    readonly problems: readonly Problem[],
    readonly findings: readonly Findings[] = [],
  ) {
    super("modelwire found errors");
  }
}

interface Trail {
  via?: Via;
  before?: Trail;
}

/** A definition is reported with the first way to it, so `roots` should start with the outermost. */
export function report(cx: Context, problems: readonly Problem[], roots: readonly Findings[]): Diagnostic[] {
  const diagnostics = new Map<string, Diagnostic>();
  const add = (problem: Problem, reachedBy: string[]): void => {
    const key = JSON.stringify([problem.code, problem.site.file.path, problem.site.start, problem.message]);
    if (!diagnostics.has(key)) diagnostics.set(key, toDiagnostic(problem, reachedBy, cx.project.root));
  };

  const visited = new Set<string>();
  for (const root of roots) {
    const stack: [key: string | undefined, getFindings: () => Findings, trail?: Trail][] = [[undefined, () => root]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [key, getFindings, trail] = next;
      if (key !== undefined && visited.has(key)) continue;
      if (key !== undefined) visited.add(key);
      const { faults, edges } = getFindings();
      for (const { problem, via, followsUse } of faults) {
        const steps = stepsOf({ via, before: trail });
        const labels = steps.flatMap(({ label }) => label ?? []).reverse();
        add(relocated(cx, problem, steps, followsUse), problem.code === "infinite-type" ? labels.slice(0, 3) : labels);
      }
      // The other branches of an endless type are endless too.
      if (faults.some(({ problem }) => problem.code === "infinite-type")) break;
      for (const { reference, via, isOptional } of edges.toReversed()) {
        if (!isOptional) stack.push([reference.id, () => findingsOf(cx, reference), { via, before: trail }]);
      }
    }
  }
  for (const problem of problems) add(problem, []);
  return [...diagnostics.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}

/** Innermost first. */
function stepsOf(trail: Trail | undefined): Via[] {
  const steps: Via[] = [];
  for (let step = trail; step; step = step.before) if (step.via) steps.push(step.via);
  return steps;
}

/** A fault in a package or a utility type is reported at the nearest line that the user can change. */
function relocated(cx: Context, problem: Problem, steps: Via[], followsUse: boolean): Problem {
  const isUsers = ({ file }: Site): boolean =>
    file !== cx.prelude.file && !cx.project.relative(file.path).includes("node_modules/");
  const anchor = steps.find(({ site }) => isUsers(site))?.site;
  const staysPut = isUsers(problem.site) && (!followsUse || problem.code === "syntax");
  return !anchor || staysPut || contains(anchor, problem.site)
    ? problem
    : { ...problem, site: anchor, origin: problem.site };
}

/** The build error for a stack overflow while `path` was compiled. Any other error is thrown on. */
export function tooDeep({ project }: Context, error: unknown, path: string): Diagnostic[] {
  if (!isStackOverflow(error)) throw error;
  const what = "A chain of imports, base types or nested types that this project has";
  const site = siteOf({ path, text: project.text(path) ?? "" }, {});
  return [toDiagnostic(problem("too-large", site, what), [], project.root)];
}
