// The `@json` tags of aliases and enums.
import type { Literal } from "../basics/literals.js";
import { applyNaming } from "../model/naming.js";
import type { Runtime } from "../model/runtime.js";
import type { TypeContext } from "../types/context.js";
import { typeDeclaration } from "../types/declarations.js";
import type { AliasTy, EnumMember, LiteralTy, Ty } from "../types/ty.js";
import { aliasChain } from "../types/unwrap.js";
import { noAnnotation, tagOn, type Annotation } from "./annotation.js";
import { annotated } from "./members.js";
import { ALIAS, ENUM, ENUM_MEMBER, type ModelOptions } from "./options.js";

/** An alias that an operator has made from a tagged one. It has no declaration to hold its tag. */
export type DerivedAlias = AliasTy & {
  tag?: Annotation<ModelOptions>;
  /** Documents with no label must be read too. See compatibility.ts. */
  mayLackLabel?: boolean;
};

export function tagOf(cx: TypeContext, alias: DerivedAlias): Annotation<ModelOptions> {
  if (alias.tag) return alias.tag;
  const { binding, property, site } = alias.declared;
  const declaration = binding && typeDeclaration(binding);
  if (declaration?.node.type === "TSTypeAliasDeclaration") return tagOn(cx, declaration, ALIAS);
  // `Api["User"]` keeps the options that it has inside `Api`.
  const options = property && annotated(cx, property.holder, property.member).model;
  return options ? { ...noAnnotation(), site, options } : noAnnotation();
}

/** The outermost tag among the aliases of a type. */
export function outerTag(cx: TypeContext, ty: Ty): Annotation<ModelOptions> | undefined {
  if (ty.kind !== "alias") return undefined;
  return aliasChain(ty)
    .aliases.map((alias) => tagOf(cx, alias))
    .find(({ site }) => site);
}

/** The outermost alias of a type on which a tag is written. */
export function taggedAlias(cx: TypeContext, ty: Ty): DerivedAlias | undefined {
  if (ty.kind !== "alias") return undefined;
  return aliasChain(ty).aliases.find((alias) => alias.declared.binding && tagOf(cx, alias).site);
}

/** The tag of an enum's member, and that of its enum or constant. */
export function enumTags(
  cx: TypeContext,
  member: EnumMember | undefined,
): { own: Annotation<Runtime.EnumMemberOptions>; owner: Annotation<Runtime.EnumOptions> } {
  return {
    own: member ? tagOn(cx, member.declaration, ENUM_MEMBER) : noAnnotation(),
    owner: member?.owner ? tagOn(cx, member.owner, ENUM) : noAnnotation(),
  };
}

/** The JSON values of a literal. The first is written. */
export function wiresOf(cx: TypeContext, { value, member }: LiteralTy, alias: Runtime.EnumOptions = {}): Literal[] {
  if (!member) return [value];
  const { own, owner } = enumTags(cx, member);
  const { by, naming } = { ...owner.options, ...alias };
  const { name, aliases = [] } = own.options;
  return [name ?? (by === "name" ? applyNaming(member.name, naming) : value), ...aliases];
}
