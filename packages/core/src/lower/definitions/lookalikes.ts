// The members of a labelled union that a plain object in memory cannot tell apart.
import type { Fit, SubtypeCase } from "../../model/model.js";
import type { Context } from "../context.js";
import { shapeOf } from "../evaluate/shapes.js";
import type { Member, Ty } from "../evaluate/ty.js";
import { alternatives, bare } from "../evaluate/unwrap.js";

type ShapeFit = Extract<Fit, { kind: "shape" }>;

/** Sets `lookalike` on each case that has a value in common with another. `types` are those of the cases. */
export function markLookalikes(cx: Context, cases: SubtypeCase[], types: Ty[]): void {
  const shapes = cases.map(({ fit, labels }) => (labels.length > 0 ? shapesOf(fit) : []));
  for (const [index, subtype] of cases.entries()) {
    const overlapping = [...cases.keys()].filter(
      (other) =>
        other !== index && shapes[index]!.some((a) => shapes[other]!.some((b) => mayHold(a, b) && mayHold(b, a))),
    );
    const twin = overlapping.find((other) => areAlike(cx, types[index]!, types[other]!, new Set()));
    if (overlapping.length > 0) subtype.lookalike = { twin: twin === undefined ? undefined : cases[twin]!.labels[0] };
  }
}

function shapesOf(fit: Fit): ShapeFit[] {
  if (fit.kind === "some") return fit.fits.flatMap(shapesOf);
  if (fit.kind === "record") return [{ kind: "shape", properties: [], isOpen: true }];
  return fit.kind === "shape" ? [fit] : [];
}

/** Whether a value of `holder` can have all that `other` requires. */
function mayHold(holder: ShapeFit, other: ShapeFit): boolean {
  return other.properties.every(({ name, isRequired, values }) => {
    if (!isRequired) return true;
    const own = holder.properties.find((property) => property.name === name);
    return own ? !values || !own.values || values.some((value) => own.values!.includes(value)) : holder.isOpen;
  });
}

const MAX_PAIRS = 1000;

/** Whether two types have the same values, whatever they are called. */
function areAlike(cx: Context, first: Ty, second: Ty, assumed: Set<string>): boolean {
  const [a, b] = [bare(first), bare(second)];
  const pair = `${a.key} ${b.key}`;
  if (a.key === b.key || assumed.has(pair)) return true;
  if (a.kind !== b.kind || assumed.size > MAX_PAIRS) return false;
  const alike = (x: Ty, y: Ty): boolean => areAlike(cx, x, y, assumed);
  assumed.add(pair);
  const result = partsAreAlike(cx, first, second, alike);
  if (!result) assumed.delete(pair);
  return result;
}

function partsAreAlike(cx: Context, first: Ty, second: Ty, alike: (a: Ty, b: Ty) => boolean): boolean {
  const [a, b] = [bare(first), bare(second)];
  const match = <T>(xs: T[], ys: T[], isSame: (x: T, y: T) => boolean): boolean =>
    xs.length === ys.length && xs.every((x) => ys.some((y) => isSame(x, y)));
  if ("element" in a && "element" in b) return alike(a.element, b.element);
  if (a.kind === "literal" && b.kind === "literal") return a.value === b.value;
  if (a.kind === "map" && b.kind === "map") return alike(a.keyType, b.keyType) && alike(a.value, b.value);
  if (a.kind === "union") return match(alternatives(a), alternatives(b), alike);
  if (a.kind === "tuple" && b.kind === "tuple") {
    const [xs, ys] = [a.elements, b.elements];
    return xs.length === ys.length && xs.every((x, at) => x.form === ys[at]!.form && alike(x.type, ys[at]!.type));
  }
  if (a.kind !== "object") return false;
  const [x, y] = [shapeOf(cx, first)!, shapeOf(cx, second)!];
  const written = (members: Member[]): Member[] => members.filter(({ annotation }) => !annotation.options.ignore);
  const isSameMember = (m: Member, n: Member): boolean =>
    m.name === n.name && m.isOptional === n.isOptional && alike(m.type(), n.type());
  return (
    match(written(x.members), written(y.members), isSameMember) &&
    match(x.indexes, y.indexes, (m, n) => alike(m.keyType, n.keyType) && alike(m.value, n.value))
  );
}
