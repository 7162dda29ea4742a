// Random JSON of a shape, in the one form that an adapter writes.
import { mayBeAbsent, membersOf, type Shape } from "./shapes.ts";

export type Path = (string | number)[];

/** `places` has the path of every value, and of every key or element that could have been there. */
export type Sample = { value: unknown; places: Path[] };

const SCALARS = {
  any: [null, true, 7, "any", [1, { a: null }], { nested: { list: [] } }],
  nonPrimitive: [{}, { a: [1] }, [2]],
  number: [0, 1, -3, 2.5, 1e-7, 1735689600],
  bigint: [0, -12, Number.MAX_SAFE_INTEGER],
  date: ["1970-01-01T00:00:00.000Z", "2024-02-29T23:59:59.123Z"],
  bytes: ["", "AQ==", "+/8AAQ=="],
};

/** Past this many places or this depth, only what the type requires is added. */
const PLACES = 300;
const DEPTH = 7;

export function generate(root: Shape, heightOf: (shape: Shape) => number, random): Sample {
  const places: Path[] = [];
  const hasValues = (shape?: Shape) => heightOf(shape) < Infinity;
  const hasRoom = (path: Path) => places.length < PLACES && path.length < DEPTH;

  function at(path: Path, shape: Shape) {
    places.push(path);
    return make(shape, path);
  }

  function make(shape: Shape, path: Path) {
    switch (shape.kind) {
      case "literal":
        return shape.value;
      case "text":
        return random.pick(shape.samples);
      case "union": {
        const fits = hasRoom(path) ? hasValues : (member: Shape) => heightOf(member) === heightOf(shape);
        return make(random.pick(shape.members.filter(fits)), path);
      }
      case "list":
        return makeList(shape, path);
      case "object":
        return makeObject(shape, path);
      default:
        return random.pick(SCALARS[shape.kind]);
    }
  }

  function makeList({ head, required, rest, tail, isSet }, path: Path) {
    const shapes = head.slice(0, required);
    while (hasRoom(path) && hasValues(head[shapes.length]) && random.oneIn(2)) shapes.push(head[shapes.length]);
    if (hasRoom(path) && shapes.length === head.length && hasValues(rest))
      shapes.push(...random.several(0, isSet ? 1 : 3, () => rest));
    const list = [...shapes, ...tail].map((shape, index) => at([...path, index], shape));
    places.push([...path, list.length]);
    return list;
  }

  function makeObject({ properties, indexes }, path: Path) {
    const object = {};
    // From a random start, or the room would always go to the first properties.
    const start = random.below(properties.length || 1);
    for (const property of [...properties.slice(start), ...properties.slice(0, start)]) {
      const { name, shape } = property;
      if (!mayBeAbsent(property) || (hasRoom(path) && hasValues(shape) && random.oneIn(2)))
        object[name] = at([...path, name], shape);
      else places.push([...path, name]);
    }
    for (const { key, shape } of indexes) {
      for (const name of random.several(0, 2, () => keyOf(key))) {
        if (Object.hasOwn(object, name) || properties.some((property) => property.name === name)) continue;
        if (hasRoom(path) && hasValues(shape)) object[name] = at([...path, name], shape);
        else places.push([...path, name]);
      }
    }
    return object;
  }

  const keyOf = (key: Shape) => String(make(random.pick(membersOf(key)), []));

  return { value: at([], root), places };
}
