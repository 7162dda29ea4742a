// What a person may ask to see: a file's generated code, and a type's schema.
import { posix } from "node:path";
import type { SchemaRequest, ShownModule } from "./api.js";
import { Faults } from "./check/report.js";
import { problem, siteOf } from "./diagnostics/problem.js";
import { schemaText } from "./emit/schema/emit.js";
import { generate } from "./generate/module.js";
import { requestOf, specifierOf } from "./generate/specifiers.js";
import type { Context } from "./lower/context.js";
import { hasFaults, newUse } from "./lower/definitions/findings.js";
import { lowerType } from "./lower/definitions/lower-type.js";
import { coreReference, isShared } from "./lower/definitions/references.js";
import { openInstance, typeDeclaration } from "./lower/evaluate/declarations.js";
import { emptyEnvironment } from "./lower/evaluate/environment.js";
import { evaluate } from "./lower/evaluate/evaluate.js";
import { mayUseApi } from "./resolve/usage.js";
import { rewrite } from "./rewrite/rewrite.js";

const GENERATED_IMPORT = /(?<=^(?:import|export) .*")virtual:modelwire\/(?:type|calls)\/[^"]+(?=";$)/gm;

/** Throws `Faults`. */
export function shownModules(cx: Context, path: string): ShownModule[] {
  const { syntaxError } = cx.sources.of(path).scope.file;
  if (syntaxError) throw new Faults([syntaxError]);
  const rewritten = mayUseApi(cx.project, path) ? rewrite(cx, path)?.toString() : undefined;
  const shown = rewritten === undefined ? [] : [{ id: cx.project.relative(path), code: rewritten }];
  const specifiers = new Set([...(rewritten?.match(GENERATED_IMPORT) ?? []), ...declaredModules(cx, path)]);
  for (const id of specifiers) {
    const { code } = generate(cx, requestOf(cx.project, id)!);
    shown.push({ id, code });
    for (const imported of code.match(GENERATED_IMPORT) ?? []) specifiers.add(imported);
  }
  return shown;
}

/** The modules of the file's own types. One with no JSON form is no fault as long as nothing asks for it. */
function declaredModules(cx: Context, path: string): string[] {
  const { scope, namespaceScopes } = cx.sources.of(path);
  const bindings = [scope, ...namespaceScopes.values()].flatMap((each) => [
    ...each.bindings.values(),
    ...(each.namespace?.members.values() ?? []),
  ]);
  return bindings.flatMap((binding) => {
    const type = typeDeclaration(binding) && openInstance(cx, binding);
    if (!type || !isShared(cx, type)) return [];
    const use = newUse();
    const address = coreReference(lowerType(cx, type, use))?.home;
    return address && !hasFaults(use.findings) ? [specifierOf(cx.project, { kind: "type", address })] : [];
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
  if (hasFaults(use.findings)) throw new Faults([], [use.findings]);
  return schemaText(model, target, direction);
}
