// A registry's lookup does not depend on its size, and going through one costs valid input nothing: `node lookup.js`.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./production.js";
import { scratchFolder, writeFiles } from "./scratch.js";
import { machine } from "./streams.setup.js";
import { formatRatio, printTable, race } from "./timing.js";

const ROUNDS = 21;
const MODELS_IN_A_FILE = 10;

const INDEX = `
import { typeAdapter } from "modelwire";
import type { Model0 } from "./file0";
export { registry } from "virtual:adapter-registry";
export const direct = typeAdapter<Model0[]>();
export const through = (registry) => typeAdapter<Model0[]>(registry);`;

async function projectWith(count) {
  const root = scratchFolder();
  const files = { "index.ts": INDEX };
  for (let index = 0; index < count; index++) {
    const path = `file${Math.floor(index / MODELS_IN_A_FILE)}.ts`;
    files[path] ??= 'import { JsonClass } from "modelwire";\n';
    files[path] += `@JsonClass() export class Model${index} { amount!: number; }\n`;
  }
  writeFiles(root, files);
  // Minifying 10,000 models takes long, and changes nothing about a lookup.
  writeFiles(root, { "bundle.js": (await bundle(root, { ssr: true, minify: false })).code });
  return import(pathToFileURL(join(root, "bundle.js")));
}

/** Looks up ten models, spread over the registry, a hundred times each. */
function lookUpIn({ registry }, count) {
  assert.equal(registry.size, count);
  const models = Array.from(registry, ([model]) => model).filter((_, index) => index % (count / 10) === 0);
  for (const model of models) assert(registry.adapter(model).fromJson('{"amount":1}') instanceof model);
  return () => {
    let found;
    for (let index = 0; index < 1000; index++) found = registry.adapter(models[index % 10]);
    return found;
  };
}

function report(title, unit, pieces) {
  const rows = Array.from(race(pieces, ROUNDS), ([name, result]) => [
    name,
    (result.milliseconds * 1000).toFixed(1),
    formatRatio(result),
  ]);
  printTable([title, unit, "ratio"], rows);
}

const [small, large] = [await projectWith(10), await projectWith(10_000)];
console.log(`${machine}\n`);
report("`registry.adapter(Model)`", "ns", [
  ["10 models", lookUpIn(small, 10)],
  ["10,000 models", lookUpIn(large, 10_000)],
]);

// A copy of the bundle for each, as an application has one way: an engine specialises code that is linked only once.
const [first, second] = [await projectWith(10), await projectWith(10)];
const json = Array.from({ length: 1000 }, (_, amount) => ({ amount }));
const reading = (adapter) => {
  assert.deepEqual(adapter.toJsonValue(adapter.fromJsonValue(json)), json);
  return () => adapter.fromJsonValue(json);
};
report("`fromJsonValue` of 1,000 objects", "µs", [
  ["no registry", reading(first.direct)],
  ["a registry with no overrides", reading(second.through(second.registry))],
]);
