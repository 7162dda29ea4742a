// The property names that matter to a minifier.
import { traverseFast } from "@babel/types";
import type { ProjectNames } from "./api.js";
import { projectFiles, rootsOf } from "./check/project.js";
import { reachedDefinitions } from "./check/walk.js";
import type { Context } from "./lower/context.js";
import { modelsIn } from "./lower/definitions/hierarchy.js";
import { classInfo } from "./lower/evaluate/class-members.js";
import { keyName } from "./parse/syntax.js";
import { RUNTIME_NAMES } from "./runtime-names.js";

const DECLARES_ENUM = /\benum\s+[^\s{]+\s*\{/;

export function projectNames(cx: Context, others: readonly string[]): ProjectNames {
  const files = projectFiles(cx, others);
  const always = [...RUNTIME_NAMES];
  const json: string[] = [];
  const properties: string[] = [];
  for (const { body } of reachedDefinitions(rootsOf(cx, files))) {
    if (body.kind === "subtypes") json.push(body.key);
    if (body.kind !== "object") continue;
    json.push(...body.labels.map(({ key }) => key));
    for (const { name, keys, access, isKept } of body.properties) {
      json.push(...keys);
      properties.push(name);
      if (isKept || access.kind === "data") always.push(name);
    }
  }
  const fields = files.flatMap((path) => modelsIn(cx, path)).flatMap((model) => classInfo(cx, model).fields);
  always.push(...fields.filter((field) => field.annotation.options.keep).map(({ name }) => name));

  // An enum outside `include` counts too, once a type has led to its file.
  const candidates = new Set([
    ...cx.project.search(DECLARES_ENUM, {}),
    ...cx.project.searchRegistries(DECLARES_ENUM),
    ...cx.project.watched().files,
    ...others,
  ]);
  const enumMembers = [...candidates].flatMap((path) => enumMembersIn(cx, path));
  const sorted = (names: string[]): string[] => [...new Set(names)].filter((name) => !name.startsWith("#")).sort();
  return {
    always: sorted(always),
    json: sorted(json),
    enumMembers: sorted(enumMembers),
    properties: sorted(properties),
    classFields: sorted(fields.map(({ name }) => name)),
  };
}

function enumMembersIn(cx: Context, path: string): string[] {
  return cx.cache.memo(`enum names ${path}`, () => {
    const names: string[] = [];
    if (path.endsWith(".json") || path.includes("/@types/") || !DECLARES_ENUM.test(cx.project.text(path) ?? ""))
      return names;
    traverseFast(cx.sources.of(path).scope.file.ast, (node) => {
      if (node.type === "TSEnumMember") names.push(keyName(node.id)!);
    });
    return names;
  });
}
