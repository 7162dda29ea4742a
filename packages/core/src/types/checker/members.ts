// The members of an object type that only the checker knows.
import type { CheckedDeclaration, CheckedMembers } from "../../project/checker.js";
import { bindingsIn, type Binding } from "../../resolve/scope.js";
import type { TypeContext } from "../context.js";
import { openInstance, typeDeclaration } from "../declarations.js";
import { elementOf } from "../relation/built-ins.js";
import { anonymousObject, shapeOf } from "../shapes.js";
import {
  collection,
  componentsOf,
  declaredOf,
  emptyShape,
  globalOf,
  isReadonly,
  keyword,
  literal,
  taken,
  valuesKey,
  withReadonly,
} from "../ty.js";
import type { LiteralTy, Member, Origin, Ty } from "../ty.js";
import { alternatives, bare, distribute, isSymbol, resolved } from "../unwrap.js";
import { fromChecker, type Answer } from "./convert.js";

export function checkedObject(answer: Answer, id: string, members: () => CheckedMembers): Ty {
  const { cx, site } = answer;
  const type = anonymousObject(cx, "checked", site, [literal(id)], () => {
    cx.cache.get("checker", "");
    const { properties, indexes, hasSymbolKeys } = members();
    const shape = emptyShape();
    for (const { name, type: checked, isOptional, declaration } of properties) {
      const original = writtenMember(cx, declaration());
      const own = (): Ty => {
        const converted = fromChecker(answer, checked);
        return original ? withWrittenNames(cx, converted, original.type()) : converted;
      };
      // A property that was mapped from a declared one keeps that one's place in the source.
      const origin: Origin = original
        ? { kind: "mapped", original, makesOptional: isOptional && !original.isOptional }
        : { kind: "mapped", key: literal(name) as LiteralTy, makesOptional: false };
      shape.members.push({
        name,
        type: own,
        isOptional,
        site: original?.site ?? site,
        declaration: original?.declaration,
        keyType: undefined,
        origin,
      });
    }
    for (const index of indexes) {
      const keyType = fromChecker(answer, index.keyType);
      if (!isSymbol(keyType)) shape.indexes.push({ keyType, value: fromChecker(answer, index.value), site });
    }
    const sources = shape.members.flatMap(({ origin }) =>
      origin.kind === "mapped" && origin.original?.origin.kind === "taken" ? origin.original.origin.from : [],
    );
    shape.sources = [...new Map(sources.map((source) => [source.key, source])).values()];
    // No value has a symbol that only marks a type, and JSON has no other.
    if (hasSymbolKeys)
      shape.unnamed.push({ site, brand: { name: "symbol", symbol: id, type: () => keyword("unknown") } });
    return shape;
  });
  // The id only keeps keys apart. It differs from build to build, so it must not reach the type's identity.
  type.parts = [];
  return type;
}

/** The member that a property's declaration makes in the class, interface or alias around it. */
function writtenMember(cx: TypeContext, declaration: CheckedDeclaration | undefined): Member | undefined {
  if (declaration?.path === undefined || declaration.path.includes("/node_modules/")) return undefined;
  const { name, end } = declaration;
  const source = cx.sources.of(cx.project.canonical(declaration.path));
  const isAround = (binding: Binding): boolean =>
    binding.declarations.some(
      ({ node }) => node.type !== "TSModuleDeclaration" && node.start! < end && end <= node.end!,
    ) && !!typeDeclaration(binding);
  const binding = [...bindingsIn(source)].find(isAround);
  const find = (holder: Ty): Member | undefined => {
    const members = shapeOf(cx, holder)?.members ?? [];
    const own = members.find((member) => member.name === name && member.declaration?.node.end === end);
    if (own) return taken(holder, own);
    // It may stand in a type literal further in.
    const outer = members.find(({ site }) => site.file === source.scope.file && site.start < end && end < site.end);
    const parts = outer
      ? [outer.type()]
      : holder.kind === "alias" && holder.declared.binding !== binding
        ? []
        : componentsOf(resolved(holder));
    return parts
      .filter((part) => !declaredOf(part))
      .map(find)
      .find(Boolean);
  };
  return binding && find(openInstance(cx, binding));
}

/** The checker forgets an alias of a primitive, such as `Int`. Where the written type has one for the same type, it stands. */
function withWrittenNames(cx: TypeContext, checked: Ty, written: Ty): Ty {
  const named = alternatives(written)
    .filter((ty) => ty.parameters.length === 0)
    .map(resolved);
  return distribute(cx, checked, (member) => {
    const own = resolved(member);
    const same = named.find(
      (ty) => (ty.kind === "marker" || ty.kind === "wrapper") && valuesKey(bare(ty)) === valuesKey(bare(own)),
    );
    const list = own.kind === "array" || own.kind === "set" ? named.find(({ kind }) => kind === own.kind) : undefined;
    const isAlike = (ty: Ty): boolean =>
      ty.kind === "marker" && own.kind === "marker" && globalOf(ty.base) === globalOf(own.base);
    if (!list) return same ?? named.find(isAlike) ?? member;
    return withReadonly(
      collection(own.kind as "array", withWrittenNames(cx, elementOf(own), elementOf(list))),
      isReadonly(own),
    );
  });
}
