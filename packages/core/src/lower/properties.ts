// One member of a class or an object type to a property of the model.
import type { Annotated } from "../annotations/members.js";
import { OBJECT_MEMBERS } from "../basics/engine.js";
import { problem } from "../diagnostics/problem.js";
import type { Property, TypeModel } from "../model/model.js";
import { applyNaming } from "../model/naming.js";
import { inheritable, type ModelDefaults } from "../model/options.js";
import { acceptsNull, withoutNullish, withoutUndefined } from "../model/type-models.js";
import { keysOf, mayBeOnlyOpen } from "../model/wire.js";
import { constantOf } from "../resolve/constants.js";
import type { Field } from "../types/classes.js";
import { descriptionOfMember } from "../types/keys.js";
import { isKeyword, type Ty } from "../types/ty.js";
import { aliasChain, bare, without } from "../types/unwrap.js";
import { slotsOf } from "./construction.js";
import type { Context } from "./context.js";
import { addProblems, type Use } from "./findings.js";
import { lowerType, optionally, servedBy } from "./lower-type.js";
import { checkOptions, constraintsOf, isValueOf } from "./option-rules.js";
import { asCollection } from "./records.js";

export interface Owner {
  /** Undefined for an inline object type. */
  name?: string;
  options: ModelDefaults;
  isClass: boolean;
  /** An index signature has to know the ignored members, to leave them out. */
  hasIndex?: boolean;
  use: Use;
}

const DATA = { kind: "data" } as const;
const PLAIN = { kind: "plain" } as const;
const ABSENT = {
  missing: { kind: "missing" },
  null: { kind: "null" },
  undefined: { kind: "undefined" },
  codec: { kind: "codec" },
} as const;

export function accessOf(member: Annotated, isClass: boolean): Property["access"] {
  // A plain object inherits `toString` and its kin, so only a look at its own keys tells whether one is set.
  return member.dataKey !== undefined || member.name === "__proto__" || (!isClass && OBJECT_MEMBERS.has(member.name))
    ? DATA
    : PLAIN;
}

/** Undefined for a member that is ignored and needs neither a default nor hiding from an index signature. */
export function lowerProperty(
  cx: Context,
  member: Annotated,
  owner: Owner,
  hasLanguageDefault = false,
): Property | undefined {
  const { options, problems } = member.annotation;
  const ownerName = owner.name ?? member.ownerName;
  const label = ownerName ? `${ownerName}.${member.name}` : member.name;
  const declaring = member.model ?? (member.isInline ? owner.use.inherited : {});
  const bareName = (member as Annotated<Field>).isHashPrivate ? member.name.slice(1) : member.name;
  const key = options.name ?? member.dataKey ?? applyNaming(bareName, declaring.naming ?? cx.defaults.naming);
  // Names go by the model that declares the property. In all else the model that has it comes first.
  const inherited = inheritable(declaring, owner.options);
  inherited.naming = declaring.naming;
  const use: Use = {
    findings: owner.use.findings,
    via: { site: member.site, label },
    property: cx.showsNames ? label : options.flatten || options.rest ? "a property" : JSON.stringify(key),
    inherited,
    need: owner.use.need,
    around: owner.use.around,
    nested: { count: 0 },
    isKeyed: options.flatten,
  };
  addProblems(use, ...problems);
  if (options.ignore && !options.default && !owner.hasIndex) return undefined;

  const ty = options.skipInvalid ? asCollection(cx, member.type()) : member.type();
  addProblems(use, ...checkOptions(cx, member, ty));
  const own: TypeModel = options.ignore
    ? { kind: "builtin", name: "unknown" }
    : lowerType(cx, ty, options.using ? optionally(use) : use);
  const mayBeUndefined = (member.isOptional || own.kind === "optional") && !options.required;
  const lowered = options.ignore ? own : servedBy(cx, options.using ?? [], "using", own, mayBeUndefined);
  const isOptional = member.isOptional || lowered.kind === "optional" || (!!options.ignore && !options.default);
  let type = withoutUndefined(lowered);
  let keys = options.aliases ? [key, ...options.aliases] : [key];
  let isOpen = false;
  if (options.flatten) {
    const model = type.kind === "nullable" ? type.type : type;
    const flattened = keysOf(cx.definitions, model);
    if (!flattened)
      addProblems(
        use,
        problem(
          "option-mismatch",
          member.annotation.site!,
          "flatten",
          "a model that does not contain itself and has no custom adapter",
        ),
      );
    keys = flattened?.keys ?? [];
    isOpen = !!flattened?.isOpen;
    type = { kind: "flattened", type: model, property: use.property };
  } else if (options.skipInvalid) {
    type = skipping(type);
  }

  const role = options.ignore ? "supplied" : options.flatten ? "flatten" : options.rest ? "rest" : "key";
  const kept = owner.isClass ? undefined : keptInitialiser(cx, member, ty, isOptional);
  const whenAbsent = kept ?? absence(cx, member, ty, withoutUndefined(lowered), isOptional, hasLanguageDefault);
  const { path, isDeclaration } = member.site.file as typeof member.site.file & { isDeclaration?: boolean };
  return {
    name: member.name,
    position: { file: path, offset: member.site.start },
    access: accessOf(member, owner.isClass),
    role,
    keys: role === "key" || role === "flatten" ? keys : [],
    isOpen,
    mayBeOnlyOpen: isOpen && mayBeOnlyOpen(cx.definitions, type),
    languageDefault: undefined,
    type,
    isOptional,
    whenAbsent,
    isPatch: member.isPatch,
    mayOmitNull: !hasLanguageDefault && !member.isPatch && ["null", "undefined", "codec"].includes(whenAbsent.kind),
    nullAsAbsent: options.nullAsAbsent ?? inherited.nullAsAbsent ?? cx.defaults.nullAsAbsent ?? false,
    skipsInvalid: !!options.skipInvalid,
    isWrittenAsLabel: false,
    assigned: "always",
    isKept:
      !!options.keep ||
      (!!isDeclaration && (path.includes("/node_modules/") || !path.startsWith(`${cx.project.root}/`))),
    constraints: member.annotation.site ? constraintsOf(options) : [],
    description: descriptionOfMember(member) ?? aliasDescription(cx, ty, type),
  };
}

/** `type Email = string` leaves no definition behind, so its doc comment goes to the properties of that type. */
function aliasDescription(cx: Context, ty: Ty, type: TypeModel): string | undefined {
  if ((ty.kind !== "alias" && ty.kind !== "union") || withoutNullish(type).kind === "reference") return undefined;
  return aliasChain(without(cx, ty, "undefined", "null")).aliases[0]?.declared.description();
}

/**
 * A plain object that an operator made of a class has no constructor to run the initialiser, so a constant one becomes
 * its default. With any other, the key must be there. Undefined if there is no initialiser, or an option decides.
 */
function keptInitialiser(
  cx: Context,
  member: Annotated,
  ty: Ty,
  isOptional: boolean,
): Property["whenAbsent"] | undefined {
  const { initialisedBy: source, annotation } = member;
  if (!source || annotation.options.default || annotation.options.required || annotation.options.ignore)
    return undefined;
  const initialiser = slotsOf(cx, source.type).slots.find(({ field }) => field.name === source.name)?.languageDefault;
  if (!initialiser) return undefined;
  const constant = constantOf(cx, initialiser);
  if (constant && isValueOf(cx, constant.value, ty)) return { kind: "constant", value: constant.value };
  return isOptional ? undefined : ABSENT.missing;
}

function absence(
  cx: Context,
  member: Annotated,
  ty: Ty,
  type: TypeModel,
  isOptional: boolean,
  hasLanguageDefault: boolean,
): Property["whenAbsent"] {
  const { default: given, required } = member.annotation.options;
  if (given)
    return given.value ? { kind: "provider", value: given.value } : { kind: "constant", value: given.constant!.value };
  if (required) return ABSENT.missing;
  if (isOptional || hasLanguageDefault) return ABSENT.undefined;
  // TypeScript wants the key of an `unknown`, though the value may be null.
  if (acceptsNull(type) && !isKeyword(bare(without(cx, ty, "undefined")), "unknown", "any")) return ABSENT.null;
  return bare(ty).kind === "parameter" ? ABSENT.codec : ABSENT.missing;
}

function skipping(type: TypeModel): TypeModel {
  if (type.kind === "nullable") return { kind: "nullable", type: skipping(type.type) };
  return ["array", "set", "map", "record", "numberRecord"].includes(type.kind) ? { kind: "skipping", type } : type;
}
