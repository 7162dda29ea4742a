// The tests' properties with fresh seeds, for FUZZ_MINUTES in all (default 10). FUZZ_SEED repeats a run.
import fc from "fast-check";
import { test } from "vitest";
import { streamProperties } from "../stream/properties.js";
import { compile } from "../support/compile.js";
import { modelProperties } from "../text/model-properties.js";
import { MODELS } from "../text/models.js";
import { textProperties } from "../text/properties.js";
import { casesFor, checkLaw, laws } from "../types/laws.js";

const properties = Object.entries({
  ...textProperties,
  ...streamProperties,
  ...modelProperties(await compile(MODELS)),
});
const half = (Number(process.env.FUZZ_MINUTES ?? 10) * 60_000) / 2;
const share = half / properties.length;
const seedOfRun = () => Number(process.env.FUZZ_SEED ?? Date.now() % 2 ** 30);
const BATCH = 200;

test.each(properties)("%s", async (name, property) => {
  const firstSeed = seedOfRun();
  let batches = 0;
  for (const end = Date.now() + share; Date.now() < end; batches++) {
    await fc.assert(property, { seed: firstSeed + batches, numRuns: BATCH });
  }
  console.log(`${batches * BATCH} cases from seed ${firstSeed}: ${name}`);
});

test("random models keep the four laws", async () => {
  const firstSeed = seedOfRun();
  let batches = 0;
  let checks = 0;
  for (const end = Date.now() + half; Date.now() < end; batches++) {
    const cases = await casesFor(firstSeed + batches, 20);
    for (const law of Object.values(laws)) checks += checkLaw(law, cases);
  }
  console.log(`${batches * 20} models and ${checks} checks from seed ${firstSeed}`);
});
