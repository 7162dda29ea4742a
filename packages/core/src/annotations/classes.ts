// The annotations of one class declaration and of each of its members.
import type * as t from "@babel/types";
import type { Problem } from "../diagnostics/problem.js";
import { inheritable } from "../model/options.js";
import { keyName } from "../parse/syntax.js";
import type { Scope } from "../resolve/scope.js";
import { classDeclaration, classInfo, isAmbientClass } from "../types/classes.js";
import { remember, type TypeContext } from "../types/context.js";
import type { ClassTy } from "../types/ty.js";
import { annotationOf, mayBeAnnotated, misplaced, type Annotation } from "./annotation.js";
import { CLASS, FACTORY, PROPERTY, type ModelOptions, type PropertyOptions } from "./options.js";

export interface ClassAnnotations {
  own: Annotation<ModelOptions>;
  /** By the node of a member or a parameter. Only those that have one. */
  members: Map<t.Node, Annotation<PropertyOptions>>;
  factories: (t.ClassMethod | t.ClassPrivateMethod)[];
  /** All of the above, for erasing. */
  all: Annotation<unknown>[];
  /** Annotations that stand where they mean nothing. */
  problems: Problem[];
}

export function classAnnotations(
  cx: TypeContext,
  target: { node: t.Class; statement: t.Node; scope: Scope },
  path: string[],
): ClassAnnotations {
  const { node, scope } = target;
  const read = (): ClassAnnotations => {
    const own = annotationOf(cx, { node, statement: target.statement, scope, path }, CLASS);
    const result: ClassAnnotations = { own, members: new Map(), factories: [], all: [own], problems: [] };
    const readProperty = (member: t.Node, name: string, isAllowed: boolean): void => {
      if (!mayBeAnnotated(scope.file, member)) return;
      const annotation = annotationOf(cx, { node: member, scope, path: [...path, name] }, PROPERTY);
      if (!annotation.site && annotation.problems.length === 0) return;
      result.all.push(annotation);
      if (isAllowed) result.members.set(member, annotation);
      else if (!annotation.options.ignore)
        result.problems.push(...(annotation.site ? [misplaced("Json", annotation.site)] : annotation.problems));
    };
    for (const [position, member] of node.body.body.entries()) {
      if (member.type === "StaticBlock" || member.type === "TSIndexSignature") continue;
      const name = keyName(member.key, (member as t.ClassMethod).computed) ?? `[${position}]`;
      const kind = "kind" in member ? member.kind : "field";
      let takesProperties = kind === "constructor";
      if (member.static && "body" in member && kind === "method") {
        const annotation = annotationOf(cx, { node: member, scope, path: [...path, name] }, FACTORY);
        result.all.push(annotation);
        result.problems.push(...annotation.problems);
        takesProperties = !!annotation.site;
        if (takesProperties) result.factories.push(member);
      } else {
        readProperty(
          member,
          kind === "field" ? name : `${kind} ${name}`,
          !member.static && kind !== "method" && kind !== "constructor",
        );
      }
      for (const [index, parameter] of ("params" in member ? member.params : []).entries())
        readProperty(parameter, `${name} ${index}`, takesProperties);
    }
    return result;
  };
  return cx.sources.memo("annotations", node, () => [scope.file], read);
}

export function ownAnnotations(cx: TypeContext, type: ClassTy): ClassAnnotations {
  return classAnnotations(cx, classDeclaration(type), type.declared.binding.path);
}

/** The options of its own annotation. A class of a declaration file has lost that. */
export function ownOptions(cx: TypeContext, type: ClassTy): ModelOptions {
  return isAmbientClass(type) ? {} : ownAnnotations(cx, type).own.options;
}

export function isModel(cx: TypeContext, type: ClassTy): boolean {
  return !isAmbientClass(type) && !!ownAnnotations(cx, type).own.site;
}

/** What a class takes from the annotations of its whole chain. */
export interface ClassModel {
  /** Its own over the inherited ones. Undefined if neither it nor a base is annotated. */
  options?: ModelOptions;
  problems: Problem[];
  /** The classes that start a hierarchy, outermost first. To repeat the key in force starts none. */
  roots: { type: ClassTy; key: string }[];
}

export function classModel(cx: TypeContext, type: ClassTy): ClassModel {
  const read = (): ClassModel => {
    const { base } = classInfo(cx, type);
    const inherited = base ? classModel(cx, base.type) : { problems: [], roots: [] };
    const { own, problems } = ownAnnotations(cx, type);
    const key = own.options.discriminator;
    const isRoot = key !== undefined && !inherited.roots.some((root) => root.key === key);
    return {
      options: (own.site ?? inherited.options) && Object.assign(inheritable(inherited.options), own.options),
      problems: [...inherited.problems, ...own.problems, ...problems],
      roots: isRoot ? [...inherited.roots, { type, key }] : inherited.roots,
    };
  };
  return remember(cx, "class model", type, read, () => ({ problems: [], roots: [] }));
}
