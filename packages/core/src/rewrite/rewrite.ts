// Turns a user's file into one that needs no decorator support and no type information.
import type MagicString from "magic-string";
import { problemsOfFile, registryImportsIn } from "../check/file.js";
import { Faults } from "../check/report.js";
import { isSchemaTarget } from "../emit/schema/emit.js";
import { quote } from "../emit/text.js";
import { specifierOf } from "../generate/specifiers.js";
import { callsIn, schemaTargetOf } from "../lower/calls.js";
import type { Context } from "../lower/context.js";
import { modelsIn } from "../lower/definitions/hierarchy.js";
import { exportedValue, hiddenName } from "../lower/values.js";
import { namePath } from "../parse/syntax.js";
import type { FileScope } from "../resolve/scope.js";
import type { CallName } from "../resolve/usage.js";
import { rewriteClass } from "./classes.js";
import { mayReadRegistry } from "./registry-use.js";
import { Splicer } from "./splicer.js";

/** The function of the runtime that each call becomes. It is handed the call's types first. */
const COMPILED_CALLS: Record<CallName, string> = {
  typeAdapter: "adapterOf",
  typeRef: "typeRefFrom",
  defineAdapter: "customAdapterOf",
  enumAdapter: "enumAdapterOf",
  jsonSchema: "jsonSchemaOf",
  schemaAdapter: "schemaAdapterOf",
};

/** Undefined if nothing changes. Throws `Faults`. */
export function rewrite(cx: Context, path: string): MagicString | undefined {
  const problems = problemsOfFile(cx, path);
  if (problems.length > 0) throw new Faults(problems);
  const source = cx.sources.of(path);
  const splicer = new Splicer(source.scope.file, !!cx.project.options.typeChecked, cx.project.options.keepLines);
  for (const { binding, declaration } of source.classes) rewriteClass(cx, splicer, binding, declaration);
  exposeAdapters(cx, splicer, source);
  rewriteCalls(cx, splicer, path);
  // What such a file gets for the registry depends on its subclasses and its models, which a generated module can follow.
  const isModelFile = source.classes.some(({ binding }) => exportedValue(cx, binding)) || modelsIn(cx, path).length > 0;
  for (const { node, name } of isModelFile ? registryImportsIn(source) : []) {
    const specifier = specifierOf(cx.project, { kind: "registry-for", file: path, name });
    if (!cx.project.options.typeChecked) splicer.text.update(node.start!, node.end!, quote(specifier));
  }
  splicer.finish();
  return splicer.text.hasChanged() ? splicer.text : undefined;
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
      imports.from(specifierOf(cx.project, { kind: "calls", file: path }), name, name),
    );
    text.appendLeft(
      file.code.indexOf("(", typeParameters!.end!) + 1,
      types.join(", ") + (given.length > 0 ? ", " : ""),
    );
    splicer.keepInUse(call.node, namePath(callee)![0]!);
  }
}

/** `Using<T, typeof adapter>` may name a constant that is not exported. */
function exposeAdapters(cx: Context, splicer: Splicer, source: FileScope): void {
  const queried = new Set(
    Array.from(splicer.file.code.matchAll(/,\s*typeof\s+([\p{ID_Continue}$.]+)\s*,?\s*>/gu), ([, name]) =>
      name!.split("."),
    ).flat(),
  );
  if (queried.size === 0) return;
  const scopes = [source.scope, ...source.namespaceScopes.values()];
  for (const binding of new Set(
    scopes.flatMap((scope) => [...scope.bindings.values(), ...(scope.namespace?.members.values() ?? [])]),
  )) {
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
