// Whether one generated function can serve every instantiation of a generic declaration.
import { isModel } from "../annotations/classes.js";
import type { ServedTy } from "../annotations/markers.js";
import { annotated, type Annotated } from "../annotations/members.js";
import type { Binding } from "../resolve/scope.js";
import { classInfo, isAmbientClass } from "../types/classes.js";
import { declarationKey, openInstance } from "../types/declarations.js";
import { componentsOf, declaredOf, type Ty } from "../types/ty.js";
import { alternatives, isEndless, isNullish, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { subtypesOf } from "./hierarchy.js";
import { isRecord } from "./records.js";
import { isRegisteredFamily } from "./registered.js";
import { simplified } from "./union-members.js";

export interface Sharing {
  isShared: boolean;
  /** The keys of the parameters that reach JSON. */
  used: Set<string>;
}

/** Whether a type's code can stand in a generated module of its own. */
export function isShared(cx: Context, ty: Ty): boolean {
  const declared = declaredOf(ty);
  if (!declared?.address) return false;
  if (declared.arguments.length === 0) return true;
  if (!sharingOf(cx, declared.binding!).isShared) return false;
  // `Maybe<T>` and `List<T>` have no code of their own to share.
  const open = resolved(openInstance(cx, declared.binding!));
  if (open.kind === "union") return !simplified(cx, open, false);
  return open.kind === "object" ? !isRecord(open) : open.kind === "tuple" || open.kind === "class";
}

/** Follows the open parameters through the declaration. It can be shared if nothing ever looks into one. */
export function sharingOf(cx: Context, binding: Binding): Sharing {
  return cx.cache.memo("sharing", declarationKey(binding), () => {
    const used = new Set<string>();
    const visited = new Set<string>();
    const open = openInstance(cx, binding);
    const stack: [type: Ty, reachesJson: boolean][] = [[open, true]];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const [type, reachesJson] = next;
      const ty = resolved(type);
      if (isEndless(ty) || (ty.kind === "invalid" && ty.needsArguments)) return { isShared: false, used };
      if (ty.parameters.length === 0 || visited.has(`${reachesJson} ${ty.key}`)) continue;
      visited.add(`${reachesJson} ${ty.key}`);
      if (ty.kind === "parameter" && reachesJson) used.add(ty.key);
      // An adapter for `Box<string>` could not be told from inside the code for any `Box<T>`.
      const parts = type !== open && isRegisteredFamily(cx, ty) ? undefined : typesInCode(cx, ty);
      if (!parts) return { isShared: false, used };
      // Even an argument that is never used is part of a type's identity.
      const given = [type, ty].flatMap((named) => declaredOf(named)?.arguments ?? []);
      for (const argument of given) stack.push([argument, false]);
      for (const part of parts) stack.push([part, reachesJson]);
    }
    return { isShared: true, used };
  });
}

/** Undefined if the type's code depends on what a parameter is. */
function typesInCode(cx: Context, ty: Ty): readonly Ty[] | undefined {
  switch (ty.kind) {
    case "wrapper":
      // The argument for a `Provided<T>` needs no adapter at build time.
      return !(ty as ServedTy).adapter && resolved(ty.base).kind === "parameter" ? [] : [ty.base];
    case "union": {
      const members = alternatives(ty).filter((member) => !isNullish(member));
      return members.length > 1 && members.some((member) => resolved(member).kind === "parameter")
        ? undefined
        : members;
    }
    case "object": {
      const { members, indexes, faults } = ty.shape();
      const types = typesOfMembers(members.map((member) => annotated(cx, ty, member)));
      return types && [...types, ...indexes.map(({ value }) => value), ...faults];
    }
    case "class": {
      if (isAmbientClass(ty) || !isModel(cx, ty)) return ty.declared.arguments;
      const types = typesOfMembers(classInfo(cx, ty).fields.map((field) => annotated(cx, ty, field)));
      return types && [...types, ...subtypesOf(cx, ty)];
    }
    default:
      return componentsOf(ty);
  }
}

function typesOfMembers(members: Annotated[]): Ty[] | undefined {
  const types: Ty[] = [];
  for (const member of members) {
    const { ignore, flatten, rest, skipInvalid } = member.annotation.options;
    if (ignore) continue;
    const type = member.type();
    if ((flatten || rest || skipInvalid) && alternatives(type).some((part) => resolved(part).kind === "parameter"))
      return undefined;
    types.push(type);
  }
  return types;
}
