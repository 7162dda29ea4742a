// A type to its model.
import { isModel, ownOptions } from "../annotations/classes.js";
import type { ServedTy } from "../annotations/markers.js";
import type { AdapterOption } from "../annotations/options.js";
import { outerTag, tagOf } from "../annotations/tags.js";
import { MAX_WIDTH } from "../basics/budget.js";
import { problem } from "../diagnostics/problem.js";
import type { BuiltinName } from "../model/builtins.js";
import type { TypeModel } from "../model/model.js";
import { innerTypes, isPrimitive, withNullish, withoutNullish, withoutUndefined } from "../model/type-models.js";
import { isLibraryFile } from "../resolve/libraries.js";
import { isAmbientClass } from "../types/classes.js";
import { declaredOf, isKeyword, type ClassTy, type Keyword, type ObjectTy, type Ty } from "../types/ty.js";
import { aliasChain, alternatives, bare, resolved } from "../types/unwrap.js";
import { adapterRef } from "./adapter-layers.js";
import type { Context } from "./context.js";
import { isPlainLiteral } from "./enums.js";
import { addProblems, addTypeFault, faultOf, inside, type Use } from "./findings.js";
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
  return servedBy(cx, [adapter], "registered", lowerUnserved(cx, ty, optionally(use)));
}

export function optionally(use: Use): Use {
  return use.need === "required" ? { ...use, need: "optional" } : use;
}

/**
 * Puts custom adapters around a type. They are never handed an absent key, so `undefined` stays outside them.
 * With `mayBeUndefined`, they are allowed to return it.
 */
export function servedBy(
  cx: Context,
  adapters: readonly AdapterOption[],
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
    (inner, adapter) => ({ kind, adapter: adapterRef(cx, adapter), type: inner }),
    withNullish(next, present.kind === "nullable", mayBeUndefined),
  );
  return type.kind === "optional" ? { kind: "optional", type: served } : served;
}

/** The class's `using`, or the project's adapter for the type. */
export function servingAdapter(cx: Context, ty: Ty, use?: Use): AdapterOption | undefined {
  const target = resolved(ty);
  if (target.kind === "wrapper") return undefined;
  const isInline = target.kind === "literal" || isKeyword(bare(target), "string", "number", "boolean");
  if (isInline && !(use?.inherited.adaptersForPrimitives ?? cx.defaults.adaptersForPrimitives)) return undefined;
  return classAdapter(cx, target) ?? registeredAdapter(cx, target, use?.via?.site.file.path);
}

export function classAdapter(cx: Context, ty: Ty): AdapterOption | undefined {
  const target = resolved(ty);
  return target.kind === "class" ? ownOptions(cx, target).using?.[0] : undefined;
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
  if (use.need === "required") for (const alias of aliases) addProblems(use, ...tagOf(cx, alias).problems);
  if (target.kind === "keyword") return KEYWORDS[target.name];
  if (target.kind === "marker") return { kind: "builtin", name: target.name as BuiltinName };
  if (target.kind === "parameter") return { kind: "parameter", name: target.name };
  if (use.around.includes(target.key)) return selfReference(cx, ty, use);
  if (use.around.length > 1 && ++use.nested.count > MAX_WIDTH) {
    const site = use.via?.site ?? declaredOf(ty)?.site;
    if (site && !use.findings.faults.some((fault) => fault.problem.code === "too-large"))
      addProblems(use, problem("too-large", site, "This type"));
    if (site) return KEYWORDS.never;
  }
  const within = inside(use, target.key);
  const tag = outerTag(cx, ty)?.options;

  const inner = (part: Ty, partUse: Use = within): TypeModel =>
    lowerType(cx, part, tag ? { ...partUse, inherited: tag } : partUse);

  switch (target.kind) {
    case "array":
    case "set":
      return { kind: target.kind, element: inner(target.element) };
    case "map":
      return { kind: "map", key: lowerKey(cx, target.keyType, use), value: inner(target.value) };
    case "wrapper": {
      const { adapter } = target as ServedTy;
      if (adapter) return servedBy(cx, [adapter], "using", inner(target.base, optionally(within)));
      return provided(inner(target.base, { ...within, need: "identity" }), use);
    }
    case "invalid":
    case "function":
    case "symbol":
    case "foreign": {
      // A type of the DOM, for one. Only now is it certain that no custom adapter serves it.
      const checked = use.need === "required" && target.kind === "invalid" ? target.twin?.type() : undefined;
      if (checked && !faultOf(checked)) return inner(checked);
      const fault = faultOf(target)!;
      if (use.need === "required" || INEXCUSABLE.has(fault.code)) addTypeFault(use, fault);
      return absentReference(cx, target, use);
    }
    case "literal":
      return isPlainLiteral(cx, target) && !tag
        ? { kind: "literal", value: target.value as string }
        : referenceTo(cx, ty, use);
    case "class":
      return lowerClass(cx, target, within);
    case "object":
      if (!tag && use.need !== "identity" && !use.isKeyed && meansAnyValue(target))
        return { kind: "builtin", name: "nonNull" };
      return (!tag && lowerRecord(cx, target, use, inner)) || referenceTo(cx, ty, within);
    case "union": {
      const members = alternatives(target).map(resolved);
      const has = (name: Keyword): boolean => members.some((member) => isKeyword(member, name));
      if (has("unknown") || has("any")) return withNullish(KEYWORDS.unknown, false, has("undefined"));
      const simple = simplified(cx, target, !!tag);
      const isJustNull = !!simple && isKeyword(simple, "never") && has("null");
      const core = isJustNull ? KEYWORDS.null : simple ? inner(simple) : referenceTo(cx, ty, within);
      return withNullish(core, has("null"), has("undefined"));
    }
    default:
      return referenceTo(cx, ty, within);
  }
}

/** `{}` is any value but null and undefined. Packages also write an empty interface for a value of any shape. */
function meansAnyValue(ty: ObjectTy): boolean {
  if (!ty.declared) return ty.signatures?.length === 0;
  if (!ty.site.file.path.includes("/node_modules/")) return false;
  const { members, indexes, unnamed, faults } = ty.shape();
  return members.length + indexes.length + unnamed.length + faults.length === 0;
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
  return type.kind === "reference" || innerTypes(type).some(isNamed);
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
