// A release's folder never changes: it holds models, the library that the release built of them, and JSON that it wrote.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as internal from "modelwire/internal";
import { describe, expect, test } from "vitest";
import { compile, issuesOf } from "../support/compile.ts";

const releases = readdirSync(import.meta.dirname).filter((name) => /^[\d.]+$/.test(name));

describe.each(releases)("release %s", (release) => {
  const read = (name) => readFileSync(join(import.meta.dirname, release, name), "utf8").trim();
  const written = read("written.json");

  test("every name of its modelwire/internal is still there", () => {
    expect(Object.keys(internal)).toEqual(expect.arrayContaining(read("internal.txt").split("\n")));
  });

  test("the library that it built runs on today's runtime", async () => {
    const { drawing, registry, Drawing, samples = [] } = await import(`./${release}/built.js`);
    for (const adapter of [drawing, registry.adapter(Drawing)]) {
      expect(adapter.toJson(adapter.fromJson(written))).toBe(written);
      expect(issuesOf(adapter, { ...JSON.parse(written), code: "7", tags: [1] })).toEqual(["format at code"]);
    }
    for (const [adapter, text] of samples) expect(adapter.toJson(adapter.fromJson(text))).toBe(text);
  });

  test("the JSON that it wrote is read back whole by today's compiler", async () => {
    const { drawing } = await compile({ "main.ts": read("main.ts") });
    expect(drawing.toJson(drawing.fromJson(written))).toBe(written);
  });
});
