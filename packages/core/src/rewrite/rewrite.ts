// Turns a user's file into one that needs no decorator support and no type information.
import type MagicString from "magic-string";
import type { Import } from "../emit/imports.js";
import { isSchemaTarget } from "../emit/schema/emit.js";
import { quote } from "../emit/text.js";
import { callsIn, schemaTargetOf } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { modelsIn } from "../lower/hierarchy.js";
import type { Helper } from "../model/runtime.js";
import { namePath } from "../parse/syntax.js";
import { nextToken } from "../parse/text.js";
import { walk } from "../parse/walk.js";
import { idOfModule, spelling } from "../project/specifiers.js";
import { registryImportsIn } from "../resolve/imports.js";
import { bindingsIn, type FileScope } from "../resolve/scope.js";
import { nestedClassesOf, type CallName } from "../resolve/usage.js";
import { exportedValue, hiddenName } from "../resolve/values.js";
import { rewriteClass, rewriteMixin } from "./classes.js";
import { mayReadRegistry } from "./registry-use.js";
import { Splicer } from "./splicer.js";

/** The function of the runtime that each call becomes. It is handed the call's types first. */
const COMPILED_CALLS: Record<CallName, Helper> = {
  typeAdapter: "adapterOf",
  typeRef: "typeRefFrom",
  defineAdapter: "customAdapterOf",
  enumAdapter: "enumAdapterOf",
  jsonSchema: "jsonSchemaOf",
  schemaAdapter: "schemaAdapterOf",
};

/** Undefined if nothing changes. The file must have passed `checkFile`. */
export function rewrite(cx: Context, path: string): { text: MagicString; imports: Import[] } | undefined {
  const source = cx.sources.of(path);
  const splicer = new Splicer(source.scope.file, cx.project);
  const redirected: Import[] = [];
  for (const { binding, declaration } of source.classes) rewriteClass(cx, splicer, binding, declaration);
  for (const mixin of nestedClassesOf(cx.resolver, path)) rewriteMixin(cx, splicer, mixin);
  exposeAdapters(cx, splicer, source);
  rewriteCalls(cx, splicer, path);
  // What such a file gets for the registry depends on its subclasses and its models, which a generated module can follow.
  const isModelFile = source.classes.some(({ binding }) => exportedValue(cx, binding)) || modelsIn(cx, path).length > 0;
  for (const { node, name } of isModelFile && !splicer.isTypeChecked ? registryImportsIn(source) : []) {
    const target = {
      kind: "generated",
      id: idOfModule(cx.project, { kind: "registry-for", file: path, name }),
    } as const;
    redirected.push({ specifier: spelling(cx.project, target, path), target });
    splicer.text.update(node.start!, node.end!, quote(redirected.at(-1)!.specifier));
  }
  splicer.finish();
  return splicer.text.hasChanged()
    ? { text: splicer.text, imports: [...redirected, ...splicer.imports.list()] }
    : undefined;
}

function rewriteCalls(cx: Context, splicer: Splicer, path: string): void {
  const { text, imports, file } = splicer;
  for (const { call, exportNames, schemaName } of callsIn(cx, path)) {
    const { callee, typeParameters, arguments: given } = call.node;
    const mayThrow = call.name === "jsonSchema" && !isSchemaTarget(schemaTargetOf(call));
    const needsRegistry = call.name === "defineAdapter" && mayReadRegistry(call.node);
    const compiled = imports.runtime(needsRegistry ? "customAdapterWithRegistryOf" : COMPILED_CALLS[call.name]);
    // The annotation would belong to the chain's last call, and a `fromJson` made only to check its input would be dropped.
    text.update(callee.start!, callee.end!, mayThrow || call.startsChain ? compiled : `/* @__PURE__ */ ${compiled}`);
    const types = [...exportNames, ...(schemaName ? [schemaName] : [])].map((name) =>
      imports.from({ kind: "generated", id: idOfModule(cx.project, { kind: "calls", file: path }) }, name, name),
    );
    text.appendLeft(nextToken(file.code, typeParameters!.end!) + 1, types.join(", ") + (given.length > 0 ? ", " : ""));
    splicer.keepInUse(call.node, namePath(callee)![0]!);
  }
}

/** `Using<T, typeof adapter>` may name a constant that is not exported. */
function exposeAdapters(cx: Context, splicer: Splicer, source: FileScope): void {
  const { ast, code } = splicer.file;
  const queried = new Set<string>();
  walk(code.includes("typeof") ? ast.program : undefined, (node) => {
    const query =
      node.type === "TSTypeParameterInstantiation" && node.params.length > 1 ? node.params.at(-1) : undefined;
    for (const name of (query?.type === "TSTypeQuery" && namePath(query.exprName)) || []) queried.add(name);
  });
  for (const binding of queried.size > 0 ? bindingsIn(source) : []) {
    const declaration = binding.declarations.find(({ node }) => node.type === "VariableDeclarator" && node.init);
    if (
      !declaration ||
      !queried.has(binding.name) ||
      exportedValue(cx, binding) ||
      !splicer.blockOf(declaration.node).canExport
    )
      continue;
    splicer.expose(declaration, binding.name, hiddenName(cx, splicer.file, ...binding.path), binding.name);
  }
}
