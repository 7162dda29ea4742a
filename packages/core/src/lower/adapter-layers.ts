// What the build can tell of a custom adapter from the expression that makes it. JSON Schema needs its `Wire`.
import type { AdapterLayer, Literal, TypeModel } from "../model/model.js";
import { acceptsNull, withoutNullish } from "../model/types.js";
import { typeArgumentsOf } from "../parse/syntax.js";
import { mayUseApi, usageOf, type Call } from "../resolve/usage.js";
import { constantOf, entriesOf, follow, type Expression } from "./annotations/constants.js";
import { resultsOfCall } from "./annotations/functions.js";
import type { Context } from "./context.js";
import { lowerCustomAdapter } from "./custom-adapter.js";
import { newUse } from "./definitions/findings.js";
import { lowerType, lowerUnserved, optionally } from "./definitions/lower-type.js";
import { emptyEnvironment } from "./evaluate/environment.js";
import { evaluate } from "./evaluate/evaluate.js";
import { keyword, type Ty } from "./evaluate/ty.js";

const MAX_STEPS = 20;
const OPAQUE: AdapterLayer = { wire: { kind: "builtin", name: "unknown" }, decodes: true, encodes: true };

/** One for each adapter of a stack, outermost first. One that the build cannot see into may have any JSON. */
export function layersOf(cx: Context, expression: Expression, steps = 0): AdapterLayer[] {
  const target = steps < MAX_STEPS ? follow(cx, expression) : undefined;
  if (!target || !("node" in target)) return [OPAQUE];
  const { node } = target;
  if (node.type === "ArrayExpression") {
    return node.elements.flatMap((element) =>
      element ? layersOf(cx, { ...target, node: "argument" in element ? element.argument! : element }, steps + 1) : [],
    );
  }
  if (node.type !== "CallExpression") return [OPAQUE];
  const call = callsAround(cx, target).find((candidate) => candidate.node === node);
  if (call) return [layerOfCall(cx, call, target.locals)];
  const results = resultsOfCall(cx, target);
  return results.length === 1 ? layersOf(cx, results[0]!, steps + 1) : [OPAQUE];
}

function callsAround(cx: Context, { scope }: Expression): Call[] {
  return mayUseApi(cx.project, scope.file.path) ? usageOf(cx.resolver, scope.file.path).calls : [];
}

export function layerOfCall(cx: Context, call: Call, locals?: Expression["locals"]): AdapterLayer {
  const [type, wire = keyword("unknown")] = typeArgumentsOf(call.node).map((node) =>
    evaluate(cx, node, emptyEnvironment(call.scope)),
  ) as [Ty, Ty?];
  // The call itself reports its faults. Here a faulty type is one with no known JSON.
  const use = optionally(newUse());
  const [argument] = call.node.arguments;
  const options = argument && entriesOf(cx, { node: argument, scope: call.scope, locals });
  if (call.name === "defineAdapter") {
    const [own, model] = lowerCustomAdapter(cx, call, type, wire, use) as [TypeModel, TypeModel];
    return {
      wire: model,
      decodes: options?.has("decode") ?? true,
      encodes: options?.has("encode") ?? true,
      takesNull: acceptsNull(own),
    };
  }
  if (call.name !== "enumAdapter") return { ...OPAQUE, wire: lowerType(cx, type, use) };
  const option = (name: string): unknown => options?.has(name) && constantOf(cx, options.get(name)!)?.value;
  const model = withoutNullish(lowerUnserved(cx, type, use));
  // The schema asks only whether there is a fallback, so one that is computed counts as null.
  if (options?.has("fallback"))
    return { ...OPAQUE, wire: withFallback(model, (option("fallback") ?? null) as Literal) };
  return { ...OPAQUE, wire: option("strict") ? withFallback(model, undefined) : model };
}

function withFallback(model: TypeModel, fallback: Literal | undefined): TypeModel {
  const type = model.kind === "deferred" ? model.type() : model;
  const definition = type.kind === "reference" ? type.definition() : undefined;
  if (type.kind !== "reference" || definition?.body.kind !== "enum") return type;
  const changed = { ...definition, body: { ...definition.body, fallback } };
  return { ...type, key: `${type.key} ${fallback === undefined ? "strict" : "lenient"}`, definition: () => changed };
}
