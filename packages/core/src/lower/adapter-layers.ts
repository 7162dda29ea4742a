// What the build can tell of a custom adapter from the expression that makes it. JSON Schema needs its `Wire`.
import type { AdapterOption } from "../annotations/options.js";
import type { Literal } from "../basics/literals.js";
import { siteOf } from "../diagnostics/problem.js";
import type { AdapterLayer, AdapterRef, EnumBody, TypeModel } from "../model/model.js";
import { acceptsNull, valueKey, withoutNullish } from "../model/type-models.js";
import { beside, constantOf, entriesOf, follow, type Expression } from "../resolve/constants.js";
import { resultsOfCall } from "../resolve/functions.js";
import { callsOf, type Call } from "../resolve/usage.js";
import { remember } from "../types/context.js";
import { siteKey, type Ty } from "../types/ty.js";
import type { Context } from "./context.js";
import { lowerCustomAdapter } from "./custom-adapter.js";
import { lowered, newUse, type Recipe } from "./findings.js";
import { lowerType, lowerUnserved, optionally } from "./lower-type.js";
import { coreReference } from "./references.js";
import { typeArgumentsOfCall } from "./registered.js";

const OPAQUE: AdapterLayer = { wire: { kind: "builtin", name: "unknown" }, decodes: true, encodes: true };

/** It leaves the expression in the cache. Few builds ask for its layers, so they are worked out only then. */
export function adapterRef(cx: Context, { value, expression }: AdapterOption): AdapterRef {
  const { file } = expression.scope;
  const id = `${valueKey(value)} ${siteKey(siteOf(file, expression.node))}`;
  cx.sources.memo(
    "adapter",
    id,
    () => [file],
    () => expression,
  );
  return { ...value, id };
}

export function layersOfAdapter(cx: Context, { id }: AdapterRef): AdapterLayer[] {
  const made = callsBehind(cx, cx.cache.get("adapter", id));
  return made.map((maker) => (maker ? layerOfCall(cx, maker.call, maker.locals) : OPAQUE));
}

/** One for each adapter of a stack, outermost first. Undefined for one that the build cannot see into. */
function callsBehind(
  cx: Context,
  expression: Expression,
): ({ call: Call; locals: Expression["locals"] } | undefined)[] {
  const behind = (inner: Expression): ReturnType<typeof callsBehind> =>
    cx.budget.spend(
      () => callsBehind(cx, inner),
      () => [undefined],
    );
  const target = follow(cx, expression);
  if (!target || !("node" in target)) return [undefined];
  const { node } = target;
  if (node.type === "ArrayExpression") {
    return node.elements.flatMap((element) =>
      element ? behind(beside(target, "argument" in element ? element.argument! : element)) : [],
    );
  }
  if (node.type !== "CallExpression") return [undefined];
  const call = callsOf(cx.resolver, target.scope.file.path).find((candidate) => candidate.node === node);
  if (call) return [{ call, locals: target.locals }];
  const results = resultsOfCall(cx, target);
  return results.length === 1 ? behind(results[0]!) : [undefined];
}

function layerOfCall(cx: Context, call: Call, locals?: Expression["locals"]): AdapterLayer {
  const [type, wire] = typeArgumentsOfCall(cx, call);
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
    return { ...OPAQUE, wire: withFallback(cx, type, model, (option("fallback") ?? null) as Literal) };
  return { ...OPAQUE, wire: option("strict") ? withFallback(cx, type, model, undefined) : model };
}

function withFallback(cx: Context, ty: Ty, model: TypeModel, fallback: Literal | undefined): TypeModel {
  const reference = coreReference(cx, model);
  if (!reference || cx.definitions.get(reference.id).body.kind !== "enum") return model;
  const id = `${reference.id} ${fallback === undefined ? "strict" : "lenient"}`;
  const changed: Recipe = () => {
    const { definition, ...rest } = lowered(cx, reference.id);
    return { ...rest, definition: { ...definition, body: { ...(definition.body as EnumBody), fallback } } };
  };
  remember(cx, "recipe", ty, () => changed, undefined, id);
  return { ...reference, id };
}
