import fc from "fast-check";
import { test } from "vitest";
import { textProperties } from "./properties.js";

test.each(Object.entries(textProperties))("%s", (name, property) => {
  fc.assert(property, { seed: 6, numRuns: name.includes("cut anywhere") ? 60 : 1000 });
});
