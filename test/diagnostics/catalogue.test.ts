import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import modelwire from "modelwire/rolldown";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";
import { catalogue } from "../../packages/core/dist/diagnostics/catalogue.js";
import { writeProject } from "../support/compile.ts";

const here = fileURLToPath(new URL(".", import.meta.url));
const codes = Object.keys(catalogue);

test("each code has a bad input, and each bad input a code", () => {
  const folders = readdirSync(here).filter((name) => statSync(join(here, name)).isDirectory());
  expect(folders.sort()).toEqual(codes.toSorted());
});

test("the manual lists each code, and no other", () => {
  const page = readFileSync(join(here, "../../docs/build-errors.md"), "utf8");
  const listed = Array.from(page.matchAll(/^\| `([a-z-]+)` /gm), ([, code]) => code);
  expect(listed.sort()).toEqual(codes.toSorted());
});

// A folder holds the project, the plugin's options in options.json if it needs any, and the exact message.
test.each(codes)("%s", async (code) => {
  const folder = join(here, code);
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /\.(?:ts|json)$/.test(path));
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
  const root = writeProject(files, { typescript: code === "checker-error" ? 7 : undefined });
  const plugin = modelwire({ root, ...JSON.parse(files["options.json"] ?? "{}") });
  const build = await rolldown({
    cwd: root,
    input: "main.ts",
    plugins: [plugin],
    platform: "browser",
    logLevel: "silent",
  });
  const failure = await build.generate({}).then(
    () => undefined,
    (error) => error,
  );

  const message = failure?.errors[0].message;
  expect(message).toContain(`[${code}]`);
  await expect(`${message}\n`).toMatchFileSnapshot(join(folder, "message.txt"));
});
