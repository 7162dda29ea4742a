// The members of a labelled union that a plain object in memory cannot tell apart.
import type { Fit, SubtypeCase } from "../model/model.js";

type ShapeFit = Extract<Fit, { kind: "shape" }>;

/** Sets `isLookalike` on each case that has a value in common with another. */
export function markLookalikes(cases: SubtypeCase[]): void {
  const shapes = cases.map(({ fit, labels }) => (labels.length > 0 ? shapesOf(fit) : []));
  for (const [index, subtype] of cases.entries()) {
    subtype.isLookalike = shapes.some(
      (others, at) => at !== index && shapes[index]!.some((a) => others.some((b) => mayHold(a, b) && mayHold(b, a))),
    );
  }
}

function shapesOf(fit: Fit): ShapeFit[] {
  if (fit.kind === "some") return fit.fits.flatMap(shapesOf);
  if (fit.kind === "record") return [{ kind: "shape", properties: [], isOpen: true }];
  return fit.kind === "shape" ? [fit] : [];
}

/** Whether a value of `holder` can have all that `other` requires. */
function mayHold(holder: ShapeFit, other: ShapeFit): boolean {
  return other.properties.every(({ name, isRequired, values, typeOf }) => {
    if (!isRequired) return true;
    const own = holder.properties.find((property) => property.name === name);
    if (typeOf && own?.typeOf && own.typeOf !== typeOf) return false;
    return own ? !values || !own.values || values.some((value) => own.values!.includes(value)) : holder.isOpen;
  });
}

/** Whether every new object of `later` fits `earlier` as well, so that it is written with that label. */
export function isHiddenBy(later: SubtypeCase, earlier: SubtypeCase): boolean {
  const covers = (outer: ShapeFit, inner: ShapeFit): boolean =>
    mayHold(inner, outer) &&
    mayHold(outer, inner) &&
    inner.properties.every(({ name }) => outer.properties.some((property) => property.name === name));
  if (!later.isLookalike || !earlier.isLookalike) return false;
  return shapesOf(later.fit).every((inner) => shapesOf(earlier.fit).some((outer) => covers(outer, inner)));
}
