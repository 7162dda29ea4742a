// The generated code is meant to be read. Each snapshot is one sample's file as it is rewritten, then its modules.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compilerOnDisk } from "../support/node-compiler.ts";
import { writeProject } from "../support/compile.ts";

const samples = readdirSync(import.meta.dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());

test.each(samples.map(({ name }) => name))("%s", async (name) => {
  const source = readFileSync(join(import.meta.dirname, name, "input.ts"), "utf8").replaceAll("\r\n", "\n");
  const root = writeProject({ "input.ts": source });
  const platform = () => (name === "server" ? name : undefined);
  const modules = compilerOnDisk({ root, platform }, ({ kind }) => (kind === "file" ? "./input.ts" : undefined)).show(
    join(root, "input.ts"),
  );
  const text = modules.map(({ id, code }) => `// ---- ${id}\n${code.trim()}\n`).join("\n");
  await expect(text).toMatchFileSnapshot(join(name, "output.snap"));
});
