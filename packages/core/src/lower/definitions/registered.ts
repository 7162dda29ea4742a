// The project's `register: true` adapters.
import type { AdapterRef, ValueRef } from "../../model/model.js";
import { typeArgumentsOf } from "../../parse/syntax.js";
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

const MAY_REGISTER = /\bregister\s*[:,}]/;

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
  return {
    call,
    type,
    adapter: value && !value.isGetter ? { ...value, layers: () => [layerOfCall(cx, call)] } : undefined,
  };
}

/** By the identity of their type. Of two for one type the first counts, and the second is an error. */
export function registrations(cx: Context): Map<string, Registration> {
  return cx.cache.memo("registrations", () => {
    const found = new Map<string, Registration>();
    for (const path of cx.project.searchRegistries(MAY_REGISTER)) {
      for (const call of mayUseApi(cx.project, path) ? usageOf(cx.resolver, path).calls : []) {
        const registration = registrationOf(cx, call);
        const identity = registration?.adapter && identityOf(cx, registration.type);
        if (identity && !found.has(identity)) found.set(identity, registration);
      }
    }
    return found;
  });
}

export function registeredAdapter(cx: Context, ty: Ty): ValueRef | undefined {
  const all = registrations(cx);
  const isCandidate =
    ty.parameters.length === 0 &&
    all.size > 0 &&
    [...all.values()].some(({ type }) => familyOf(cx, type) === familyOf(cx, ty));
  return isCandidate ? all.get(identityOf(cx, ty))?.adapter : undefined;
}

/** Whether some instantiation of an open type could have an adapter of its own. */
export function isRegisteredFamily(cx: Context, ty: Ty): boolean {
  if (!("declared" in ty) || !ty.declared) return false;
  return [...registrations(cx).values()].some(({ type }) => familyOf(cx, type) === familyOf(cx, ty));
}

function familyOf(cx: Context, type: Ty): string {
  const ty = bare(type);
  if (ty.kind === "enum") return "union";
  return "declared" in ty && ty.declared ? declarationId(cx, ty.declared) : ty.kind;
}
