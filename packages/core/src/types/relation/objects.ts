// Relations to object types and classes.
import { mayBeBuiltInMember, OBJECT_MEMBERS } from "../../basics/engine.js";
import { behaviourOf } from "../behaviour.js";
import { isWhollyKnown, symbolBrandsOf } from "../brands.js";
import { classInfo } from "../classes.js";
import { hasExactOptionals, type TypeContext } from "../context.js";
import { declarationKey } from "../declarations.js";
import { isEmptyObject } from "../intersection.js";
import { shapeOf } from "../shapes.js";
import { declaredOf, isKeyword, keyword, literal, siteKey } from "../ty.js";
import type { ClassTy, IndexSignature, Member, ObjectTy, Shape, SymbolBrand, Ty } from "../ty.js";
import { absorbed, bare, constituents, definedPart, isNullish, orUndefined, withoutBrand } from "../unwrap.js";
import { elementOf } from "./built-ins.js";
import { isAssignable } from "./relate.js";
import { isBox, isScalar, mayBeNullish } from "./scalars.js";
import { allOfThese, every, some, verdictOf, type Check, type Verdict } from "./verdict.js";

/** TypeScript tries so many combinations of a source's discriminants. */
const MAX_COMBINATIONS = 25;

/** Its properties, with a class's methods, getters and private members. */
export function memberNames(cx: TypeContext, ty: Ty): string[] {
  const members = shapeOf(cx, ty)?.members.map(({ name }) => name) ?? [];
  return ty.kind === "class" ? [...members, ...behaviourOf(cx, ty)] : members;
}

/** With `isWhole`, a target whose properties are all optional wants at least one of them. A part of an intersection does not. */
export function toObject(cx: TypeContext, check: Check, source: Ty, target: Ty, isWhole = true): Verdict {
  if (mayBeNullish(source)) return "no";
  const wanted = shapeOf(cx, target);
  const base = withoutBrand(source);
  const parts = source.kind === "brand" ? [base, ...source.brands] : [source];
  const shapes = parts.flatMap((part) => shapeOf(cx, part) ?? []);
  if (!wanted || isBox(base) || base.key === "Object") return "unknown";
  const isCallable = (shape: Shape): boolean => shape.unnamed.some(({ type }) => type?.kind === "function");
  if (!isWhollyKnown(wanted)) return isCallable(wanted) && isScalar(base) ? "no" : "unknown";
  const isOpen = !shapes.every(isWhollyKnown);
  const members = new Map(
    shapes.flatMap(({ members, getters = [] }) => [...members, ...getters]).map((member) => [member.name, member]),
  );
  const others = memberNames(cx, base);
  const mayHave = (name: string): boolean => isOpen || others.includes(name) || mayHaveBuiltIn(base, name);

  const toMember = (member: Member): Verdict => {
    const found = members.get(member.name);
    // TypeScript compares two `Record`s by their arguments alone, and so lets `string` pass for any key.
    if (!found && isSameMapping(source, target) && shapes[0]!.indexes.length > 0) return "unknown";
    if (!found) return mayHave(member.name) ? "unknown" : verdictOf(member.isOptional);
    if (found.isOptional && !member.isOptional) return "no";
    return check(found.type(), orUndefined(member.type(), member.isOptional && !hasExactOptionals(cx)));
  };
  const isWeak =
    isWhole &&
    (wanted.members.length > 0 || wanted.hasOptionalSymbolKey) &&
    wanted.unnamed.length === 0 &&
    wanted.indexes.length === 0 &&
    wanted.members.every(({ isOptional }) => isOptional);
  const hasAnyMember = members.size + others.length > 0 || (base.key !== "object" && !shapeOf(cx, base));
  const brands = shapes.flatMap(symbolBrandsOf);
  const mayShareSymbol =
    wanted.hasOptionalSymbolKey && (brands.length > 0 || shapes.some((shape) => shape.hasOptionalSymbolKey));
  const hasBrand = ({ symbol, type }: SymbolBrand): Verdict =>
    some(
      brands.filter((brand) => brand.symbol === symbol),
      (brand) => check(brand.type(), type()),
    );
  return allOfThese(
    () => (target.kind === "class" ? toBehaviour(cx, check, base, target) : "yes"),
    () => (mayShareSymbol ? "unknown" : "yes"),
    () =>
      isWeak &&
      (hasAnyMember || brands.length > 0) &&
      !mayShareSymbol &&
      !wanted.members.some(({ name }) => members.has(name) || mayHave(name))
        ? unrelated(cx, target)
        : "yes",
    () => every(symbolBrandsOf(wanted), (brand) => (isOpen ? "unknown" : hasBrand(brand))),
    () => every(wanted.members, toMember),
    () =>
      every(wanted.indexes, (index) =>
        isOpen || source.kind === "brand" ? "unknown" : toIndex(cx, check, source, index, wanted),
      ),
  );
}

function isSameMapping(a: Ty, b: Ty): boolean {
  return a.kind === "object" && b.kind === "object" && a.form === "mapped" && siteKey(a.site) === siteKey(b.site);
}

/** A class with methods does not have only optional members. */
function unrelated(cx: TypeContext, target: Ty): Verdict {
  return verdictOf(target.kind === "class" && behaviourOf(cx, target).length > 0);
}

function mayHaveBuiltIn(ty: Ty, name: string): boolean {
  if (ty.kind === "object" || ty.kind === "class" || ty.key === "object") return OBJECT_MEMBERS.has(name);
  const isListed = ty.kind === "foreign" ? ty.name === "Date" : ty.kind !== "function" && ty.kind !== "symbol";
  return !isListed || mayBeBuiltInMember(name) || (ty.kind === "tuple" && /^\d+$/.test(name));
}

/** The signatures of methods are not compared, so only the class itself and its subclasses are known to have them. */
function toBehaviour(cx: TypeContext, check: Check, source: Ty, target: ClassTy): Verdict {
  const needed = behaviourOf(cx, target);
  if (needed.length === 0) return "yes";
  const offered = memberNames(cx, source);
  if (!needed.every((name) => offered.includes(name) || mayHaveBuiltIn(source, name))) return "no";
  const declaration = declarationKey(target.declared.binding);
  let info = source.kind === "class" ? classInfo(cx, source) : undefined;
  while (info && declarationKey(info.type.declared.binding) !== declaration) info = info.base;
  const verdict =
    info && every(info.type.declared.arguments, (given, index) => check(given, target.declared.arguments[index]!));
  return verdict === "yes" ? verdict : "unknown";
}

function toIndex(
  cx: TypeContext,
  check: Check,
  source: Ty,
  { keyType, value }: IndexSignature,
  target: Shape,
): Verdict {
  const isNumeric = isKeyword(bare(keyType), "number");
  if (source.key === "object") return isKeyword(absorbed(value), "any") ? "unknown" : "no";
  if (isScalar(source) || source.kind === "symbol")
    return isNumeric && isAssignable(cx, source, keyword("string")) ? check(keyword("string"), value) : "no";
  // Any object is a `Record<string, any>`.
  if (isKeyword(absorbed(value), "any") && target.indexes.some((index) => isKeyword(bare(index.keyType), "string")))
    return "yes";
  if (source.kind === "array" || source.kind === "tuple") return isNumeric ? check(elementOf(source), value) : "no";
  const shape = shapeOf(cx, source);
  if (!shape) return source.kind === "foreign" && isNumeric ? "unknown" : "no";
  const covers = (outer: Ty, key: Ty): boolean =>
    isAssignable(cx, key, outer) || (isKeyword(bare(outer), "string") && isKeyword(bare(key), "number"));
  const covering = shape.indexes.filter((index) => covers(index.keyType, keyType));
  const own = covering.find((index) => !isKeyword(bare(index.keyType), "string")) ?? covering[0];
  const isMerged = source.kind === "object" && source.form === "intersection";
  if (isMerged && (shape.indexes.length > 0 || shape.sources.some((part) => declaredOf(bare(part))))) return "unknown";
  if (own) return check(own.value, value);
  // Others may add to an interface or a class, so only an anonymous type is judged by the members that it has.
  if (declaredOf(source)) return "no";
  const applies = ({ name }: Member): boolean =>
    isNumeric ? String(Number(name)) === name : covers(keyType, literal(name));
  const typeOf = (member: Member): Ty =>
    !member.isOptional || hasExactOptionals(cx)
      ? member.type()
      : isNumeric
        ? orUndefined(member.type())
        : definedPart(cx, member.type());
  return allOfThese(
    () =>
      every(shape.members.filter(applies), (member) =>
        member.isOptional && isKeyword(typeOf(member), "never") ? "unknown" : check(typeOf(member), value),
      ),
    () =>
      every(
        shape.indexes.filter((index) => covers(keyType, index.keyType)),
        (index) => check(index.value, value),
      ),
  );
}

/** A source that no one member of a union takes. Several may take it between them, as `{ k: 1 } | { k: 2 }` do `{ k: 1 | 2 }`. */
export function toSeveral(cx: TypeContext, check: Check, source: Ty, targets: Ty[]): Verdict {
  if (isKeyword(source, "unknown")) {
    const isEmpty = (ty: Ty): boolean =>
      ty.kind === "object" && !ty.declared && ty.shape().members.length + ty.shape().indexes.length === 0;
    const hasNullish = ["null", "undefined"].every((key) => targets.some((target) => target.key === key));
    return hasNullish && targets.some(isEmpty) ? (targets.some(isEmptyObject) ? "yes" : "unknown") : "no";
  }
  const isSplit = (ty: Ty): boolean => constituents(ty).length > 1;
  const structured = targets.filter((target) => !isScalar(target));
  if (structured.length < 2) return "no";
  if (source.kind === "tuple")
    return source.elements.some(({ type, form }) => form === "optional" || isSplit(type)) ? "unknown" : "no";
  const shape = shapeOf(cx, source);
  const isUnit = (ty: Ty): boolean => bare(ty).kind === "literal" || isNullish(ty);
  const typesAt = (name: string): Ty[] =>
    structured.flatMap((target) => {
      const member = shapeOf(cx, target)?.members.find((candidate) => candidate.name === name);
      return member ? orUndefined(member.type(), member.isOptional) : [];
    });
  const discriminants = (shape?.members ?? []).filter(
    (member) =>
      (member.isOptional || isSplit(member.type())) && typesAt(member.name).flatMap(constituents).some(isUnit),
  );
  if (discriminants.length === 0) return "no";
  let variants: Member[][] = [shape!.members];
  for (const member of discriminants) {
    const values = constituents(orUndefined(member.type(), member.isOptional));
    const narrowed = (members: Member[], value: Ty): Member[] =>
      members.map((other) =>
        other.name === member.name
          ? { ...member, isOptional: value.key === "undefined" && member.isOptional, type: () => value }
          : other,
      );
    variants = variants.flatMap((members) => values.map((value) => narrowed(members, value)));
    if (variants.length > MAX_COMBINATIONS) return "unknown";
  }
  const verdict = every(variants, (members, index) => {
    const variant: Ty = {
      ...(source as ObjectTy),
      kind: "object",
      key: `${source.key} ${targets.map(({ key }) => key)} ${index}`,
      shape: () => ({ ...shape!, members }),
    };
    return some(structured, (target) => check(variant, target));
  });
  // Only a required property that is a literal in every member is certain to count as a discriminant.
  const isCertain = discriminants.every(({ name, isOptional }) => {
    const types = typesAt(name);
    return (
      !isOptional &&
      types.length === structured.length &&
      types.flatMap(constituents).every((ty) => bare(ty).kind === "literal")
    );
  });
  return source.kind === "object" && isCertain
    ? verdict
    : verdict === "no" && !discriminants.some(({ isOptional }) => isOptional)
      ? "no"
      : "unknown";
}
