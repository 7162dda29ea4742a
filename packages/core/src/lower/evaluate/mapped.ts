// `{ [K in Keys]: V }`
import type * as t from "@babel/types";
import { problem } from "../../diagnostics/problem.js";
import { namePath } from "../../parse/syntax.js";
import { noAnnotation, type Annotation } from "../annotations/annotation.js";
import { inheritable, type PropertyOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { wiresOf } from "../definitions/enums.js";
import { argumentsOf, obstacle, siteIn, withArgument, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { keyOfMember } from "./keys.js";
import { anonymousObject, emptyShape, shapeOf } from "./shapes.js";
import {
  collection,
  invalid,
  isKeyword,
  keyword,
  literal,
  tuple,
  union,
  type Member,
  type Shape,
  type Ty,
} from "./ty.js";
import { alternatives, bare, distribute, isSymbol, resolved, without } from "./unwrap.js";

export function evaluateMapped(cx: Context, node: t.TSMappedType, env: Environment): Ty {
  const constraint = node.typeParameter.constraint!;
  const parameter = parameterName(keyofOperand(constraint), env);
  if (parameter === undefined || node.nameType) return mappedObject(cx, node, env);
  // Over a type parameter, the mapping goes into unions, arrays and tuples, and leaves other values alone.
  return distribute(env.arguments.get(parameter)!.type, (member) => {
    const inner = withArgument(env, parameter, member);
    const target = resolved(member);
    const element = (key: Ty): Ty => valueAt(cx, node, inner, key);
    switch (target.kind) {
      case "parameter":
        return obstacle(target, siteIn(env, node), "this mapped type");
      case "array":
        return collection("array", element(keyword("number")));
      case "tuple":
        return tuple(
          target.elements.map(({ form }, index) => ({
            type: without(element(literal(index)), "undefined"),
            form: form === "rest" ? form : optionality(node, form === "optional") ? "optional" : "required",
          })),
        );
      case "class":
      case "object":
        // `Readonly<Person>` has the methods of Person, so it must be one.
        return !node.optional && parameterName(indexedOperand(node), env) === parameter
          ? member
          : mappedObject(cx, node, inner);
      default:
        return member;
    }
  });
}

function keyofOperand(node: t.TSType | null | undefined): t.TSType | undefined {
  return node?.type === "TSTypeOperator" && node.operator === "keyof" ? node.typeAnnotation : undefined;
}

function parameterName(node: t.TSType | undefined, env: Environment): string | undefined {
  const name = node?.type === "TSTypeReference" ? namePath(node.typeName)!.join(".") : undefined;
  return name !== undefined && env.arguments.has(name) ? name : undefined;
}

/** The `T` of a value that is just `T[K]`. */
function indexedOperand({ typeAnnotation: value, typeParameter }: t.TSMappedType): t.TSType | undefined {
  if (value?.type !== "TSIndexedAccessType" || value.indexType.type !== "TSTypeReference") return undefined;
  return namePath(value.indexType.typeName)!.join() === typeParameter.name ? value.objectType : undefined;
}

function optionality(node: t.TSMappedType, wasOptional: boolean): boolean {
  return node.optional ? node.optional !== "-" : wasOptional;
}

function valueAt(cx: Context, node: t.TSMappedType, env: Environment, key: Ty): Ty {
  if (!node.typeAnnotation) return invalid(problem("missing-type", siteIn(env, node), node.typeParameter.name));
  const value = evaluate(cx, node.typeAnnotation, withArgument(env, node.typeParameter.name, key));
  return node.optional === "-" ? without(value, "undefined") : value;
}

function mappedObject(cx: Context, node: t.TSMappedType, env: Environment): Ty {
  const site = siteIn(env, node);
  return anonymousObject(cx, "mapped", site, argumentsOf(env), () => {
    const constraint = node.typeParameter.constraint!;
    // As in `Pick`, keys that are declared as `Keys extends keyof T` keep the modifiers of T too.
    const modifiersNode =
      keyofOperand(constraint) ?? keyofOperand(env.arguments.get(parameterName(constraint, env) ?? "")?.constraint);
    const sourceNode = modifiersNode ?? indexedOperand(node);
    const source = sourceNode && commonShape(cx, evaluate(cx, sourceNode, env));
    const ownKeys = source &&
      keyofOperand(constraint) && [...source.members.map(keyOfMember), ...source.indexes.map(({ keyType }) => keyType)];
    const faults = source?.faults.filter((fault) => ownKeys || fault.problem.code !== "no-json-form") ?? [];
    const shape: Shape = { ...emptyShape(), faults, options: source?.options && inheritable(source.options) };
    const originals = new Map(source?.members.map((member) => [member.name, member]));

    const keys = ownKeys || alternatives(evaluate(cx, constraint, env));
    const isAbsorbed = (key: Ty): boolean =>
      !ownKeys && resolved(key).kind === "literal" && keys.some((other) => isKeyword(resolved(other), "string"));
    for (const key of keys.filter((candidate) => !isSymbol(candidate) && !isAbsorbed(candidate))) {
      const plainKey = bare(key);
      const original = plainKey.kind === "literal" ? originals.get(String(plainKey.value)) : undefined;
      const names = node.nameType
        ? alternatives(evaluate(cx, node.nameType, withArgument(env, node.typeParameter.name, key)))
        : [key];
      for (const name of names) {
        const plain = resolved(name);
        const type = (): Ty => valueAt(cx, node, env, key);
        if (plain.kind === "literal") {
          const isOptional = optionality(node, !!modifiersNode && !!original?.isOptional);
          const own = {
            name: String(plain.value),
            type,
            isOptional,
            keyType: typeof plain.value === "number" || plain.member ? plain : undefined,
          };
          const isRecord = env.scope === cx.prelude || !node.nameType;
          const fresh = {
            site,
            annotation: noAnnotation<PropertyOptions>(),
            isInline: true,
            dataKey: isRecord ? String(wiresOf(plain)[0]) : undefined,
          };
          shape.members.push(original ? mappedMember(original, own) : { ...fresh, ...own });
        } else if (plain.kind === "invalid" || plain.kind === "parameter") {
          shape.faults.push(obstacle(plain, site, "these keys"));
        } else {
          const keyType = isKeyword(plain, "any") ? keyword("string") : name;
          shape.indexes.push({
            keyType,
            value: optionality(node, false) ? union([type(), keyword("undefined")]) : type(),
            site,
          });
        }
      }
    }
    return shape;
  });
}

/** A union has the members that all its alternatives have. */
function commonShape(cx: Context, ty: Ty): Shape | undefined {
  const [first, ...others] = alternatives(ty).map((member) => shapeOf(cx, member));
  if (!first || others.includes(undefined)) return undefined;
  if (others.length === 0) return first;
  const members = first.members.flatMap((member) => {
    const twins = others.map((shape) => shape!.members.find(({ name }) => name === member.name));
    return twins.includes(undefined)
      ? []
      : [{ ...member, isOptional: member.isOptional || twins.some((twin) => twin!.isOptional) }];
  });
  return { members, indexes: [], faults: [first, ...others].flatMap((shape) => shape!.faults) };
}

/** A property keeps its annotation, less what no longer fits its name or its type. */
function mappedMember(original: Member, own: Pick<Member, "name" | "type" | "isOptional" | "keyType">): Member {
  let annotation: Annotation<PropertyOptions> = original.annotation;
  const isRenamed = own.name !== original.name;
  if (annotation.site) {
    const present = (ty: Ty): string => resolved(without(ty, "null", "undefined")).key;
    const { name, aliases, ignore, keep } = annotation.options;
    const options =
      present(own.type()) === present(original.type()) ? annotation.options : { name, aliases, ignore, keep };
    annotation = { ...annotation, options: isRenamed ? { ...options, name: undefined, aliases: undefined } : options };
  }
  return { ...original, ...own, annotation, dataKey: isRenamed ? undefined : original.dataKey };
}
