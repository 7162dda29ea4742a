// What a person may ask to see: a file's generated code, and a type's schema.
import * as posix from "pathe";
import type { SchemaRequest, ShownModule } from "./api.js";
import { Faults } from "./check/report.js";
import { problem, siteOf } from "./diagnostics/problem.js";
import type { Import } from "./emit/imports.js";
import { schemaText } from "./emit/schema/emit.js";
import { closeModel } from "./lower/close.js";
import type { Context } from "./lower/context.js";
import { hasFaults, newUse } from "./lower/findings.js";
import { lowerType } from "./lower/lower-type.js";
import { coreReference } from "./lower/references.js";
import { isShared } from "./lower/sharing.js";
import { idOfModule, REGISTRY } from "./project/specifiers.js";
import { bindingsIn } from "./resolve/scope.js";
import { mayUseApi } from "./resolve/usage.js";
import { compileFile, compileModule } from "./stages.js";
import { openInstance, typeDeclaration } from "./types/declarations.js";
import { emptyEnvironment } from "./types/environment.js";
import { evaluate } from "./types/evaluate.js";

/** Throws `Faults`. */
export function shownModules(cx: Context, path: string): ShownModule[] {
  const { syntaxError } = cx.sources.of(path).scope.file;
  if (syntaxError) throw new Faults([syntaxError]);
  const rewritten = mayUseApi(cx.sources, path) ? compileFile(cx, path) : undefined;
  const shown = rewritten ? [{ id: cx.project.relative(path), code: rewritten.text.toString() }] : [];
  // A registry would bring in every model of the project.
  const idsIn = (imports: Import[]): string[] =>
    imports.flatMap(({ target }) => (target.kind === "generated" && !target.id.startsWith(REGISTRY) ? target.id : []));
  const ids = new Set([...idsIn(rewritten?.imports ?? []), ...declaredModules(cx, path)]);
  for (const id of ids) {
    const { code, imports } = compileModule(cx, id);
    shown.push({ id, code });
    for (const imported of idsIn(imports)) ids.add(imported);
  }
  return shown;
}

/** The modules of the file's own types. One with no JSON form is no fault as long as nothing asks for it. */
function declaredModules(cx: Context, path: string): string[] {
  return [...bindingsIn(cx.sources.of(path))].flatMap((binding) => {
    const type = typeDeclaration(binding) && openInstance(cx, binding);
    if (!type || !isShared(cx, type)) return [];
    const use = newUse();
    const address = coreReference(cx, lowerType(cx, type, use))?.home;
    return address && !hasFaults(cx, use.findings) ? [idOfModule(cx.project, { kind: "type", address })] : [];
  });
}

/** Throws `Faults`. */
export function schemaOfType(
  cx: Context,
  path: string,
  text: string,
  { target = "draft-2020-12", direction = "input" }: SchemaRequest,
): string {
  const source = cx.sources.of(path);
  if (source.scope.file.syntaxError) throw new Faults([source.scope.file.syntaxError]);
  // What a file only passes on, and its default export, have no name inside it.
  const isOnlyExported = !source.scope.bindings.has(text) && cx.resolver.exportOf(source, text, "type");
  const spelling = isOnlyExported ? `import(${JSON.stringify(`./${posix.basename(path)}`)}).${text}` : text;
  const { file } = cx.sources.parse(`${posix.dirname(path)}/<type>`, `type _ = ${spelling}`).scope;
  const [alias, extra] = file.ast.program.body;
  if (alias?.type !== "TSTypeAliasDeclaration" || extra)
    throw new Faults([file.syntaxError ?? problem("syntax", siteOf(file, extra ?? {}), "Expected one type")]);

  const scope = { file, parent: source.scope, bindings: new Map(), isLocal: true };
  const use = newUse({}, { site: siteOf(file, alias.typeAnnotation) });
  const model = lowerType(cx, evaluate(cx, alias.typeAnnotation, emptyEnvironment(scope)), use);
  if (hasFaults(cx, use.findings)) throw new Faults([], [use.findings]);
  return schemaText(closeModel(cx, [model], undefined, true), model, target, direction);
}
