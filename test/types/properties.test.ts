import { describe, expect, test } from "vitest";
import { casesFor, checkLaw, laws } from "./laws.ts";

const SEEDS = process.env.SEED ? [Number(process.env.SEED)] : [1, 2, 3];

describe.each(SEEDS)("random models, seed %i", async (seed) => {
  const cases = await casesFor(seed, 20);

  test.each(Object.entries(laws))("%s", (_, law) => {
    expect(checkLaw(law, cases)).toBeGreaterThan(cases.length / 2);
  });
});
