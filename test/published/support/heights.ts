// How deep the smallest value of each shape is, so that a generator can always find its way out of a recursive type.
import { mayBeAbsent, type Shape } from "./shapes.ts";

/** Gives Infinity for a shape that has no JSON value. */
export function heightsOf(roots: Shape[]): (shape: Shape) => number {
  const reached = new Set(roots);
  for (const shape of reached) for (const child of childrenOf(shape)) reached.add(child);

  const heights = new Map<Shape, number>();
  const heightOf = (shape: Shape) => heights.get(shape) ?? Infinity;
  const above = (children: Shape[]) => 1 + Math.max(0, ...children.map(heightOf));

  function measure(shape: Shape) {
    switch (shape.kind) {
      case "never":
      case "undefined":
        return Infinity;
      case "union":
        return Math.min(...shape.members.map(heightOf));
      case "list":
        return above([...shape.head.slice(0, shape.required), ...shape.tail]);
      case "object":
        return above(shape.properties.filter((each) => !mayBeAbsent(each)).map((each) => each.shape));
      default:
        return 0;
    }
  }

  const leavesFirst = [...reached].reverse();
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const shape of leavesFirst) {
      const height = measure(shape);
      hasChanged ||= height < heightOf(shape);
      heights.set(shape, height);
    }
  }
  return heightOf;
}

function childrenOf(shape: Shape): Shape[] {
  if (shape.kind === "union") return shape.members;
  if (shape.kind === "list") return [...shape.head, ...(shape.rest ? [shape.rest] : []), ...shape.tail];
  if (shape.kind !== "object") return [];
  return [...shape.properties, ...shape.indexes].map((each) => each.shape);
}
