// The calls whose type arguments the build reads.
import { digest } from "../basics/digest.js";
import { problem } from "../diagnostics/problem.js";
import type { TypeModel } from "../model/model.js";
import { codeOf } from "../parse/source-file.js";
import { keyName, withoutTypeSyntax } from "../parse/syntax.js";
import { usageOf, type Call, type CallName } from "../resolve/usage.js";
import { alternatives, isNullish, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { lowerCustomAdapter } from "./custom-adapter.js";
import { isLiteralUnion } from "./enums.js";
import { addTypeFault, faultOf, newUse, type Findings, type Use } from "./findings.js";
import { lowerType } from "./lower-type.js";
import { referenceTo } from "./references.js";
import { typeArgumentsOfCall } from "./registered.js";

export interface NamedCall {
  call: Call;
  /** One for each type that the call is handed: the exports of its file's generated module. */
  exportNames: string[];
  /** The export that holds the type's JSON Schemas, for the calls that want them. */
  schemaName?: string;
}

/** The target of a `jsonSchema` call, if the build can tell it. Only that schema is then shipped. */
export function schemaTargetOf({ node }: Call): string | undefined {
  const [argument] = node.arguments;
  if (!argument) return "draft-2020-12";
  const options = withoutTypeSyntax(argument);
  const given = options.type === "ObjectExpression" ? options.properties.at(-1) : undefined;
  if (given?.type !== "ObjectProperty" || keyName(given.key, given.computed) !== "target") return undefined;
  // A name might be a parameter that hides a constant, or a property that has been changed since.
  const target = withoutTypeSyntax(given.value);
  return target.type === "StringLiteral" ? target.value : undefined;
}

/** A schema is only text, so `jsonSchema` pulls neither adapters nor classes into the bundle. */
const HANDED_TYPES: Partial<Record<CallName, string[]>> = { defineAdapter: ["type", "wire"], jsonSchema: [] };

/** Names come from the text of the type arguments, so that they outlast edits elsewhere in the file. */
export function callsIn(cx: Context, path: string): NamedCall[] {
  const counts = new Map<string, number>();
  return usageOf(cx.resolver, path).calls.map((call) => {
    const text = call.name + codeOf(call.scope.file, call.node.typeParameters!).replace(/\s/g, "");
    counts.set(text, (counts.get(text) ?? 0) + 1);
    const suffix = digest(`${text} ${counts.get(text)}`, 8);
    return {
      call,
      exportNames: (HANDED_TYPES[call.name] ?? ["type"]).map((name) => `${name}_${suffix}`),
      schemaName: call.name === "jsonSchema" || call.name === "schemaAdapter" ? `schema_${suffix}` : undefined,
    };
  });
}

export interface LoweredCall extends NamedCall {
  types: TypeModel[];
  findings: Findings;
}

export function lowerCalls(cx: Context, path: string): LoweredCall[] {
  return cx.cache.memo("calls", path, () =>
    callsIn(cx, path).map((named) => {
      const use = newUse({}, { site: named.call.site });
      return { ...named, types: lowerCall(cx, named.call, use), findings: use.findings };
    }),
  );
}

function lowerCall(cx: Context, call: Call, use: Use): TypeModel[] {
  const [type, wire] = typeArgumentsOfCall(cx, call);
  switch (call.name) {
    case "defineAdapter":
      return lowerCustomAdapter(cx, call, type, wire, use);
    case "enumAdapter": {
      if (isLiteralUnion(cx, type) && !alternatives(type).some(isNullish)) return [referenceTo(cx, type, use)];
      addTypeFault(use, faultOf(resolved(type)) ?? problem("not-an-enum", call.site));
      return [];
    }
    case "typeRef": {
      // To name a class takes no adapter: a factory compares with it, or a registry serves it.
      const model = lowerType(cx, type, use);
      use.findings.faults = use.findings.faults.filter((fault) => fault.problem.code !== "no-adapter");
      return [model];
    }
    default:
      return [lowerType(cx, type, use)];
  }
}
