// Whether JSON is outside a type: by TypeScript's rules, with the wire forms of docs/types.md.
import { mayBeAbsent, membersOf, type Property, type Shape } from "./shapes.ts";

export function isOutside(root: Shape, json: unknown): boolean {
  /** Nested unions would take exponential time without it. */
  const verdicts = new Map<object, Map<Shape, boolean>>();

  function fits(shape: Shape, value): boolean {
    if (!isContainer(value)) return judge(shape, value);
    const known = verdicts.get(value) ?? verdicts.set(value, new Map()).get(value);
    return known.get(shape) ?? known.set(shape, judge(shape, value)).get(shape);
  }

  function judge(shape: Shape, value): boolean {
    switch (shape.kind) {
      case "any":
        return true;
      case "never":
      case "undefined":
        return false;
      case "nonPrimitive":
        return isContainer(value);
      case "literal":
        return value === shape.value;
      case "number":
        return typeof value === "number";
      case "bigint":
        return Number.isInteger(value) || (typeof value === "string" && /^-?\d+$/.test(value));
      case "text":
        return typeof value === "string" && shape.matches(value);
      case "date":
        return typeof value === "string" && /^\d{4}-\d\d-\d\d/.test(value);
      case "bytes":
        return typeof value === "string" && /^[\w+/-]*=*$/.test(value);
      case "union":
        return shape.members.some((member) => fits(member, value));
      case "list":
        return Array.isArray(value) && fitsList(shape, value);
      case "object":
        // TypeScript's `{}` is everything but null.
        if (shape.properties.length + shape.indexes.length === 0) return value !== null;
        return isContainer(value) && !Array.isArray(value) && fitsObject(shape, value);
    }
  }

  function fitsList({ head, required, rest, tail }, list: unknown[]) {
    if (list.length < required + tail.length || (!rest && list.length > head.length)) return false;
    const tailStart = list.length - tail.length;
    return list.every((element, index) => fits(tail[index - tailStart] ?? head[index] ?? rest, element));
  }

  function fitsObject({ properties, indexes }, object: object) {
    const fitsProperty = (property: Property) =>
      Object.hasOwn(object, property.name) ? fits(property.shape, object[property.name]) : mayBeLeftOut(property);
    const fitsIndex = ({ key, shape }) =>
      Object.entries(object)
        .filter(([name]) => !properties.some((property) => property.name === name))
        .filter(([name]) => fits(key, name) || (String(Number(name)) === name && fits(key, Number(name))))
        .every(([, value]) => fits(shape, value));
    return properties.every(fitsProperty) && indexes.every(fitsIndex);
  }

  return !fits(root, json);
}

const isContainer = (value: unknown) => typeof value === "object" && value !== null;

/** An absent `T | null` is read as null. */
const mayBeLeftOut = (property: Property) =>
  mayBeAbsent(property) || membersOf(property.shape).some((shape) => shape.kind === "literal" && shape.value === null);
