// Which definitions stand in a generated module, and from where it imports the others.
import { isModel } from "../annotations/classes.js";
import { exactReference } from "../lower/classes.js";
import { closeModel } from "../lower/close.js";
import type { Context } from "../lower/context.js";
import { lowered } from "../lower/findings.js";
import { hasOwnFaults } from "../lower/roots.js";
import { isShared } from "../lower/sharing.js";
import type { Definition, Model, Reference, TypeModel } from "../model/model.js";
import { innerTypes } from "../model/type-models.js";
import { idOfModule } from "../project/specifiers.js";
import type { ClassTy } from "../types/ty.js";
import { isEarlyFile } from "./load-order.js";
import { needsOf, type Need } from "./needs.js";

export interface Placement {
  /** Has the definitions that stand in the module. */
  model: Model;
  /** For each of those. */
  needs: Map<string, Need[]>;
  /** For every other definition: the id of its module, and a file that must start to load before that does. */
  links: Map<string, { id: string; after?: string }>;
}

/** A definition with no home stands in each module that needs it. So does one that `isTakenIn`. */
export function place(
  cx: Context,
  roots: readonly TypeModel[],
  isTakenIn?: (reference: Reference) => boolean,
): Placement {
  const links: Placement["links"] = new Map();
  const model = closeModel(cx, roots, (reference) => {
    const { home: address } = reference;
    if (!address || isTakenIn?.(reference)) return true;
    const after = isEarlyFile(cx, address.file) ? address.file : undefined;
    links.set(reference.id, { id: idOfModule(cx.project, { kind: "type", address }), after });
    return false;
  });
  const needs = new Map(Array.from(model.definitions, ([id, { body }]) => [id, needsOf(body)]));
  return { model, needs, links };
}

/** A registry links such a class itself, which spares a module. The link has no code that would then ship twice. */
export function isPlainClass(cx: Context, { id }: Reference): boolean {
  const { body } = cx.definitions.get(id);
  const hasCode = (type: TypeModel): boolean =>
    type.kind === "tentative" || (type.kind === "reference" && !type.home) || innerTypes(type).some(hasCode);
  if (body.kind !== "object" || !body.construction?.codec) return false;
  return !body.properties.some(({ role, type }) => role !== "supplied" && hasCode(type));
}

export interface ClassCodec {
  definition: Definition;
  needs: Need[];
  exportName: string;
}

/** The codec that stands in a class's own file, if it has one. */
export function classCodecOf(cx: Context, type: ClassTy): ClassCodec | undefined {
  if (!isModel(cx, type) || !isShared(cx, type)) return undefined;
  const { definition, findings } = lowered(cx, exactReference(cx, type).id);
  const { body } = definition;
  if (body.kind !== "object" || hasOwnFaults(cx, findings)) return undefined;
  return { definition, needs: needsOf(body), exportName: body.construction!.codec!.exportName };
}
