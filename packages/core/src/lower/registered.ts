// The project's `register: true` adapters.
import { unserved } from "../annotations/markers.js";
import type { AdapterOption } from "../annotations/options.js";
import { typeArgumentsOf } from "../parse/syntax.js";
import { prefilter } from "../parse/text.js";
import { DECLARATION_FILE } from "../project/file-set.js";
import { constantOf, entriesOf } from "../resolve/constants.js";
import { callsOf, type Call } from "../resolve/usage.js";
import { valueOf } from "../resolve/values.js";
import { emptyEnvironment } from "../types/environment.js";
import { evaluate } from "../types/evaluate.js";
import { declaredOf, keyword, type Ty } from "../types/ty.js";
import type { Context } from "./context.js";
import { declarationId, identityOf } from "./identity.js";

export interface Registration {
  call: Call;
  type: Ty;
  /** Undefined if the call is not a constant that other modules can import. */
  adapter?: AdapterOption;
}

const MAY_REGISTER = prefilter(String.raw`\bregister["']? [:,}]`);

/** The `T` and the `Wire` of a call. */
export function typeArgumentsOfCall(cx: Context, { node, scope }: Call): [type: Ty, wire: Ty] {
  const [type, wire] = typeArgumentsOf(node).map((argument) => evaluate(cx, argument, emptyEnvironment(scope)));
  return [type!, wire ?? keyword("unknown")];
}

export function registrationOf(cx: Context, call: Call): Registration | undefined {
  const [definition] = call.node.arguments;
  const flag =
    call.name === "defineAdapter" && definition
      ? entriesOf(cx, { node: definition, scope: call.scope })?.get("register")
      : undefined;
  if (!flag || constantOf(cx, flag)?.value !== true) return undefined;
  const entity = call.variable ? cx.resolver.inScope(call.scope, [call.variable], "value", call.site) : undefined;
  const value = entity?.kind === "binding" ? valueOf(cx, entity.binding) : undefined;
  const [type] = typeArgumentsOfCall(cx, call);
  const adapter = value && !value.isGetter ? { value, expression: { node: call.node, scope: call.scope } } : undefined;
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
      for (const call of callsOf(cx.resolver, file)) {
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
export function registeredAdapter(cx: Context, ty: Ty, path?: string): AdapterOption | undefined {
  const all = registrations(cx, path);
  return ty.parameters.length === 0 && hasFamily(cx, all, ty) ? all.get(identityOf(cx, ty))?.adapter : undefined;
}

/** Whether some instantiation of an open type could have an adapter of its own. */
export function isRegisteredFamily(cx: Context, ty: Ty): boolean {
  const declared = declaredOf(ty);
  return !!declared && hasFamily(cx, registrations(cx, declared.site.file.path), ty);
}

/** A cheap test that spares most types the cost of their identity. */
function hasFamily(cx: Context, all: Map<string, Registration>, ty: Ty): boolean {
  return all.size > 0 && [...all.values()].some(({ type }) => familyOf(cx, type) === familyOf(cx, ty));
}

function familyOf(cx: Context, type: Ty): string {
  const ty = unserved(type);
  if (ty.kind === "enum") return "union";
  return "declared" in ty && ty.declared ? declarationId(cx, ty.declared) : ty.kind;
}
