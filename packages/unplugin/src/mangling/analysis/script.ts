// Reads code that may be renamed: where its properties are, and what in it could reach one by name.
import type { Sighting } from "./evidence.js";
import { calleeName, type Node, type Parser, stringValue, treeOf } from "./syntax.js";

/** A property's name in the code. */
export interface Site {
  name: string;
  start: number;
  end: number;
  /** `lowered` is the string in `helper(this, "name")`, which is what a field becomes below ES2022. */
  form: "read" | "key" | "class-member" | "lowered";
  isShorthand?: boolean;
  /** The expression or member that it is a part of. */
  node: Node;
}

export interface Text {
  value: string;
  offset: number;
}

export interface Script {
  parents: Map<Node, Node>;
  sites: Site[];
  /** The keys of object literals, the exports and the decorated members. Codecs are left out, here and below. */
  sightings: Sighting[];
  strings: (Text & { isKeyOfThis?: boolean })[];
  /** The fixed start or end of a string that is put together, as in `"get" + name`. */
  fragments: (Text & { side: "start" | "end" })[];
}

/** Parses each piece of code once. Undefined for what is no JavaScript. */
export function scriptReader(native?: Parser): (code: string) => Script | undefined {
  const scripts = new Map<string, Script | undefined>();
  return (code) => {
    if (!scripts.has(code)) {
      const tree = treeOf(code, native);
      scripts.set(code, tree && readScript(tree));
    }
    return scripts.get(code);
  };
}

function readScript(tree: Node): Script {
  const script: Script = { parents: new Map(), sites: [], sightings: [], strings: [], fragments: [] };
  const inCodec: Script = { ...script, sightings: [], strings: [], fragments: [] };
  // A stack, since a long chain of `+` or of calls is deeper than the call stack allows.
  const pending: [node: Node, parent: Node, into: Script][] = [[tree, tree, script]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [node, parent] = entry;
    if (node !== tree) script.parents.set(node, parent);
    const into = isCodec(node) ? inCodec : entry[2];
    noteProperty(node, parent, into);
    noteText(node, parent, into);
    for (const value of Object.values(node)) {
      if (typeof value !== "object" || !value) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) pending.push([child, node, into]);
    }
  }
  for (const list of [script.sightings, script.strings]) list.sort((a, b) => a.offset - b.offset);
  return script;
}

/** A class's codec sits in the user's module. It declares a table of keys, and its strings and literals are ours. */
export function isCodec(node: Node): boolean {
  if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") return false;
  const isKeyTable = (value: Node | null | undefined): boolean =>
    value?.type === "CallExpression" &&
    /(?:^|\.)jsonKeys\$?\d*$/.test(calleeName(value.callee)) &&
    !!stringValue(value.arguments[0])?.startsWith("[");
  return node.body!.body.some(
    (statement) =>
      statement.type === "VariableDeclaration" && statement.declarations.some(({ init }) => isKeyTable(init)),
  );
}

function noteProperty(node: Node, parent: Node, { sites, sightings }: Script): void {
  const site = (key: Node, form: Site["form"], isShorthand?: boolean): void => {
    if (key.type === "Identifier")
      sites.push({ name: key.name, start: key.start, end: key.end, form, isShorthand, node });
  };
  const sight = (key: Node, reason: Sighting["reason"]): void => {
    if ("name" in key && typeof key.name === "string") sightings.push({ name: key.name, reason, offset: key.start });
  };
  switch (node.type) {
    case "MemberExpression":
      if (!node.computed) site(node.property, "read");
      return;
    case "Property":
      if (node.computed) return;
      site(node.key, parent.type === "ObjectPattern" ? "read" : "key", node.shorthand);
      if (parent.type === "ObjectExpression") sight(node.key, "object-key");
      return;
    case "PropertyDefinition":
    case "MethodDefinition":
    case "AccessorProperty":
      if (node.computed) return;
      site(node.key, "class-member");
      if (node.decorators?.length) sight(node.key, "decorator");
      return;
    case "JSXAttribute":
      return sight(node.name, "object-key");
    case "JSXMemberExpression":
      return sight(node.property, "object-key");
    case "ImportSpecifier":
      return sight(node.imported, "export");
    case "ExportSpecifier":
    case "ExportAllDeclaration":
      if (node.exported) sight(node.exported, "export");
      return;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (parent.type === "ExportNamedDeclaration" && node.id) sight(node.id, "export");
      return;
    case "VariableDeclaration":
      if (parent.type === "ExportNamedDeclaration") for (const { id } of node.declarations) sight(id, "export");
  }
}

function noteText(node: Node, parent: Node, { sites, strings, fragments }: Script): void {
  const offset = node.start;
  const value = stringValue(node);
  if (
    value !== undefined &&
    parent.type === "CallExpression" &&
    parent.arguments[1] === node &&
    parent.arguments[0]!.type === "ThisExpression"
  ) {
    sites.push({ name: value, start: offset + 1, end: node.end - 1, form: "lowered", node: parent });
    // A helper's name may be lost in a finished file, so any such call is a site. But only a known helper is harmless.
    if (!/publicField|define_?property/i.test(calleeName(parent.callee)))
      strings.push({ value, offset, isKeyOfThis: true });
    return;
  }
  if (node.type === "Literal" && value !== undefined) {
    // A module's specifier names no property.
    if (!("source" in parent && parent.source === node)) strings.push({ value, offset });
    if (parent.type === "BinaryExpression" && parent.operator === "+")
      fragments.push({ value, offset, side: parent.left === node ? "start" : "end" });
  } else if (node.type === "TemplateLiteral") {
    const texts = node.quasis.map((quasi) => ({ value: quasi.value.cooked ?? quasi.value.raw, offset: quasi.start }));
    strings.push(...texts);
    if (texts.length > 1) fragments.push({ ...texts[0]!, side: "start" }, { ...texts.at(-1)!, side: "end" });
  } else if ("regex" in node && node.regex) {
    strings.push({ value: node.regex.pattern.replace(/\\./g, "  "), offset });
  }
}
