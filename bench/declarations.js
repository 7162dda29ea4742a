// How long one large declaration file takes to compile: `node declarations.js`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { createCompiler } from "../packages/core/dist/index.js";
import { createNodeHost } from "../packages/unplugin/dist/driver/node-host.js";
import { scratchFolder, writeFiles } from "./scratch.js";
import { inFreshProcess, machine } from "./streams.setup.js";
import { printTable, quantile } from "./timing.js";

const INTERFACES = 300;
const PROPERTIES = 31;
const RUNS = 5;
const MAIN = 'import { typeAdapter } from "modelwire"; export const adapter = typeAdapter<import("./api").Model0>();';

/** Each interface refers to the next, so the first reaches all. */
function interfaceOf(index) {
  const other = (offset) => `Model${(index + offset) % INTERFACES}`;
  const types = ["string", "number", "boolean | null", '"a" | "b" | "c"', `${other(7)}[]`, other(1), "Date"];
  types.push("Record<string, string>", "{ x: number; y: string }", "string | number");
  const lines = Array.from(
    { length: PROPERTIES },
    (_, at) => `  field${at}${at % 3 ? "?" : ""}: ${types[at % types.length]};`,
  );
  return [`/** Model number ${index}. */`, `export interface Model${index} {`, ...lines, "}"].join("\n");
}

function compile(root) {
  const start = performance.now();
  const compiler = createCompiler({ root }, createNodeHost(root));
  const importsOf = ({ code }) => Array.from(code.matchAll(/"(virtual:[^"]+)"/g), ([, specifier]) => specifier);
  const specifiers = new Set(importsOf(compiler.transform(join(root, "main.ts"), MAIN)));
  for (const specifier of specifiers) for (const next of importsOf(compiler.load(specifier))) specifiers.add(next);
  assert(specifiers.size > INTERFACES);
  return performance.now() - start;
}

function measure() {
  const root = scratchFolder();
  const declarations = Array.from({ length: INTERFACES }, (_, index) => interfaceOf(index)).join("\n");
  writeFiles(root, { "package.json": '{ "name": "client" }', "main.ts": MAIN, "api.d.ts": declarations });
  const runs = Array.from({ length: RUNS }, () => inFreshProcess(import.meta.filename, root));
  console.log(`${machine}\n`);
  printTable(
    ["lines", "interfaces", "plugin, ms"],
    [[declarations.split("\n").length, INTERFACES, quantile(runs, 0.5).toFixed(0)]],
  );
}

const [root] = process.argv.slice(2);
if (root) console.log(compile(root));
else measure();
