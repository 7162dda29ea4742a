// Where lowering starts: a project's calls and models.
import { DECLARATION_FILE } from "../project/file-set.js";
import { mayUseApi } from "../resolve/usage.js";
import type { ClassTy } from "../types/ty.js";
import { lowerCalls } from "./calls.js";
import type { Context } from "./context.js";
import { hasFaults, newUse, type Findings } from "./findings.js";
import { modelsIn } from "./hierarchy.js";
import { lowerType } from "./lower-type.js";
import { isShared } from "./sharing.js";

/** The files that use something of ours. */
export function projectFiles({ project, sources }: Context, others: Iterable<string>): string[] {
  const all = new Set([...project.searchRegistries(/(?:)/), ...others]);
  return [...all].filter((path) => !DECLARATION_FILE.test(path) && mayUseApi(sources, path)).sort();
}

export function callFindings(cx: Context, files: readonly string[]): Findings[] {
  return files.flatMap((path) => lowerCalls(cx, path).map(({ findings }) => findings));
}

/** The models that have code of their own. A generic one whose code depends on its arguments is lowered where it is used. */
export function sharedModelsIn(cx: Context, path: string): ClassTy[] {
  return modelsIn(cx, path).filter((model) => isShared(cx, model));
}

export function modelFindings(cx: Context, files: readonly string[]): Findings[] {
  return files
    .flatMap((path) => sharedModelsIn(cx, path))
    .map((model) => {
      const use = newUse();
      lowerType(cx, model, use);
      return use.findings;
    });
}

/** A class's codec stands in its own file, and that file answers for the definitions which no other module holds. */
export function hasOwnFaults(cx: Context, findings: Findings): boolean {
  return hasFaults(cx, findings, (reference) => !reference.home);
}
