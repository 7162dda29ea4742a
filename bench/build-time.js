// What the plugin does in a build, against a bare Babel parse of the same files: `node build-time.js`.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "@babel/parser";
import { createCompiler } from "../packages/core/dist/index.js";
import { createNodeHost } from "../packages/unplugin/dist/driver/node-host.js";
import { projectOf } from "./project.js";
import { scratchFolder, writeFiles } from "./scratch.js";
import { inFreshProcess, machine } from "./streams.setup.js";
import { printTable, quantile } from "./timing.js";

const SIZES = [50, 500, 5000];
const RUNS = 5;

const filesIn = (root) => readdirSync(join(root, "models")).map((name) => join(root, "models", name));

function timed(work) {
  const start = performance.now();
  const result = work();
  return { milliseconds: performance.now() - start, result };
}

/** Asks all that a bundler asks for a registry: the generated modules, and the files that they bring. By id. */
function compileAll(compiler, files) {
  const outputs = new Map();
  const specifiers = new Set(["virtual:adapter-registry"]);
  const add = (id, { code, dependencies }) => {
    outputs.set(id, { code, dependencies });
    for (const [, specifier] of code.matchAll(/"(virtual:[^"]+)"/g)) specifiers.add(specifier);
  };
  for (const file of files) {
    const result = compiler.transform(file, readFileSync(file, "utf8"));
    result.map().toString();
    add(file, result);
  }
  for (const specifier of specifiers) add(specifier, compiler.load(specifier));
  return outputs;
}

const steps = {
  babel(root) {
    const plugins = ["typescript", "decorators"];
    const parseFile = (file) => parse(readFileSync(file, "utf8"), { sourceType: "module", plugins });
    return { milliseconds: timed(() => filesIn(root).map(parseFile)).milliseconds };
  },
  plugin(root) {
    const files = filesIn(root);
    const compiler = createCompiler({ root, include: "models/*.ts" }, createNodeHost(root));
    const { milliseconds, result: outputs } = timed(() => {
      const all = compileAll(compiler, files);
      assert(compiler.names().json.includes("display_name"));
      return all;
    });

    const edited = join(root, `models/file${files.length - 1}.ts`);
    const original = readFileSync(edited, "utf8");
    writeFileSync(edited, original.replace("tagNames", "labelNames"));
    const affected = files.filter((file) => file === edited || outputs.get(file).dependencies.includes(edited));
    const edit = timed(() => compiler.refresh() && compileAll(compiler, affected));
    writeFileSync(edited, original);
    assert(edit.result.get(edited).code.includes("label_names"));
    return { milliseconds, afterEdit: edit.milliseconds, redone: affected.length };
  },
};

function compare() {
  const rows = SIZES.map((size) => {
    const root = scratchFolder();
    writeFiles(root, projectOf(size));
    const runs = Array.from({ length: RUNS }, () =>
      ["babel", "plugin"].map((step) => inFreshProcess(import.meta.filename, step, root)),
    );
    const median = (pick) => quantile(runs.map(pick), 0.5);
    const babel = median(([run]) => run.milliseconds);
    const plugin = median(([, run]) => run.milliseconds);
    const afterEdit = median(([, run]) => run.afterEdit);
    return [
      size,
      babel.toFixed(0),
      plugin.toFixed(0),
      (plugin / babel).toFixed(1),
      afterEdit.toFixed(0),
      runs[0][1].redone,
    ];
  });
  console.log(`${machine}\n`);
  printTable(["models", "Babel parse, ms", "plugin, ms", "ratio", "after one edit, ms", "files redone"], rows);
}

const [step, root] = process.argv.slice(2);
if (step) console.log(JSON.stringify(steps[step](root)));
else compare();
