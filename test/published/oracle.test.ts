// The round trips mean little if the oracle lets everything through, or the generator gives only the smallest value.
import { beforeAll, expect, test } from "vitest";
import { randomOf } from "../support/random.ts";
import { generate } from "./support/generate.ts";
import { heightsOf } from "./support/heights.ts";
import { isOutside } from "./support/oracle.ts";
import { projectOf } from "./support/project.ts";
import { shapesOf } from "./support/shapes.ts";

const ROWS = [
  {
    type: "{ a?: 1 | 2; b: true | null }",
    inside: [{}, { a: 2, b: true, c: 0 }],
    outside: [{ a: null }, { b: false }, []],
  },
  { type: "{ a: unknown; b?: never }", inside: [{ a: null }], outside: [{}, { a: 1, b: 1 }] },
  { type: "[1, 2?]", inside: [[1], [1, 2]], outside: [[], [1, null], [1, 2, 2]] },
  {
    type: "[1, ...2[], 3]",
    inside: [
      [1, 3],
      [1, 2, 2, 3],
    ],
    outside: [[1], [1, 2], [1, 3, 3]],
  },
  { type: "{ [key: `x-${string}`]: 1 }", inside: [{ "x-a": 1, y: 2 }], outside: [{ "x-a": 2 }] },
  { type: "Map<number, 1>", inside: [{ 5: 1 }], outside: [{ 5: 2 }, []] },
  { type: "`${number}px` & { brand: 1 }", inside: ["1.5px"], outside: ["px", 1] },
  {
    type: "[Date, bigint, Uint8Array]",
    inside: [["2024-05-01", "7", "AQ"]],
    outside: [
      ["May", 7, ""],
      ["2024-05-01", 0.5, ""],
      ["2024-05-01", 7, "!"],
    ],
  },
  { type: "Tree", inside: [{ left: 0, right: { left: 0, right: 0 } }], outside: [{ left: 0, right: { left: 0 } }] },
];

let shapes;
beforeAll(async () => {
  const source = "type Tree = { left: Tree; right: Tree } | 0;";
  shapes = shapesOf(await projectOf({ packages: [], summary: "", source, types: ROWS.map(({ type }) => type) }));
});

test.for(ROWS)("the oracle judges $type", (row) => {
  const shape = shapes[ROWS.indexOf(row)];
  expect([...row.inside, ...row.outside].filter((value) => isOutside(shape, value))).toEqual(row.outside);
});

test("the generator reaches every value of a small type", () => {
  const [heightOf, random] = [heightsOf(shapes), randomOf(1)];
  const values = Array.from({ length: 200 }, () => generate(shapes[0], heightOf, random).value);
  expect([...new Set(values.map(({ a, b }) => `${a} ${b}`))].sort()).toEqual([
    "1 null",
    "1 true",
    "2 null",
    "2 true",
    "undefined null",
    "undefined true",
  ]);
});
