// What one file declares, imports and exports.
import type * as t from "@babel/types";
import type { SourceFile } from "../parse/source-file.js";
import { keyName, namePath, typeParametersOf } from "../parse/syntax.js";

export interface Declaration<Node extends t.Node = t.Node> {
  node: Node;
  /** The statement that holds it, with its `export`. */
  statement: t.Node;
  scope: Scope;
}

/** Everything that one name stands for in one place: a class, its interface and its namespace are one binding. */
export interface Binding {
  name: string;
  /** The names of the namespaces around it, then its own. */
  path: string[];
  declarations: Declaration[];
  /** What it exports as a namespace. */
  members: Map<string, Binding>;
  links: Link[];
}

/** A name for something else: `path` leads from a module's exports, or from a scope if there is no specifier. */
export interface Link {
  specifier?: string;
  path: string[];
  scope: Scope;
  node: t.Node;
  isTypeOnly?: boolean;
}

export interface Scope {
  file: SourceFile;
  parent?: Scope;
  bindings: Map<string, Binding>;
  /** The namespace whose body this is. */
  namespace?: Binding;
  /** The module whose `declare module` block this is. */
  specifier?: string;
  /** Inside a function or a block, where no other module can reach. */
  isLocal: boolean;
}

export interface Module {
  scope: Scope;
  exports: Map<string, Link[]>;
  stars: Link[];
  /** `export = x` */
  assigned?: Link;
  /** Its declarations count as exported, with or without the keyword. */
  isAmbient: boolean;
}

export interface FileScope extends Module {
  /** A script's declarations are global. */
  isScript: boolean;
  globalBlocks: Scope[];
  /** `declare module "x" { … }` */
  moduleBlocks: { specifier: string; module: Module }[];
  /** The classes at the top level and in namespaces. */
  classes: { binding: Binding; declaration: Declaration<t.ClassDeclaration> }[];
  namespaceScopes: Map<t.Node, Scope>;
}

export function valueDeclaration(binding: Binding): Declaration {
  const isValue = ({ node }: Declaration): boolean => !/^TS(?:Interface|TypeAlias|Module)/.test(node.type);
  if (binding.declarations.length === 1) return binding.declarations[0]!;
  return binding.declarations.find(isValue) ?? binding.declarations[0]!;
}

/** Every binding at the top level of a file and in its namespaces. */
export function bindingsIn({ scope, namespaceScopes }: FileScope): Set<Binding> {
  const tables = [scope, ...namespaceScopes.values()].flatMap((each) => [each.bindings, each.namespace?.members]);
  return new Set(tables.flatMap((table) => [...(table?.values() ?? [])]));
}

/** The bindings of one name anywhere in a file but inside its functions. */
export function bindingsNamed(file: FileScope, name: string): Binding[] {
  const blocks = [...file.globalBlocks, ...file.moduleBlocks.map(({ module }) => module.scope)];
  return [file.scope, ...blocks, ...file.namespaceScopes.values()]
    .flatMap((scope) => [scope.bindings.get(name), scope.namespace?.members.get(name)])
    .filter((binding) => binding !== undefined);
}

export function scopeOfFile(file: SourceFile): FileScope {
  const { body } = file.ast.program;
  const result: FileScope = {
    ...newModule({ file, bindings: new Map(), isLocal: false }, file.isDeclaration && !listsExports(body)),
    isScript: !body.some((statement) => /^(?:Import|Export|TSExportAssignment|TSImportEquals)/.test(statement.type)),
    globalBlocks: [],
    moduleBlocks: [],
    classes: [],
    namespaceScopes: new Map(),
  };
  declareAll(body, result.scope, result, result, file.isDeclaration);
  return result;
}

/** The scope of a block, or of the type parameters of a function or class. */
export function localScope(node: t.Node, parent: Scope): Scope {
  const statements = node.type === "BlockStatement" || node.type === "StaticBlock" ? node.body : [];
  const parameters = typeParametersOf(node);
  if (statements.length + parameters.length === 0) return parent;
  const scope: Scope = { file: parent.file, parent, bindings: new Map(), isLocal: true };
  for (const parameter of parameters)
    bind(scope, parameter.name).declarations.push({ node: parameter, statement: parameter, scope });
  declareAll(statements, scope, undefined, undefined, false);
  return scope;
}

/** In declarations, `export {}` and its kin end the rule that everything is exported. */
function listsExports(statements: t.Statement[]): boolean {
  return statements.some(
    (statement) =>
      statement.type === "ExportAllDeclaration" ||
      (statement.type === "ExportNamedDeclaration" && !statement.declaration),
  );
}

function newModule(scope: Scope, isAmbient: boolean): Module {
  return { scope, exports: new Map(), stars: [], isAmbient };
}

function bind(scope: Scope, name: string, isMember?: boolean): Binding {
  const table = isMember && scope.namespace ? scope.namespace.members : scope.bindings;
  let binding = table.get(name);
  if (!binding) {
    binding = { name, path: [...(scope.namespace?.path ?? []), name], declarations: [], members: new Map(), links: [] };
    table.set(name, binding);
  }
  return binding;
}

function declareAll(
  statements: t.Statement[],
  scope: Scope,
  module: Module | undefined,
  file: FileScope | undefined,
  isAmbient: boolean,
): void {
  const addExport = (name: string, link: Omit<Link, "scope">): void => {
    if (module) module.exports.set(name, [...(module.exports.get(name) ?? []), { ...link, scope }]);
    else bind(scope, name, true).links.push({ ...link, scope });
  };

  const declare = (name: string, node: t.Node, statement: t.Node): Binding => {
    const isExported = statement.type === "ExportNamedDeclaration" || (node as { isExport?: boolean }).isExport;
    const binding = bind(scope, name, isExported || isAmbient);
    binding.declarations.push({ node, statement, scope });
    if (module && isExported) addExport(name, { path: [name], node });
    if (statement.type === "ExportDefaultDeclaration") addExport("default", { path: [name], node });
    return binding;
  };

  const declareNamespace = (node: t.TSModuleDeclaration, statement: t.Node): void => {
    const inner: Scope = { file: scope.file, parent: scope, bindings: new Map(), isLocal: scope.isLocal };
    const body = node.body as t.TSModuleDeclaration["body"] | undefined;
    const statements = body?.type === "TSModuleBlock" ? body.body : [];
    if (node.kind === "global") {
      file?.globalBlocks.push(inner);
      declareAll(statements, inner, undefined, undefined, true);
    } else if (node.id.type === "StringLiteral") {
      inner.specifier = node.id.value;
      const block = newModule(inner, !listsExports(statements));
      file?.moduleBlocks.push({ specifier: node.id.value, module: block });
      declareAll(statements, inner, block, file, true);
    } else {
      inner.namespace = declare(node.id.name, node, statement);
      file?.namespaceScopes.set(node, inner);
      // `namespace A.B {}` exports B from A.
      const nested =
        body?.type === "TSModuleDeclaration"
          ? [{ ...body, type: "ExportNamedDeclaration", declaration: body, specifiers: [] } as t.Statement]
          : statements;
      declareAll(nested, inner, undefined, file, isAmbient || !!node.declare);
    }
  };

  const declareNode = (node: t.Node, statement: t.Node): void => {
    switch (node.type) {
      case "ClassDeclaration": {
        const binding = declare(node.id?.name ?? "default", node, statement);
        if (!isAmbient && !node.declare) file?.classes.push({ binding, declaration: { node, statement, scope } });
        break;
      }
      case "TSInterfaceDeclaration":
      case "TSTypeAliasDeclaration":
      case "TSEnumDeclaration":
      case "FunctionDeclaration":
      case "TSDeclareFunction":
        declare(node.id?.name ?? "default", node, statement);
        break;
      case "VariableDeclaration":
        for (const declarator of node.declarations)
          if (declarator.id.type === "Identifier") declare(declarator.id.name, declarator, statement);
        break;
      case "TSModuleDeclaration":
        declareNamespace(node, statement);
        break;
      case "TSImportEqualsDeclaration": {
        const target = node.moduleReference;
        const link =
          target.type === "TSExternalModuleReference"
            ? { specifier: target.expression.value, path: [] }
            : { path: namePath(target)! };
        declare(node.id.name, node, statement).links.push({ ...link, scope, node });
        break;
      }
      default:
        if (statement.type !== "ExportDefaultDeclaration") break;
        if (namePath(node)) addExport("default", { path: namePath(node)!, node });
        else declare("default", node, statement);
    }
  };

  for (const statement of statements) {
    switch (statement.type) {
      case "ImportDeclaration":
        for (const node of statement.specifiers) {
          const path =
            node.type === "ImportSpecifier"
              ? [keyName(node.imported)!]
              : node.type === "ImportDefaultSpecifier"
                ? ["default"]
                : [];
          const isTypeOnly = statement.importKind === "type" || (node as t.ImportSpecifier).importKind === "type";
          bind(scope, node.local.name).links.push({
            specifier: statement.source.value,
            path,
            scope,
            node: statement.source,
            isTypeOnly,
          });
        }
        break;
      case "ExportNamedDeclaration":
        if (statement.declaration) declareNode(statement.declaration, statement);
        for (const node of statement.specifiers) {
          const path = node.type === "ExportSpecifier" ? [keyName(node.local)!] : [];
          const isTypeOnly = statement.exportKind === "type" || (node as t.ExportSpecifier).exportKind === "type";
          addExport(keyName(node.exported)!, {
            specifier: statement.source?.value,
            path,
            node: statement.source ?? node,
            isTypeOnly,
          });
        }
        break;
      case "ExportAllDeclaration":
        module?.stars.push({ specifier: statement.source.value, path: [], scope, node: statement.source });
        break;
      case "ExportDefaultDeclaration":
        declareNode(statement.declaration, statement);
        break;
      case "TSNamespaceExportDeclaration": {
        // `export as namespace GeoJSON` makes the module a global too.
        const globals: Scope = { file: scope.file, parent: scope, bindings: new Map(), isLocal: false };
        bind(globals, statement.id.name).links.push({ specifier: scope.file.path, path: [], scope, node: statement });
        file?.globalBlocks.push(globals);
        break;
      }
      case "TSExportAssignment":
        if (module) module.assigned = { path: namePath(statement.expression) ?? ["default"], scope, node: statement };
        break;
      default:
        declareNode(statement, statement);
    }
  }
}
