// Enums, `as const` objects and unions of literals.
import type { Annotation } from "../annotations/annotation.js";
import type { ModelOptions } from "../annotations/options.js";
import { enumTags, taggedAlias, wiresOf } from "../annotations/tags.js";
import { literalKey, type Literal } from "../basics/literals.js";
import { problem } from "../diagnostics/problem.js";
import type { EnumBody } from "../model/model.js";
import { isKeyword, type EnumTy, type LiteralTy, type Ty } from "../types/ty.js";
import { alternatives, isNullish, resolved } from "../types/unwrap.js";
import type { Context } from "./context.js";
import { addProblems, type Use } from "./findings.js";

/** It is its own JSON. */
export function isPlainLiteral(cx: Context, ty: LiteralTy): boolean {
  const wires = wiresOf(cx, ty);
  return typeof ty.value !== "bigint" && wires.length === 1 && wires[0] === ty.value;
}

/** The enum, if these are all its members and nothing else. */
export function wholeEnum(members: readonly Ty[]): EnumTy | undefined {
  const owners = members.map(resolved).map((member) => (member.kind === "literal" ? member.member?.enum : undefined));
  const [owner] = owners;
  return owner && owners.every((other) => other?.key === owner.key) && owner.members().length === members.length
    ? owner
    : undefined;
}

/** An enum, or an alias with a tag, is not dissolved in a union around it. */
export function staysWhole(cx: Context, ty: Ty): boolean {
  return resolved(ty).kind === "enum" || !!taggedAlias(cx, ty);
}

/** One table serves it. */
export function isLiteralUnion(cx: Context, ty: Ty): boolean {
  const target = resolved(ty);
  if (target.kind !== "union") return target.kind === "enum" || target.kind === "literal";
  const members = alternatives(target, (member) => staysWhole(cx, member)).filter((member) => !isNullish(member));
  if (members.length === 1) return isLiteralUnion(cx, members[0]!);
  return members.every((member) => resolved(member).kind === "literal" || isKeyword(resolved(member), "boolean"));
}

export function enumBody(cx: Context, ty: Ty, tag: Annotation<ModelOptions> | undefined, use: Use): EnumBody {
  const body: EnumBody = { kind: "enum", members: [] };
  const owners = new Map<string, { name: string; value: Literal }>();
  const types = alternatives(ty).map(resolved);
  let fallbackName: string | undefined;
  for (const type of types) {
    if (type.kind === "invalid") addProblems(use, type.problem);
    if (isKeyword(type, "boolean")) body.members.push({ value: true, wires: [true] }, { value: false, wires: [false] });
    if (type.kind !== "literal") continue;
    const { value, member } = type;
    const { own, owner } = enumTags(cx, member);
    const name = member?.name ?? literalKey(value);
    const site = own.site ?? member?.enum?.declared.site ?? tag?.site;
    const wires = wiresOf(cx, type, tag?.options);
    body.members.push({ value, wires });
    addProblems(use, ...own.problems, ...owner.problems);
    for (const wire of wires.map(literalKey)) {
      const earlier = owners.get(wire);
      if (site && earlier && earlier.value !== value)
        addProblems(use, problem("duplicate-label", site, wire, earlier.name, name));
      owners.set(wire, { name, value });
    }
    // As the type of one property, `Plan.Other` is just that value.
    if (!own.options.fallback || resolved(ty).kind === "literal") continue;
    if (fallbackName) addProblems(use, problem("duplicate-fallback", site!, fallbackName, name));
    fallbackName = name;
    body.fallback = value;
  }
  const fallback = tag?.options.fallback;
  if (fallback !== undefined) {
    const chosen =
      body.members.find(({ value }) => value === fallback) ??
      body.members.find(({ wires }) => wires.includes(fallback));
    if (chosen) body.fallback = chosen.value;
    else addProblems(use, problem("option-mismatch", tag!.site!, "fallback", "one of the union's literals"));
  }
  return body;
}
