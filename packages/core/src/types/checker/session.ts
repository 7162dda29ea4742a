// Asks the project's own TypeScript, and records which files the answer depends on.
import type { Site } from "../../diagnostics/problem.js";
import { componentScripts, isComponent } from "../../parse/component.js";
import type { Checker } from "../../project/checker.js";
import { ambientFiles } from "../../resolve/ambient.js";
import { importsOf } from "../../resolve/imports.js";
import { PACKAGE_NAME } from "../../resolve/resolver.js";
import type { TypeContext } from "../context.js";
import { siteKey, type Ty } from "../ty.js";
import { fromChecker } from "./convert.js";

/** The checker's type for a piece of syntax. Undefined if the project has no TypeScript. */
export function askChecker(cx: TypeContext, site: Site): Ty | undefined {
  const { project, sources } = cx;
  const { path } = site.file;
  // A type that was given as text is in no file, and a type that outlived an edit has offsets that no longer hold.
  if (!project.host.openChecker || project.text(path) === undefined || sources.of(path).scope.file !== site.file)
    return undefined;
  const session = sessionOf(cx);
  return cx.cache.memo("checked", `${session.generation} ${siteKey(site)}`, () => {
    filesBehind(cx, path);
    const type = session.checker?.typeAt(path, site.start, site.end);
    return type && fromChecker({ cx, site, generation: session.generation }, type, true);
  });
}

function sessionOf(cx: TypeContext): { generation: number; checker: Checker | undefined } {
  const { project, cache, sources } = cx;
  return cache.input("checker", "", () => {
    const generation = sources.nextSerial();
    const codeOf = (path: string): string | undefined => {
      const text = cache.untracked(() => project.text(path));
      return text !== undefined && isComponent(path) ? componentScripts(path, text).code : text;
    };
    return { generation, checker: project.host.openChecker!({ codeOf }) };
  });
}

/** Reads all the source that a file imports, each package's entry, and what declares globals, so that watchers follow them. */
function filesBehind(cx: TypeContext, start: string): void {
  const { project, sources } = cx;
  cx.cache.memo("files behind", start, () => {
    project.text(`${project.packageOf(start)?.directory ?? project.root}/tsconfig.json`);
    const reached = new Set([start, ...ambientFiles(project)]);
    for (const path of reached) {
      project.text(path);
      if (path.includes("/node_modules/")) continue;
      for (const { specifier } of importsOf(sources, path)) {
        const next = specifier === PACKAGE_NAME ? undefined : project.resolve(specifier, path);
        if (next) reached.add(next);
      }
    }
  });
}
