// The built-in types. Each is a function, so that those a bundle does not reach are left out of it.
import type { Codec, Convert, Getter, Type } from "../contract/protocol.js";
import { exactText } from "../text/exact.js";
import { defineType, interned, pinnedOf, variantOf } from "../adapters/type.js";
import { arrayCodec, arrayCodecWith, numberArrayCodec, type ArrayReader } from "./arrays.js";
import { bigintCodec, bigintStringCodec } from "./bigint.js";
import { bufferClass, bufferCodec, bytesCodec } from "./bytes.js";
import { dateCodec, epochMillisCodec, epochSecondsCodec } from "./date.js";
import { mapCodec, recordCodec } from "./maps.js";
import { nonNullCodec, objectCodec, unknownCodec } from "./passthrough.js";
import {
  checkBoolean,
  checkChar,
  checkInt,
  checkIntIn,
  checkLiteral,
  checkNever,
  checkNumber,
  checkString,
} from "../checks/primitives.js";
import { setCodec } from "./sets.js";
import { sievedCodec, skippableCodec, skippableKeyCodec } from "./skipping.js";
import { urlCodec } from "./url.js";
import { nullableCodec, optionalCodec } from "./wrappers.js";

function primitive(origin: object, name: string, check: Convert, identity: string | Getter<Function> = name): Type {
  const create = (): Codec => ({ read: check, write: check });
  return Object.assign(defineType(origin, identity, name, create), { primitive: true });
}

function sizedInt(origin: object, name: string, min: number, max: number): Type {
  return primitive(origin, name, (value, run, key) => checkIntIn(value, run, key, min, max));
}

export const stringType = (): Type => primitive(stringType, "string", checkString, () => String);
export const numberType = (): Type => primitive(numberType, "number", checkNumber, () => Number);
export const booleanType = (): Type => primitive(booleanType, "boolean", checkBoolean, () => Boolean);
export const neverType = (): Type => primitive(neverType, "never", checkNever);
export const charType = (): Type => primitive(charType, "Char", checkChar);
export const intType = (): Type => primitive(intType, "Int", checkInt);
export const int8Type = (): Type => sizedInt(int8Type, "Int8", -0x80, 0x7f);
export const int16Type = (): Type => sizedInt(int16Type, "Int16", -0x8000, 0x7fff);
export const int32Type = (): Type => sizedInt(int32Type, "Int32", -0x8000_0000, 0x7fff_ffff);
export const uint8Type = (): Type => sizedInt(uint8Type, "Uint8", 0, 0xff);
export const uint16Type = (): Type => sizedInt(uint16Type, "Uint16", 0, 0xffff);
export const uint32Type = (): Type => sizedInt(uint32Type, "Uint32", 0, 0xffff_ffff);

export const bigintType = (): Type =>
  Object.assign(
    defineType(bigintType, () => BigInt, "bigint", bigintCodec),
    { text: exactText },
  );
export const bigintStringType = (): Type =>
  defineType(bigintStringType, "BigIntString", "BigIntString", bigintStringCodec);
export const dateType = (): Type => defineType(dateType, () => Date, "Date", dateCodec);
export const epochMillisType = (): Type => defineType(epochMillisType, "EpochMillis", "EpochMillis", epochMillisCodec);
export const epochSecondsType = (): Type =>
  defineType(epochSecondsType, "EpochSeconds", "EpochSeconds", epochSecondsCodec);
export const urlType = (): Type => defineType(urlType, () => URL, "URL", urlCodec);
export const bytesType = (): Type => defineType(bytesType, () => Uint8Array, "Uint8Array", bytesCodec);
export const bufferType = (): Type => defineType(bufferType, bufferClass, "Buffer", bufferCodec);
export const nonNullType = (): Type => defineType(nonNullType, "{}", "{}", nonNullCodec);
export const objectType = (): Type => defineType(objectType, "object", "object", objectCodec);
export const unknownType = (): Type =>
  Object.assign(defineType(unknownType, "unknown", "unknown", unknownCodec), { nullable: true });

export const arrayOf = (element: Type): Type =>
  defineType(arrayOf, () => Array, "Array", arrayCodec, undefined, [element]);
export const arrayWithReaderOf = (element: Type, makeReader: ArrayReader): Type =>
  defineType(arrayWithReaderOf, () => Array, "Array", arrayCodecWith(makeReader), undefined, [element]);
export const numberArrayType = (): Type =>
  defineType(numberArrayType, () => Array, "Array", numberArrayCodec, undefined, [numberType()]);
export const setOf = (element: Type): Type => defineType(setOf, () => Set, "Set", setCodec, undefined, [element]);
export const mapOf = (key: Type, value: Type): Type =>
  defineType(mapOf, () => Map, "Map", mapCodec, undefined, [key, value]);
export const recordOf = (key: Type, value: Type): Type =>
  defineType(recordOf, "Record", "Record", recordCodec, undefined, [key, value]);

export function literalOf(literal: string | number | boolean | null): Type {
  const origin = interned([literalOf, literal], () => ({}));
  const type = primitive(origin, JSON.stringify(literal), (value, run, key) => checkLiteral(value, run, key, literal));
  return Object.assign(type, { nullable: literal === null });
}

export function numberRecordOf(key: Type, value: Type): Type {
  const create = (keyCodec: Codec, valueCodec: Codec): Codec => recordCodec(keyCodec, valueCodec, true);
  return defineType(numberRecordOf, "Record", "Record", create, undefined, [key, value]);
}

export function nullableOf(type: Type): Type {
  if (type.nullable) return type;
  const nullable = defineType(nullableOf, "Nullable", "Nullable", nullableCodec, undefined, [type]);
  return Object.assign(nullable, { nullable: true, primitive: type.primitive });
}

export function optionalOf(type: Type): Type {
  const create = (inner: Codec): Codec => optionalCodec(inner, type.nullable);
  return Object.assign(defineType(optionalOf, "Optional", "Optional", create, undefined, [type]), {
    nullable: type.nullable,
  });
}

function wrapped(type: Type, create: (inner: Codec) => Codec): Type {
  return interned([create, type], () =>
    variantOf(type, { create, needs: () => [type], isPinned: true, next: undefined }),
  );
}

/** A collection that drops its invalid elements. The type is the same, so a registry may still replace it. */
export function skippingOf(collection: Type): Type {
  return interned([skippingOf, collection], () => {
    const parts = collection.typeArguments.map((part, index, { length }) =>
      wrapped(part, index < length - 1 ? skippableKeyCodec : skippableCodec),
    );
    const withSentinels = pinnedOf(variantOf(collection, { needs: () => parts }));
    return variantOf(collection, { create: sievedCodec, needs: () => [withSentinels] });
  });
}
