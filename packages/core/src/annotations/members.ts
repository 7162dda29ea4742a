// The annotation of a member, found by following its origin back to where it is written.
import { inheritable, PROPERTY_RULES, type ModelDefaults } from "../model/options.js";
import type { Field } from "../types/classes.js";
import type { TypeContext } from "../types/context.js";
import { shapeOf } from "../types/shapes.js";
import { declaredOf, valuesKey } from "../types/ty.js";
import type { ClassTy, LiteralTy, Member, Ty, Written } from "../types/ty.js";
import { aliasChain, resolved, without } from "../types/unwrap.js";
import { mergeAnnotations, noAnnotation, tagOn, type Annotation } from "./annotation.js";
import { ownAnnotations } from "./classes.js";
import { objectModel, optionsWithin } from "./models.js";
import { PROPERTY, type PropertyOptions } from "./options.js";
import { tagOf, wiresOf } from "./tags.js";

interface Notes {
  annotation: Annotation<PropertyOptions>;
  /** The options of the first annotated model that had it. */
  model: ModelDefaults | undefined;
  /** No type with a name has had it yet, so it follows the model in which its own type stands. */
  isInline: boolean;
  /** The first type with a name that had it, for messages. */
  ownerName: string | undefined;
  /** The user's code spells the key as a value, as with a `Record`. This is its JSON name, whatever the naming. */
  dataKey: string | undefined;
  /** The class whose initialiser it keeps, and its name there. */
  initialisedBy: { type: ClassTy; name: string } | undefined;
  /** An operator such as `Partial` made it optional, so an absent key says to leave the value as it is. */
  isPatch: boolean;
}

export type Annotated<Own extends Member = Member> = Own & Notes;

/** `holder` is the type that has the member, under the aliases that it is known by. */
export function annotated<Own extends Member>(cx: TypeContext, holder: Ty, member: Own): Annotated<Own> {
  const notes = heldBy(cx, holder, member, notesOf(cx, member));
  // Spelt out, since a spread or `Object.assign` makes a slow object, several times the size.
  const field = member as Partial<Field>;
  const copy: Record<keyof Annotated<Field>, unknown> = {
    name: member.name,
    type: member.type,
    isOptional: member.isOptional,
    site: member.site,
    declaration: member.declaration,
    keyType: member.keyType,
    origin: member.origin,
    form: field.form,
    isHashPrivate: field.isHashPrivate,
    isPublic: field.isPublic,
    isReadonly: field.isReadonly,
    initializer: field.initializer,
    isRetyped: field.isRetyped,
    typeIn: field.typeIn,
    owner: field.owner,
    annotation: notes.annotation,
    model: notes.model,
    isInline: notes.isInline,
    ownerName: notes.ownerName,
    dataKey: notes.dataKey,
    initialisedBy: notes.initialisedBy,
    isPatch: notes.isPatch,
  };
  return copy as Annotated<Own>;
}

export function annotatedMembers(cx: TypeContext, holder: Ty): Annotated[] {
  return shapeOf(cx, holder)?.members.map((member) => annotated(cx, holder, member)) ?? [];
}

function notesOf(cx: TypeContext, member: Member): Notes {
  const { origin, keyType } = member;
  const dataKey = (key: Ty | undefined | false): string | undefined =>
    key ? String(wiresOf(cx, key as LiteralTy)[0]) : undefined;
  switch (origin.kind) {
    case "written":
      return {
        annotation: writtenAnnotation(cx, member, origin.setter),
        model: origin.isInLiteral && origin.within ? optionsWithin(cx, origin.within) : undefined,
        isInline: !!origin.isInLiteral && origin.within?.kind !== "alias",
        ownerName: undefined,
        dataKey: dataKey(origin.isComputed && keyType),
        initialisedBy: undefined,
        isPatch: false,
      };
    case "taken":
      return heldBy(cx, origin.from, member, notesOf(cx, origin.member));
    case "mapped":
      if (origin.original) return mappedNotes(cx, member, origin.original, origin.makesOptional);
      return {
        annotation: noAnnotation(),
        model: undefined,
        isInline: true,
        ownerName: undefined,
        dataKey: dataKey(origin.key),
        initialisedBy: undefined,
        isPatch: origin.makesOptional,
      };
    default: {
      const [earlier, later] = origin.members.map((part) => notesOf(cx, part)) as [Notes, Notes];
      const [leading, other] = origin.kind === "redeclared" ? [later, earlier] : [earlier, later];
      const annotation = mergeAnnotations(earlier.annotation, later.annotation, origin.kind === "redeclared");
      const isPatch = member.isOptional && (earlier.isPatch || later.isPatch);
      return { ...leading, annotation, model: leading.model ?? other.model, isPatch };
    }
  }
}

function writtenAnnotation(cx: TypeContext, member: Member, setter?: Written["node"]): Annotation<PropertyOptions> {
  const { declaration } = member;
  if (!declaration) return noAnnotation();
  if (!(member as Partial<Field>).owner || declaration.node.type === "TSPropertySignature")
    return tagOn(cx, declaration, PROPERTY);
  const { members } = ownAnnotations(cx, (member as Field).owner);
  const own = members.get(declaration.node) ?? noAnnotation();
  return setter ? mergeAnnotations(own, members.get(setter) ?? noAnnotation()) : own;
}

/** Adds what the type that has a member says of it, and then what each alias of that type says. */
function heldBy(cx: TypeContext, holder: Ty, member: Member, notes: Notes): Notes {
  const { aliases, target } = aliasChain(holder);
  if ("base" in target) return heldBy(cx, target.base, member, notes);
  if (target.kind === "class") notes.initialisedBy = { type: target, name: member.name };
  for (const ty of [target, ...aliases.reverse()]) {
    const declared = declaredOf(ty);
    if (!declared) continue;
    const isModel = ty.kind !== "alias" || !!tagOf(cx, ty).site;
    const options = isModel && !notes.model ? objectModel(cx, ty).options : undefined;
    if (options) notes.model = inheritable(options);
    if (ty.kind === "object" || (!isModel && declared.address && declared.arguments.length === 0)) {
      notes.ownerName ??= declared.name;
      notes.isInline = false;
    }
  }
  return notes;
}

/** A property keeps its annotation through a mapped type, less what no longer fits it. */
function mappedNotes(cx: TypeContext, member: Member, original: Member, makesOptional: boolean): Notes {
  const notes = notesOf(cx, original);
  const isRenamed = member.name !== original.name;
  if (isRenamed) notes.dataKey = undefined;
  if (makesOptional) notes.initialisedBy = undefined;
  notes.isPatch = member.isOptional && (makesOptional || notes.isPatch);
  if (!notes.annotation.site && !notes.initialisedBy) return notes;
  const options = { ...notes.annotation.options };
  if (isRenamed) options.name = options.aliases = undefined;
  if (makesOptional) options.required = options.default = undefined;
  const [before, after] = [original, member].map(({ type }) => resolved(without(cx, type(), "null", "undefined")));
  const isSame = valuesKey(before!) === valuesKey(after!);
  if (!isSame) notes.initialisedBy = undefined;
  const isStillObject = after!.kind === "object" && (before!.kind === "object" || before!.kind === "class");
  for (const name of isSame ? [] : (Object.keys(options) as (keyof PropertyOptions)[])) {
    const { outlasts } = PROPERTY_RULES[name];
    if (outlasts === "none" || (outlasts === "object" && !isStillObject)) delete options[name];
  }
  return { ...notes, annotation: { ...notes.annotation, options } };
}
