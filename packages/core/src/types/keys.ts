// `keyof T` and `T[K]`.
import { problem, type Site } from "../diagnostics/problem.js";
import { descriptionOf } from "../parse/doc-comments.js";
import { behaviourOf } from "./behaviour.js";
import type { TypeContext } from "./context.js";
import { obstacle } from "./environment.js";
import { isAssignable } from "./relation/relate.js";
import { shapeOf } from "./shapes.js";
import { declaredOf, invalid, isKeyword, keyword, literal, measure, union } from "./ty.js";
import type { Member, Shape, TupleElement, TupleTy, Ty } from "./ty.js";
import { aliasChain, alternatives, bare, orUndefined, withoutBrand } from "./unwrap.js";

export function keyOfMember(member: Member): Ty {
  return member.keyType ?? literal(member.name);
}

export function descriptionOfMember({ declaration }: Member): string | undefined {
  return declaration && descriptionOf(declaration.scope.file, declaration.node);
}

export function keysOfType(cx: TypeContext, ty: Ty, site: Site): Ty {
  const lists: Ty[][] = [];
  for (const member of alternatives(ty)) {
    const target = bare(member);
    const shape = shapeOf(cx, member);
    if (shape?.faults[0]) return shape.faults[0];
    if (shape) {
      const indexKeys = shape.indexes.flatMap(({ keyType, isMapped }) =>
        isKeyword(keyType, "string") && !isMapped ? [keyType, keyword("number")] : [keyType],
      );
      lists.push([...shape.members.map(keyOfMember), ...indexKeys]);
    } else if (isKeyword(target, "any")) lists.push([keyword("string"), keyword("number")]);
    else if (isKeyword(target, "unknown", "object", "null", "undefined") && target.key !== "Object") lists.push([]);
    else return obstacle(target, site, "the keys of this type");
  }
  if (lists.length < 2) return union(lists[0] ?? [keyword("string"), keyword("number")]);
  const [keySets, unions] = [lists.map((list) => new Set(list.map(({ key }) => key))), lists.map(union)];
  const isCommon = (key: Ty): boolean =>
    keySets.every((keys, index) => keys.has(key.key) || isAssignable(cx, key, unions[index]!));
  return union(alternatives(union(unions)).filter(isCommon));
}

export function indexedAccess(cx: TypeContext, object: Ty, index: Ty, site: Site): Ty {
  return union(
    alternatives(object).flatMap((owner) => alternatives(index).map((key) => access(cx, owner, bare(key), site))),
  );
}

function access(cx: TypeContext, owner: Ty, key: Ty, site: Site): Ty {
  const target = withoutBrand(owner);
  if (key.kind === "invalid" || key.kind === "parameter") return obstacle(key, site, "this index");
  if (isKeyword(target, "any")) return target;
  if (target.kind === "array" && isAssignable(cx, key, keyword("number"))) return target.element;
  const element = target.kind === "tuple" ? accessTuple(target, key) : undefined;
  if (element) return element;
  const shape = shapeOf(cx, owner);
  if (!shape) return obstacle(target, site, "an index into this type");
  const name = key.kind === "literal" ? String(key.value) : undefined;
  const isNamed = (candidate: Member): boolean => candidate.name === name;
  const member = name === undefined ? undefined : memberNamed(shape, name);
  if (member) return orUndefined(namedByPath(cx, owner, member), member.isOptional);
  const getter = shape.getters?.find(isNamed);
  if (getter) return getter.type();
  if (name !== undefined && target.kind === "class" && behaviourOf(cx, target).includes(name))
    return invalid(problem("unsupported-type", site, "the type of a method"));
  const signature =
    shape.indexes.findLast(({ keyType }) => !isKeyword(keyType, "string") && isAssignable(cx, key, keyType)) ??
    shape.indexes.find(({ keyType }) => isKeyword(keyType, "string"));
  return (
    signature?.value ??
    shape.faults[0] ??
    invalid(problem("unresolved-name", site, name ?? "index signature", "The indexed type"))
  );
}

function accessTuple({ elements }: TupleTy, key: Ty): Ty | undefined {
  const typeOf = ({ type, form }: TupleElement): Ty => orUndefined(type, form === "optional");
  if (isKeyword(key, "number")) return union(elements.map(typeOf));
  if (key.kind !== "literal") return undefined;
  if (key.value === "length" && elements.every(({ form }) => form === "required")) return literal(elements.length);
  const position = Number(key.value);
  const element = elements.find(({ form }, index) => index === position || (form === "rest" && index < position));
  return element && typeOf(element);
}

/** `Api["schemas"]["User"]` is a name in all but syntax: with an address, its code is generated once. */
export function namedByPath(cx: TypeContext, owner: Ty, member: Member): Ty {
  const type = member.type();
  if (type.kind !== "union" && (type.kind !== "object" || type.declared)) return type;
  const { aliases, target } = aliasChain(owner);
  const declared = declaredOf(target) ?? aliases.findLast((alias) => alias.declared.address)?.declared;
  if (!declared?.address || declared.arguments.length > 0) return type;
  const address = { ...declared.address, properties: [...declared.address.properties, member.name] };
  return {
    kind: "alias",
    declared: {
      name: member.name,
      site: member.site,
      arguments: [],
      address,
      property: { member, holder: owner },
      description: () => descriptionOfMember(member),
    },
    target: () => type,
    ...measure(`property ${cx.project.relative(address.file)} ${JSON.stringify([address.path, address.properties])}`, [
      type,
    ]),
  };
}

/** Generated clients have types with thousands of members, and index each of them. */
export function memberNamed(shape: Shape, name: string): Member | undefined {
  if (shape.members.length < 20) return shape.members.find((member) => member.name === name);
  if (shape.byName?.of !== shape.members)
    shape.byName = { of: shape.members, members: new Map(shape.members.map((member) => [member.name, member])) };
  return shape.byName.members.get(name);
}
