// The members of an untagged union as reading sees them.
import type { Literal } from "../basics/literals.js";
import { BUILTINS } from "./builtins.js";
import type { Outline, TypeModel, UnionBody } from "./model.js";
import { nestedLiteralsOf, type NestedLiteral } from "./nested-literals.js";
import { doubtsAbout } from "./overlap.js";
import { bodyOf, jsonKindsOf, keysOf, labelsOf, objectBodyOf, requiredKeysOf, unwrapped } from "./wire.js";
import type { Definitions } from "./wire.js";

/** In the order in which the members are tried: those that accept the fewest documents come first. */
export function outlinesOf(all: Definitions, { members }: UnionBody): Outline[] {
  const kinds = members.map(({ type }) => jsonKindsOf(all, type));
  const breadths = members.map(({ type }) => breadthOf(all, type));
  const nested = nestedLiteralsOf(
    all,
    members.map(({ type }) => type),
  );
  const outlines = members.map(({ type }, member): Omit<Outline, "isDoubtful"> => {
    // A bigint reads both numbers and strings, but leaves the kind that it does not write to a member that does.
    const inner = unwrapped(type);
    const [written, tolerated] = kinds[member]!;
    const yields =
      inner.kind === "builtin" &&
      BUILTINS[inner.name].value === "bigint" &&
      kinds.some((other, at) => at !== member && other.includes(tolerated!));
    return { member, kinds: yields ? [written!] : kinds[member]!, ...contentsOf(all, type, nested[member]!) };
  });
  outlines.sort((a, b) => breadths[a.member]! - breadths[b.member]!);
  const doubts = doubtsAbout(
    all,
    outlines.map((outline) => ({ kinds: outline.kinds, type: members[outline.member]!.type })),
  );
  return outlines.map((outline, index) => ({ ...outline, isDoubtful: doubts[index]! }));
}

function contentsOf(all: Definitions, type: TypeModel, nested: NestedLiteral[]): Pick<Outline, "length" | "keys"> {
  const body = bodyOf(all, type);
  if (body?.kind === "tuple") {
    const length = !body.rest && body.required === body.head.length ? body.required : undefined;
    return { length, keys: nested.length > 0 ? { required: [], literals: nested } : undefined };
  }
  const own = keysOf(all, type);
  if (!own) return {};
  const literals = Array.from(labelsOf(all, type))
    .filter(([, { isOpen, property }]) => !isOpen && !property?.skipsInvalid && !property?.nullAsAbsent)
    .map(([key, { wires }]): [string, ...Literal[]] => [key, ...wires]);
  return {
    keys: {
      required: requiredKeysOf(all, type),
      literals: [...literals, ...nested],
      known: own.isOpen ? undefined : own.keys,
    },
  };
}

/** A rank for trying the members of a union: the lower, the fewer documents the type accepts. */
function breadthOf(all: Definitions, type: TypeModel, depth = 0): number {
  const inner = unwrapped(type);
  if (depth > 2) return 50;
  switch (inner.kind) {
    case "literal":
      return 0;
    case "builtin":
      return BUILTINS[inner.name].breadth;
    case "array":
    case "set":
      return 20 + breadthOf(all, inner.element, depth + 1);
    case "map":
    case "record":
    case "numberRecord":
      return 60 + breadthOf(all, inner.value, depth + 1);
    case "nullable":
    case "optional":
      return 1 + breadthOf(all, inner.type, depth);
    case "reference": {
      const { body } = all.get(inner.id)!;
      if (body.kind === "enum") return body.fallback === undefined ? 0 : 45;
      if (body.kind === "alias") return breadthOf(all, body.type, depth + 1);
      if (body.kind === "union")
        return 1 + Math.max(...body.members.map((member) => breadthOf(all, member.type, depth + 1)));
      if (body.kind === "tuple") return 5 + meanBreadth(all, body.head, depth) / 1000;
      return body.kind === "template" ? 5 : 30 + objectBreadth(all, inner, depth);
    }
    default:
      return 35;
  }
}

/** Below 2. More required keys make an object narrower, and after that narrower values. */
function objectBreadth(all: Definitions, type: TypeModel, depth: number): number {
  const required = objectBodyOf(all, type)?.properties.filter(({ whenAbsent }) => whenAbsent.kind === "missing") ?? [];
  const scalars = required.map((property) => property.type).filter(({ kind }) => kind !== "reference");
  return 1 / (1 + requiredKeysOf(all, type).length) + meanBreadth(all, scalars, depth) / 1e9;
}

function meanBreadth(all: Definitions, types: readonly TypeModel[], depth: number): number {
  return types.reduce((sum, type) => sum + breadthOf(all, type, depth + 1), 0) / (types.length || 1);
}
