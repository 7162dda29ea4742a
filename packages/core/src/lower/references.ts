// Decides which definition stands for a type.
import { tagOf } from "../annotations/tags.js";
import type { Address } from "../basics/address.js";
import type { Reference, TypeModel } from "../model/model.js";
import { inheritable, type ModelDefaults } from "../model/options.js";
import { withoutNullish } from "../model/type-models.js";
import { bindingAt, openInstance } from "../types/declarations.js";
import { namedByPath } from "../types/keys.js";
import { shapeOf } from "../types/shapes.js";
import { declaredOf, type AliasTy, type Ty } from "../types/ty.js";
import { aliasChain, resolved } from "../types/unwrap.js";
import { bodyOfType } from "./bodies.js";
import type { Context } from "./context.js";
import { define } from "./definitions.js";
import { isLiteralUnion } from "./enums.js";
import { isSound, type Use } from "./findings.js";
import { lowerType, lowerUnserved, optionally } from "./lower-type.js";
import { isShared, sharingOf } from "./sharing.js";

/** For a type that needs code of its own. */
export function referenceTo(cx: Context, ty: Ty, use: Use): TypeModel {
  if (use.need === "identity") return absentReference(cx, ty, use);
  const owner = ownerOf(cx, ty);
  const reference = linked(
    isShared(cx, owner) ? sharedReference(cx, owner, use) : localReference(cx, owner, use.inherited),
    use,
  );
  if (use.need === "required") return reference;
  return { kind: "tentative", type: reference, otherwise: absentReference(cx, ty, use) };
}

export function linked(reference: Reference, use: Use): Reference {
  use.findings.edges.push({ reference, via: use.via, isOptional: use.need !== "required" });
  return reference;
}

/** The alias or declaration that a definition is named after: the outermost with a tag, else the innermost that can be shared. */
function ownerOf(cx: Context, ty: Ty): Ty {
  const { aliases, target } = aliasChain(ty);
  const tagged = target.kind === "class" ? undefined : aliases.find((alias) => tagOf(cx, alias).site);
  if (tagged || declaredOf(target)) return tagged ?? target;
  const isWritten = (alias: AliasTy): boolean => alias.declared.site.file !== cx.prelude.file;
  return aliases.findLast((alias) => isShared(cx, alias)) ?? aliases.findLast(isWritten) ?? target;
}

function sharedReference(cx: Context, owner: Ty, use: Use): Reference {
  const { binding, arguments: given } = declaredOf(owner)!;
  if (given.length === 0) return homeReference(cx, owner);
  const open = openInstance(cx, binding!);
  const { used } = sharingOf(cx, binding!);
  const parameters = declaredOf(open)!.arguments;
  const types = given.map((argument, index) =>
    lowerType(cx, argument, used.has(parameters[index]!.key) ? use : optionally(use)),
  );
  return { ...homeReference(cx, open), arguments: types };
}

/** The definition that a generated module exports. `ty` is the declaration with its parameters open. */
export function homeReference(cx: Context, ty: Ty): Reference {
  const reference = localReference(cx, ty, {});
  reference.home = declaredOf(ty)!.address;
  return reference;
}

function localReference(cx: Context, ty: Ty, context: ModelDefaults): Reference {
  const tag = ty.kind === "alias" ? tagOf(cx, ty).options : undefined;
  const isNamed = declaredOf(ty) && (ty.kind !== "alias" || tagOf(cx, ty).site || ty.declared.arguments.length === 0);
  const inherited = inheritable(isNamed ? tag : context);
  const reference = define(cx, ty, `${ty.key} ${JSON.stringify(inherited)}`, inherited, (use) =>
    bodyOfType(cx, ty, use),
  );
  reference.isEnum = isLiteralUnion(cx, ty);
  return reference;
}

/** `type Nested = Nested[]` has no object to hold the recursion, so the alias gets a definition. */
export function selfReference(cx: Context, ty: Ty, use: Use): TypeModel {
  if (use.need === "identity") return absentReference(cx, ty, use);
  const key = `self ${ty.key} ${JSON.stringify(use.inherited)}`;
  return linked(
    define(cx, ty, key, use.inherited, (inner) => ({ kind: "alias", type: lowerUnserved(cx, ty, inner) })),
    use,
  );
}

/** The type's identity with no code behind it. */
export function absentReference(cx: Context, ty: Ty, use: Use): Reference {
  const target = resolved(ty);
  const reference = define(cx, target, `absent ${target.key}`, {}, () => ({ kind: "absent" }));
  return linked(reference, optionally(use));
}

/** The reference that the generated module of a declaration exports. Undefined if there is no such declaration. */
export function referenceAt(cx: Context, { file, path, properties }: Address): Reference | undefined {
  const binding = bindingAt(cx.sources.of(file), path);
  let type = binding && openInstance(cx, binding);
  for (const name of properties) {
    const member = type && shapeOf(cx, type)?.members.find((candidate) => candidate.name === name);
    type = member && namedByPath(cx, type!, member);
  }
  return type && declaredOf(type)?.address ? homeReference(cx, type) : undefined;
}

/** The reference inside the model of a named type. */
export function coreReference(cx: Context, type: TypeModel): Reference | undefined {
  const core = withoutNullish(type);
  if (core.kind === "registered") return coreReference(cx, core.type);
  if (core.kind === "tentative") return isSound(cx, core.type) ? core.type : core.otherwise;
  return core.kind === "reference" ? core : undefined;
}
