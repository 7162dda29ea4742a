// Shows that an object literal is a model's, from the type that is written next to it.
import type * as t from "@babel/types";
import {
  annotatedType,
  isFunction,
  keyName,
  namePath,
  typeArgumentsOf,
  withoutTypeSyntax,
} from "../../parse/syntax.js";
import { someNode, walk } from "../../parse/walk.js";
import { constructorParameters, declaredType, lineageOf, membersOf } from "./declarations.js";
import type { Located, LookUp } from "./declarations.js";

/** What turns an object's keys into text. */
const READS_KEYS = /^(?:JSON\.stringify|Object\.(?:keys|entries)|Reflect\.\w+|URLSearchParams|Headers)$/;

/** For each name that is a key only in literals of models, the number of those keys in the file. */
export function ownKeysIn(
  root: Located,
  names: ReadonlySet<string>,
  lookUp: LookUp,
  isModels: (member: Located) => boolean,
): Map<string, number> {
  const { file } = root;
  const own = new Set<t.Node>();
  const exposed = exposedVariables(root.node);

  function expect(value: t.Node | null | undefined, type: Located | undefined): void {
    const node = value && withoutTypeSyntax(value);
    if (!node || !type) return;
    for (const part of partsOfValue(node)) expect(part, type);
    if (node.type !== "ObjectExpression") return;
    // Otherwise the type is not worth following, perhaps into a package.
    if (!someNode(node, (part) => part.type === "Identifier" && names.has(part.name))) return;
    const members = membersOf(type, lookUp);
    for (const property of node.properties) {
      if (property.type === "SpreadElement") continue;
      const name = keyName(property.key, property.computed);
      for (const member of members.filter((candidate) => candidate.name === name && isModels(candidate))) {
        own.add(property);
        if (property.type === "ObjectProperty") expect(property.value, at(member.file, declaredType(member.node)));
      }
    }
  }

  function expectArguments(values: t.Node[], type: Located | undefined): void {
    if (type?.node.type !== "ClassDeclaration") return;
    const maker = lineageOf(type as Located<t.Class>, lookUp).find(
      ({ node }) => constructorParameters(node).length > 0,
    );
    const parameters = maker ? constructorParameters(maker.node) : [];
    for (const [index, parameter] of parameters.entries())
      expect(values[index], at(maker!.file, declaredType(parameter)));
  }

  const keys = new Map<string, t.Node[]>();
  walk(root.node, (node, above) => {
    const name = keyOf(node, above.at(-1));
    if (name !== undefined && names.has(name)) keys.set(name, [...(keys.get(name) ?? []), node]);

    if (node.type === "VariableDeclarator" && !exposed.has(namePath(node.id)?.[0])) {
      expect(node.init, at(file, annotatedType(node.id) ?? assertedType(node.init)));
    } else if (node.type === "ClassProperty") {
      expect(node.value, at(file, annotatedType(node)));
    } else if (node.type === "ArrowFunctionExpression") {
      expect(node.body, at(file, annotatedType(node)));
    } else if (node.type === "ReturnStatement") {
      expect(node.argument, at(file, annotatedType(above.findLast(isFunction))));
    } else if (node.type === "NewExpression" && node.arguments.length > 0) {
      expectArguments(node.arguments, lookUp({ node, file }, namePath(node.callee) ?? [], "value")[0]);
    } else if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const isWrite = /^toJson(?:Value)?$/.test(keyName(node.callee.property, node.callee.computed) ?? "");
      if (isWrite) expect(node.arguments[0], adaptedType({ node: node.callee.object, file }, lookUp));
    }
  });
  const proven = [...keys].filter(([, nodes]) => nodes.every((node) => own.has(node)));
  return new Map(proven.map(([name, nodes]) => [name, nodes.length]));
}

function at(file: string, node: t.Node | undefined): Located | undefined {
  return node && { node, file };
}

/** A JSX attribute becomes a key too. */
function keyOf(node: t.Node, parent: t.Node | undefined): string | undefined {
  if (node.type === "JSXAttribute") return node.name.type === "JSXIdentifier" ? node.name.name : undefined;
  const isKey = parent?.type === "ObjectExpression" && (node.type === "ObjectProperty" || node.type === "ObjectMethod");
  return isKey ? keyName(node.key, node.computed) : undefined;
}

/** The values that have the same type as this one, or that of its elements. */
function partsOfValue(node: t.Node): (t.Node | null)[] {
  if (node.type === "ArrayExpression") return node.elements;
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  return node.type === "LogicalExpression" ? [node.right] : [];
}

function assertedType(node: t.Node | null | undefined): t.TSType | undefined {
  return node?.type === "TSSatisfiesExpression" || node?.type === "TSAsExpression" ? node.typeAnnotation : undefined;
}

/** `User`, for `typeAdapter<User>()` or for a constant that holds it. */
function adaptedType(adapter: Located, lookUp: LookUp): Located | undefined {
  const [constant] = lookUp(adapter, namePath(adapter.node) ?? [], "value");
  const { file } = constant ?? adapter;
  const call = constant?.node.type === "VariableDeclarator" ? constant.node.init : adapter.node;
  const isAdapter = call?.type === "CallExpression" && namePath(call.callee)?.at(-1) === "typeAdapter";
  return isAdapter ? at(file, typeArgumentsOf(call)[0]) : undefined;
}

/** The variables whose keys the file turns into text or takes from it, as in `new URLSearchParams(filter)`. */
function exposedVariables(root: t.Node): Set<string | undefined> {
  const names = new Set<string>();
  const expose = (value: t.Node | undefined): void =>
    walk(value, (node) => void (node.type === "Identifier" && names.add(node.name)));
  walk(root, (node) => {
    if (node.type === "ForInStatement") expose(node.right);
    else if (node.type === "MemberExpression" && node.computed && node.property.type !== "NumericLiteral")
      expose(node.object);
    else if (node.type === "CallExpression" || node.type === "NewExpression")
      if (READS_KEYS.test(namePath(node.callee)?.join(".") ?? "")) expose(node.arguments[0]);
  });
  return names;
}
