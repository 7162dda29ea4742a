// The benchmark's models and seeded documents, through a mangled build.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadTexts, spoil } from "../../bench/speed/documents.js";
import { compile } from "../support/compile.ts";

const folder = new URL("../../bench/models/", import.meta.url);
const sources = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);
const { adapters } = await compile(sources, { entry: "index.ts", mangle: true });

test.each([...loadTexts()].map(([name, text]) => ({ name, text })))("$name makes the round trip", ({ name, text }) => {
  const adapter = adapters.get(name);
  expect(adapter.toJson(adapter.fromJson(text)) === text).toBe(true);
  expect(JSON.stringify(adapter.toJsonValue(adapter.fromJsonValue(JSON.parse(text)))) === text).toBe(true);
  expect(adapter.tryFromJson(spoil(text)).error.issues.map(({ code }) => code)).toEqual(["type"]);
});
