// `context.registry` is an empty registry where none is in use. Few adapters look at it, and the rest need not ship it.
import type * as t from "@babel/types";
import { isFunction, keyName, withoutTypeSyntax } from "../parse/syntax.js";
import { walk } from "../parse/walk.js";

/** False only if the text of a `defineAdapter` call shows that it never reads `context.registry`. */
export function mayReadRegistry({ arguments: [argument] }: t.CallExpression): boolean {
  const definition = argument && withoutTypeSyntax(argument);
  if (definition?.type !== "ObjectExpression") return true;
  return definition.properties.some((property) => {
    const name = property.type === "SpreadElement" ? undefined : keyName(property.key, property.computed);
    if (name !== "decode" && name !== "encode") return name === undefined;
    const step = property.type === "ObjectProperty" ? withoutTypeSyntax(property.value) : property;
    return !isFunction(step) || (step.type === "ObjectMethod" && step.kind !== "method") || stepMayReadRegistry(step);
  });
}

function stepMayReadRegistry(step: t.Function): boolean {
  const [first, context] = step.params;
  const isOther = (name: string | undefined): boolean => name === "next" || name === "fail";
  const isHarmlessPattern =
    context?.type === "ObjectPattern" &&
    context.properties.every((part) => part.type === "ObjectProperty" && isOther(keyName(part.key, part.computed)));
  const hasOddParameters =
    first?.type === "RestElement" ||
    (first?.type === "Identifier" && first.name === "this") ||
    (!!context && context.type !== "Identifier" && !isHarmlessPattern);
  const names = ["arguments", ...(context?.type === "Identifier" ? [context.name] : [])];
  const harmless = new Set<t.Node | undefined>([context]);
  let escapes = hasOddParameters;
  walk(step, (node) => {
    if (node.type === "MemberExpression" && isOther(keyName(node.property, node.computed))) harmless.add(node.object);
    escapes ||= node.type === "Identifier" && names.includes(node.name) && !harmless.has(node);
  });
  return escapes;
}
