// The project's `register: true` adapters.
import type { AdapterRef, ValueRef } from "../../model/model.js";
import { typeArgumentsOf } from "../../parse/syntax.js";
import { DECLARATION_FILE } from "../../project/file-set.js";
import { mayUseApi, usageOf, type Call } from "../../resolve/usage.js";
import { layerOfCall } from "../adapter-layers.js";
import { constantOf, entriesOf } from "../annotations/constants.js";
import type { Context } from "../context.js";
import { emptyEnvironment } from "../evaluate/environment.js";
import { evaluate } from "../evaluate/evaluate.js";
import type { Ty } from "../evaluate/ty.js";
import { bare } from "../evaluate/unwrap.js";
import { valueOf } from "../values.js";
import { declarationId, identityOf } from "./identity.js";

export interface Registration {
  call: Call;
  type: Ty;
  /** Undefined if the call is not a constant that other modules can import. */
  adapter?: AdapterRef;
}

const MAY_REGISTER = /\bregister["']?\s*[:,}]/;

export function registrationOf(cx: Context, call: Call): Registration | undefined {
  const [definition] = call.node.arguments;
  const flag =
    call.name === "defineAdapter" && definition
      ? entriesOf(cx, { node: definition, scope: call.scope })?.get("register")
      : undefined;
  if (!flag || constantOf(cx, flag)?.value !== true) return undefined;
  const entity = call.variable ? cx.resolver.inScope(call.scope, [call.variable], "value", call.site) : undefined;
  const value = entity?.kind === "binding" ? valueOf(cx, entity.binding) : undefined;
  const type = evaluate(cx, typeArgumentsOf(call.node)[0]!, emptyEnvironment(call.scope));
  const adapter = value && !value.isGetter ? { ...value, layers: () => [layerOfCall(cx, call)] } : undefined;
  return { call, type, adapter };
}

/**
 * The registrations that hold in a file, by the identity of their type. Of two for one type the first counts, and the
 * second is an error. In a workspace package, the package's own come before the project's.
 */
export function registrations(cx: Context, path?: string): Map<string, Registration> {
  const { project } = cx;
  const home = path === undefined ? undefined : workspacePackageOf(cx, path);
  return cx.cache.memo("registrations", home ?? "", () => {
    const found = new Map<string, Registration>();
    const own = home ? project.search(MAY_REGISTER, {}, home) : [];
    for (const file of new Set([...own, ...project.searchRegistries(MAY_REGISTER)])) {
      for (const call of mayUseApi(project, file) ? usageOf(cx.resolver, file).calls : []) {
        const registration = registrationOf(cx, call);
        const identity = registration?.adapter && identityOf(cx, registration.type);
        if (identity && !found.has(identity)) found.set(identity, registration);
      }
    }
    return found;
  });
}

/** The directory of the other package whose source this file is. */
function workspacePackageOf({ project, prelude }: Context, path: string): string | undefined {
  return project.cache.memo("workspace package", path, () => {
    if (path === prelude.file.path || DECLARATION_FILE.test(path)) return undefined;
    const home = project.packageOf(path)?.directory;
    return home && !`${project.root}/`.startsWith(`${home}/`) ? home : undefined;
  });
}

/** `path` is the file that uses the type. */
export function registeredAdapter(cx: Context, ty: Ty, path?: string): ValueRef | undefined {
  const all = registrations(cx, path);
  return ty.parameters.length === 0 && hasFamily(cx, all, ty) ? all.get(identityOf(cx, ty))?.adapter : undefined;
}

/** Whether some instantiation of an open type could have an adapter of its own. */
export function isRegisteredFamily(cx: Context, ty: Ty): boolean {
  const declared = "declared" in ty ? ty.declared : undefined;
  return !!declared && hasFamily(cx, registrations(cx, declared.site.file.path), ty);
}

/** A cheap test that spares most types the cost of their identity. */
function hasFamily(cx: Context, all: Map<string, Registration>, ty: Ty): boolean {
  return all.size > 0 && [...all.values()].some(({ type }) => familyOf(cx, type) === familyOf(cx, ty));
}

function familyOf(cx: Context, type: Ty): string {
  const ty = bare(type);
  if (ty.kind === "enum") return "union";
  return "declared" in ty && ty.declared ? declarationId(cx, ty.declared) : ty.kind;
}
