// What an editor shows of the package: its names, and a doc comment on each.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript6";
import { expect, test } from "vitest";

const repository = fileURLToPath(new URL("../..", import.meta.url));
const { exports } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
const entries = new Map(
  Object.entries(exports)
    .filter(([name]) => !["./internal", "./package.json"].includes(name))
    .map(([name, target]) => [name, join(repository, (target.types ?? target).replace(/\.js$/, ".d.ts"))]),
);
const program = ts.createProgram([...entries.values()], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();

const targetOf = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOurs = (node) => /^packages[\\/]/.test(relative(repository, node.getSourceFile().fileName));

function exportsOf(file) {
  const source = program.getSourceFile(file);
  const modules = ts.isExternalModule(source) ? [source] : source.statements.map(({ name }) => name);
  return modules.flatMap((module) => checker.getExportsOfModule(checker.getSymbolAtLocation(module)));
}

test("every public name has a doc comment, and so has every member of the types that they lead to", () => {
  const visited = new Set();
  const undocumented = new Set();
  const demand = (node, symbol) => {
    if (symbol.getDocumentationComment(checker).length === 0)
      undocumented.add(`${relative(repository, node.getSourceFile().fileName)}: ${symbol.name}`);
  };
  const visit = (node) => {
    if (visited.has(node) || !isOurs(node)) return;
    visited.add(node);
    const isMember = node.name && (ts.isTypeElement(node) || ts.isClassElement(node));
    // The arms of a union, such as `{ ok: true; value: T }`, are explained together.
    const isArm = isMember && ts.isUnionTypeNode(node.parent.parent);
    // The plugin object is for the bundler to read.
    const isHook = isMember && node.parent.parent.name?.text === "Plugin";
    if (isMember && !isArm && !isHook) demand(node, checker.getSymbolAtLocation(node.name));
    if (ts.isIdentifier(node)) targetOf(checker.getSymbolAtLocation(node))?.declarations?.forEach(visit);
    ts.forEachChild(node, visit);
  };
  for (const symbol of [...entries.values()].flatMap(exportsOf).map(targetOf)) {
    demand(symbol.declarations[0], symbol);
    symbol.declarations.forEach(visit);
  }
  expect([...undocumented]).toEqual([]);
  expect(visited.size).toBeGreaterThan(1000);
});

test.each([
  [
    ".",
    `AdapterContext AdapterDefinition AdapterFactory Annotation BigIntString Char ClassOptions EnumAdapter
    EnumAdapterOptions EnumMemberOptions EnumOptions EpochMillis EpochSeconds Extension Int Int16 Int32 Int8 IssueCode
    Json JsonAdapter JsonClass JsonConstructor JsonDataError JsonError JsonIssue JsonResult JsonSyntaxError JsonValue
    Label LiteralUnionOptions ModelClass ModelDefaults Naming PropertyOptions Provided ReadOptions Registry
    SchemaAdapter SchemaTarget TypeRef Uint16 Uint32 Uint8 Using WriteOptions createRegistry defineAdapter enumAdapter
    jsonSchema parseJson schemaAdapter typeAdapter typeRef typeRefOf`,
  ],
  ["./stream", "readJsonArray readJsonLines writeJsonArray writeJsonLines"],
  ...["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"].map((name) => [`./${name}`, "Options default"]),
])("%s keeps the names that it has published", (entry, names) => {
  expect(exportsOf(entries.get(entry)).map(({ name }) => name)).toEqual(expect.arrayContaining(names.split(/\s+/)));
});
