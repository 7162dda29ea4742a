// Finds where a class reaches its own members by name, or hands itself to code that may.
import type * as t from "@babel/types";
import { namePath, withoutTypeSyntax } from "../../parse/syntax.js";
import { walk } from "../../parse/walk.js";
import { declaredType } from "./declarations.js";

/** Functions that compare an object, or treat all its names alike. */
const NAME_BLIND = new Set(
  `toJson toJsonValue makeObservable makeAutoObservable freeze seal preventExtensions setPrototypeOf getPrototypeOf
  bind includes indexOf`.split(/\s+/),
);

/** The first `this` that is indexed, enumerated, or passed on. */
export function selfUseIn({ body }: t.Class): t.Node | undefined {
  let found: t.Node | undefined;
  walk(body, (node, above) => {
    if (found || node.type !== "ThisExpression") return;
    const around = above.filter((outer) => withoutTypeSyntax(outer) === outer);
    if (!isHarmless(node, around)) found = node;
  });
  return found;
}

/** `around` ends with the parent of `self`. */
function isHarmless(self: t.Node, around: t.Node[]): boolean {
  const parent = around.at(-1)!;
  const isSelf = (node: t.Node | undefined): boolean => !!node && withoutTypeSyntax(node) === self;
  switch (parent.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
      return !parent.computed || !isSelf(parent.object) || isFixedKey(parent.property);
    case "BinaryExpression":
      return parent.operator !== "in" || isFixedKey(parent.left);
    case "VariableDeclarator":
      return picksFixedKeys(parent.id);
    case "AssignmentExpression":
      return parent.left.type === "MemberExpression" || picksFixedKeys(parent.left);
    case "NewExpression":
      return isSelf(parent.callee);
    case "CallExpression":
    case "OptionalCallExpression": {
      const path = namePath(parent.callee);
      if (path?.join(".") === "Object.assign")
        return isSelf(parent.arguments[0]) && parent.arguments.slice(1).every((source) => isTyped(source, around));
      const callee = "property" in parent.callee ? parent.callee.property : parent.callee;
      return callee.type === "Identifier" && NAME_BLIND.has(callee.name);
    }
    default:
      return ["ReturnStatement", "ArrowFunctionExpression", "TemplateLiteral", "ForOfStatement"].includes(parent.type);
  }
}

/** A name in a string is found by the search of strings. */
function isFixedKey(key: t.Node): boolean {
  return ["StringLiteral", "NumericLiteral", "PrivateName"].includes(key.type) || namePath(key)?.[0] === "Symbol";
}

function picksFixedKeys(pattern: t.Node): boolean {
  return (
    pattern.type === "ObjectPattern" &&
    pattern.properties.every((part) => part.type === "ObjectProperty" && !part.computed)
  );
}

/** Whether this is a parameter whose type names its keys, as `Partial<User>` does. The keys of `any` are data. */
function isTyped(source: t.Node, around: t.Node[]): boolean {
  if (source.type !== "Identifier") return false;
  const parameters = around.flatMap((outer) => ("params" in outer ? (outer.params as t.Node[]) : []));
  const type = declaredType(
    parameters.findLast((parameter) => {
      const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
      return target.type === "Identifier" && target.name === source.name;
    }),
  );
  if (type?.type === "TSTypeLiteral") return type.members.every((member) => member.type !== "TSIndexSignature");
  return type?.type === "TSTypeReference" && !/^(?:Record|Json\w+|Object)$/.test(namePath(type.typeName)?.at(-1) ?? "");
}
