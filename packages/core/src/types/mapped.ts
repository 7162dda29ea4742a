// `{ [K in Keys]: V }`
import type * as t from "@babel/types";
import { problem, type Site } from "../diagnostics/problem.js";
import { walk } from "../parse/walk.js";
import { hasExactOptionals, type TypeContext } from "./context.js";
import { argumentsOf, obstacle, parameterName, referenceName, siteIn, withArgument } from "./environment.js";
import type { Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { keyOfMember, memberNamed } from "./keys.js";
import { anonymousObject, extended, shapeOf, takenShape } from "./shapes.js";
import {
  collection,
  emptyShape,
  invalid,
  isKeyword,
  isReadonly,
  keyword,
  literal,
  taken,
  tuple,
  union,
  withReadonly,
} from "./ty.js";
import type { LiteralTy, Member, Shape, TupleElement, Ty } from "./ty.js";
import { alternatives, bare, distribute, isSymbol, orUndefined, resolved, without, withoutBrand } from "./unwrap.js";

export function evaluateMapped(cx: TypeContext, node: t.TSMappedType, env: Environment): Ty {
  const parameter = parameterName(keyofOperand(node.typeParameter.constraint), env);
  if (parameter === undefined) return mappedObject(cx, node, env);
  // Over a type parameter, the mapping goes into unions, arrays and tuples, and leaves other values alone.
  const mapMember = (member: Ty): Ty => {
    const inner = withArgument(env, parameter, member);
    const target = resolved(member);
    const element = ({ form }: TupleElement, index: number): TupleElement => {
      const type = valueAt(cx, node, inner, literal(index));
      if (form === "rest") return { type, form };
      const isOptional = optionality(node, form === "optional");
      return {
        type: form === "optional" ? without(cx, type, "undefined") : type,
        form: isOptional ? "optional" : "required",
      };
    };
    // `Readonly<Person>` has the methods of Person, so it must be one.
    const changesNothing =
      !node.optional && !node.nameType && parameterName(indexedOperand(node, node.typeAnnotation), env) === parameter;
    const isList = target.kind === "array" || target.kind === "tuple";
    const staysReadonly = node.readonly ? node.readonly !== "-" : isReadonly(target);
    if (changesNothing)
      return isList && staysReadonly !== isReadonly(target) ? withReadonly(target, staysReadonly) : member;
    if (isList && node.nameType) return obstacle(target, siteIn(env, node), "a mapped type with `as` over an array");
    switch (target.kind) {
      case "parameter":
        return obstacle(target, siteIn(env, node), "this mapped type");
      case "array":
        return withReadonly(collection("array", valueAt(cx, node, inner, keyword("number"), true)), staysReadonly);
      case "tuple":
        return withReadonly(tuple(target.elements.map(element)), staysReadonly);
      default:
        return ["class", "object"].includes(withoutBrand(member).kind) ? mappedObject(cx, node, inner) : member;
    }
  };
  return distribute(cx, env.arguments.get(parameter)!.type, mapMember, true);
}

function keyofOperand(node: t.TSType | null | undefined): t.TSType | undefined {
  return node?.type === "TSTypeOperator" && node.operator === "keyof" ? node.typeAnnotation : undefined;
}

/** The `T` of a `T[K]`, where `K` is the mapping's key. */
function indexedOperand(mapping: t.TSMappedType, node: t.Node | null | undefined): t.TSType | undefined {
  const isAtKey = node?.type === "TSIndexedAccessType" && referenceName(node.indexType) === mapping.typeParameter.name;
  return isAtKey ? node.objectType : undefined;
}

function optionality(node: t.TSMappedType, wasOptional: boolean): boolean {
  return node.optional ? node.optional !== "-" : wasOptional;
}

function valueAt(cx: TypeContext, node: t.TSMappedType, env: Environment, key: Ty, wasOptional = false): Ty {
  if (!node.typeAnnotation) return invalid(problem("missing-type", siteIn(env, node), node.typeParameter.name));
  const value = evaluate(cx, node.typeAnnotation, withArgument(env, node.typeParameter.name, key));
  return wasOptional && node.optional === "-" ? without(cx, value, "undefined") : value;
}

function mappedObject(cx: TypeContext, node: t.TSMappedType, env: Environment): Ty {
  const site = siteIn(env, node);
  return anonymousObject(cx, "mapped", site, argumentsOf(env), () => mappedShape(cx, node, env, site));
}

function mappedShape(cx: TypeContext, node: t.TSMappedType, env: Environment, site: Site): Shape {
  const { source, keepsModifiers } = sourceOf(cx, node, env);
  const isOverSource = !!source && !!keyofOperand(node.typeParameter.constraint);
  const keys = isOverSource
    ? [...source.members.map(keyOfMember), ...source.indexes.map(({ keyType }) => keyType)]
    : listedKeys(evaluate(cx, node.typeParameter.constraint!, env));
  const shape: Shape = {
    ...emptyShape(),
    // A call signature or a symbol key is no obstacle to picking other keys.
    unnamed: isOverSource ? source.unnamed : [],
    sources: source?.sources ?? [],
    faults: [...(source?.faults ?? [])],
  };
  const originals = new Map(source?.members.concat(source.getters ?? []).map((member) => [member.name, member]));
  const members = new Map<string, Member>();
  for (const key of keys) {
    const plainKey = bare(key);
    const original = plainKey.kind === "literal" ? originals.get(String(plainKey.value)) : undefined;
    const wasOptional = keepsModifiers && !!original?.isOptional;
    const isOptional = optionality(node, wasOptional);
    // With exact optionals, `-?` takes away only the undefined that `?` stood for.
    const isUndefinedWritten = (): boolean =>
      hasExactOptionals(cx) && alternatives(original!.type()).some((part) => isKeyword(resolved(part), "undefined"));
    const type = (): Ty => valueAt(cx, node, env, key, wasOptional && !isUndefinedWritten());
    const name = node.nameType ? evaluate(cx, node.nameType, withArgument(env, node.typeParameter.name, key)) : key;
    for (const alternative of alternatives(name)) {
      const plain = resolved(alternative);
      if (plain.kind === "literal") {
        const member = mappedMember(plain, site, original, { type, isOptional, node });
        const namesake = members.get(member.name);
        members.set(member.name, namesake ? { ...namesake, type: () => union([namesake.type(), type()]) } : member);
      } else if (plain.kind === "invalid" || plain.kind === "parameter") {
        shape.faults.push(obstacle(plain, site, "these keys"));
      } else {
        const keyType = isKeyword(plain, "any", "string") ? keyword("string") : alternative;
        const value = orUndefined(type(), isOptional);
        shape.indexes.push({ keyType, value, site, isMapped: !isOverSource });
      }
    }
  }
  return { ...shape, members: [...members.values()] };
}

/** The type whose properties are being mapped, if there is one. */
function sourceOf(
  cx: TypeContext,
  node: t.TSMappedType,
  env: Environment,
): { source?: Shape; keepsModifiers: boolean } {
  const { constraint } = node.typeParameter;
  // As in `Pick`, keys that are declared as `Keys extends keyof T` keep the modifiers of T too.
  const declared = env.arguments.get(referenceName(constraint) ?? "")?.constraint;
  let operand = keyofOperand(constraint) ?? keyofOperand(declared);
  const keepsModifiers = !!operand;
  walk(node.typeAnnotation, (part) => {
    operand ??= indexedOperand(node, part);
  });
  return { source: operand && commonShape(cx, evaluate(cx, operand, env)), keepsModifiers };
}

/** Without symbols, and without the literals that `string` covers. */
function listedKeys(type: Ty): Ty[] {
  const keys = alternatives(type).filter((key) => !isSymbol(key));
  const hasString = keys.some((key) => resolved(key).key === "string");
  return hasString ? keys.filter((key) => resolved(key).kind !== "literal") : keys;
}

/** A union has the members that all its alternatives have. */
function commonShape(cx: TypeContext, ty: Ty): Shape | undefined {
  const shapes = alternatives(ty).map((from): Shape | undefined => {
    const shape = shapeOf(cx, from);
    return shape && { ...takenShape(from, shape), getters: shape.getters?.map((getter) => taken(from, getter)) };
  });
  if (!shapes.every((shape) => shape !== undefined)) return undefined;
  if (shapes.length < 2) return shapes[0];
  const members = shapes[0]!.members.flatMap((member) => {
    const namesakes = shapes.map((shape) => memberNamed(shape, member.name));
    return namesakes.includes(undefined)
      ? []
      : [{ ...member, isOptional: namesakes.some((namesake) => namesake!.isOptional) }];
  });
  return { ...shapes.reduce(extended), members, indexes: [] };
}

function mappedMember(
  key: LiteralTy,
  site: Site,
  original: Member | undefined,
  { type, isOptional, node }: Pick<Member, "type" | "isOptional"> & { node: t.TSMappedType },
): Member {
  return {
    name: String(key.value),
    type,
    isOptional,
    site: original?.site ?? site,
    declaration: original?.declaration,
    keyType: typeof key.value === "number" || key.member ? key : undefined,
    origin: { kind: "mapped", original, key: node.nameType ? undefined : key, makesOptional: optionality(node, false) },
  };
}
