import traverseModule, { type NodePath } from "@babel/traverse";
import type { CallExpression, MemberExpression, Node, OptionalMemberExpression, StringLiteral } from "@babel/types";
import MagicString from "magic-string";
import { calleeName, parseBundled } from "./analysis/syntax.js";

// Node hands over the CommonJS exports; other loaders unwrap them.
const traverse = traverseModule.default ?? traverseModule;

export interface StringKey {
  name: string;
  start: number;
  end: number;
}

/** The property names in bundled code, before it is minified. */
export class Survey {
  /** Every name, with the number of its uses. */
  readonly uses: Map<string, number> = new Map();
  /** The names that occur other than on a global, as in `gtag.config`. */
  readonly declared: Set<string> = new Set();
  readonly quoted: Set<string> = new Set();
  readonly classFields: Set<string> = new Set();
  /** Names that a helper takes as strings, which a minifier does not rename along with the property. */
  readonly stringKeys: Set<string> = new Set();
  /** What it exports as an ES module: `import()` reads these as properties. */
  readonly exports: Set<string> = new Set();
  /** `@__MANGLE_PROP__` occurs. */
  annotated = false;

  /** Returns where this code passes a class's member names to a helper. */
  add(code: string): StringKey[] {
    const members: StringLiteral[] = [];
    this.annotated ||= code.includes("__MANGLE_PROP__");
    traverse(parseBundled(code), {
      enter: (path) => {
        const { node } = path;
        if (node.type === "MemberExpression" || node.type === "OptionalMemberExpression") {
          this.#key(node.property, node.computed, !isOnGlobal(node, path));
        } else if ("key" in node && "computed" in node) {
          const name = this.#key(node.key, Boolean(node.computed), true);
          if (name !== undefined && node.type === "ClassProperty") this.classFields.add(name);
        } else if (node.type === "BinaryExpression" && node.operator === "in") {
          this.#key(node.left, true, true);
        } else if (node.type === "ExportSpecifier") {
          this.exports.add(node.exported.type === "Identifier" ? node.exported.name : node.exported.value);
        } else if (node.type === "ExportNamedDeclaration") {
          for (const name of Object.keys(path.getOuterBindingIdentifiers())) this.exports.add(name);
        } else if (node.type === "CallExpression") {
          const callee = calleeName(node.callee as never);
          members.push(...memberKeys(node, callee));
          if (/^(?:__webpack_require__|__rspack_\w+)(?:\.|$)/.test(callee)) {
            for (const { value } of strings(node.arguments.flatMap(elements))) this.stringKeys.add(value);
          }
        }
      },
    });
    for (const { value } of members) this.stringKeys.add(value);
    return members.map(({ value, start, end }) => ({ name: value, start: start!, end: end! }));
  }

  #key(key: Node, computed: boolean, declared: boolean): string | undefined {
    const name = key.type === "StringLiteral" ? key.value : key.type === "Identifier" && !computed && key.name;
    if (name === false) return undefined;
    this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
    if (declared) this.declared.add(name);
    if (key.type === "StringLiteral") this.quoted.add(name);
    return name;
  }
}

/**
 * Marks the strings of lowered members, so that oxc and esbuild rename them with the members. `edited` holds earlier
 * changes to the same code. With "fields", the names that decorators are given stay unmarked.
 */
export function markStringKeys(code: string, edited?: MagicString, only?: "fields"): MagicString | undefined {
  const isField = ({ start }: StringKey): boolean => /\(this,\s*$/.test(code.slice(Math.max(start - 20, 0), start));
  const keys = new Survey().add(code).filter((key) => !only || isField(key));
  if (keys.length === 0) return edited;
  const text = edited ?? new MagicString(code);
  for (const { start } of keys) text.appendLeft(start, "/* @__KEY__ */ ");
  return text;
}

function isOnGlobal(member: MemberExpression | OptionalMemberExpression, path: NodePath): boolean {
  let root: Node = member;
  while ("object" in root || "callee" in root) root = "object" in root ? root.object : root.callee;
  return root.type === "MetaProperty" || (root.type === "Identifier" && !path.scope.getBinding(root.name));
}

function elements(node: Node | null): (Node | null)[] {
  return node?.type === "ArrayExpression" ? node.elements : [node];
}

function strings(nodes: (Node | null | undefined)[]): StringLiteral[] {
  return nodes.filter((node) => node?.type === "StringLiteral");
}

/** How esbuild, oxc, swc, Babel and TypeScript lower fields, decorated members and ES5 methods. */
function memberKeys(call: CallExpression, callee: string): StringLiteral[] {
  const [target, key] = call.arguments;
  if (callee === "Object.defineProperty") return target?.type === "ThisExpression" ? strings([key]) : [];
  if (/publicField|define_?property/i.test(callee)) return strings([key]);
  if (/_decorate|applyDecoratedDescriptor/.test(callee)) return strings(call.arguments);
  if (!/_create_?class/i.test(callee)) return [];
  const descriptors = call.arguments.flatMap(elements).filter((node) => node?.type === "ObjectExpression");
  return strings(descriptors.map(({ properties: [first] }) => (first?.type === "ObjectProperty" ? first.value : null)));
}
