// Evaluates the expressions whose value the build can know.
import type * as t from "@babel/types";
import type { Constant } from "../basics/literals.js";
import { siteOf } from "../diagnostics/problem.js";
import { annotatedType, keyName, namePath, withoutTypeSyntax } from "../parse/syntax.js";
import type { ResolveContext } from "./context.js";
import type { Meaning } from "./resolver.js";
import { valueDeclaration, type Binding, type Scope } from "./scope.js";

/** An expression, and where its names are looked up. */
export interface Expression {
  node: t.Node;
  scope: Scope;
  /** A function's arguments, or the earlier members of an enum. */
  locals?: ReadonlyMap<string, Expression>;
}

/** What a name comes to when it is not an expression. */
export type Referent = Expression | { api: string } | { constant: Constant } | undefined;

export const UNDEFINED: t.Identifier = { type: "Identifier", name: "undefined" };
const NUMBERS = new Map([
  ["NaN", Number.NaN],
  ["Infinity", Infinity],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
  ["Number.MAX_VALUE", Number.MAX_VALUE],
  ["Number.EPSILON", Number.EPSILON],
]);

/** Another node, whose names are looked up in the same place. */
export function beside({ scope, locals }: Expression, node: t.Node): Expression {
  return { node, scope, locals };
}

/** Follows names to the expression that they stand for. */
export function follow(cx: ResolveContext, expression: Expression, meaning: Meaning = "value"): Referent {
  const node = withoutTypeSyntax(expression.node);
  const path = namePath(node);
  if (!path || path[0] === "undefined") return beside(expression, node);
  return bounded(cx, () => followName(cx, expression, node, path, meaning));
}

/** Constants can refer to each other in circles. They then have no value. */
function bounded<T>(cx: ResolveContext, step: () => T): T | undefined {
  return cx.budget.spend<T | undefined>(step, () => undefined);
}

function followName(
  cx: ResolveContext,
  expression: Expression,
  node: t.Node,
  path: string[],
  meaning: Meaning,
): Referent {
  const member = (owner: Referent, name: string): Referent => {
    const found = owner && "node" in owner ? entriesOf(cx, owner)?.get(name) : undefined;
    return found && follow(cx, found, meaning);
  };
  const local = expression.locals?.get(path[0]!);
  if (local) return path.slice(1).reduce(member, follow(cx, local, meaning));
  const entity = cx.resolver.inScope(expression.scope, path, meaning, siteOf(expression.scope.file, node));
  if (!entity && NUMBERS.has(path.join("."))) return { constant: NUMBERS.get(path.join("."))! };
  if (entity?.kind === "api") return entity.name ? { api: entity.name } : undefined;
  if (entity?.kind !== "binding") return undefined;
  const { node: declared, scope, statement } = valueDeclaration(entity.binding);
  if (declared.type === "TSEnumDeclaration") {
    const value = enumValues(cx, entity.binding).find(({ name }) => name === entity.rest.join())?.value;
    return value === undefined ? undefined : { constant: value };
  }
  const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration! : statement;
  if (declaration.type === "VariableDeclaration" && declaration.kind !== "const") return undefined;
  const literalType = declared.type === "VariableDeclarator" ? annotatedType(declared.id) : undefined;
  const value =
    declared.type !== "VariableDeclarator"
      ? declared
      : (declared.init ?? (literalType?.type === "TSLiteralType" ? literalType.literal : undefined));
  return value && entity.rest.reduce(member, follow(cx, { node: value, scope }, meaning));
}

/** The properties of an object literal, spreads included. Undefined if it is something else, or not all are known. */
export function entriesOf(
  cx: ResolveContext,
  expression: Expression,
): Map<string, Expression & { key: t.Node }> | undefined {
  const target = follow(cx, expression);
  if (!target || !("node" in target) || target.node.type !== "ObjectExpression") return undefined;
  const entries = new Map<string, Expression & { key: t.Node }>();
  for (const property of target.node.properties) {
    if (property.type === "SpreadElement") {
      const spread = bounded(cx, () => entriesOf(cx, beside(target, property.argument)));
      if (!spread) return undefined;
      for (const [name, entry] of spread) entries.set(name, entry);
      continue;
    }
    const name = keyName(property.key, property.computed) ?? constantOf(cx, beside(target, property.key))?.value;
    if (name === undefined) return undefined;
    entries.set(String(name), {
      node: property.type === "ObjectProperty" ? property.value : property,
      scope: target.scope,
      locals: target.locals,
      key: property.key,
    });
  }
  return entries;
}

export function constantOf(cx: ResolveContext, expression: Expression): { value: Constant } | undefined {
  return bounded(cx, () => evaluateConstant(cx, expression));
}

function evaluateConstant(cx: ResolveContext, expression: Expression): { value: Constant } | undefined {
  const target = follow(cx, expression);
  if (!target || "api" in target) return undefined;
  if ("constant" in target) return { value: target.constant };
  const { node } = target;
  const all = (
    nodes: (t.Node | null)[],
    build: (values: Constant[]) => Constant | undefined,
  ): { value: Constant } | undefined => {
    const parts = nodes.map((part) => part && constantOf(cx, beside(target, part)));
    const value = parts.every(Boolean) ? build(parts.map((part) => part!.value)) : undefined;
    return value === undefined ? undefined : { value };
  };
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return { value: node.value };
    case "BigIntLiteral":
      return { value: BigInt(node.value) };
    case "NullLiteral":
      return { value: null };
    case "TemplateLiteral":
      return all(node.expressions, (values) =>
        node.quasis
          .map((quasi, index) => `${quasi.value.cooked}${index < values.length ? values[index] : ""}`)
          .join(""),
      );
    case "UnaryExpression":
      return all([node.argument], ([value]) => unary(node.operator, value!));
    case "BinaryExpression":
      return all([node.left, node.right], ([left, right]) => binary(node.operator, left!, right!));
    case "ArrayExpression":
      return all(node.elements, (values) => values);
    case "ObjectExpression": {
      const entries = [...(entriesOf(cx, target) ?? [["", beside(target, UNDEFINED)]])] as [string, Expression][];
      const values = entries.map(([name, entry]) => [name, constantOf(cx, entry)?.value] as const);
      return values.some(([, value]) => value === undefined)
        ? undefined
        : { value: Object.fromEntries(values) as Constant };
    }
    default:
      return undefined;
  }
}

function unary(operator: string, value: Constant): Constant | undefined {
  if (operator === "-" && (typeof value === "number" || typeof value === "bigint")) return -value;
  if (typeof value !== "number") return undefined;
  return operator === "+" ? value : operator === "~" ? ~value : undefined;
}

const ARITHMETIC = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["**", (a, b) => a ** b],
  ["<<", (a, b) => a << b],
  [">>", (a, b) => a >> b],
  [">>>", (a, b) => a >>> b],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
]);

function binary(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (typeof left === "number" && typeof right === "number") return ARITHMETIC.get(operator)?.(left, right);
  return operator === "+" && typeof left !== "object" && typeof right !== "object" ? `${left}${right}` : undefined;
}

export interface EnumValue {
  name: string;
  /** Undefined if it is computed at run time. */
  value: string | number | undefined;
  node: t.TSEnumMember;
  scope: Scope;
}

export function enumValues(cx: ResolveContext, binding: Binding): EnumValue[] {
  const { node: first, scope: home } = valueDeclaration(binding);
  const members: EnumValue[] = [];
  const compute = (): EnumValue[] => {
    const locals = new Map<string, Expression>();
    const own: t.ObjectProperty[] = [];
    for (const { node: declaration, scope } of binding.declarations) {
      if (declaration.type !== "TSEnumDeclaration") continue;
      // A member may name earlier ones, bare or through the enum.
      locals.set(binding.name, { node: { type: "ObjectExpression", properties: own }, scope });
      let next: number | undefined = 0;
      for (const node of declaration.members) {
        const given: Constant | undefined = node.initializer
          ? constantOf(cx, { node: node.initializer, scope, locals })?.value
          : next;
        const value: string | number | undefined =
          typeof given === "string" || Number.isFinite(given) ? (given as string | number) : undefined;
        const literal = (
          value === undefined
            ? UNDEFINED
            : { type: typeof value === "string" ? "StringLiteral" : "NumericLiteral", value }
        ) as t.Expression;
        next = typeof value === "number" ? value + 1 : undefined;
        members.push({ name: keyName(node.id)!, value, node, scope });
        locals.set(keyName(node.id)!, { node: literal, scope });
        own.push({ type: "ObjectProperty", key: node.id, value: literal, computed: false, shorthand: false });
      }
    }
    return members;
  };
  return cx.sources.memo(
    "enum values",
    first,
    () => [home.file],
    compute,
    () => [],
  );
}
