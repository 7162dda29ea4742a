// Which modules a file loads.
import type * as t from "@babel/types";
import { scanImports, type ScannedImport } from "../parse/import-scan.js";
import { walk } from "../parse/walk.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import type { Project } from "../project/project.js";
import { REGISTRY, registryNameOf } from "../project/specifiers.js";
import { PACKAGE_NAME } from "./resolver.js";
import type { FileScope } from "./scope.js";
import type { Sources } from "./sources.js";

const MENTIONS_US = /["']modelwire["']/;

/** The imports and re-exports of a file. It is parsed only if the lexer cannot read it. */
export function importsOf(sources: Sources, path: string): ScannedImport[] {
  return sources.project.cache.memo("imports", path, () => {
    return scanImports(path, sources.project.text(path) ?? "") ?? parsedImports(sources.of(path));
  });
}

/** The static ones, for a file that has been parsed anyway. */
function parsedImports({ scope: { file } }: FileScope): ScannedImport[] {
  return file.ast.program.body.flatMap((statement) => {
    if (!("source" in statement) || !statement.source) return [];
    const isTypeOnly =
      ("importKind" in statement ? statement.importKind : (statement as t.ExportAllDeclaration).exportKind) === "type";
    const words = new Set("specifiers" in statement ? statement.specifiers?.flatMap(namesIn) : []);
    return [{ specifier: statement.source.value, words, isTypeOnly, isDynamic: false }];
  });
}

function namesIn(specifier: t.Node): string[] {
  const { local, imported, exported } = specifier as Partial<Record<"local" | "imported" | "exported", t.Identifier>>;
  return [local, imported, exported].flatMap((part) => part?.name ?? []);
}

/** Those that can bring a value as the file loads. */
export function valueImports(sources: Sources, path: string): ScannedImport[] {
  const willBeParsed = MENTIONS_US.test(sources.project.text(path) ?? "");
  return (willBeParsed ? parsedImports(sources.of(path)) : importsOf(sources, path)).filter(
    ({ isTypeOnly, isDynamic }) => !isTypeOnly && !isDynamic,
  );
}

/** The imports of a registry, each with the registry's name. */
export function registryImportsIn(
  { scope: { file } }: FileScope,
  isLazy = false,
): { node: t.StringLiteral; name: string }[] {
  const found: ReturnType<typeof registryImportsIn> = [];
  const add = (node: t.Node | null | undefined): void => {
    const name = node?.type === "StringLiteral" ? registryNameOf(node.value) : undefined;
    if (name !== undefined) found.push({ node: node as t.StringLiteral, name });
  };
  if (!file.code.includes(REGISTRY)) return found;
  if (isLazy)
    walk(
      file.ast.program,
      (node) => void (node.type === "CallExpression" && node.callee.type === "Import" && add(node.arguments[0])),
    );
  else for (const statement of file.ast.program.body) if ("source" in statement) add(statement.source);
  return found;
}

/** The source file behind a specifier. Packages' declaration files do not count. */
export function sourceBehind(project: Project, specifier: string, importer: string): string | undefined {
  if (specifier === PACKAGE_NAME || specifier.includes(":")) return undefined;
  const path = project.resolve(specifier, importer);
  return path && !DECLARATION_FILE.test(path) ? path : undefined;
}

/** Whether a module could pass on an annotation or a call of ours. It reads text, and parses nothing. */
export function mayForwardApi(sources: Sources, specifier: string, importer: string): boolean {
  const { project } = sources;
  const first = sourceBehind(project, specifier, importer);
  if (!first) return specifier === PACKAGE_NAME;
  return project.cache.memo("forwards", first, () => {
    for (const path of importedFrom(sources, [first])) if (MENTIONS_US.test(project.text(path) ?? "")) return true;
    return false;
  });
}

/** The given source files, then all that they may load. A file is scanned only when the next one is asked for. */
export function* importedFrom(sources: Sources, paths: Iterable<string>): Generator<string> {
  const reached = new Set(paths);
  for (const path of reached) {
    yield path;
    for (const { specifier } of valueImports(sources, path)) {
      const next = sourceBehind(sources.project, specifier, path);
      if (next) reached.add(next);
    }
  }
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

function collectValueNames(statement: t.Node, names: Set<string>): void {
  walk(statement, (node, above) => {
    const parent = above.at(-1) as Partial<t.MemberExpression & { key: t.Node }> | undefined;
    const isKey = (parent?.key === node || parent?.property === node) && !parent.computed;
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && !isKey) names.add(node.name);
    return !/^TS(?:Interface|TypeAlias|TypeAnnotation|TypeParameter|ExpressionWith)/.test(node.type);
  });
}
