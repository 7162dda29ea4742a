import fc from "fast-check";
import { test } from "vitest";
import { streamProperties } from "./properties.js";

test.each(Object.entries(streamProperties))("%s", async (name, property) => {
  await fc.assert(property, { seed: 6, numRuns: name.includes("cut anywhere") ? 30 : 400 });
});
