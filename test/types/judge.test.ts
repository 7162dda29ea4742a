// TypeScript is the judge: it accepts a literal exactly when the adapter does. Its check for excess properties
// corresponds to `unknownKeys: "error"`.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { compile, writeProject } from "../support/compile.ts";
import { CASES, DECLARATIONS } from "./judge-cases.ts";

const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

/** The claims that TypeScript rejects, each as "type = text". */
function rejectedByTypeScript() {
  const claims = CASES.flatMap(([type, ...texts]) => texts.map((text) => `${type} = ${text}`));
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ["es2022"] };
  const root = writeProject({
    "claims.ts": `${claims.map((claim, index) => `export const claim${index}: ${claim};`).join("\n")}\n${DECLARATIONS}`,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["claims.ts"] }),
  });
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd: root, encoding: "utf8" });
  const rejected = Array.from(stdout.matchAll(/^claims\.ts\((\d+),/gm), ([, line]) => claims[line - 1]);
  expect(rejected, stdout).not.toContain(undefined);
  return new Set(rejected);
}

let rejected, adapters;
beforeAll(async () => {
  rejected = rejectedByTypeScript();
  const calls = CASES.map(([type]) => `typeAdapter<${type}>()`);
  ({ adapters } = await compile(`${DECLARATIONS}\nexport const adapters = [\n${calls.join(",\n")}];`));
});

test.for(CASES.map(([type, ...texts], index) => [type, texts, index]))("%s", ([type, texts, index]) => {
  const adapter = adapters[index];
  const accepted = texts.filter((text) => !rejected.has(`${type} = ${text}`));
  expect(accepted.length, "a case needs a text of each kind").toBeGreaterThan(0);
  expect(accepted.length, "a case needs a text of each kind").toBeLessThan(texts.length);
  expect(texts.filter((text) => adapter.tryFromJson(text, { unknownKeys: "error" }).ok)).toEqual(accepted);
  for (const text of accepted) expect(adapter.toJsonValue(adapter.fromJson(text))).toEqual(JSON.parse(text));
});
