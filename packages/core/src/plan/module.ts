// All that goes into one generated module, as plain data.
import { digest } from "../basics/digest.js";
import { lowerCalls, schemaTargetOf } from "../lower/calls.js";
import { closeModel } from "../lower/close.js";
import type { Context } from "../lower/context.js";
import { registryObstacle } from "../lower/load-graph.js";
import { referenceAt } from "../lower/references.js";
import { lowerEarlyRegistry, lowerRegistry } from "../lower/registry.js";
import type { Model, Reference, RegistryEntry, TypeModel } from "../model/model.js";
import type { ImportTarget } from "../project/host.js";
import { idOfModule, type ModuleRequest } from "../project/specifiers.js";
import { earlyFilesBehind } from "./load-order.js";
import { isPlainClass, place, type Placement } from "./placement.js";

export interface ModulePlan extends Placement {
  /** Imported before all else, in this order. */
  loads: ImportTarget[];
  exports: Exports;
}

export type Exports =
  | { kind: "type"; reference: Reference }
  | { kind: "calls"; types: { name: string; type: TypeModel }[]; schemas: SchemaPlan[] }
  /** `object` is the id of the module that holds the registry object. */
  | { kind: "registry"; object: string; entries: RegistryEntry[]; registered?: TypeModel[] }
  | { kind: "registry-object"; id: string };

export interface SchemaPlan {
  name: string;
  type: TypeModel;
  model: Model;
  /** If the call's target is known, only that schema is shipped. */
  target: string | undefined;
  hasOutput: boolean;
}

export function planModule(cx: Context, request: ModuleRequest): ModulePlan {
  const { project } = cx;
  switch (request.kind) {
    case "type": {
      const reference = referenceAt(cx, request.address);
      // A dev server may ask again for a type that has since been deleted.
      if (!reference) return { ...place(cx, []), loads: [], exports: { kind: "calls", types: [], schemas: [] } };
      return {
        ...place(cx, [reference], ({ id }) => id === reference.id),
        loads: [],
        exports: { kind: "type", reference },
      };
    }
    case "calls":
      return planCalls(cx, request.file);
    case "registry-object": {
      const owner = project.packageOf(`${project.root}/package.json`)?.manifest.name ?? "";
      const id = digest(JSON.stringify([owner, request.name]), 16);
      return { ...place(cx, []), loads: [], exports: { kind: "registry-object", id } };
    }
    default:
      return planRegistry(cx, request.name, "file" in request ? request.file : undefined);
  }
}

function planCalls(cx: Context, path: string): ModulePlan {
  const calls = lowerCalls(cx, path);
  const types = calls.flatMap((call) => call.exportNames.map((name, index) => ({ name, type: call.types[index]! })));
  const schemas = calls.flatMap(({ call, schemaName: name, types: [type] }): SchemaPlan[] => {
    const hasOutput = call.name === "schemaAdapter";
    const target = hasOutput ? undefined : schemaTargetOf(call);
    return name ? [{ name, type: type!, model: closeModel(cx, [type!], undefined, true), target, hasOutput }] : [];
  });
  const linked = calls.flatMap(({ exportNames, findings }) => (exportNames.length > 0 ? [findings] : []));
  const placement = place(
    cx,
    types.map(({ type }) => type),
  );
  return { ...placement, loads: earlyFilesBehind(cx, linked), exports: { kind: "calls", types, schemas } };
}

/** A model's file, the `importer`, gets a module of its own: it lists what that file can use as it loads. */
function planRegistry(cx: Context, name: string, importer: string | undefined): ModulePlan {
  const generated = (kind: "registry" | "registry-object"): ImportTarget & { id: string } => ({
    kind: "generated",
    id: idOfModule(cx.project, { kind, name }),
  });
  // Where the models would load a subclass too early, the importer gets the registry object alone.
  const isBlocked = importer !== undefined && !!registryObstacle(cx, importer, name);
  const listed =
    importer === undefined ? lowerRegistry(cx, name) : isBlocked ? undefined : lowerEarlyRegistry(cx, name, importer);
  const { entries = [], registered } = listed ?? {};
  const roots = [...entries.flatMap(({ type }) => type ?? []), ...(registered ?? [])];
  const object = generated("registry-object");
  return {
    ...place(cx, roots, (reference) => importer === undefined && isPlainClass(cx, reference)),
    loads: [
      object,
      ...(importer === undefined || isBlocked ? [] : [generated("registry")]),
      ...(listed ? earlyFilesBehind(cx, [listed.findings]) : []),
    ],
    exports: { kind: "registry", object: object.id, entries, registered },
  };
}
