// Which modules a file loads.
import type * as t from "@babel/types";
import type { Project } from "../project/project.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { PACKAGE_NAME } from "./resolver.js";
import type { Sources } from "./sources.js";

const IMPORT = /\b(?:import|export)\s+([^"'`;()]*?)\s*\bfrom\s*["']([^"'\n]+)["']|\bimport\s*["']([^"'\n]+)["']/g;
const MENTIONS_US = /["']modelwire["']/;

/** The imports and re-exports of a file, judged by its text alone. */
export function importClauses(project: Project, path: string): { clause: string; specifier: string }[] {
  return project.cache.memo("clauses", path, () =>
    Array.from((project.text(path) ?? "").matchAll(IMPORT), ([, clause = "", specifier, bare]) => ({
      clause,
      specifier: (specifier ?? bare)!,
    })).filter(({ clause }) => !/^type\s+[^,]/.test(clause)),
  );
}

/** The source file behind a specifier. Packages' declaration files do not count. */
export function sourceBehind(project: Project, specifier: string, importer: string): string | undefined {
  if (specifier === PACKAGE_NAME || specifier.includes(":")) return undefined;
  const path = project.resolve(specifier, importer);
  return path && !DECLARATION_FILE.test(path) ? path : undefined;
}

/** Whether a module could pass on an annotation or a call of ours. It reads text, and parses nothing. */
export function mayForwardApi(project: Project, specifier: string, importer: string): boolean {
  const first = sourceBehind(project, specifier, importer);
  if (!first) return specifier === PACKAGE_NAME;
  return project.cache.memo("forwards", first, () => {
    const reached = new Set([first]);
    for (const path of reached) {
      if (MENTIONS_US.test(project.text(path) ?? "")) return true;
      for (const clause of importClauses(project, path)) {
        const next = sourceBehind(project, clause.specifier, path);
        if (next) reached.add(next);
      }
    }
    return false;
  });
}

/** The specifiers that a file still imports once TypeScript has dropped the imports that only types use. */
export function runtimeImports(sources: Sources, path: string): t.StringLiteral[] {
  return sources.project.cache.memo("runtime imports", path, () => {
    const { body } = sources.of(path).scope.file.ast.program;
    const used = new Set<string>();
    for (const statement of body) if (statement.type !== "ImportDeclaration") collectValueNames(statement, used);
    return body.flatMap((statement) => {
      if (statement.type === "ImportDeclaration") {
        const isUsed =
          statement.specifiers.length === 0 || statement.specifiers.some(({ local }) => used.has(local.name));
        return statement.importKind !== "type" && isUsed ? [statement.source] : [];
      }
      const isReExport = statement.type === "ExportAllDeclaration" || statement.type === "ExportNamedDeclaration";
      return isReExport && statement.source && statement.exportKind !== "type" ? [statement.source] : [];
    });
  });
}

/** The source files that loading one runs, itself included. */
export function loadedBy(sources: Sources, path: string): Set<string> {
  return sources.project.cache.memo("loaded by", path, () => {
    const reached = new Set([path]);
    for (const importer of reached) {
      for (const { value } of runtimeImports(sources, importer)) {
        const next = sourceBehind(sources.project, value, importer);
        if (next) reached.add(next);
      }
    }
    return reached;
  });
}

const TYPE_FIELDS = new Set([
  "typeAnnotation",
  "returnType",
  "typeParameters",
  "superTypeParameters",
  "implements",
  "loc",
  "extra",
]);

function collectValueNames(node: t.Node, names: Set<string>): void {
  if (node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration") return;
  if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
  for (const [field, value] of Object.entries(node)) {
    const isName = (field === "key" || field === "property") && !(node as t.MemberExpression).computed;
    if (typeof value !== "object" || isName || TYPE_FIELDS.has(field)) continue;
    for (const child of [value].flat()) if (child?.type) collectValueNames(child, names);
  }
}
