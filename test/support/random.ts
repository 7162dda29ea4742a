import fc from "fast-check";

/** Choices that depend on the seed alone. */
export function randomOf(seed) {
  let batch = 0;
  let numbers = [];
  const below = (limit) => {
    if (numbers.length === 0) numbers = fc.sample(fc.noBias(fc.nat()), { seed: seed * 4099 + batch++, numRuns: 1000 });
    return numbers.pop() % limit;
  };
  return {
    below,
    oneIn: (odds) => below(odds) === 0,
    pick: (list) => list[below(list.length)],
    /** From `least` to `most` results of `make`. */
    several: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
  };
}
