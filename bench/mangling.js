// What `mangle: true` adds to a build of the React application in test/apps: `node mangling.js`.
import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder, writeFiles } from "./scratch.js";
import { inFreshProcess, machine } from "./streams.setup.js";
import { printTable } from "./timing.js";

const RUNS = 25;
const tests = join(import.meta.dirname, "../test");

/** All that `vite build` does after Node has started: it loads Vite and the plugins, and builds. */
async function timeBuild(root, mangle) {
  const start = performance.now();
  const { resolve } = createRequire(join(root, "package.json"));
  const [{ build }, react, modelwire] = await Promise.all(
    ["vite", "@vitejs/plugin-react", "modelwire/vite"].map((name) => import(pathToFileURL(resolve(name)).href)),
  );
  const loaded = performance.now();
  const plugins = [react.default(), modelwire.default({ mangle })];
  const { output } = await build({ root, configFile: false, logLevel: "error", plugins });
  const end = performance.now();
  assert.equal(
    output.some(({ code }) => code?.includes("describeOrder")),
    !mangle,
  );
  return { whole: end - start, build: end - loaded };
}

function compare() {
  const root = scratchFolder();
  for (const part of ["shared", "react"]) cpSync(join(tests, "apps", part), root, { recursive: true });
  writeFiles(root, { "package.json": '{ "type": "module" }', "tsconfig.json": "{}" });
  symlinkSync(join(tests, "node_modules"), join(root, "node_modules"), "junction");
  const pairs = Array.from({ length: RUNS }, () =>
    ["off", "on"].map((mangle) => inFreshProcess(import.meta.filename, mangle, root)),
  );
  // Other work on the machine only adds time, and more of it than is being measured, so the fastest run counts.
  const rows = Object.entries({ "with loading Vite and the plugins": "whole", "the build alone": "build" }).map(
    ([label, key]) => {
      const [off, on] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side][key])));
      return [label, off.toFixed(0), on.toFixed(0), `${((on / off - 1) * 100).toFixed(0)}%`];
    },
  );
  console.log(`${machine}\n`);
  printTable(["time", "without, ms", "with `mangle`, ms", "added"], rows);
}

const [mangle, root] = process.argv.slice(2);
if (mangle) console.log(JSON.stringify(await timeBuild(root, mangle === "on")));
else compare();
