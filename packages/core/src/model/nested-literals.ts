// The literals below a union's members that tell them apart, such as `meta.version` or the first element of a tuple.
import type { Literal } from "../basics/literals.js";
import type { Property, TypeModel } from "./model.js";
import { typeKey } from "./type-models.js";
import { bodyOf, jsonKindsOf, keysOf, labelsOf, literalsOf, objectBodyOf, type Definitions } from "./wire.js";

export type NestedLiteral = [path: string[], ...wires: Literal[]];

const LONGEST_PATH = 4;

/** For each member, its literals at the paths where the members of its kind all have one, and not the same. */
export function nestedLiteralsOf(all: Definitions, members: readonly TypeModel[]): NestedLiteral[][] {
  const result = members.map((): NestedLiteral[] => []);
  for (const kind of ["object", "array"] as const) {
    const peers = [...members.entries()].filter(([, type]) => jsonKindsOf(all, type).includes(kind));
    if (peers.length < 2) continue;
    const keys = peers.map(([, type]) => keysOf(all, type));
    const varying = varyingKeys(
      all,
      peers.map(([, type]) => type),
    );
    const holders = new Map<string, [member: number, literal: NestedLiteral][]>();
    for (const [member, type] of peers) {
      for (const literal of literalsBelow(all, type, [], varying)) {
        const id = JSON.stringify(literal[0]);
        (holders.get(id) ?? holders.set(id, []).get(id)!).push([member, literal]);
      }
    }
    for (const found of holders.values()) {
      if (new Set(found.map(([, literal]) => literal.slice(1).join("\0"))).size < 2) continue;
      const [first] = found[0]![1][0];
      const readers = keys.filter((own) => !own || own.isOpen || own.keys.includes(first!));
      if (readers.length === found.length) for (const [member, literal] of found) result[member]!.push(literal);
    }
  }
  return result;
}

/** The keys whose type is not the same in all members. Large unions share most of their parts, which need no search. */
function varyingKeys(all: Definitions, members: readonly TypeModel[]): Set<string> {
  const first = new Map<string, string>();
  const varying = new Set<string>();
  for (const {
    keys: [key],
    type,
  } of members.flatMap((member) => objectBodyOf(all, member)?.properties.filter(isStrict) ?? [])) {
    if (!first.has(key!)) first.set(key!, typeKey(type));
    else if (first.get(key!) !== typeKey(type)) varying.add(key!);
  }
  return varying;
}

/** An object's own keys are left out at the top, where the outline lists them anyway. */
function literalsBelow(all: Definitions, type: TypeModel, path: string[], only?: Set<string>): NestedLiteral[] {
  const literals = literalsOf(all, type);
  if (literals) return path.length > 0 ? [[path, ...literals.flatMap(({ wires }) => wires)]] : [];
  const body = path.length < LONGEST_PATH ? bodyOf(all, type) : undefined;
  if (!body) return [];
  if (body?.kind === "tuple")
    return body.head.flatMap((element, index) => literalsBelow(all, element, [...path, `${index}`]));

  const labels = [...labelsOf(all, type)].filter(
    ([, { isOpen, property }]) => path.length > 0 && !isOpen && (!property || isStrict(property)),
  );
  const inner = (objectBodyOf(all, type)?.properties ?? []).filter(
    (property) => isStrict(property) && (only?.has(property.keys[0]!) ?? true) && !literalsOf(all, property.type),
  );
  return [
    ...labels.map(([key, { wires }]): NestedLiteral => [[...path, key], ...wires]),
    ...inner.flatMap((property) => literalsBelow(all, property.type, [...path, property.keys[0]!])),
  ];
}

/** Whether a required property is read from one key, where any other value is an issue. */
function isStrict({ role, keys, whenAbsent, skipsInvalid, nullAsAbsent }: Property): boolean {
  return role === "key" && keys.length === 1 && whenAbsent.kind === "missing" && !skipsInvalid && !nullAsAbsent;
}
