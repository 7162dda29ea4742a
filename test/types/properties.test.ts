import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../support/compile.ts";
import { randomModels } from "./random-models.ts";

const MODELS = 30;
const SAMPLES = 4;
const SEED = Number(process.env.SEED ?? 20_240_501);

/** No leaf takes an array, so this is wrong everywhere. */
function damaged(json, [key, ...rest]) {
  if (key === undefined) return [];
  if (Array.isArray(json)) return json.with(key, damaged(json[key], rest));
  return { ...json, [key]: damaged(json[key], rest) };
}

describe.each([false, true])("random models (mangled: %s)", (mangle) => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED + Number(mangle), numRuns: 20_000 });
  const { declarations, models } = randomModels((limit) => numbers.pop() % limit, MODELS);
  const samples = models.map((model) => Array.from({ length: SAMPLES }, () => model.sample()));
  let cases;
  beforeAll(async () => {
    const rows = models.map(
      ({ text }, index) => `[typeAdapter<${text}>(), [${samples[index].map(({ code }) => code)}]]`,
    );
    const { built } = await compile(`${declarations.join("\n")}\nexport const built = [${rows.join(",\n")}];`, {
      mangle,
    });
    cases = built.flatMap(([adapter, values], index) =>
      values.map((value, at) => ({ ...samples[index][at], adapter, value, type: models[index].text })),
    );
  });

  test("a value is written as expected, and read back the same", () => {
    for (const { adapter, value, json, type } of cases) {
      const text = adapter.toJson(value);
      expect(JSON.parse(text), type).toEqual(json);
      expect(adapter.fromJson(text), type).toStrictEqual(value);
      expect(adapter.fromJsonValue(adapter.toJsonValue(value)), type).toStrictEqual(value);
    }
  });

  test("one damaged leaf gives one issue, at exactly its path", () => {
    const trials = cases.flatMap((one) => one.leaves.map((path) => ({ ...one, path })));
    expect(trials.length).toBeGreaterThan(100);
    for (const { adapter, json, path, type } of trials) {
      const { error } = adapter.tryFromJson(JSON.stringify(damaged(json, path)));
      expect(
        error?.issues.map((issue) => issue.path),
        type,
      ).toEqual([path]);
    }
  });
});
