// Decides which definition stands for a type, and where its code lives.
import type { ModelDefaults } from "../../api.js";
import type { Body, Definition, Reference, TypeModel, ValueRef } from "../../model/model.js";
import { withoutNullish } from "../../model/types.js";
import { inheritable } from "../annotations/options.js";
import type { Context } from "../context.js";
import { openInstance } from "../evaluate/declarations.js";
import { declaredOf, union, type AliasTy, type Ty } from "../evaluate/ty.js";
import { aliasChain, resolved } from "../evaluate/unwrap.js";
import { globalValue, valueOf } from "../values.js";
import { bodyOfType } from "./bodies.js";
import { isLiteralUnion } from "./enums.js";
import { findingsOf, hasFaults, newUse, withFindings, type Use } from "./findings.js";
import { declarationId, identityOf } from "./identity.js";
import { isRecord } from "./records.js";
import { lowerType, lowerUnserved, optionally } from "./lower-type.js";
import { sharingOf } from "./sharing.js";
import { presentMembers, simplified } from "./union-members.js";

/** Ends the search in a type that expands for ever, which has its own error. */
const MAX_ARGUMENT_PARTS = 1000;

/** To make the reference of a class that has no arguments reads nothing that could change. */
const classReferences = new WeakMap<Ty, Reference>();

/** For a type that needs code of its own. */
export function referenceTo(cx: Context, ty: Ty, use: Use): TypeModel {
  if (use.need === "identity") return absentReference(cx, ty, use);
  const owner = ownerOf(cx, ty);
  const reference = linked(
    isShared(cx, owner) ? sharedReference(cx, owner, use) : localReference(cx, owner, use.inherited),
    use,
  );
  if (use.need === "required") return reference;
  const absent = absentReference(cx, ty, use);
  const isSound = (): boolean => cx.cache.memo("sound", reference.key, () => !hasFaults(findingsOf(reference)));
  return {
    kind: "deferred",
    key: JSON.stringify([owner.key, reference.key]),
    type: () => (isSound() ? reference : absent),
  };
}

export function linked(reference: Reference, use: Use): Reference {
  use.findings.edges.push({ reference, place: use.place, isOptional: use.need !== "required" });
  return reference;
}

/** The alias or declaration that a definition is named after: the outermost with a tag, else the innermost that can be shared. */
function ownerOf(cx: Context, ty: Ty): Ty {
  const { aliases, target } = aliasChain(ty);
  const tagged = target.kind === "class" ? undefined : aliases.find((alias) => alias.annotation().site);
  if (tagged || declaredOf(target)) return tagged ?? target;
  const isWritten = (alias: AliasTy): boolean => alias.declared.site.file !== cx.prelude.file;
  return aliases.findLast((alias) => isShared(cx, alias)) ?? aliases.findLast(isWritten) ?? target;
}

export function isShared(cx: Context, ty: Ty): boolean {
  const declared = declaredOf(ty);
  if (!declared?.address) return false;
  if (declared.arguments.length === 0) return true;
  if (!sharingOf(cx, declared.binding!).isShared) return false;
  // `Maybe<T>` and `List<T>` have no code of their own to share.
  const open = resolved(openInstance(cx, declared.binding!));
  if (open.kind === "union") return !simplified(open, false);
  return open.kind === "object" ? !isRecord(open) : open.kind === "tuple" || open.kind === "class";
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
  let reference = classReferences.get(ty);
  if (reference) return reference;
  reference = localReference(cx, ty, {});
  reference.home = declaredOf(ty)!.address;
  if (ty.kind === "class" && ty.declared.arguments.length === 0) classReferences.set(ty, reference);
  return reference;
}

function localReference(cx: Context, ty: Ty, context: ModelDefaults): Reference {
  const tag = ty.kind === "alias" ? ty.annotation().options : undefined;
  const isNamed = declaredOf(ty) && (ty.kind !== "alias" || ty.annotation().site || ty.declared.arguments.length === 0);
  const inherited = inheritable(isNamed ? tag : context);
  const reference = define(cx, ty, `${ty.key} ${JSON.stringify(inherited)}`, inherited, (use) =>
    bodyOfType(cx, ty, use),
  );
  reference.isEnum = isLiteralUnion(ty);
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

export function define(
  cx: Context,
  ty: Ty,
  key: string,
  inherited: ModelDefaults,
  makeBody: (use: Use) => Body,
): Reference {
  const target = resolved(ty);
  const declared = declaredOf(ty);
  // At run time a type is made after its arguments, so one that is among them goes by structure.
  const nominal = isOwnArgument(target) ? undefined : declaredOf(target);
  const name =
    declared?.name ??
    (target.kind === "invalid" ? target.global : undefined) ??
    (isLiteralUnion(ty) ? "literals" : target.kind);
  const parameters = ty.parameters.map((parameter) => parameter.name);
  const open = parameters.map((parameter): TypeModel => ({ kind: "parameter", name: parameter }));

  const identity = (): string | ValueRef => {
    if (target.kind === "class") return valueOf(cx, target.declared.binding) ?? declarationId(cx, target.declared);
    if (target.kind === "invalid" && target.global && Object.hasOwn(globalThis, target.global))
      return globalValue(target.global);
    return nominal
      ? declarationId(cx, nominal)
      : identityOf(cx, target.kind === "union" ? union(presentMembers(target)) : target);
  };
  const make = (body: (use: Use) => Body): Definition => {
    if (declared) cx.sources.hold(declared.site.file);
    const use = newUse(inherited);
    const typeArguments = nominal?.arguments.map((argument) =>
      resolved(argument).kind === "parameter"
        ? lowerType(cx, argument, newUse({ adaptersForPrimitives: false }))
        : lowerType(cx, argument, optionally(use)),
    );
    const definition = {
      displayName: cx.showsNames ? name : target.kind,
      isAnonymous: !declared,
      identity,
      parameters,
      typeArguments: typeArguments ?? open,
      body: body(use),
      description: declared?.description(),
    };
    return withFindings(definition, use.findings);
  };
  // Only a model that flattens itself asks for its own definition.
  const definition = (): Definition =>
    cx.cache.memo(
      "definition",
      key,
      () => make(makeBody),
      () => make(() => ({ kind: "absent" })),
    );
  return { kind: "reference", key, name, home: undefined, isEnum: false, arguments: open, definition };
}

/** As in `type Tree = Branch<Tree>`. */
function isOwnArgument(ty: Ty): boolean {
  if (!declaredOf(ty)?.arguments.length) return false;
  const partsOf = (part: Ty): readonly Ty[] => {
    if ("element" in part) return [part.element];
    if ("base" in part) return [part.base];
    if (part.kind === "map") return [part.value];
    if (part.kind === "union") return part.members;
    if (part.kind === "tuple") return part.elements.map(({ type }) => type);
    if (part.kind === "object" && isRecord(part)) return [part.shape().indexes[0]!.value];
    return declaredOf(part)?.arguments ?? [];
  };
  const reached = new Map<string, Ty>();
  const add = (parts: readonly Ty[]): void => parts.map(resolved).forEach((part) => reached.set(part.key, part));
  add(declaredOf(ty)?.arguments ?? []);
  for (const part of reached.values()) if (reached.size < MAX_ARGUMENT_PARTS) add(partsOf(part));
  return reached.has(ty.key);
}

/** The reference inside the model of a named type. */
export function coreReference(type: TypeModel): Reference | undefined {
  const core = withoutNullish(type);
  if (core.kind === "registered") return coreReference(core.type);
  if (core.kind === "deferred") return coreReference(core.type());
  return core.kind === "reference" ? core : undefined;
}
