// Unions of anything but literals.
import { problem } from "../../diagnostics/problem.js";
import type { Body } from "../../model/model.js";
import { keysOf } from "../../model/wire.js";
import type { Annotation } from "../annotations/annotation.js";
import type { ModelOptions } from "../annotations/options.js";
import type { Context } from "../context.js";
import { isAmbientClass, ownAnnotations } from "../evaluate/class-members.js";
import { shapeOf } from "../evaluate/shapes.js";
import { union, type Ty } from "../evaluate/ty.js";
import { bare, originOf, resolved, taggedAlias } from "../evaluate/unwrap.js";
import { staysWhole } from "./enums.js";
import { addProblems, type Use } from "./findings.js";
import { fitOf } from "./fits.js";
import { inferredKey, labelledBody, type UnionMember } from "./labelled-unions.js";
import { lowerType } from "./lower-type.js";
import { presentMembers } from "./union-members.js";
import { describeMembers } from "./union-names.js";

export function unionBody(cx: Context, ty: Ty, tag: Annotation<ModelOptions> | undefined, use: Use): Body {
  const types = presentMembers(resolved(ty), staysWhole);
  const memberOf = (member: Ty): UnionMember => ({
    ty: member,
    type: lowerType(cx, member, use),
    options: optionsOf(cx, originOf(member)),
  });
  const literals = types.filter((member) => resolved(member).kind === "literal");
  let members = [
    ...(literals.length > 0 ? [union(literals)] : []),
    ...types.filter((member) => !literals.includes(member)),
  ].map(memberOf);

  if (tag?.options.discriminator !== undefined) {
    const body = labelledBody(cx, members, { key: tag.options.discriminator, tagSite: tag.site }, use);
    if (taggedAlias(ty)?.mayLackLabel) body.unlabelled = lowerType(cx, union(presentMembers(ty)), use);
    return body;
  }
  if (tag?.options.fallback !== undefined)
    addProblems(use, problem("option-mismatch", tag.site!, "fallback", "a union of literals, or to be on one member"));
  const objects = members.filter(({ type }) => keysOf(type));
  const key = objects.length > 1 ? inferredKey(objects) : undefined;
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
  if (target.kind === "class") return isAmbientClass(target) ? {} : ownAnnotations(cx, target).own.options;
  return shapeOf(cx, ty)?.options ?? {};
}
