// The tests of one case: its adapters against what TypeScript's checker says of the same types.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, roundTrip } from "../../support/compile.ts";
import { randomOf } from "../../support/random.ts";
import { damage } from "./damage.ts";
import { generate } from "./generate.ts";
import { heightsOf } from "./heights.ts";
import { isOutside } from "./oracle.ts";
import { projectOf, TYPESCRIPTS, type Case } from "./project.ts";
import { membersOf, shapesOf } from "./shapes.ts";

const SAMPLES = 60;
const DAMAGES_OF_EACH = 8;

export function describeCase(title: string, given: Case) {
  describe(title, () => {
    let shapes, heightOf;
    beforeAll(async () => {
      shapes = shapesOf(await projectOf(given), given.custom);
      heightOf = heightsOf(shapes);
    });
    // The shapes hold on to a whole program.
    afterAll(() => void (shapes = heightOf = undefined));

    /** Every member of a union gets its turn. */
    function samplesOf(shape, random) {
      const members = membersOf(shape).filter((member) => heightOf(member) < Infinity);
      const length = Math.max(SAMPLES, members.length);
      return Array.from({ length }, (_, index) => generate(members[index % members.length], heightOf, random));
    }

    const builds = given.needsChecker
      ? TYPESCRIPTS.map(({ home, version }) => [`with TypeScript ${version}`, home])
      : [["without TypeScript", undefined]];

    describe.each(builds)("%s", (_, typescript) => {
      let adapters;
      beforeAll(async () => {
        ({ adapters } = await compile(undefined, { root: await projectOf(given, typescript) }));
      });

      test.for(given.types.map((type, index) => [type, index] as const))("%s", ([, index]) => {
        const [shape, adapter, random] = [shapes[index], adapters[index], randomOf(index + 1)];
        const samples = samplesOf(shape, random);
        for (const { value } of samples) {
          expect(isOutside(shape, value), "the oracle refuses a generated value").toBe(false);
          expect(roundTrip(adapter, value)).toStrictEqual(value);
        }

        const damaged = samples
          .flatMap((sample) => Array.from({ length: DAMAGES_OF_EACH }, () => damage(sample, random)))
          .filter(({ value }) => isOutside(shape, value));
        expect(damaged.length).toBeGreaterThan(SAMPLES / 2);
        const read = damaged.filter(({ value }) => adapter.tryFromJson(JSON.stringify(value)).ok);
        expect(read.map(({ change }) => change)).toEqual([]);
      });
    });
  });
}
