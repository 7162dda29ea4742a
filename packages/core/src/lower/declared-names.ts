// The member names that the project's files declare. A minifier may have to keep them.
import type * as t from "@babel/types";
import { boundNames, keyName } from "../parse/syntax.js";
import { prefilter } from "../parse/text.js";
import { walk } from "../parse/walk.js";
import { libraryDeclarations } from "../resolve/libraries.js";
import { callsOf } from "../resolve/usage.js";
import { typeDeclaration } from "../types/declarations.js";
import { declaredOf } from "../types/ty.js";
import { alternatives, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { typeArgumentsOfCall } from "./registered.js";

const DECLARES_ENUM = prefilter(String.raw`\benum\b [^\s{/]+ \{`);

/** The members of the classes, interfaces and enums in a piece of syntax. */
export function publicMembersIn(root: t.Node): string[] {
  const names: (string | undefined)[] = [];
  walk(root, (node) => {
    const isPrivate = "accessibility" in node && node.accessibility === "private";
    const isLeaf = node.type === "Identifier" ? !node.typeAnnotation : node.type.endsWith("Keyword");
    if (isLeaf || node.type === "BlockStatement" || node.type === "Decorator" || isPrivate) return false;
    if (node.type === "TSEnumMember") names.push(keyName(node.id));
    else if (node.type === "TSParameterProperty") names.push(...boundNames(node));
    else if ("key" in node && node.key.type !== "PrivateName" && /^(?:Class|TS)/.test(node.type))
      names.push(keyName(node.key, (node as t.ClassMethod).computed));
    return true;
  });
  return names.filter((name) => name !== undefined);
}

/** A prebuilt library may stay outside the bundle, where its names are as it declares them. */
export function libraryNames(cx: Context, files: readonly string[]): string[] {
  return libraryDeclarations(cx.sources, [...cx.project.search(/(?:)/, {}), ...files]).flatMap((path) => {
    const { scope, exports } = cx.sources.of(path);
    return [...publicMembersIn(scope.file.ast.program), ...exports.keys()];
  });
}

/**
 * What is declared beside each package's type that this file gives an adapter. The package may stay outside the bundle,
 * or name its own settings in strings, as decimal.js does.
 */
export function adaptedMembersIn(cx: Context, path: string): string[] {
  return cx.cache.memo("adapted names", path, () =>
    callsOf(cx.resolver, path)
      .filter(({ name }) => name === "defineAdapter")
      .flatMap((call) => alternatives(typeArgumentsOfCall(cx, call)[0]))
      .flatMap((member) => {
        const binding = declaredOf(resolved(member))?.binding;
        const file = binding && typeDeclaration(binding)?.scope.file;
        return file?.isDeclaration && file.path.includes("/node_modules/") ? publicMembersIn(file.ast.program) : [];
      }),
  );
}

export function enumMemberNames(cx: Context, others: readonly string[]): string[] {
  const { project } = cx;
  // An enum outside `include` counts too, once a type has led to its file.
  const searched = [...project.search(DECLARES_ENUM, {}), ...project.searchRegistries(DECLARES_ENUM)];
  return [...new Set([...searched, ...project.watched().files, ...others])].flatMap((path) =>
    cx.cache.memo("enum names", path, () => {
      const names: string[] = [];
      if (path.endsWith(".json") || path.includes("/@types/") || !DECLARES_ENUM.test(project.text(path) ?? ""))
        return names;
      walk(cx.sources.of(path).scope.file.ast.program, (node) => {
        if (node.type === "TSEnumMember") names.push(keyName(node.id)!);
      });
      return names;
    }),
  );
}
