import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

export type Files = Record<string, string>;

/** A project outside the checkout, with the runtime installed. It is deleted after the test. */
export function createProject(files: Files, directory = "app") {
  const parent = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "modelwire-test-")));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
  const root = join(parent, directory);
  for (const path of ["package.json", "packages/runtime/dist"]) {
    fs.cpSync(join(repository, path), join(root, "node_modules/modelwire", path), { recursive: true });
  }
  write(root, {
    "package.json": '{ "name": "app", "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2022", strict: true } }),
    ...files,
  });
  return root;
}

export function write(root: string, files: Files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
}

/** Makes packages of the test suite visible to a project. */
export function link(root: string, ...packages: string[]) {
  for (const name of packages) {
    const path = join(root, "node_modules", name);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join(repository, "test/node_modules", name)), path, "junction");
  }
}

export function readFiles(directory: string, pattern = /./): Files {
  const paths = fs.readdirSync(directory, { recursive: true, encoding: "utf8" }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => pattern.test(path) && fs.statSync(join(directory, path)).isFile())
      .map((path) => [path.replaceAll("\\", "/"), fs.readFileSync(join(directory, path), "utf8")]),
  );
}

export const scripts = (root: string) => readFiles(join(root, "dist"), /\.js$/);

export async function node(cwd: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd });
  return stdout.trim();
}

/** Runs the built bundle and returns the lines that it printed. */
export async function run(root: string, ...flags: string[]) {
  return (await node(root, "--disallow-code-generation-from-strings", ...flags, "dist/main.js")).split("\n");
}
