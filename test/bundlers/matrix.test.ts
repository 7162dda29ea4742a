import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { app, FIELDS, PATTERN, PRINTED, split } from "./support/app.js";
import { build, PIPELINES, type Setup } from "./support/bundlers.js";
import { createProject, repository, run, scripts } from "./support/project.js";

const REFUSALS: Record<string, RegExp> = {
  oxc: /output\.minify\.mangleProps/,
  swc: /cannot share property names between chunks[^]*minimizerOptions\.mangle\.props/,
};
const THROW_LINE = app["src/person.ts"].split("\n").findIndex((line) => line.includes("throw")) + 1;

const isTerser = (minifier: string) => minifier === "terser" || minifier === "built-in";
const ASKED: Partial<Setup> = { options: { mangle: true }, properties: "none" };
/** The fields of a person, as every way in and every bundler names them. */
let safeKeys: string[] | undefined;

describe.each(PIPELINES)("%s, minified by %s", (bundler, minifier) => {
  async function buildApp(isSplit: boolean, setup?: Partial<Setup>, root = createProject(app)) {
    await build[bundler]({ root, minifier, pattern: PATTERN, split: isSplit, sourcemap: true, ...setup });
    expect(Object.keys(scripts(root)).length > 1).toBe(isSplit);
    return root;
  }

  async function expectRight(root: string) {
    const { printed, keys, frame } = split(await run(root, "--enable-source-maps"));
    expect(printed).toEqual(PRINTED);
    expect(keys).toHaveLength(7);
    expect(keys).toContain("keptNote");
    expect(frame).toContain(`person.ts:${THROW_LINE}:`);
    const code = Object.values(scripts(root)).join("\n");
    expect(FIELDS.filter((field) => code.includes(field))).toEqual([]);
    expect(code).not.toMatch(/class (?:Person|Disc|Item)\b/);
    return keys.sort();
  }

  async function expectSameAgain(root: string, setup?: Partial<Setup>) {
    const first = scripts(root);
    // Vite 8 puts something of the folder's path into a chunk, which sways terser's choice of letters.
    const folder = bundler === "Vite 8" && minifier === "terser" ? root : undefined;
    expect(scripts(await buildApp(true, setup, folder))).toEqual(first);
  }

  async function expectSafeNames(root: string) {
    const keys = await expectRight(root);
    expect(keys).toEqual((safeKeys ??= keys));
    expect(Object.values(scripts(root)).join()).not.toMatch(/redLevel|explode|surface/);
  }

  test("mangle: true, in one chunk", async () => expectSafeNames(await buildApp(false, ASKED)));

  test("mangle: true, in several chunks, with the same bytes each time", async () => {
    const root = await buildApp(true, ASKED);
    await expectSafeNames(root);
    await expectSameAgain(root, ASKED);
  });

  if (isTerser(minifier)) {
    test("mangle.properties with no regex", async () => expectSafeNames(await buildApp(true, { properties: "any" })));
  }

  test("a pattern, in one chunk", async () => void (await expectRight(await buildApp(false))));

  if (minifier in REFUSALS) {
    test("a pattern refuses several chunks, and names the option", () =>
      expect(buildApp(true)).rejects.toThrow(REFUSALS[minifier]));
  } else {
    test("a pattern, in several chunks, with the same bytes each time", async () => {
      const root = await buildApp(true);
      await expectRight(root);
      await expectSameAgain(root);
    });
  }
});

test("the table in the docs is this matrix", () => {
  const page = readFileSync(join(repository, "docs/minification.md"), "utf8");
  const table = /^\| Bundler .*\n.*\n((?:\|.*\n)+)/m.exec(page)![1];
  const rows = table
    .trim()
    .split("\n")
    .map((row) =>
      row
        .split("|")
        .slice(1, 6)
        .map((cell) => cell.trim()),
    );
  expect(rows).toEqual(
    PIPELINES.map(([bundler, minifier]) => [
      bundler,
      minifier,
      "works",
      isTerser(minifier) ? "works" : "",
      minifier in REFUSALS ? "one chunk only" : "works",
    ]),
  );
});
