// Properties that only tell types apart, and that no value needs to have.
import type * as t from "@babel/types";
import { siteOf } from "../diagnostics/problem.js";
import { annotatedType, namePath } from "../parse/syntax.js";
import { valueDeclaration } from "../resolve/scope.js";
import type { TypeContext } from "./context.js";
import { siteIn, type Environment } from "./environment.js";
import { evaluate } from "./evaluate.js";
import { isKeyword, keyword, siteKey, type Member, type Shape, type SymbolBrand, type Ty } from "./ty.js";
import { resolveQuery } from "./typeof.js";
import { alternatives, bare, isSymbol } from "./unwrap.js";

/** Unlike a primitive, these could really have further properties, which a brand would hide. */
export const HOLDS_PROPERTIES: ReadonlySet<Ty["kind"]> = new Set(["class", "array", "tuple", "set", "map"]);

/** The brand that a signature such as `readonly [tag]: "User"` is. Under a real symbol, only a constant is one. */
export function symbolBrandOf(cx: TypeContext, node: t.TSTypeElement, env: Environment): SymbolBrand | undefined {
  if (node.type !== "TSPropertySignature" || !node.computed || !namePath(node.key)) return undefined;
  const entity = resolveQuery(cx, node.key, env, siteIn(env, node.key));
  if (entity.kind !== "binding" || entity.rest.length > 0) return undefined;
  const { node: variable, scope } = valueDeclaration(entity.binding);
  if (variable.type !== "VariableDeclarator" || !isUniqueSymbol(variable)) return undefined;
  const typeNode = annotatedType(node);
  const type = (): Ty => (typeNode ? evaluate(cx, typeNode, env) : keyword("any"));
  if (variable.init && typeNode?.type !== "TSTypeQuery" && !isUnit(type())) return undefined;
  return { name: entity.binding.name, symbol: siteKey(siteOf(scope.file, variable)), type };
}

function isUniqueSymbol({ id, init }: t.VariableDeclarator): boolean {
  const type = annotatedType(id);
  if (type) return type.type === "TSTypeOperator" && type.operator === "unique";
  return init?.type === "CallExpression" && namePath(init.callee)?.[0] === "Symbol";
}

export function symbolBrandsOf({ unnamed }: Shape): SymbolBrand[] {
  return unnamed.flatMap(({ brand }) => brand ?? []);
}

/** Whether all that it has, brands aside, is in its members and index signatures. */
export function isWhollyKnown({ unnamed, faults }: Shape): boolean {
  return faults.length === 0 && unnamed.every(({ brand }) => brand);
}

/** Whether all that an object type adds to a collection or an instance is a brand, so that no data is lost without it. */
export function isBrandOf(base: Ty, type: Ty): boolean {
  const ty = bare(type);
  if (ty.kind !== "object") return false;
  const shape = ty.shape();
  const isMark = (member: Member): boolean => {
    if (member.name.startsWith("__")) return true;
    // `length: 2` and `0: "a"` say something about the elements.
    if (member.name === "length" || member.name === "size" || /^\d+$/.test(member.name)) return false;
    // An instance may well have been given a constant.
    return base.kind === "class" ? hasNoValue(member.type()) : isUnit(member.type());
  };
  return shape.indexes.length === 0 && isWhollyKnown(shape) && shape.members.every(isMark);
}

/** Whether an object type has brands under symbols, and nothing else. */
export function isSymbolBrand(type: Ty): boolean {
  const ty = bare(type);
  if (ty.kind !== "object") return false;
  if (ty.form === "intersection") return ty.parts.every(isSymbolBrand);
  // To open a mapped type may take the very type that is being evaluated.
  if (!ty.declared && !ty.signatures?.some((node) => "computed" in node && node.computed)) return false;
  const shape = ty.shape();
  return shape.members.length + shape.indexes.length === 0 && shape.unnamed.length > 0 && isWhollyKnown(shape);
}

function isUnit(type: Ty): boolean {
  return hasNoValue(type) || bare(type).kind === "literal";
}

function hasNoValue(type: Ty): boolean {
  return alternatives(type).every((member) => isKeyword(bare(member), "undefined") || isSymbol(member));
}
