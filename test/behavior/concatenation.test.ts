// A server's build writes small flat models by concatenation. Seeded models check it against the general way.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundle, compile } from "../support/compile.ts";

const codeUnit = fc.oneof(fc.integer({ min: 0, max: 0x7f }), fc.integer({ min: 0xd7fe, max: 0xe001 }));
const anyText = fc.string({ unit: codeUnit.map((code) => String.fromCharCode(code)), maxLength: 3 });
const VALUES = {
  string: fc.oneof(fc.string(), anyText, fc.string({ minLength: 60, maxLength: 70 })),
  number: fc.double({ noNaN: true, noDefaultInfinity: true }),
  boolean: fc.boolean(),
  Int: fc.maxSafeInteger(),
  Int8: fc.integer({ min: -128, max: 127 }),
  [JSON.stringify('a"b')]: fc.constant('a"b'),
  "-1": fc.constant(-1),
};
const WRONG = [undefined, null, NaN, Infinity, 0.5, 128, "x", true, {}, 1n];

const property = fc.record({
  key: fc.oneof(fc.string(), fc.constantFrom("__proto__", "toJSON", "7", "</script>", "\u2028", "${x}", "'\\")),
  type: fc.constantFrom(...Object.keys(VALUES)),
  mark: fc.constantFrom("!", "!", "?"),
  isNullable: fc.boolean(),
});
const model = fc.record({
  properties: fc.uniqueArray(property, { selector: ({ key }) => key, maxLength: 6 }),
  omitNulls: fc.boolean(),
  base: fc.constantFrom("", "extends Labelled"),
});
const models = fc.sample(model, { seed: 1, numRuns: 60 });

const fieldOf = ({ key, type, mark, isNullable }, index) =>
  `@Json(${JSON.stringify(key)}) slot${index}${mark}: ${type}${isNullable ? " | null" : ""};`;
const classOf = ({ properties, omitNulls, base }, index) =>
  `@JsonClass({ omitNulls: ${omitNulls} }) class Model${index} ${base} { ${properties.map(fieldOf).join(" ")} }`;
const SOURCE = `
  @JsonClass({ discriminator: "its kind" }) abstract class Labelled {}
  ${models.map(classOf).join("\n")}
  export const adapters = [${models.map((_, index) => `typeAdapter<Model${index}>()`)}];`;

function outcome(write) {
  try {
    return write();
  } catch (error) {
    return error.issues;
  }
}

test("many of the models are written by concatenation", async () => {
  const { code } = await bundle(SOURCE);
  expect(code.match(/toText\(.*\) \{/g).length).toBeGreaterThan(models.length / 3);
});

describe.each([false, true])("mangled: %s", async (mangle) => {
  const { adapters } = await compile(SOURCE, { mangle });

  test("the text and the issues are those of JSON.stringify and toJsonValue", () => {
    const options = fc.oneof(
      fc.constant(undefined),
      fc.record({ omitNulls: fc.boolean(), indent: fc.constantFrom(0, 2), maxDepth: fc.nat(2) }, { requiredKeys: [] }),
    );
    for (const [index, { properties }] of models.entries()) {
      const adapter = adapters[index];
      const entries = properties.map(({ key, type, mark, isNullable }) => {
        const value = isNullable ? fc.option(VALUES[type]) : VALUES[type];
        return fc.tuple(fc.constant(key), mark === "?" ? fc.option(value, { nil: undefined }) : value);
      });
      const fault = fc.option(fc.tuple(fc.nat(5), fc.constantFrom(...WRONG)), { freq: 2 });
      fc.assert(
        fc.property(fc.tuple(...entries), options, fault, (json, given, spoilt) => {
          const value = adapter.fromJsonValue(Object.fromEntries(json));
          if (spoilt) value[Object.keys(value)[spoilt[0]]] = spoilt[1];
          const general = outcome(() => JSON.stringify(adapter.toJsonValue(value, given), null, given?.indent));
          expect(outcome(() => adapter.toJson(value, given))).toEqual(general);
        }),
        { seed: 1, numRuns: 100 },
      );
    }
  });

  test("what a proxy throws is an issue", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const adapter of adapters) expect(() => adapter.toJson(proxy)).toThrow(/^1 issue\n.*revoked/);
  });

  test.each([[null], [undefined], ["text"], [[]]])("%j is no object", (value) => {
    for (const adapter of adapters) expect(() => adapter.toJson(value)).toThrow("expected an object");
  });
});
