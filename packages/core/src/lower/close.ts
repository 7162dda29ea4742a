import type { Definition, Model, Reference, TypeModel } from "../model/model.js";
import { outlinesOf } from "../model/outlines.js";
import { innerTypes, settled, typesIn } from "../model/type-models.js";
import { layersOfAdapter } from "./adapter-layers.js";
import type { Context } from "./context.js";
import { findingsOf, hasFaults, isSound, lowered, type Findings, type Via } from "./findings.js";

/**
 * The model of some types, with every definition that they reach through references for which `follows` holds.
 * `hasLayers` adds what their custom adapters are in JSON.
 */
export function closeModel(
  cx: Context,
  roots: readonly TypeModel[],
  follows: (reference: Reference) => boolean = () => true,
  hasLayers = false,
): Model {
  const model: Model = {
    definitions: new Map(),
    identities: new Map(),
    faulty: new Set(),
    outlines: new Map(),
    layers: new Map(),
  };
  const seen = new Set<string>();
  const pending = [...roots];
  const add = (type: TypeModel): void => void pending.push(type);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "tentative" && !isSound(cx, next.type)) model.faulty.add(next.type.id);
    const type = settled(model, next);
    innerTypes(type).forEach(add);
    if (hasLayers && "adapter" in type && !model.layers.has(type.adapter.id)) {
      const layers = layersOfAdapter(cx, type.adapter);
      model.layers.set(type.adapter.id, layers);
      for (const { wire } of layers) add(wire);
    }
    if (type.kind !== "reference" || seen.has(type.id)) continue;
    seen.add(type.id);
    if (!follows(type)) continue;
    const { definition, identity } = lowered(cx, type.id);
    const { body, typeArguments } = definition;
    model.definitions.set(type.id, definition);
    model.identities.set(type.id, identity());
    if (body.kind === "union") model.outlines.set(type.id, outlinesOf(cx.definitions, body));
    for (const inner of [...typeArguments, ...typesIn(body)]) add(inner);
  }
  return model;
}

/** Every definition that gets code on behalf of the roots. What has faults is left out. */
export function reachedDefinitions(cx: Context, roots: readonly Findings[]): Definition[] {
  return reachedWithWays(cx, roots).map(({ definition }) => definition);
}

/** The same, each with the property or call through which it is first reached. */
export function reachedWithWays(cx: Context, roots: readonly Findings[]): { definition: Definition; via?: Via }[] {
  const reached = new Map<string, { definition: Definition; via?: Via } | undefined>();
  const stack = [...roots];
  for (let findings = stack.pop(); findings; findings = stack.pop()) {
    for (const { reference, via, isOptional } of findings.edges) {
      if (reached.has(reference.id)) continue;
      const own = findingsOf(cx, reference);
      const isFaulty = hasFaults(cx, own, (next) => isOptional || !next.home);
      reached.set(reference.id, isFaulty ? undefined : { definition: cx.definitions.get(reference.id), via });
      if (!isFaulty) stack.push(own);
    }
  }
  return [...reached.values()].filter((entry) => entry !== undefined);
}

/** The source files of the classes among them. */
export function classFilesBehind(cx: Context, roots: readonly Findings[]): Set<string> {
  const files = reachedDefinitions(cx, roots).map(({ body }) =>
    body.kind === "object" ? body.construction?.model.from : undefined,
  );
  return new Set(files.flatMap((from) => (from?.kind === "file" ? from.path : [])));
}
