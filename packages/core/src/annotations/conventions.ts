import type { Conventions } from "../types/context.js";
import { classModel, ownAnnotations } from "./classes.js";
import { engineType, exportedType } from "./markers.js";
import { distributeTagged, intersectLabelled, taggedSubset } from "./tagged-unions.js";

/** What the annotations ask of the type system. */
export const CONVENTIONS: Conventions = {
  exportedType,
  engineType,
  distribute: distributeTagged,
  intersect: intersectLabelled,
  subset: taggedSubset,
  factoryOf: (cx, type) => ownAnnotations(cx, type).factories[0],
  isNominal: (cx, type) => classModel(cx, type).roots.length > 0,
};
