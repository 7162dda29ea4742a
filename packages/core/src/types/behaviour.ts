// What a class has beside its data.
import type * as t from "@babel/types";
import { keyName } from "../parse/syntax.js";
import { classInfo } from "./classes.js";
import type { TypeContext } from "./context.js";
import { declarationKey } from "./declarations.js";
import type { ClassTy } from "./ty.js";

/** The names of its methods, getters and private members, inherited ones too. No other class has a private one's name. */
export function behaviourOf(cx: TypeContext, type: ClassTy): string[] {
  const { declaration, fields, base } = classInfo(cx, type);
  const asPrivate = (owner: ClassTy, name: string): string => `${declarationKey(owner.declared.binding)} ${name}`;
  const methods = declaration.node.body.body.flatMap((node) => {
    if (node.type === "StaticBlock" || node.type === "TSIndexSignature" || node.static || !isCode(node)) return [];
    const name = keyName(node.key) ?? "[computed]";
    const isPublic =
      node.key.type !== "PrivateName" && ((node as t.ClassMethod).accessibility ?? "public") === "public";
    return isPublic ? name : asPrivate(type, name);
  });
  const hidden = fields.filter(({ isPublic }) => !isPublic).map(({ owner, name }) => asPrivate(owner, name));
  return [...(base ? behaviourOf(cx, base.type) : []), ...methods, ...hidden];
}

function isCode(node: t.Node): boolean {
  if ("kind" in node) return node.kind !== "constructor";
  return !!(node as t.ClassProperty).value?.type.endsWith("FunctionExpression");
}
