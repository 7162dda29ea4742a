// Index signatures, and the keys of records and maps.
import { problem } from "../diagnostics/problem.js";
import type { TypeModel } from "../model/model.js";
import { jsonKindsOf } from "../model/wire.js";
import { anonymousObject } from "../types/shapes.js";
import { isKeyword, type IndexSignature, type ObjectTy, type Shape, type Ty } from "../types/ty.js";
import { alternatives, distribute, resolved, withoutBrand } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { addProblems, type Use } from "./findings.js";
import { lowerType } from "./lower-type.js";

/** How JavaScript spells numbers, for JSON Schema. It also matches numerals that a double rounds; the runtime does not. */
const NUMBER_KEY = String.raw`^(?!-0$|-?0\.0{6})-?(?:(?:0|[1-9]\d{0,20})(?:\.\d*[1-9])?|[1-9](?:\.\d*[1-9])?e(?:\+(?:2[1-9]|[3-9]\d|[1-3]\d\d)|-(?:[7-9]|[1-9]\d\d?)))$`;

/** Without those that say no more than the signature for all strings does. */
export function indexesOf({ indexes }: Shape): IndexSignature[] {
  const general = indexes.find(({ keyType }) => isKeyword(resolved(keyType), "string"));
  return indexes.filter((index) => index === general || index.value.key !== general?.value.key);
}

/** An object type that has no name, and nothing but one index signature. A key that misses a template is unknown, not wrong. */
export function isRecord(ty: ObjectTy): boolean {
  if (ty.declared || !isOneIndex(ty.shape())) return false;
  return ty.form === "record" || withoutBrand(indexesOf(ty.shape())[0]!.keyType).kind !== "template";
}

function isOneIndex(shape: Shape): boolean {
  return shape.members.length + shape.unnamed.length + shape.faults.length === 0 && indexesOf(shape).length === 1;
}

/** Takes the name off an interface that is just a record, and the brand off a collection, so that it can be treated as a collection. */
export function asCollection(cx: Context, type: Ty): Ty {
  return distribute(cx, type, (member) => {
    const ty = resolved(member);
    if (ty.kind === "brand" && ["array", "set", "map"].includes(withoutBrand(ty).kind)) return ty.base;
    const isDisguised = ty.kind === "object" && !isRecord(ty) && isOneIndex(ty.shape());
    return isDisguised ? anonymousObject(cx, "record", ty.site, [ty], ty.shape) : member;
  });
}

export function lowerRecord(
  cx: Context,
  ty: ObjectTy,
  use: Use,
  lowerValue: (value: Ty) => TypeModel,
): TypeModel | undefined {
  if (!isRecord(ty)) return undefined;
  const { keyType, value } = indexesOf(ty.shape())[0]!;
  return recordOf(cx, keyType, lowerValue(value), use);
}

export function recordOf(cx: Context, keyType: Ty, value: TypeModel, use: Use): TypeModel {
  const kind = isKeyword(withoutBrand(keyType), "number") ? "numberRecord" : "record";
  return { kind, key: lowerKey(cx, keyType, use), value };
}

/** Which keys a signature takes, if not all. */
export function keyPattern(keyType: Ty): string | undefined {
  const key = withoutBrand(keyType);
  return key.kind === "template" ? key.pattern : isKeyword(key, "number") ? NUMBER_KEY : undefined;
}

export function lowerKey(cx: Context, ty: Ty, use: Use): TypeModel {
  const isScalar = (member: Ty): boolean => {
    const target = resolved(member);
    if (
      ["array", "set", "map", "tuple", "object", "class"].includes(
        (target.kind === "brand" ? withoutBrand(target) : target).kind,
      )
    ) {
      return jsonKindsOf(cx.definitions, lowerType(cx, member, use)).some(
        (kind) => kind === "string" || kind === "number",
      );
    }
    return !isKeyword(target, "null", "undefined", "object");
  };
  if (use.need === "required" && use.via && !alternatives(ty).every(isScalar))
    addProblems(use, problem("invalid-key-type", use.via.site));
  return lowerType(cx, ty, use);
}
