import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../support/compile.ts";
import { DECLARATIONS, SAMPLES } from "./corpus.ts";
import { TARGETS, validatorOf } from "./validators.ts";

const types = Object.keys(SAMPLES);
const { adapters } = await compile(
  `${DECLARATIONS} export const adapters = [${types.map((type) => `schemaAdapter<${type}>()`)}];`,
);

const ODD_VALUES = [null, true, 0, -1, 2.5, 5, 6, 128, 151, 65536, "", "a", "abcab", "A@", "😀", [], [1, 2, 3], {}];

function placesIn(json, path = []) {
  const children = typeof json === "object" && json !== null ? Object.entries(json) : [];
  return [{ path, value: json }, ...children.flatMap(([key, child]) => placesIn(child, [...path, key]))];
}

/** A valid document with up to three values replaced, added or removed. Most results are nearly valid. */
function documentsNear(samples) {
  const places = samples.flatMap((sample) => placesIn(sample));
  const edit = fc.record({
    kind: fc.constantFrom("replace", "add", "remove"),
    place: fc.nat(),
    key: fc.constantFrom("other", "x-new", "7", ...places.flatMap(({ path }) => path)),
    value: fc.oneof(fc.constantFrom(...ODD_VALUES), fc.constantFrom(...places.map(({ value }) => value))),
  });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 })).map(([sample, edits]) => {
    const holder = { root: JSON.parse(JSON.stringify(sample)) };
    for (const { kind, place, key, value } of edits) {
      const all = placesIn(holder.root, ["root"]);
      const { path, value: found } = all[place % all.length];
      const parent = path.slice(0, -1).reduce((json, step) => json[step], holder);
      const copy = JSON.parse(JSON.stringify(value));
      if (kind === "add" && Array.isArray(found)) found.push(copy);
      else if (kind === "add" && typeof found === "object" && found !== null) found[key] = copy;
      else if (kind !== "remove" || parent === holder) parent[path.at(-1)] = copy;
      else if (Array.isArray(parent)) parent.splice(Number(path.at(-1)), 1);
      else delete parent[path.at(-1)];
    }
    return holder.root;
  });
}

describe.each(types.map((type, index) => [type, adapters[index]]))("%s", (type, adapter) => {
  test("Ajv accepts what the adapter reads, and all that it writes", () => {
    const { jsonSchema } = adapter["~standard"];
    const [modern, draft07, openApi] = TARGETS.map((target) => validatorOf(jsonSchema.input({ target })));
    const outputs = TARGETS.map((target) => validatorOf(jsonSchema.output({ target })));
    const verdicts = new Set();
    for (const sample of SAMPLES[type]) adapter.fromJsonValue(sample);

    const agrees = (json) => {
      const result = adapter.tryFromJsonValue(json);
      verdicts.add(result.ok);
      expect([modern(json), draft07(json)]).toEqual([result.ok, result.ok]);
      if (!result.ok) return;
      // OpenAPI 3.0 cannot say everything, so it may accept more.
      expect(openApi(json)).toBe(true);
      const written = JSON.parse(adapter.toJson(result.value));
      expect(outputs.map((validate) => validate(written))).toEqual([true, true, true]);
    };
    fc.assert(fc.property(documentsNear(SAMPLES[type]), agrees), { seed: 20240501, numRuns: 500 });
    expect(verdicts.size).toBe(2);
  });
});
