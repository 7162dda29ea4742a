// Finds where a file uses the calls that take type arguments, and the classes that are not at its top level.
import { createRequire } from "node:module";
import type { NodePath, default as Traverse } from "@babel/traverse";
import type * as t from "@babel/types";
import { problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import { namePath, typeArgumentsOf } from "../parse/syntax.js";
import type { Project } from "../project/project.js";
import { importClauses, mayForwardApi } from "./imports.js";
import { PACKAGE_NAME, type Resolver } from "./resolver.js";
import { localScope, type FileScope, type Scope } from "./scope.js";

const CALL_NAMES = ["typeAdapter", "typeRef", "defineAdapter", "enumAdapter", "jsonSchema", "schemaAdapter"] as const;
export type CallName = (typeof CALL_NAMES)[number];

export interface Call {
  name: CallName;
  node: t.CallExpression;
  site: Site;
  scope: Scope;
  /** The constant that it initialises. */
  variable?: string;
}

export interface Usage {
  calls: Call[];
  nestedClasses: { node: t.Class; statement: t.Node; scope: Scope }[];
  problems: Problem[];
}

const OURS = /["']modelwire["']|@json\b|virtual:adapter-registry/;
const DECORATOR_OR_GENERIC_CALL =
  /@([\p{ID_Start}$_][\p{ID_Continue}$]*)|(?<![\p{ID_Continue}$.])([\p{ID_Start}$_][\p{ID_Continue}$]*)[\w$.]*<(?!\s*[=\d])|\b(\w+(?:Adapter|Ref|Schema))\(/gu;

/** False means that the file uses nothing of ours, and need not be parsed. */
export function mayUseApi(project: Project, path: string): boolean {
  return project.cache.memo("may use", path, () => {
    if (OURS.test(project.text(path) ?? "")) return true;
    return importClauses(project, path).length > 0 && suspectImports(project, path).size > 0;
  });
}

/** The imported names that look like decorators or generic calls, and could come from us. */
function suspectImports(project: Project, path: string): Set<string> {
  const used = new Set(
    Array.from((project.text(path) ?? "").matchAll(DECORATOR_OR_GENERIC_CALL), ([, a, b, c]) => (a ?? b ?? c)!),
  );
  const suspects = new Set<string>();
  for (const { clause, specifier } of importClauses(project, path)) {
    const names = clause
      .split(/[\s,{}*]+/)
      .filter((name) => specifier === PACKAGE_NAME || used.has(name) || CALL_NAMES.includes(name as CallName));
    if (names.length > 0 && mayForwardApi(project, specifier, path)) for (const name of names) suspects.add(name);
  }
  return suspects;
}

export function usageOf(resolver: Resolver, path: string): Usage {
  const { project } = resolver.sources;
  return project.cache.memo("usage", path, () => {
    const source = resolver.sources.of(path);
    const { file } = source.scope;
    const usage: Usage = { calls: [], nestedClasses: [], problems: [] };
    const apiOf = (names: string[]): string | undefined => {
      const entity = resolver.inScope(source.scope, names, "annotation", siteOf(file, {}));
      if (entity?.kind === "module") return "*";
      return entity?.kind === "api" ? (entity.name ?? "*") : undefined;
    };
    const suspects = project.cache.untracked(() => suspectImports(project, path));
    const heads = new Set([...suspects].filter((name) => ["*", ...CALL_NAMES].includes(apiOf([name])!)));
    const hasOtherClasses = (file.code.match(/\bclass\b/g)?.length ?? 0) > source.classes.length;
    if (heads.size === 0 && !hasOtherClasses) return usage;

    const known = new Set<t.Node>(source.classes.map(({ declaration }) => declaration.node));
    const scopes = new Map<t.Node, Scope>();
    const visitReference = (reference: NodePath<t.Identifier>): void => {
      if (
        !heads.has(reference.node.name) ||
        /^(?:TS(?!As|Satisfies|NonNull|Instantiation)|Export[SN])/.test(reference.parent.type)
      )
        return;
      if (!reference.isReferencedIdentifier() || reference.scope.getBinding(reference.node.name)?.kind !== "module")
        return;
      let callee: NodePath = reference;
      while (apiOf(namePath(callee.node) ?? []) === "*" && callee.key === "object" && namePath(callee.parent))
        callee = callee.parentPath!;
      const name = CALL_NAMES.find((candidate) => candidate === apiOf(namePath(callee.node)!));
      if (!name) return;
      const call = callee.parentPath!;
      if (call.node.type !== "CallExpression" || callee.key !== "callee" || typeArgumentsOf(call.node).length === 0) {
        usage.problems.push(problem("indirect-call", siteOf(file, callee.node), name));
        return;
      }
      const holder = call.findParent((outer) => !outer.type.startsWith("TS"))?.node;
      const variable = holder?.type === "VariableDeclarator" ? namePath(holder.id)?.[0] : undefined;
      usage.calls.push({
        name,
        node: call.node,
        site: siteOf(file, call.node),
        scope: scopeAt(call, source, scopes),
        variable,
      });
    };
    traverse()(file.ast, {
      Identifier: visitReference,
      Class(found) {
        if (!known.has(found.node))
          usage.nestedClasses.push({ node: found.node, statement: found.node, scope: scopeAt(found, source, scopes) });
      },
    });
    return usage;
  });
}

function scopeAt(path: NodePath, source: FileScope, scopes: Map<t.Node, Scope>): Scope {
  return path.getAncestry().reduceRight((outer, { node }) => {
    if (!scopes.has(node)) scopes.set(node, source.namespaceScopes.get(node) ?? localScope(node, outer));
    return scopes.get(node)!;
  }, source.scope);
}

/** Loaded on first use: most files of models never need it. */
function traverse(): typeof Traverse.default {
  return createRequire(import.meta.url)("@babel/traverse").default;
}
