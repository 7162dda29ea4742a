// Unions of anything but literals.
import type { Annotation } from "../annotations/annotation.js";
import { ownOptions } from "../annotations/classes.js";
import { innerLabelKeys } from "../annotations/compatibility.js";
import { objectModel } from "../annotations/models.js";
import type { ModelOptions } from "../annotations/options.js";
import { labelSource } from "../annotations/tagged-unions.js";
import { taggedAlias } from "../annotations/tags.js";
import { problem } from "../diagnostics/problem.js";
import type { Body } from "../model/model.js";
import { keysOf } from "../model/wire.js";
import { union, type Ty } from "../types/ty.js";
import { bare, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { staysWhole } from "./enums.js";
import { addProblems, type Use } from "./findings.js";
import { fitOf } from "./fits.js";
import { inferredKey, labelledBody, type UnionMember } from "./labelled-unions.js";
import { lowerType } from "./lower-type.js";
import { presentMembers } from "./union-members.js";
import { describeMembers } from "./union-names.js";

export function unionBody(cx: Context, ty: Ty, tag: Annotation<ModelOptions> | undefined, use: Use): Body {
  const types = presentMembers(cx, resolved(ty), (member) => staysWhole(cx, member));
  const memberOf = (member: Ty): UnionMember => ({
    ty: member,
    type: lowerType(cx, member, tag?.options.discriminator === undefined ? use : { ...use, isKeyed: true }),
    options: optionsOf(cx, labelSource(member)),
  });
  const literals = types.filter((member) => resolved(member).kind === "literal");
  let members = [
    ...(literals.length > 0 ? [union(literals)] : []),
    ...types.filter((member) => !literals.includes(member)),
  ].map(memberOf);

  if (tag?.options.discriminator !== undefined) {
    const body = labelledBody(cx, members, { key: tag.options.discriminator, tagSite: tag.site }, use);
    if (!taggedAlias(cx, ty)?.mayLackLabel) return body;
    const type = lowerType(cx, union(presentMembers(cx, ty)), use);
    return { ...body, unlabelled: { type, innerKeys: innerLabelKeys(cx.definitions, body) } };
  }
  if (tag?.options.fallback !== undefined)
    addProblems(use, problem("option-mismatch", tag.site!, "fallback", "a union of literals, or to be on one member"));
  const objects = members.filter(({ type }) => keysOf(cx.definitions, type));
  const key = objects.length > 1 ? inferredKey(cx, objects) : undefined;
  if (key !== undefined) {
    if (objects.length === members.length) return labelledBody(cx, members, { key }, use);
    // Beside other kinds of members, the objects make a labelled union of their own.
    members = [
      memberOf(union(objects.map((member) => member.ty))),
      ...members.filter((member) => !objects.includes(member)),
    ];
  }
  return {
    kind: "union",
    expected: describeMembers(cx, types),
    members: members.map((member) => ({ type: member.type, fit: fitOf(cx, member.ty) })),
  };
}

function optionsOf(cx: Context, ty: Ty): ModelOptions {
  const target = bare(ty);
  return target.kind === "class" ? ownOptions(cx, target) : (objectModel(cx, ty).options ?? {});
}
