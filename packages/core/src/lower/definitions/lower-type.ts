// A type to its model.
import { problem } from "../../diagnostics/problem.js";
import type { TypeModel, ValueRef } from "../../model/model.js";
import { isPrimitive, withNullish, withoutNullish } from "../../model/types.js";
import { jsonKindsOf } from "../../model/wire.js";
import type { Context } from "../context.js";
import { widenMarker } from "../evaluate/assignable.js";
import { isAmbientClass, isModel, ownAnnotations } from "../evaluate/class-members.js";
import { isKeyword, type ClassTy, type InvalidTy, type Keyword, type ObjectTy, type Ty } from "../evaluate/ty.js";
import { aliasChain, alternatives, bare, resolved } from "../evaluate/unwrap.js";
import { isPlainLiteral } from "./enums.js";
import { addProblems, addTypeFault, type Use } from "./findings.js";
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

/** An adapter never sees an absent key, so `undefined` stays outside. */
export function servedBy(adapters: readonly ValueRef[], kind: "using" | "registered", type: TypeModel): TypeModel {
  if (type.kind === "optional") return { kind: "optional", type: servedBy(adapters, kind, type.type) };
  return adapters.reduceRight((inner, adapter) => ({ kind, adapter, type: inner }), type);
}

/** The class's `using`, or the project's adapter for the type. */
export function servingAdapter(cx: Context, ty: Ty, use?: Use): ValueRef | undefined {
  const target = resolved(ty);
  if (target.kind === "using" || target.kind === "provided") return undefined;
  const isInline = target.kind === "literal" || isKeyword(widenMarker(target), "string", "number", "boolean");
  if (isInline && !(use?.inherited.adaptersForPrimitives ?? cx.defaults.adaptersForPrimitives)) return undefined;
  const own =
    target.kind === "class" && !isAmbientClass(target) ? ownAnnotations(cx, target).own.options.using : undefined;
  return own?.[0] ?? registeredAdapter(cx, target);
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
  if (use.need === "required") addProblems(use, ...aliases.flatMap((alias) => alias.annotation().problems));
  if (use.around.includes(target.key)) return selfReference(cx, ty, use);
  const inner = (part: Ty, partUse: Use = use): TypeModel =>
    lowerType(cx, part, { ...partUse, around: [...use.around, target.key] });
  const tag = aliases.find((alias) => alias.annotation().site)?.annotation().options;

  switch (target.kind) {
    case "keyword":
      return KEYWORDS[target.name];
    case "builtin":
    case "parameter":
      return { kind: target.kind, name: target.name } as TypeModel;
    case "array":
    case "set":
      return { kind: target.kind, element: inner(target.element, tag ? { ...use, inherited: tag } : use) };
    case "map":
      return { kind: "map", key: lowerKey(cx, target.keyType, use), value: inner(target.value) };
    case "using":
      return servedBy([target.adapter], "using", inner(target.base, optionally(use)));
    case "provided":
      return provided(inner(target.base, { ...use, need: "identity" }), use);
    case "invalid":
      return lowerInvalid(cx, target, use);
    case "literal":
      return isPlainLiteral(target) && !tag
        ? { kind: "literal", value: target.value as string }
        : referenceTo(cx, ty, use);
    case "class":
      return lowerClass(cx, target, use);
    case "object":
      return (!tag && lowerRecord(cx, target, use, inner)) || referenceTo(cx, ty, use);
    case "union": {
      const members = alternatives(target).map(resolved);
      const has = (name: Keyword): boolean => members.some((member) => isKeyword(member, name));
      if (has("unknown") || has("any")) return withNullish(KEYWORDS.unknown, false, has("undefined"));
      const simple = simplified(target, !!tag);
      const core =
        simple === undefined
          ? referenceTo(cx, ty, use)
          : isKeyword(simple, "never") && has("null")
            ? KEYWORDS.null
            : inner(simple, tag ? { ...use, inherited: tag } : use);
      return withNullish(core, has("null"), has("undefined"));
    }
    default:
      return referenceTo(cx, ty, use);
  }
}

function provided(type: TypeModel, use: Use): TypeModel {
  const core: TypeModel = { kind: "provided", type: withoutNullish(type), property: use.property };
  return withNullish(
    core,
    type.kind === "nullable" || (type.kind === "optional" && type.type.kind === "nullable"),
    type.kind === "optional",
  );
}

function lowerInvalid(cx: Context, ty: InvalidTy, use: Use): TypeModel {
  if (use.need === "required" || INEXCUSABLE.has(ty.problem.code)) addTypeFault(use, ty.problem);
  return absentReference(cx, ty, use);
}

function lowerClass(cx: Context, ty: ClassTy, use: Use): TypeModel {
  if (isModel(cx, ty)) return referenceTo(cx, ty, use);
  const absent = absentReference(cx, ty, use);
  if (use.need === "identity") return absent;
  const manifest = isAmbientClass(ty) ? cx.project.packageOf(ty.declared.site.file.path) : undefined;
  const isLibraryModel =
    manifest?.directory !== cx.project.root &&
    Object.entries(manifest?.manifest ?? {}).some(
      ([field, names]) => field.endsWith("ependencies") && Object.hasOwn(Object(names), "modelwire"),
    );
  if (use.need === "required" && !isLibraryModel)
    addTypeFault(use, problem("no-adapter", ty.declared.site, ty.declared.name, isAmbientClass(ty)));
  return provided(absent, use);
}

/** An object type that is nothing but one index signature. */
function lowerRecord(cx: Context, ty: ObjectTy, use: Use, inner: (part: Ty) => TypeModel): TypeModel | undefined {
  if (!isRecord(ty)) return undefined;
  const { keyType, value } = ty.shape().indexes[0]!;
  return recordOf(cx, keyType, inner(value), use);
}

export function isRecord(ty: ObjectTy): boolean {
  if (ty.declared) return false;
  const { members, indexes, faults } = ty.shape();
  return members.length + faults.length === 0 && indexes.length === 1;
}

export function recordOf(cx: Context, keyType: Ty, value: TypeModel, use: Use): TypeModel {
  const isNumber = (ty: Ty): boolean =>
    ty.kind === "brand" ? isNumber(bare(ty.base)) : isKeyword(widenMarker(ty), "number");
  return { kind: isNumber(bare(keyType)) ? "numberRecord" : "record", key: lowerKey(cx, keyType, use), value };
}

function lowerKey(cx: Context, ty: Ty, use: Use): TypeModel {
  const key = lowerType(cx, ty, use);
  const isScalar = (member: Ty): boolean => {
    const target = resolved(member);
    if (["array", "set", "map", "tuple", "object", "class"].includes(target.kind)) {
      return jsonKindsOf(lowerType(cx, member, use)).some((kind) => kind === "string" || kind === "number");
    }
    return !isKeyword(target, "null", "undefined", "object");
  };
  if (use.need === "required" && use.place && !alternatives(ty).every(isScalar))
    addProblems(use, problem("invalid-key-type", use.place.site));
  return key;
}
