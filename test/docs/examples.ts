// A page's ```ts blocks form one project. CONTRIBUTING.md has the convention.
import { execFile } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "vitest";
import { bundle, writeFiles, writeProject } from "../support/compile.ts";
import { repository, tokensOf } from "./pages.ts";

const TSC = join(repository, "node_modules/typescript/bin/tsc");
const COMPILER_OPTIONS = {
  target: "es2022",
  lib: ["es2023", "dom", "dom.iterable", "dom.asynciterable"],
  module: "esnext",
  moduleResolution: "bundler",
  types: ["node"],
  typeRoots: [join(repository, "node_modules/@types")],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Tags each printed line with its block, so that an imported block's output is not taken for the importer's. */
const RECORDER = `import { formatWithOptions } from "node:util";
globalThis.consoleOf = (file) => {
  const log = (...values) => console.log(JSON.stringify([file, formatWithOptions({ breakLength: Infinity, compact: true }, ...values)]));
  return { ...console, log, info: log, warn: log, error: log };
};`;

/** The code of each example, by file name. */
export function examplesOf(markdown: string) {
  const files: Record<string, string> = {};
  for (const token of tokensOf(markdown)) {
    if (token.type !== "code" || !/^(tsx?|typescript)\b/.test(token.lang ?? "")) continue;
    const name = /^\/\/ ([\w./-]+\.[cm]?tsx?)(\n|$)/.exec(token.text)?.[1];
    if (!name) throw new Error(`An example must start with a line "// some-name.ts":\n${token.text}`);
    if (name in files) throw new Error(`Two examples are called ${name}.`);
    files[name] = token.text;
  }
  return files;
}

export async function checkExamples(markdown: string) {
  const files = examplesOf(markdown);
  const { plugin = {}, compilerOptions = {} } = JSON.parse(/<!-- examples: (.*?) -->/s.exec(markdown)?.[1] ?? "{}");
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, files: Object.keys(files) };
  const root = writeProject(
    {
      ...Object.fromEntries(Object.entries(files).map(([name, code]) => [`app/${name}`, recording(name, code)])),
      "app/package.json": '{ "name": "app", "type": "module" }',
      "app/tsconfig.json": JSON.stringify(tsconfig),
    },
    { typescript: 7 },
  );
  const app = join(root, "app");
  symlinkSync(join(repository, "test/node_modules"), join(app, "node_modules"), "junction");
  writeFiles(app, { ".out/recorder.mjs": RECORDER });

  await node(app, TSC);
  for (const [name, source] of Object.entries(files)) {
    if (/\.(config|d)\./.test(name)) continue;
    const { code } = await bundle(undefined, { root: app, entry: name, plugin });
    writeFiles(app, { [`.out/${name}.mjs`]: code });
    const output = await node(app, "--import", "./.out/recorder.mjs", `.out/${name}.mjs`);
    expectInOrder(name, printedBy(name, output), promisedBy(source));
  }
}

/** Replaces the line that names the file, so that line numbers stay those of the block. */
function recording(name: string, code: string) {
  if (!/\bconsole\./.test(code)) return code;
  return code.replace(/.*/, `const console: Console = (globalThis as any).consoleOf("${name}"); export {};`);
}

async function node(cwd: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(process.execPath, args, { cwd, timeout: 100_000 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function printedBy(name: string, output: string) {
  return output
    .split("\n")
    .filter((line) => line.startsWith(`["${name}",`))
    .flatMap((line) => JSON.parse(line)[1].split("\n"))
    .map((line) => line.trim());
}

/** Each `// => text`, and the indented comment lines that continue it. */
function promisedBy(code: string) {
  return [...code.matchAll(/\/\/ =>(.*(?:\n *\/\/ {2}.*)*)/g)]
    .flatMap(([, text]) => text.split(/\n *\/\//))
    .map((line) => line.trim())
    .filter(Boolean);
}

function expectInOrder(name: string, printed: string[], promised: string[]) {
  let rest = printed;
  for (const line of promised) {
    expect(rest, `${name} should print\n${line}\nbut from there on it printed\n${rest.join("\n")}\n`).toContain(line);
    rest = rest.slice(rest.indexOf(line) + 1);
  }
}
