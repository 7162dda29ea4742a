import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const manifest = createRequire(new URL("../../package.json", import.meta.url)).resolve("typescript/package.json");
const tsc = join(dirname(manifest), "bin/tsc");
const project = fileURLToPath(new URL("tsconfig.json", import.meta.url));

test.each(["false", "true"])("the public types hold, with experimentalDecorators %s", (legacy) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [tsc, "-p", project, "--experimentalDecorators", legacy],
    { encoding: "utf8" },
  );
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: "" });
});
