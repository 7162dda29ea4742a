// `keyof T` and `T[K]`.
import { problem, type Site } from "../../diagnostics/problem.js";
import { noAnnotation } from "../annotations/annotation.js";
import type { Context } from "../context.js";
import { isAssignable } from "./assignable.js";
import { obstacle } from "./environment.js";
import { shapeOf } from "./shapes.js";
import {
  declaredOf,
  invalid,
  isKeyword,
  keyword,
  literal,
  measure,
  union,
  type Member,
  type TupleElement,
  type TupleTy,
  type Ty,
} from "./ty.js";
import { aliasChain, alternatives, bare, withoutBrand } from "./unwrap.js";

export function keyOfMember(member: Member): Ty {
  return member.keyType ?? literal(member.name);
}

export function keysOfType(cx: Context, ty: Ty, site: Site): Ty {
  const lists: Ty[][] = [];
  for (const member of alternatives(ty)) {
    const target = bare(member);
    const shape = shapeOf(cx, member);
    const fault = shape?.faults.find(({ problem }) => problem.code !== "no-json-form");
    if (fault) return fault;
    if (shape) {
      const indexKeys = shape.indexes.flatMap(({ keyType, isMapped }) =>
        isKeyword(keyType, "string") && !isMapped ? [keyType, keyword("number")] : [keyType],
      );
      lists.push([...shape.members.map(keyOfMember), ...indexKeys]);
    } else if (isKeyword(target, "any")) lists.push([keyword("string"), keyword("number")]);
    else if (isKeyword(target, "unknown", "object", "null", "undefined")) lists.push([]);
    else return obstacle(target, site, "the keys of this type");
  }
  if (lists.length === 1) return union(lists[0]!);
  return union(lists.flat().filter((key) => lists.every((list) => isAssignable(cx, key, union(list)))));
}

export function indexedAccess(cx: Context, object: Ty, index: Ty, site: Site): Ty {
  return union(
    alternatives(object).flatMap((owner) => alternatives(index).map((key) => access(cx, owner, bare(key), site))),
  );
}

function access(cx: Context, owner: Ty, key: Ty, site: Site): Ty {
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
  const member = shape.members.find(isNamed);
  if (member) return orUndefined(namedByPath(cx, owner, member), member.isOptional);
  const getter = shape.getters?.find(isNamed);
  if (getter) return getter.type();
  const signature =
    shape.indexes.findLast(({ keyType }) => !isKeyword(keyType, "string") && isAssignable(cx, key, keyType)) ??
    shape.indexes.find(({ keyType }) => isKeyword(keyType, "string"));
  return (
    signature?.value ??
    shape.faults.find(({ brand }) => !brand) ??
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

function orUndefined(type: Ty, isOptional: boolean): Ty {
  return isOptional ? union([type, keyword("undefined")]) : type;
}

/** `Api["schemas"]["User"]` is a name in all but syntax: with an address, its code is generated once. */
export function namedByPath(cx: Context, owner: Ty, member: Member): Ty {
  const type = member.type();
  if (type.kind !== "union" && (type.kind !== "object" || type.declared)) return type;
  const { aliases, target } = aliasChain(owner);
  const declared = declaredOf(target) ?? aliases.findLast((alias) => alias.declared.address)?.declared;
  if (!declared?.address || declared.arguments.length > 0) return type;
  const address = { ...declared.address, properties: [...declared.address.properties, member.name] };
  const { model } = member;
  return {
    kind: "alias",
    declared: {
      name: member.name,
      site: member.site,
      arguments: [],
      address,
      description: () => member.description?.(),
    },
    target: () => type,
    annotation: () => (model ? { ...noAnnotation(), site: member.site, options: model } : noAnnotation()),
    ...measure(`property ${cx.project.relative(address.file)} ${JSON.stringify([address.path, address.properties])}`, [
      type,
    ]),
  };
}
