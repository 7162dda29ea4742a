// A type to its model.
import { problem } from "../../diagnostics/problem.js";
import type { TypeModel, ValueRef } from "../../model/model.js";
import { isPrimitive, partsOf, withNullish, withoutNullish, withoutUndefined } from "../../model/types.js";
import { isLibraryFile } from "../../project/libraries.js";
import type { Context } from "../context.js";
import { widenMarker } from "../evaluate/assignable.js";
import { isAmbientClass, isModel, ownAnnotations } from "../evaluate/class-members.js";
import { isKeyword, type ClassTy, type InvalidTy, type Keyword, type Ty } from "../evaluate/ty.js";
import { aliasChain, alternatives, resolved } from "../evaluate/unwrap.js";
import { isPlainLiteral } from "./enums.js";
import { addProblems, addTypeFault, inside, type Use } from "./findings.js";
import { lowerKey, lowerRecord } from "./records.js";
import { absentReference, referenceTo, selfReference } from "./references.js";
import { registeredAdapter } from "./registered.js";
import { simplified } from "./union-members.js";

const KEYWORDS: Record<Keyword, TypeModel> = {
  string: { kind: "builtin", name: "string" },
  number: { kind: "builtin", name: "number" },
  boolean: { kind: "builtin", name: "boolean" },
  bigint: { kind: "builtin", name: "bigint" },
  object: { kind: "builtin", name: "object" },
  never: { kind: "builtin", name: "never" },
  unknown: { kind: "builtin", name: "unknown" },
  any: { kind: "builtin", name: "unknown" },
  null: { kind: "literal", value: null },
  undefined: { kind: "optional", type: { kind: "builtin", name: "never" } },
};

/** Faults of the source itself, which no custom adapter excuses. */
const INEXCUSABLE = new Set([
  "syntax",
  "unresolved-import",
  "free-type-parameter",
  "type-arguments",
  "unreachable-adapter",
]);

export function lowerType(cx: Context, ty: Ty, use: Use): TypeModel {
  const adapter = use.need === "identity" ? undefined : servingAdapter(cx, ty, use);
  if (!adapter) return lowerUnserved(cx, ty, use);
  return servedBy([adapter], "registered", lowerUnserved(cx, ty, optionally(use)));
}

export function optionally(use: Use): Use {
  return use.need === "required" ? { ...use, need: "optional" } : use;
}

/** An adapter never sees an absent key, so `undefined` stays outside. Where it `mayBeUndefined`, it may give one. */
export function servedBy(
  adapters: readonly ValueRef[],
  kind: "using" | "registered",
  type: TypeModel,
  mayBeUndefined: boolean = type.kind === "optional",
): TypeModel {
  if (adapters.length === 0) return type;
  const present = withoutUndefined(type);
  const core = withoutNullish(type);
  // What a property's adapter hands on to `next` does not skip the registry.
  const next: TypeModel = kind === "using" && isPrimitive(core) ? { kind: "replaceable", type: core } : core;
  const served = adapters.reduceRight<TypeModel>(
    (inner, adapter) => ({ kind, adapter, type: inner }),
    withNullish(next, present.kind === "nullable", mayBeUndefined),
  );
  return type.kind === "optional" ? { kind: "optional", type: served } : served;
}

/** The class's `using`, or the project's adapter for the type. */
export function servingAdapter(cx: Context, ty: Ty, use?: Use): ValueRef | undefined {
  const target = resolved(ty);
  if (target.kind === "using" || target.kind === "provided") return undefined;
  const isInline = target.kind === "literal" || isKeyword(widenMarker(target), "string", "number", "boolean");
  if (isInline && !(use?.inherited.adaptersForPrimitives ?? cx.defaults.adaptersForPrimitives)) return undefined;
  return classAdapter(cx, target) ?? registeredAdapter(cx, target, use?.place?.site.file.path);
}

export function classAdapter(cx: Context, ty: Ty): ValueRef | undefined {
  const target = resolved(ty);
  return target.kind === "class" && !isAmbientClass(target)
    ? ownAnnotations(cx, target).own.options.using?.[0]
    : undefined;
}

/** The type as the build would read it if it had no adapter of its own. */
export function lowerUnserved(cx: Context, ty: Ty, use: Use): TypeModel {
  const model = lowerStructure(cx, ty, use);
  const isReplaceable = use.inherited.adaptersForPrimitives ?? cx.defaults.adaptersForPrimitives;
  return isReplaceable && (model.kind === "parameter" || isPrimitive(model))
    ? { kind: "replaceable", type: model }
    : model;
}

function lowerStructure(cx: Context, ty: Ty, use: Use): TypeModel {
  const { aliases, target } = aliasChain(ty);
  if (use.need === "required") for (const alias of aliases) addProblems(use, ...alias.annotation().problems);
  if (target.kind === "keyword") return KEYWORDS[target.name];
  if (target.kind === "builtin" || target.kind === "parameter")
    return { kind: target.kind, name: target.name } as TypeModel;
  if (use.around.includes(target.key)) return selfReference(cx, ty, use);
  const within = inside(use, target.key);
  const tag = aliases.find((alias) => alias.annotation().site)?.annotation().options;

  const inner = (part: Ty, partUse: Use = within): TypeModel =>
    lowerType(cx, part, tag ? { ...partUse, inherited: tag } : partUse);

  switch (target.kind) {
    case "array":
    case "set":
      return { kind: target.kind, element: inner(target.element) };
    case "map":
      return { kind: "map", key: lowerKey(cx, target.keyType, use), value: inner(target.value) };
    case "using":
      return servedBy([target.adapter], "using", inner(target.base, optionally(within)));
    case "provided":
      return provided(inner(target.base, { ...within, need: "identity" }), use);
    case "invalid":
      return lowerInvalid(cx, target, use);
    case "literal":
      return isPlainLiteral(target) && !tag
        ? { kind: "literal", value: target.value as string }
        : referenceTo(cx, ty, use);
    case "class":
      return lowerClass(cx, target, within);
    case "object":
      return (!tag && lowerRecord(cx, target, use, inner)) || referenceTo(cx, ty, within);
    case "union": {
      const members = alternatives(target).map(resolved);
      const has = (name: Keyword): boolean => members.some((member) => isKeyword(member, name));
      if (has("unknown") || has("any")) return withNullish(KEYWORDS.unknown, false, has("undefined"));
      const simple = simplified(target, !!tag);
      const isJustNull = !!simple && isKeyword(simple, "never") && has("null");
      const core = isJustNull ? KEYWORDS.null : simple ? inner(simple) : referenceTo(cx, ty, within);
      return withNullish(core, has("null"), has("undefined"));
    }
    default:
      return referenceTo(cx, ty, within);
  }
}

function provided(type: TypeModel, use: Use): TypeModel {
  const core = withoutNullish(type);
  // In `Provided<Money[]>`, an adapter for `Money` is enough.
  const part = (inner: TypeModel): TypeModel => (isNamed(inner) ? provided(inner, use) : inner);
  const whole: TypeModel =
    "element" in core && isNamed(core)
      ? { ...core, element: part(core.element) }
      : (core.kind === "map" || core.kind === "record" || core.kind === "numberRecord") && isNamed(core)
        ? { ...core, key: part(core.key), value: part(core.value) }
        : { kind: "provided", type: core, property: use.property };
  return withNullish(
    whole,
    type.kind === "nullable" || (type.kind === "optional" && type.type.kind === "nullable"),
    type.kind === "optional",
  );
}

function isNamed(type: TypeModel): boolean {
  return type.kind === "reference" || partsOf(type).some(isNamed);
}

function lowerInvalid(cx: Context, ty: InvalidTy, use: Use): TypeModel {
  if (use.need === "required" || INEXCUSABLE.has(ty.problem.code)) addTypeFault(use, ty.problem);
  return absentReference(cx, ty, use);
}

function lowerClass(cx: Context, ty: ClassTy, use: Use): TypeModel {
  if (isModel(cx, ty)) return referenceTo(cx, ty, use);
  const absent = absentReference(cx, ty, use);
  if (use.need === "identity") return absent;
  const isLibraryModel = isAmbientClass(ty) && isLibraryFile(cx.project, ty.declared.site.file.path);
  if (use.need === "required" && !isLibraryModel)
    addTypeFault(use, problem("no-adapter", ty.declared.site, ty.declared.name, isAmbientClass(ty)));
  return provided(absent, use);
}
