// Hands the models and the syntax trees to the search for members.
import type * as t from "@babel/types";
import { siteOf } from "../../diagnostics/problem.js";
import { DECLARATION_FILE, SOURCE_FILE } from "../../project/file-set.js";
import type { Declaration, Scope } from "../../resolve/scope.js";
import { classDeclaration } from "../../types/classes.js";
import { reachedDefinitions } from "../close.js";
import type { Context } from "../context.js";
import { modelsIn } from "../hierarchy.js";
import { callFindings, modelFindings, projectFiles } from "../roots.js";
import type { Located } from "./declarations.js";
import type { MemberSources } from "./facts.js";

export function memberSources(cx: Context, others: readonly string[]): MemberSources {
  const { project, sources, resolver } = cx;
  const users = projectFiles(cx, others);
  const scopes = new Map<t.Node, Scope>();
  const located = <Node extends t.Node>({ node, scope }: Declaration<Node>): Located<Node> => {
    scopes.set(node, scope);
    return { node, file: scope.file.path };
  };
  const isOutside = (file: string): boolean =>
    file.startsWith(`${project.root}/`)
      ? file.includes("/node_modules/", project.root.length)
      : DECLARATION_FILE.test(file) || file.includes("/node_modules/");
  const definitions = reachedDefinitions(cx, [...callFindings(cx, users), ...modelFindings(cx, users)]);
  const files = new Set([...project.search(/(?:)/, {}), ...project.watched().files, ...others]);
  return {
    classes: users.flatMap((path) => modelsIn(cx, path)).map((model) => located(classDeclaration(model))),
    objects: definitions.flatMap(({ displayName: name, body }) =>
      body.kind === "object" && !body.construction
        ? [
            {
              name,
              properties: body.properties.map((property) => ({ name: property.name, position: property.position })),
            },
          ]
        : [],
    ),
    files: [...files].filter((file) => SOURCE_FILE.test(file) && !isOutside(file)).sort(),
    text: (file) => project.text(file) ?? "",
    tree: (file) => sources.of(file).scope.file.ast.program,
    isOutside,
    lookUp({ node, file }, path, meaning) {
      if (path.length === 0) return [];
      const scope = scopes.get(node) ?? sources.of(file).scope;
      const found = resolver.inScope(
        scope,
        path,
        meaning === "value" ? "annotation" : meaning,
        siteOf(scope.file, node),
      );
      return found?.kind === "binding" && found.rest.length === 0 ? found.binding.declarations.map(located) : [];
    },
  };
}
