// Whether one generated function can serve every instantiation of a generic declaration.
import type { Binding } from "../../resolve/scope.js";
import type { Context } from "../context.js";
import { classInfo, isAmbientClass, isModel } from "../evaluate/class-members.js";
import { declarationKey, openInstance } from "../evaluate/declarations.js";
import { declaredOf, isKeyword, type Member, type Ty } from "../evaluate/ty.js";
import { alternatives, isEndless, resolved } from "../evaluate/unwrap.js";
import { subtypesOf } from "./hierarchy.js";
import { isRegisteredFamily } from "./registered.js";

export interface Sharing {
  isShared: boolean;
  /** The keys of the parameters that reach JSON. */
  used: Set<string>;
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
      const parts = type !== open && isRegisteredFamily(cx, ty) ? undefined : partsOf(cx, ty);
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
function partsOf(cx: Context, ty: Ty): Ty[] | undefined {
  switch (ty.kind) {
    case "array":
    case "set":
      return [ty.element];
    case "map":
      return [ty.keyType, ty.value];
    case "tuple":
      return ty.elements.map(({ type }) => type);
    case "using":
    case "brand":
      return [ty.base];
    case "provided":
      // The argument for a `Provided<T>` needs no adapter at build time.
      return resolved(ty.base).kind === "parameter" ? [] : [ty.base];
    case "union": {
      const members = alternatives(ty).filter((member) => !isKeyword(resolved(member), "null", "undefined"));
      return members.length > 1 && members.some((member) => resolved(member).kind === "parameter")
        ? undefined
        : members;
    }
    case "object": {
      const { members, indexes, faults } = ty.shape();
      const types = typesOf(members);
      return types && [...types, ...indexes.map(({ value }) => value), ...faults];
    }
    case "class": {
      if (isAmbientClass(ty) || !isModel(cx, ty)) return ty.declared.arguments;
      const info = classInfo(cx, ty);
      const types = typesOf(info.fields.filter((field) => field.form !== "getter" || !field.annotation.options.ignore));
      return types && [...types, ...subtypesOf(cx, ty)];
    }
    default:
      return [];
  }
}

function typesOf(members: Member[]): Ty[] | undefined {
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
