// Reading and writing beside the peers: `node speed.js [--data DIR] [--chart FILE] [--rounds N] [--processes N]`.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./production.js";
import { scratchFolder } from "./scratch.js";
import { chartOf } from "./speed/chart.js";
import { DOCUMENTS, loadTexts } from "./speed/documents.js";
import { buildTypia } from "./speed/typia.js";
import { machine } from "./streams.setup.js";
import { formatRatio, geometricMean, printTable, quantile } from "./timing.js";

const TITLES = {
  fromJson: "fromJson, 1 = JSON.parse",
  toJson: "toJson, 1 = JSON.stringify",
  fromJsonValue: "fromJsonValue, 1 = modelwire",
  "invalid input": "invalid input, 1 = JSON.parse",
};

const { values: options } = parseArgs({
  options: {
    data: { type: "string" },
    chart: { type: "string" },
    rounds: { type: "string", default: "7" },
    processes: { type: "string", default: "3" },
  },
});
for (const name of ["rounds", "processes"])
  if (!/^[1-9]\d*$/.test(options[name])) throw new Error(`--${name} takes a whole number, not "${options[name]}".`);
// npm runs a script in its package's folder, and says where it was called from.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? "", path);

/** V8 decides once in a process where each literal is allocated, and an unlucky decision can cost ten times the time. */
function medianOf(runs) {
  if (typeof runs[0] === "number") return quantile(runs, 0.5);
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, medianOf(runs.map((run) => run[key]))]));
}

const folder = scratchFolder();
const texts = loadTexts(options.data && fromCaller(options.data));
writeFileSync(join(folder, "texts.json"), JSON.stringify([...texts]));
writeFileSync(join(folder, "modelwire.js"), (await bundle(join(import.meta.dirname, "models"), { ssr: true })).code);
buildTypia(folder);

const source = options.data ? "the standard documents" : "seeded documents";
console.log(`${machine}; ${source}. Time as a ratio, ± half the interquartile range. Lower is better.\n`);
const panels = Object.entries(TITLES).map(([operation, title]) => {
  const measure = [join(import.meta.dirname, "speed/measure.js"), folder, operation, options.rounds];
  const runs = Array.from({ length: Number(options.processes) }, () =>
    JSON.parse(execFileSync(process.execPath, [...process.execArgv, ...measure], { encoding: "utf8" })),
  );
  const results = medianOf(runs);
  const names = Object.keys(results.twitter);
  const means = names.map((name) => geometricMean(DOCUMENTS.map((document) => results[document][name].ratio)));
  const cells = (name, format) => Object.values(results).map((result) => format(result[name]));
  const rows = names.map((name, index) =>
    index === 0
      ? [name, "1", ...cells(name, ({ milliseconds }) => `${Number((milliseconds * 1000).toPrecision(3))} µs`)]
      : [name, `**${means[index].toFixed(2)}**`, ...cells(name, formatRatio)],
  );
  printTable([title, "mean of 3", ...Object.keys(results)], rows);
  return { title, bars: names.map((name, index) => ({ name, ratio: means[index] })) };
});
if (options.chart)
  writeFileSync(fromCaller(options.chart), chartOf(panels.slice(0, 2), `${machine}; geometric mean over ${source}`));
