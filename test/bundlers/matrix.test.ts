import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { app, FIELDS, PATTERN, PRINTED, split } from "./support/app.js";
import { build, PIPELINES } from "./support/bundlers.js";
import { createProject, repository, run, scripts } from "./support/project.js";

const REFUSALS: Record<string, RegExp> = {
  oxc: /output\.minify\.mangleProps/,
  swc: /cannot share property names between chunks[^]*minimizerOptions\.mangle\.props/,
};
const THROW_LINE = app["src/person.ts"].split("\n").findIndex((line) => line.includes("throw")) + 1;

describe.each(PIPELINES)("%s, mangled by %s", (bundler, minifier) => {
  async function buildApp(isSplit: boolean) {
    // Otherwise esbuild also declares each parameter property under its old name, and leaves it undefined.
    const compilerOptions = { target: "es2022", useDefineForClassFields: bundler !== "esbuild" };
    const root = createProject({ ...app, "tsconfig.json": JSON.stringify({ compilerOptions }) });
    await build[bundler]({ root, minifier, pattern: PATTERN, split: isSplit, sourcemap: true });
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
  }

  test("in one chunk", async () => {
    const root = await buildApp(false);
    expect(Object.keys(scripts(root))).toEqual(["main.js"]);
    await expectRight(root);
  });

  if (minifier in REFUSALS) {
    test("refuses several chunks, and names the option", () =>
      expect(buildApp(true)).rejects.toThrow(REFUSALS[minifier]));
  } else {
    test("in several chunks, with the same bytes each time", async () => {
      const root = await buildApp(true);
      expect(Object.keys(scripts(root)).length).toBeGreaterThan(1);
      await expectRight(root);
      expect(scripts(await buildApp(true))).toEqual(scripts(root));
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
        .slice(1, 5)
        .map((cell) => cell.trim()),
    );
  expect(rows).toEqual(
    PIPELINES.map(([bundler, minifier]) => [
      bundler,
      minifier,
      "works",
      minifier in REFUSALS ? "build error" : "works",
    ]),
  );
});
