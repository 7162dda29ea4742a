// The property names that matter to a minifier.
import { getBindingIdentifiers, traverseFast, type ClassMethod, type Node } from "@babel/types";
import type { ProjectNames } from "./api.js";
import { modelFindings } from "./check/file.js";
import { callFindings, projectFiles } from "./check/project.js";
import { reachedDefinitions } from "./check/walk.js";
import { KEYWORDS } from "./emit/schema/keywords.js";
import { callsIn } from "./lower/calls.js";
import type { Context } from "./lower/context.js";
import { ancestorsOf, modelsIn } from "./lower/definitions/hierarchy.js";
import { classDeclaration, classInfo } from "./lower/evaluate/class-members.js";
import { typeDeclaration } from "./lower/evaluate/declarations.js";
import { emptyEnvironment } from "./lower/evaluate/environment.js";
import { evaluate } from "./lower/evaluate/evaluate.js";
import { alternatives, resolved } from "./lower/evaluate/unwrap.js";
import { keyName, typeArgumentsOf } from "./parse/syntax.js";
import { DECLARATION_FILE } from "./project/file-set.js";
import { libraryDeclarations } from "./project/libraries.js";
import { RUNTIME_NAMES } from "./runtime-names.js";

const DECLARES_ENUM = /\benum\s+[^\s{]+\s*\{/;

export function projectNames(cx: Context, others: readonly string[]): ProjectNames {
  const files = projectFiles(cx, others);
  const always = [...RUNTIME_NAMES];
  const hasSchemas = files.some((path) => callsIn(cx, path).some(({ schemaName }) => schemaName));
  const json = new Set<string>(hasSchemas ? KEYWORDS : []);
  const properties = new Set<string>();
  for (const { body } of reachedDefinitions([
    ...callFindings(cx, files),
    ...files.flatMap((path) => modelFindings(cx, path)),
  ])) {
    if (body.kind === "subtypes") json.add(body.key);
    if (body.kind !== "object") continue;
    for (const { key } of body.labels) json.add(key);
    for (const { name, keys, access, isKept } of body.properties) {
      for (const key of keys) json.add(key);
      properties.add(name);
      if (isKept || access.kind === "data") always.push(name);
    }
  }
  const models = files.flatMap((path) => modelsIn(cx, path));
  for (const node of new Set(
    models.flatMap((model) => [model, ...ancestorsOf(cx, model)].map((type) => classDeclaration(type).node)),
  ))
    for (const name of publicMembersIn(node)) properties.add(name);
  // A prebuilt library may stay outside the bundle, where its names are as it declares them.
  for (const path of libraryDeclarations(cx.project, [...cx.project.search(/(?:)/, {}), ...files]))
    always.push(...publicMembersIn(cx.sources.of(path).scope.file.ast), ...cx.sources.of(path).exports.keys());
  always.push(...files.flatMap((path) => adaptedMembersIn(cx, path)));
  for (const model of models)
    for (const { name, annotation } of classInfo(cx, model).fields) if (annotation.options.keep) always.push(name);

  // An enum outside `include` counts too, once a type has led to its file.
  const candidates = new Set([
    ...cx.project.search(DECLARES_ENUM, {}),
    ...cx.project.searchRegistries(DECLARES_ENUM),
    ...cx.project.watched().files,
    ...others,
  ]);
  const enumMembers = [...candidates].flatMap((path) => enumMembersIn(cx, path));
  const sorted = (names: Iterable<string>): string[] =>
    [...new Set(names)].filter((name) => !name.startsWith("#")).sort();
  return {
    always: sorted(always),
    json: sorted(json),
    enumMembers: sorted(enumMembers),
    properties: sorted(properties),
  };
}

/**
 * What is declared beside each package's type that this file gives an adapter. The package may stay outside the bundle,
 * or name its own settings in strings, as decimal.js does.
 */
function adaptedMembersIn(cx: Context, path: string): string[] {
  return cx.cache.memo("adapted names", path, () =>
    callsIn(cx, path)
      .filter(({ call }) => call.name === "defineAdapter")
      .flatMap(({ call }) => alternatives(evaluate(cx, typeArgumentsOf(call.node)[0]!, emptyEnvironment(call.scope))))
      .map((member) => resolved(member))
      .flatMap((type) => {
        const declared = "declared" in type ? type.declared : undefined;
        const file = declared?.binding && typeDeclaration(declared.binding)?.scope.file;
        return file && DECLARATION_FILE.test(file.path) && file.path.includes("/node_modules/")
          ? publicMembersIn(file.ast)
          : [];
      }),
  );
}

/** The members of the classes, interfaces and enums in a piece of syntax. */
function publicMembersIn(root: Node): string[] {
  const names: (string | undefined)[] = [];
  traverseFast(root, (node) => {
    if (
      node.type === "BlockStatement" ||
      node.type === "Decorator" ||
      ("accessibility" in node && node.accessibility === "private")
    )
      return traverseFast.skip;
    if (node.type === "TSEnumMember") names.push(keyName(node.id));
    else if (node.type === "TSParameterProperty") names.push(...Object.keys(getBindingIdentifiers(node.parameter)));
    else if ("key" in node && /^(?:Class(?!Private)|TS)/.test(node.type))
      names.push(keyName(node.key, !!(node as ClassMethod).computed));
    return undefined;
  });
  return names.filter((name) => name !== undefined);
}

function enumMembersIn(cx: Context, path: string): string[] {
  return cx.cache.memo("enum names", path, () => {
    const names: string[] = [];
    if (path.endsWith(".json") || path.includes("/@types/") || !DECLARES_ENUM.test(cx.project.text(path) ?? ""))
      return names;
    traverseFast(cx.sources.of(path).scope.file.ast, (node) => {
      if (node.type === "TSEnumMember") names.push(keyName(node.id)!);
    });
    return names;
  });
}
