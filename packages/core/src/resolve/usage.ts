// Finds where a file uses the calls that take type arguments, and the classes that are not at its top level.
import type * as t from "@babel/types";
import { problem, siteOf, type Problem, type Site } from "../diagnostics/problem.js";
import { isFunction, isValueUse, namePath, typeArgumentsOf } from "../parse/syntax.js";
import { prefilter } from "../parse/text.js";
import { walk } from "../parse/walk.js";
import { mayForwardApi, valueImports } from "./imports.js";
import { PACKAGE_NAME, type Resolver } from "./resolver.js";
import { localScope, type Declaration, type FileScope, type Scope } from "./scope.js";
import { isShadowed, namesDeclaredBy } from "./shadowing.js";
import type { Sources } from "./sources.js";

const CALL_NAMES = ["typeAdapter", "typeRef", "defineAdapter", "enumAdapter", "jsonSchema", "schemaAdapter"] as const;
export type CallName = (typeof CALL_NAMES)[number];

export interface Call {
  name: CallName;
  node: t.CallExpression;
  site: Site;
  scope: Scope;
  /** The constant that it initialises. */
  variable?: string;
  /** A member of its result is taken on the spot, as in `typeAdapter<T>().fromJson(text)`. */
  startsChain: boolean;
}

/** A class that is not declared at the top level of its file or of a namespace. */
export interface NestedClass extends Declaration<t.Class> {
  /** Names it within its file. */
  path: string[];
  /** If a function at the top level may return it, as a mixin does: the names that this function binds. */
  mixinLocals?: Set<string>;
}

export interface Usage {
  calls: Call[];
  nestedClasses: NestedClass[];
  problems: Problem[];
}

const OURS = /["']modelwire["']|@json\b|virtual:adapter-registry/;
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const DECORATOR_OR_GENERIC_CALL = prefilter(
  String.raw`@(?= \(? (${NAME}))|(?<![\p{ID_Continue}$])(?=(${NAME})(?: \. ${NAME})? <)|\b(\w+(?:Adapter|Ref|Schema))\(`,
  "gu",
);

/** False means that the file uses nothing of ours, and need not be parsed. */
export function mayUseApi(sources: Sources, path: string): boolean {
  const { project } = sources;
  return project.cache.memo("may use", path, () => {
    return OURS.test(project.text(path) ?? "") || suspectImports(sources, path).size > 0;
  });
}

/** The imported names that look like decorators or generic calls, and could come from us. */
function suspectImports(sources: Sources, path: string): Set<string> {
  const text = sources.project.text(path) ?? "";
  let used: Set<string> | undefined;
  const isUsed = (name: string): boolean =>
    (used ??= new Set(Array.from(text.matchAll(DECORATOR_OR_GENERIC_CALL), ([, a, b, c]) => (a ?? b ?? c)!))).has(name);
  const suspects = new Set<string>();
  for (const { words, specifier } of valueImports(sources, path)) {
    const names = [...words].filter(
      (name) => specifier === PACKAGE_NAME || isUsed(name) || CALL_NAMES.includes(name as CallName),
    );
    if (names.length > 0 && mayForwardApi(sources, specifier, path)) for (const name of names) suspects.add(name);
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
    const suspects = project.cache.untracked(() => suspectImports(resolver.sources, path));
    const heads = new Set([...suspects].filter((name) => ["*", ...CALL_NAMES].includes(apiOf([name])!)));
    const hasOtherClasses = (file.code.match(/\bclass\b/g)?.length ?? 0) > source.classes.length;
    if (heads.size === 0 && !hasOtherClasses) return usage;

    const { uses, classes } = search(source, heads);
    const scopes = new Map<t.Node, Scope>();
    const scopeAt = (trail: Trail): Scope =>
      trail.reduce((outer, node) => {
        if (!scopes.has(node)) scopes.set(node, source.namespaceScopes.get(node) ?? localScope(node, outer));
        return scopes.get(node)!;
      }, source.scope);
    for (const [index, trail] of classes.entries()) {
      const node = trail.at(-1) as t.Class;
      const scope = scopeAt(trail);
      usage.nestedClasses.push({
        node,
        statement: node,
        scope,
        path: ["class", `${index}`],
        mixinLocals: mixinLocalsOf(trail),
      });
    }
    for (const trail of uses) {
      let callee = trail.pop()!;
      const isObjectOf = (outer: t.Node): boolean => "object" in outer && outer.object === callee && !!namePath(outer);
      while (apiOf(namePath(callee)!) === "*" && isObjectOf(trail.at(-1)!)) callee = trail.pop()!;
      const api = apiOf(namePath(callee)!);
      const name = CALL_NAMES.find((candidate) => candidate === api);
      if (!name) continue;
      const node = trail.at(-1)!;
      if (node.type !== "CallExpression" || node.callee !== callee || typeArgumentsOf(node).length === 0) {
        usage.problems.push(problem("indirect-call", siteOf(file, callee), name));
        continue;
      }
      const holder = trail.findLast((outer) => outer !== node && !outer.type.startsWith("TS"));
      const variable = holder?.type === "VariableDeclarator" ? namePath(holder.id)?.[0] : undefined;
      const startsChain = !!holder && "object" in holder && node.end! <= holder.object.end!;
      usage.calls.push({ name, node, site: siteOf(file, node), scope: scopeAt(trail), variable, startsChain });
    }
    return usage;
  });
}

/** The nodes from the program down to one of them. */
type Trail = t.Node[];

/** Where imported names are used as values, and the classes that the file's scope does not list. */
function search(source: FileScope, names: ReadonlySet<string>): { uses: Trail[]; classes: Trail[] } {
  const { ast } = source.scope.file;
  const listed = new Set<t.Node>(source.classes.map(({ declaration }) => declaration.node));
  const uses: Trail[] = [];
  const classes: Trail[] = [];
  walk(ast.program, (node, above) => {
    if (node.type === "Identifier" && names.has(node.name)) {
      if (isValueUse(node, above.at(-1)!) && !isShadowed(node.name, above)) uses.push([...above, node]);
    } else if ((node.type === "ClassDeclaration" || node.type === "ClassExpression") && !listed.has(node)) {
      classes.push([...above, node]);
    }
  });
  return { uses, classes };
}

function mixinLocalsOf(trail: Trail): Set<string> | undefined {
  const [mixin, inner] = trail.filter(isFunction);
  const isInside = trail.slice(0, -1).some(({ type }) => /^(?:Class|TSModule|Object)/.test(type));
  if (!mixin || inner || isInside || !(trail.at(-1) as t.Class).superClass) return undefined;
  return new Set(trail.slice(trail.indexOf(mixin)).flatMap(namesDeclaredBy));
}

export function nestedClassesOf(resolver: Resolver, path: string): NestedClass[] {
  return usageOf(resolver, path).nestedClasses;
}

/** The calls of a file that may not use us at all. */
export function callsOf(resolver: Resolver, path: string): Call[] {
  return mayUseApi(resolver.sources, path) ? usageOf(resolver, path).calls : [];
}
