// Makes the reference to a definition, and leaves the recipe by which it is lowered on demand.
import type { Body, Definition, Reference, TypeModel, ValueRef } from "../model/model.js";
import type { ModelDefaults } from "../model/options.js";
import { globalValue, valueOf } from "../resolve/values.js";
import { remember } from "../types/context.js";
import { componentsOf, declaredOf, globalOf, isOpaque, union, type Declared, type Ty } from "../types/ty.js";
import { resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { isLiteralUnion } from "./enums.js";
import { newUse, type Recipe, type Use } from "./findings.js";
import { declarationId, identityOf } from "./identity.js";
import { lowerType, optionally } from "./lower-type.js";
import { isRecord } from "./records.js";
import { presentMembers } from "./union-members.js";

export function define(
  cx: Context,
  ty: Ty,
  id: string,
  inherited: ModelDefaults,
  makeBody: (use: Use) => Body,
): Reference {
  const declared = declaredOf(ty);
  const name = declared?.name ?? globalOf(ty) ?? (isLiteralUnion(cx, ty) ? "literals" : kindOf(ty));
  const parameters = ty.parameters.map((parameter) => parameter.name);
  const open = parameters.map((parameter): TypeModel => ({ kind: "parameter", name: parameter }));
  const recipe: Recipe = (isCircular) => {
    const target = resolved(ty);
    // At run time a type is made after its arguments, so one that is among them goes by structure.
    const nominal = isOwnArgument(cx, target) ? undefined : declaredOf(target);
    const use = newUse(inherited);
    const typeArguments = nominal?.arguments.map((argument) =>
      resolved(argument).kind === "parameter"
        ? lowerType(cx, argument, newUse({ adaptersForPrimitives: false }))
        : lowerType(cx, argument, optionally(use)),
    );
    const definition: Definition = {
      displayName: cx.showsNames ? name : kindOf(target),
      isAnonymous: !declared,
      parameters,
      typeArguments: typeArguments ?? open,
      body: isCircular ? { kind: "absent" } : makeBody(use),
      description: declared?.description(),
    };
    return { definition, findings: use.findings, identity: () => identityOfDefinition(cx, target, nominal) };
  };
  remember(cx, "recipe", ty, () => recipe, undefined, id);
  return { kind: "reference", id, name, home: undefined, isEnum: false, arguments: open };
}

function kindOf(ty: Ty): string {
  return isOpaque(ty) ? "invalid" : ty.kind;
}

function identityOfDefinition(cx: Context, target: Ty, nominal: Declared | undefined): string | ValueRef {
  if (target.kind === "class") return valueOf(cx, target.declared.binding) ?? declarationId(cx, target.declared);
  if (target.kind === "foreign" || target.kind === "symbol") return globalValue(globalOf(target)!);
  if (nominal) return declarationId(cx, nominal);
  return identityOf(cx, target.kind === "union" ? union(presentMembers(cx, target)) : target);
}

/** As in `type Tree = Branch<Tree>`. */
function isOwnArgument(cx: Context, ty: Ty): boolean {
  const reached = new Set<string>();
  const leadsBack = (type: Ty): boolean => {
    const part = resolved(type);
    if (reached.has(part.key)) return false;
    reached.add(part.key);
    // A type that expands for ever has its own error.
    return (
      part.key === ty.key ||
      cx.budget.spend(
        () => argumentsIn(part).some(leadsBack),
        () => false,
      )
    );
  };
  return !!declaredOf(ty)?.arguments.some(leadsBack);
}

function argumentsIn(ty: Ty): readonly Ty[] {
  if (ty.kind === "object" && isRecord(ty)) return [ty.shape().indexes[0]!.value];
  return declaredOf(ty)?.arguments ?? componentsOf(ty);
}
