// The annotations of one class declaration and of each of its members.
import type * as t from "@babel/types";
import type { Problem } from "../../diagnostics/problem.js";
import { keyName } from "../../parse/syntax.js";
import type { Scope } from "../../resolve/scope.js";
import { annotationOf, mayBeAnnotated, misplaced, type Annotation } from "../annotations/annotation.js";
import { CLASS, FACTORY, PROPERTY, type ModelOptions, type PropertyOptions } from "../annotations/options.js";
import type { Context } from "../context.js";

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
  cx: Context,
  target: { node: t.Class; statement: t.Node; scope: Scope },
  path: string[],
): ClassAnnotations {
  const { node, scope } = target;
  return cx.cache.memo("annotations", node, () => {
    cx.sources.hold(scope.file);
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
    for (const member of node.body.body) {
      if (member.type === "StaticBlock" || member.type === "TSIndexSignature") continue;
      const name = keyName(member.key, (member as t.ClassMethod).computed) ?? `${member.start}`;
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
  });
}
