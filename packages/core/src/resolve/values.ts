// How generated code reaches the user's classes and adapters.
import * as posix from "pathe";
import { digest } from "../basics/digest.js";
import { siteOf } from "../diagnostics/problem.js";
import type { ValueRef } from "../model/model.js";
import type { SourceFile } from "../parse/source-file.js";
import type { ResolveContext } from "./context.js";
import { valueDeclaration, type Binding, type Module } from "./scope.js";
import { mayUseApi } from "./usage.js";

/** A name that says nothing of the source, and that `export *` cannot make collide. */
export function hiddenName(cx: ResolveContext, file: SourceFile, ...purpose: (string | number)[]): string {
  return `$mw_${digest(JSON.stringify([cx.project.relative(file.path), ...purpose]), 10)}`;
}

export function hiddenValue(file: SourceFile, exportName: string, hint: string, isGetter = true): ValueRef {
  return { from: { kind: "file", path: file.path }, exportName, isGetter, members: [], hint };
}

export function globalValue(name: string): ValueRef {
  return { from: { kind: "global" }, exportName: name, isGetter: false, members: [], hint: name };
}

/** Undefined if no other module can get at it. */
export function valueOf(cx: ResolveContext, binding: Binding): ValueRef | undefined {
  const { scope } = valueDeclaration(binding);
  const { file } = scope;
  if (scope.isLocal) return undefined;
  if (file.isDeclaration) return declaredValue(cx, binding, file);
  return (
    exportedValue(cx, binding) ??
    (mayUseApi(cx.sources, file.path)
      ? hiddenValue(file, hiddenName(cx, file, ...binding.path), binding.name)
      : undefined)
  );
}

/** The value under a name that its own file exports. */
export function exportedValue(cx: ResolveContext, binding: Binding): ValueRef | undefined {
  const { scope } = valueDeclaration(binding);
  const source = cx.sources.of(scope.file.path);
  const head = binding.path[0];
  const members = binding.path.slice(1);
  if (members.reduce((outer, name) => outer?.members.get(name), source.scope.bindings.get(head!)) !== binding)
    return undefined;
  const exportsHead = (name: string): boolean =>
    !!source.exports
      .get(name)
      ?.some((link) => !link.specifier && !link.isTypeOnly && link.path.length === 1 && link.path[0] === head);
  const exportName = exportsHead(head!) ? head : [...source.exports.keys()].find(exportsHead);
  return exportName === undefined
    ? undefined
    : { from: { kind: "file", path: scope.file.path }, exportName, isGetter: false, members, hint: binding.name };
}

/** A declaration file has no code: the value comes from its package, or from the JavaScript beside it. */
function declaredValue(cx: ResolveContext, binding: Binding, file: SourceFile): ValueRef | undefined {
  const named = (from: ValueRef["from"], [exportName, ...members]: string[]): ValueRef => ({
    from,
    exportName: exportName!,
    isGetter: false,
    members,
    hint: binding.name,
  });
  const owner = cx.project.packageOf(file.path);
  const name = owner?.manifest.name?.replace(/^@types\/(?:(.+)__)?/, (_, scope?: string) =>
    scope ? `@${scope}/` : "",
  );
  const script = file.path.replace(/\.d\.([cm]?)ts$/, ".$1js");
  if (owner && name && owner.directory !== cx.project.packageOf(`${cx.project.root}/package.json`)?.directory) {
    const subpaths = Object.keys(owner.manifest.exports ?? {}).filter(
      (key) => key.startsWith("./") && !key.includes("*"),
    );
    for (const subpath of [".", ...subpaths, posix.relative(owner.directory, script)]) {
      const specifier = posix.join(name, subpath);
      for (const importer of [`${cx.project.root}/package.json`, file.path]) {
        const entry = cx.project.resolve(specifier, importer);
        const path = entry && exportPathTo(cx, cx.sources.of(entry), binding);
        if (path) return named({ kind: "package", name: specifier, importer }, path);
      }
    }
    return undefined;
  }
  const path = cx.project.text(script) === undefined ? undefined : exportPathTo(cx, cx.sources.of(file.path), binding);
  return path && named({ kind: "file", path: script }, path);
}

function exportPathTo(cx: ResolveContext, module: Module, binding: Binding): string[] | undefined {
  const site = siteOf(module.scope.file, {});
  const [, ...members] = binding.path;
  const leadsThere = ([name, ...rest]: string[]): boolean => {
    const head = cx.resolver.exportOf(module, name!, "value");
    const found = head && cx.resolver.descend(head, [name!, ...rest], "value", site);
    return found?.kind === "binding" && found.rest.length === 0 && found.binding === binding;
  };
  // The default export comes first for `export =`, whose other names CommonJS may not offer.
  const names = [...(module.assigned ? ["default"] : []), binding.path[0]!, ...module.exports.keys()];
  return [...names.map((name) => [name, ...members]), ...names.map((name) => [name, ...binding.path])].find(leadsThere);
}
