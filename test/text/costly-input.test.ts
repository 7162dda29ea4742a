// No input below the limits may exhaust a small heap, and messages stay short whatever the input.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { hostileCases } from "../../bench/hostile.js";
import { bundle, compile, issuesOf, writeIssuesOf } from "../support/compile.ts";

const benchFile = (name) => new URL(`../../bench/${name}`, import.meta.url);
const FILES = { "main.ts": readFileSync(benchFile("hostile.model.ts"), "utf8") };
const models = await compile(FILES);
const codesOf = ({ error }) => error?.issues.map(({ code }) => code);

describe("12 MB in a heap of 256 MB", async () => {
  const { root, code } = await bundle(FILES);
  writeFileSync(join(root, "models.mjs"), code);
  const script = `
    import { readFileSync } from "node:fs";
    import { hostileCases } from ${JSON.stringify(benchFile("hostile.js"))};
    import * as models from ${JSON.stringify(pathToFileURL(join(root, "models.mjs")))};
    console.log(hostileCases[process.argv[1]][1](models, readFileSync(0, "utf8")));`;

  test.each(Object.keys(hostileCases))("%s", (name) => {
    const args = ["--max-old-space-size=256", "--input-type=module", "--eval", script, name];
    const input = hostileCases[name][0](12e6);
    expect(execFileSync(process.execPath, args, { input, encoding: "utf8" })).toBe("true\n");
  });
});

describe("the scan of a long text", () => {
  const long = (inner) => `[${inner},"${"x".repeat(4.1e6)}"]`;
  const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);

  test("allows maxDepth, and no more", () => {
    expect(models.anything.tryFromJson(long(nested(999))).ok).toBe(true);
    expect(codesOf(models.anything.tryFromJson(long(nested(1000))))).toEqual(["limit"]);
    expect(models.anything.tryFromJson(long(nested(1000)), { maxDepth: 1001 }).ok).toBe(true);
  });

  test("does not count the brackets in strings and comments", () => {
    const brackets = "[{".repeat(1000);
    expect(models.anything.fromJson(long(JSON.stringify(`\\"${brackets}\\`)))[0]).toContain(brackets);
    expect(models.parseJson(long(`1 /* ${brackets} */`), { lenient: true })[0]).toBe(1);
  });
});

test("a Set or a Map holds 1,000 integers that share their lowest 64 bits, and any number of others", () => {
  const { bigintSet, bigintMap } = models;
  const integers = (length, step) => Array.from({ length }, (_, index) => BigInt(index + 1) * step);
  for (const keys of [integers(1000, 2n ** 64n), integers(5000, 2n ** 64n + 1n)])
    expect(bigintSet.fromJson(bigintSet.toJson(new Set(keys))).size).toBe(keys.length);
  const tooMany = integers(1001, -(2n ** 64n));
  expect(issuesOf(bigintSet, tooMany.map(String))).toEqual(["limit at $"]);
  expect(writeIssuesOf(bigintSet, new Set(tooMany))).toEqual(["limit at $"]);
  expect(writeIssuesOf(bigintMap, new Map(tooMany.map((key) => [key, 0])))).toEqual(["limit at $"]);
});

test("past the digits that exponents may imply, a bigint is refused rather than rounded", () => {
  const text = (count) => `{"other":[${Array(count).fill("1e300")}],"id":1e30}`;
  expect(models.exact.fromJson(text(1000)).id).toBe(10n ** 30n);
  expect(codesOf(models.exact.tryFromJson(text(40_000)))).toEqual(["range"]);
});

test("a length counts code points, and a lone surrogate as one", () => {
  expect(issuesOf(models.short, { text: `a${"😀".repeat(8)}\ud800` })).toEqual([]);
  expect(issuesOf(models.short, { text: `\udc00a${"😀".repeat(8)}\ud800` })).toEqual(["constraint at text"]);
});

test("a nested union's failure names the innermost fault once", () => {
  const { issues } = models.nested.tryFromJson('[{"a":1,"next":{"a":1,"next":{"a":true}}}]').error;
  expect(issues).toEqual([{ code: "union", path: [0], message: expect.stringMatching(/fails at next\.next\.a: /) }]);
  expect(issues[0].message.match(/nearest/g)).toHaveLength(1);
});

test("an issue's message and an error's message are cut short", async () => {
  const { echo } = await compile(`
    const loud = defineAdapter<string, string>({ decode: (text, { fail }) => fail(text) });
    export const echo = typeAdapter<Using<string, typeof loud>[]>();`);
  const { message, issues } = echo.tryFromJsonValue(Array(50).fill("x".repeat(1e5))).error;
  expect(issues.map((issue) => issue.message.length)).toEqual(Array(50).fill(1001));
  expect(message).toHaveLength(10_001);
});
