// Lets the checker stand in for the smallest part of a type that cannot be worked out here.
//
// The checker can only be asked about syntax that uses no type parameter, while evaluation gives up deep inside generic
// aliases, and often only when a member is opened. So a type from such syntax carries its twin, and hands each part
// the matching part of the twin. Nothing is asked until a part turns out to be undecided.
import type * as t from "@babel/types";
import type { ProblemCode, Site } from "../../diagnostics/problem.js";
import { typeArgumentsOf } from "../../parse/syntax.js";
import { someNode } from "../../parse/walk.js";
import type { TypeContext } from "../context.js";
import { argumentsOf, obstacle, referenceName, siteIn, type Environment } from "../environment.js";
import { memberNamed } from "../keys.js";
import { memberNames } from "../relation/objects.js";
import { relate } from "../relation/relate.js";
import { isScalar } from "../relation/scalars.js";
import { shapeOf } from "../shapes.js";
import { componentsOf, declaredOf, keyword, tuple, type InvalidTy, type Member, type Shape, type Ty } from "../ty.js";
import { alternatives, bare, isNullish, resolved, without, withoutBrand } from "../unwrap.js";
import { askChecker } from "./session.js";

export interface Twin {
  /** The file whose syntax it stands for. */
  file: Site["file"];
  /** Undefined if there is no checker, or no one part of its type matches. */
  type(): Ty | undefined;
}

const UNDECIDED = new Set<ProblemCode>(["unsupported-type", "unresolved-name", "infinite-type", "circular-type"]);
const OPERATORS = /^TS(?:Conditional|Mapped|IndexedAccess|Intersection|TypeOperator|TypeQuery|Tuple|Literal)/;

/** Whether TypeScript may know better. A global that we lack is left alone until someone needs its members. */
export function isUndecided(ty: Ty): boolean {
  return ty.kind === "invalid" && !ty.needsArguments && ty.global === undefined && UNDECIDED.has(ty.problem.code);
}

/** The type of a piece of syntax, with the checker behind it where the syntax alone says what the type is. */
export function backedByChecker(cx: TypeContext, ty: Ty, node: t.Node, env: Environment): Ty {
  if (
    ty.kind !== "invalid" &&
    (env.arguments.size > 0 || (!OPERATORS.test(node.type) && typeArgumentsOf(node).length === 0))
  )
    return ty;
  if (env.scope === cx.prelude) return ty;
  const isOpen = (part: t.Node): boolean =>
    part.type === "TSThisType" ||
    part.type === "TSInferType" ||
    env.arguments.has(referenceName(part)?.split(".")[0] ?? "");
  if (ty.kind === "invalid" && (env.arguments.size > 0 || env.self) && someNode(node, isOpen)) {
    // Each instantiation has a twin of its own, so the declaration cannot be shared.
    const open = argumentsOf(env).find(({ parameters }) => parameters.length > 0);
    return open && isUndecided(ty) && !ty.operand ? obstacle(open, siteIn(env, node), "this type") : ty;
  }
  return withTwin(cx, ty, twinAt(cx, siteIn(env, node)));
}

export function twinAt(cx: TypeContext, site: Site): Twin {
  return { file: site.file, type: () => askChecker(cx, site) };
}

/** `done` has the parts that already have a twin. Aliases can double a type at each level, and one twin serves all copies. */
export function withTwin(cx: TypeContext, ty: Ty, twin: Twin, done?: Map<Ty, Ty>): Ty {
  const inner = (part: Ty, pick: (whole: Ty) => Ty | undefined): Ty => {
    done ??= new Map();
    if (!done.has(part)) done.set(part, withTwin(cx, part, partOf(twin, pick), done));
    return done.get(part)!;
  };
  // A declaration with no parameters has twins of its own.
  const declared = declaredOf(ty);
  if (declared?.address && declared.arguments.length === 0) return ty;
  switch (ty.kind) {
    case "invalid":
      return isUndecided(ty) ? decided(cx, ty, twin) : ty.global ? { ...ty, twin } : ty;
    case "alias": {
      const behind = (own: Ty): Ty => {
        const target = withTwin(cx, own, twin);
        // The checker's answer may return to this same alias, now with the structure behind it.
        return own.kind === "invalid" && target.kind === "alias" && target.key === ty.key ? target.target() : target;
      };
      return { ...ty, twin, target: keptWhileSame(cx, ty.target, behind) };
    }
    case "object":
      return { ...ty, twin, shape: keptWhileSame(cx, ty.shape, (shape) => shapeWithTwin(cx, shape, twin)) };
    case "class":
      return { ...ty, twin };
    case "array":
    case "set":
      return { ...ty, twin, element: inner(ty.element, (whole) => componentsOf(whole)[0]) };
    case "map":
      return { ...ty, twin, value: inner(ty.value, (whole) => componentsOf(whole)[1]) };
    case "tuple":
      return {
        ...ty,
        twin,
        elements: ty.elements.map((element, index) => ({
          ...element,
          type: inner(element.type, (whole) => componentsOf(whole)[index]),
        })),
      };
    case "union": {
      if (ty.members.every(isScalar)) return ty;
      const lost = ty.members
        .map((member) => (member.twin || declaredOf(member)?.arguments.length === 0 ? member : resolved(member)))
        .find(isUndecided);
      if (lost) return decided(cx, lost, twin, ty);
      const isSole = ty.members.filter((member) => !isNullish(member) && alternatives(member).length > 0).length === 1;
      const pick = (member: Ty, whole: Ty): Ty | undefined =>
        isSole ? without(cx, whole, "null", "undefined") : counterpart(cx, member, whole);
      return { ...ty, twin, members: ty.members.map((member) => inner(member, (whole) => pick(member, whole))) };
    }
    default:
      return ty;
  }
}

/** Wraps a part again only when it has changed. What the checker gave is not kept, since it goes with the next edit. */
function keptWhileSame<Part>(cx: TypeContext, read: () => Part, wrap: (part: Part) => Part): () => Part {
  let last: [own: Part, wrapped: Part] | undefined;
  return () => {
    const own = read();
    if (last?.[0] === own) return last[1];
    const before = cx.questions.count;
    const wrapped = wrap(own);
    if (cx.questions.count === before) last = [own, wrapped];
    return wrapped;
  };
}

/** The checker's type in the place of one that is undecided. Where the checker has an error too, ours says more. */
function decided(cx: TypeContext, undecided: Ty, twin: Twin, otherwise: Ty = undecided): Ty {
  const type = answerOf(cx, twin);
  const isError = type?.kind === "invalid" && type.problem.code === "checker-error";
  return type && !(isError && (undecided as InvalidTy).problem.code !== "unsupported-type") ? type : otherwise;
}

function answerOf(cx: TypeContext, twin: Twin): Ty | undefined {
  cx.questions.count++;
  return twin.type();
}

function partOf(twin: Twin, pick: (whole: Ty) => Ty | undefined): Twin {
  const type = (): Ty | undefined => {
    const whole = twin.type();
    const named = whole && resolved(whole);
    // A class has returned to the syntax, which is what could not be worked out.
    const target = (named?.kind === "class" && named.twin?.type()) || named;
    return target && (target.kind === "invalid" ? target : pick(target));
  };
  return { file: twin.file, type };
}

export function shapeWithTwin(cx: TypeContext, shape: Shape, twin: Twin): Shape {
  if (shape.faults.some((fault) => isUndecided({ ...fault, global: undefined }))) {
    const whole = answerOf(cx, twin);
    const checked = whole && shapeOf(cx, whole);
    if (checked) return checked;
  }
  const indexes = shape.indexes.map((index) => {
    const pick = (whole: Ty): Ty | undefined =>
      shapeOf(cx, whole)?.indexes.find(({ keyType }) => bare(keyType).key === bare(index.keyType).key)?.value;
    return { ...index, value: withTwin(cx, index.value, partOf(twin, pick)) };
  });
  return { ...shape, indexes, members: shape.members.map((member) => memberWithTwin(cx, member, twin)) };
}

export function memberWithTwin<Own extends Member>(cx: TypeContext, member: Own, twin: Twin): Own {
  const pick = (whole: Ty): Ty | undefined => {
    const shape = shapeOf(cx, whole);
    return shape && memberNamed(shape, member.name)?.type();
  };
  return { ...member, type: () => withTwin(cx, member.type(), partOf(twin, pick)) };
}

/** The one member of the checker's union that can be the same type as one of ours. */
function counterpart(cx: TypeContext, member: Ty, whole: Ty): Ty | undefined {
  const candidates = alternatives(whole).filter(
    (other) =>
      !isNullish(other) &&
      haveSameKeys(cx, member, other) &&
      relate(cx, labelsOnly(cx, member), labelsOnly(cx, other)).verdict !== "no",
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}

function haveSameKeys(cx: TypeContext, a: Ty, b: Ty): boolean {
  const keysOf = (ty: Ty): string => memberNames(cx, withoutBrand(ty)).sort().join();
  return withoutBrand(a).kind === withoutBrand(b).kind && keysOf(a) === keysOf(b);
}

/** The literals among an object's members, which tell it from others with the same keys. */
function labelsOnly(cx: TypeContext, ty: Ty): Ty {
  const members = shapeOf(cx, ty)?.members.toSorted((a, b) => (a.name < b.name ? -1 : 1)) ?? [];
  const labelOf = (member: Member): Ty => {
    const type = bare(member.type());
    return type.kind === "literal" ? type : keyword("any");
  };
  return tuple(members.map((member) => ({ type: labelOf(member), form: "required" })));
}
